"""A wide table has a row for each prompt, and a column of texts for each condition."""

import json
import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from core.files import folded
from study.design.experiments.own_items.columns import REFERENCE
from study.design.experiments.own_items.records import Records
from study.design.experiments.own_items.row import MAX_NAME_LENGTH

_PROMPTS = ("prompt", "question", "instruction", "input", "source")
_CONTEXT = {"query", *REFERENCE}
_NUMBERED = re.compile(r"(.+?)(?:[ .-]+\w|[ .-]*\d+)")
_NUMBER = re.compile(r"[-+\d.,:/%\s]+")
_SAMPLE = 200


def prompt_column(
    records: Records, found: Mapping[str, str], taken: Collection[str]
) -> dict[str, str]:
    """The column that looks like a prompt, if none is shown yet, under the key that shows it whole.

    `taken` has the keys and the columns that the study file itself speaks of.
    """
    free = {folded(c): c for c in records.header if c not in (*found.values(), *taken)}
    column = next((free[name] for name in _PROMPTS if name in free), None)
    if column is None or _CONTEXT & {*found, *taken}:
        return {}
    texts = (str(cell).strip() for cell in records.shown(column))
    is_heading = all(len(text) <= MAX_NAME_LENGTH and "\n" not in text for text in texts)
    return {"query" if is_heading else "reference": column}


def obvious_conditions(records: Records, found: Mapping[str, str]) -> list[str]:
    """All other columns, if they hold texts and differ only in a last letter or number."""
    others = _others(records, found)
    stems = {each[1] if (each := _NUMBERED.fullmatch(folded(c))) else None for c in others}
    is_series = len(others) > 1 and len(stems) == 1 and None not in stems
    is_wide = is_series and found.keys() & _CONTEXT and others == _of_texts(records, others)
    return others if is_wide else []


def wide_advice(records: Records, found: Mapping[str, str]) -> str:
    """It runs on into the advice for any file."""
    texts = _of_texts(records, _others(records, found))
    if len(texts) < 2 or "condition" in found:
        return ""
    listed = json.dumps(texts, ensure_ascii=False)
    return f"If each method has a column of texts, name those: conditions = {listed}. Or say "


def unshown_prompt(
    records: Records, found: Mapping[str, str], taken: Collection[str]
) -> Iterator[str]:
    """Only a notice: beside a column of texts, a "prompt" may well name the condition."""
    for key, column in prompt_column(records, found, taken).items():
        yield f'Participants do not see "{column}". To show it: columns = {{ {key} = "{column}" }}.'


def _others(records: Records, found: Mapping[str, str]) -> list[str]:
    return [column for column in records.header if column not in found.values()]


def _of_texts(records: Records, columns: Sequence[str]) -> list[str]:
    """As against columns of numbers, or of a few recurring names."""

    def has_texts(column: str) -> bool:
        cells = [cell for cell in records.shown(column)[:_SAMPLE] if cell and isinstance(cell, str)]
        return 2 * len({cell for cell in cells if not _NUMBER.fullmatch(cell)}) > len(cells)

    return list(filter(has_texts, columns))
