"""Reads an items file into rows, in whichever of a kind's layouts its columns fit."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from core.errors import InputError
from core.files import column_called
from study.experiments.own_items.columns import ONE, REFERENCE, Columns
from study.experiments.own_items.records import read_records
from study.experiments.own_items.row import SINGLE, Cells, Layout, Row, is_empty
from study.sources import Sources

_IN_ANY_FILE = ("id", "query", "query_id", *REFERENCE)


def read_rows(
    name: str,
    sources: Sources,
    layouts: Sequence[Layout],
    columns: Columns,
    conditions: Sequence[str] = (),
) -> tuple[list[Row], list[str]]:
    """The rows, and notices. A file without a column of stimuli has one for each condition."""
    path = sources.path(name)
    records = read_records(path, [*filter(None, columns.model_dump().values()), *conditions])
    found = columns.found_in(records.header, path)
    layout = next((each for each in layouts if _fits(each, found)), None)
    spread = {}
    if layout is None and conditions and any(each.stimuli == (ONE,) for each in layouts):
        layout, spread = SINGLE, {c: column_called(c, records.header, path) for c in conditions}
    if layout is None:
        lacking = next(keys[0] for keys in layouts[0].stimuli if not found.keys() & keys)
        raise InputError(
            f'{path}: there is no column "{lacking}". Say which to use: columns = '
            f'{{ {lacking} = "…" }}. Its columns are: {", ".join(records.header)}.'
        )
    usable = {*_IN_ANY_FILE, *layout.conditions, *layout.extras}.union(*layout.stimuli)
    for key in sorted(columns.model_fields_set & found.keys() - usable):
        raise InputError(f"`columns.{key}` has no use beside these columns of {path}. Remove it.")
    cells = {key: records.column(column) for key, column in found.items() if key in usable}
    cells = {key: column for key, column in cells.items() if not all(map(is_empty, column))}
    texts = {condition: records.column(column) for condition, column in spread.items()}
    rows = [
        Cells(each, found, f"{path}, line {line}", sources).row(layout)
        for index, line in enumerate(records.lines)
        for each in _per_condition(cells, texts, index)
    ]
    used = {*(found[key] for key in usable & found.keys()), *spread.values()}
    unused = ", ".join(column for column in records.header if column not in used)
    return rows, [*records.notices, *([f"Columns of {name} not used: {unused}."] if unused else [])]


def _fits(layout: Layout, found: Mapping[str, str]) -> bool:
    return all(found.keys() & keys for keys in layout.stimuli)


def _per_condition(
    cells: Mapping[str, Sequence[Any]], texts: Mapping[str, Sequence[Any]], index: int
) -> Iterator[dict[str, Any]]:
    shared = {key: column[index] for key, column in cells.items()}
    if not texts:
        yield shared
    elif not shared.keys() & {"query", "query_id"}:
        shared["query_id"] = shared.get("id") or f"row {index + 1}"
    for condition, column in texts.items():
        yield {**shared, "condition": condition, "text": column[index]}
