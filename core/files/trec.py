"""TREC's judgements and runs, as trec_eval reads them, and those of BEIR and MS MARCO."""

import math
import re
from collections.abc import Iterator
from itertools import chain, pairwise
from pathlib import Path

import numpy as np

from core.errors import InputError
from core.files.numbers import number
from core.files.objects import is_json, json_values
from core.files.text import detect_encoding, open_text, read_text
from core.text import check_unicode

Values = dict[str, dict[str, float]]
"""By query, then by document."""

_QRELS = ("query", "iteration", "document", "grade")
_BEIR = ("query", "document", "grade")
_RUN = ("query", "Q0", "document", "rank", "score", "name")
_MARCO = ("query", "document", "rank")
_HEADER = re.compile(r"(?i)(q|query|topic)[ _-]?(id|no)?")
_INFINITE = re.compile(r"(?i)[+-]?inf(inity)?")


def read_qrels(path: Path) -> Values:
    grades: Values = {}
    for place, row in _rows(path, _QRELS):
        _enter(grades, row, "grade", _number(row, "grade", place), place)
    return grades


def read_run(path: Path) -> tuple[Values, list[str]]:
    """The scores, and notices."""
    scores: Values = {}
    ranks: Values = {}
    names: dict[str, str] = {}
    runs: dict[str, None] = {}
    places: set[tuple[str, float]] = set()
    is_ranked = False
    for place, row in _rows(path, _RUN):
        query, document, name = row["query"], row["document"], row.get("name", "")
        rank = float(row["rank"]) if row["rank"].isdecimal() else 0
        if is_ranked := "score" not in row:
            row["score"] = f"-{row['rank']}"
            if not row["rank"].isdecimal() or (query, rank) in places:
                raise InputError(
                    f"{place}: in a run of 3 columns, the last is a rank that is used once. "
                    f"For scores, write 6: {' '.join(_RUN)}. The judgements come first."
                )
        taken = ranks.setdefault(query, {})
        if names.setdefault(query, name) != name and (document in taken or (query, rank) in places):
            raise InputError(
                f'{place}: the file holds two runs, "{names[query]}" and "{name}", for query '
                f'"{query}". Save each run in a file of its own.'
            )
        _enter(scores, row, "score", _number(row, "score", place), place)
        taken[document], runs[name] = rank, None
        places.add((query, rank))
    notices = [f"{path.name}: its columns were read as {', '.join(_MARCO)}."] if is_ranked else []
    if len(runs) > 1:
        first, second, *_ = runs
        notices.append(
            f'{path.name} has {len(runs):,} run names, such as "{first}" and "{second}". '
            "They never share a query's rank, so they were read as one run."
        )
    if odd := [query for query in ranks if _disagree(ranks[query], scores[query])]:
        notices.append(
            f"{path.name}: queries whose ranks and scores disagree: {len(odd):,}, such as "
            f'"{odd[0]}". As in trec_eval, the highest score comes first and ranks are ignored. '
            "If the scores are distances, put a minus before them."
        )
    return scores, notices


def in_order(scores: dict[str, float]) -> list[str]:
    """By score and then by id, both descending. trec_eval keeps a score in single precision."""
    with np.errstate(over="ignore"):
        single = np.array(list(scores.values())).astype(np.float32).tolist()
    return [document for _, document in sorted(zip(single, scores, strict=True), reverse=True)]


def _disagree(ranks: dict[str, float], scores: dict[str, float]) -> bool:
    ordered = sorted(ranks, key=lambda document: (ranks[document], -scores[document]))
    is_flat = len({scores[document] for document in ranks}) == 1 < len(set(ranks.values()))
    return is_flat or any(scores[a] < scores[b] for a, b in pairwise(ordered))


def _number(row: dict[str, str], name: str, place: str) -> float:
    if name == "score" and _INFINITE.fullmatch(row[name]):
        return -math.inf if row[name].startswith("-") else math.inf
    try:
        # Only the order of scores counts, so none is too large.
        is_huge = name == "score" and re.fullmatch(r"-?\d\.?\d*[eE]\+?\d+", row[name])
        return float(row[name]) if is_huge else number(row[name])
    except ValueError as cause:
        raise InputError(f"{place}: the {name} {cause}. Correct it.") from None


def _enter(values: Values, row: dict[str, str], name: str, value: float, place: str) -> None:
    query, document = row["query"], row["document"]
    if values.setdefault(query, {}).setdefault(document, value) != value:
        raise InputError(
            f'{place}: "{document}" has another {name} for query "{query}" further up. '
            "Keep one of the two lines."
        )


def _rows(path: Path, usual: tuple[str, ...]) -> Iterator[tuple[str, dict[str, str]]]:
    """Each with its place. BEIR's judgements and MS MARCO's runs have three columns."""
    if is_json(path):
        yield from _rows_of_json(path)
        return
    lines = _lines(path)
    first = next(lines, None)
    has_header = first is not None and _is_header(first[1])
    first = next(lines, None) if has_header else first
    if first is None:
        raise InputError(f"{path}: the file is empty. Check that it was saved.")
    short = _BEIR if usual == _QRELS else _MARCO
    layout = short if len(first[1]) == len(short) else usual
    for line, fields in chain([first], lines):
        place = f"{path}, line {line}"
        if layout == _RUN and len(fields) > len(layout) and re.fullmatch(r"\d+(\.0)?", fields[3]):
            fields = fields[: len(layout)]  # trec_eval ignores what follows the name.
        if len(fields) != len(layout):
            swapped = " The judgements come first." if len(fields) in (4, 6) else ""
            raise InputError(
                f"{place}: expected {len(layout)} columns ({' '.join(layout)}) with spaces "
                f"between them, found {len(fields)}.{swapped}"
            )
        yield place, dict(zip(layout, fields, strict=True))


def _rows_of_json(path: Path) -> Iterator[tuple[str, dict[str, str]]]:
    """As pytrec_eval, ranx and BEIR keep them: by query, then by document."""
    queries = [value for _, value in json_values(read_text(path), path)]
    whole = queries[0] if len(queries) == 1 and isinstance(queries[0], dict) else {}
    if not (any(whole.values()) and all(isinstance(each, dict) for each in whole.values())):
        raise InputError(f'{path}: write it as one object, such as {{"query": {{"document": 2}}}}.')
    for query, values in whole.items():
        for document, value in values.items():
            check_unicode(query + document, str(path))
            row = {"query": query, "document": document, "rank": ""}
            yield (
                f'{path}, query "{query[:60]}"',
                row | dict.fromkeys(("score", "grade"), str(value)),
            )


def _is_header(fields: list[str]) -> bool:
    return bool(_HEADER.fullmatch(fields[0])) and not any(f[-1].isdigit() for f in fields[2:])


def _lines(path: Path) -> Iterator[tuple[int, list[str]]]:
    with open_text(path, detect_encoding(path)) as text:
        for line, written in enumerate(text, 1):
            fields = written.strip("\ufeff\x1a").split()
            if fields and not fields[0].startswith("#"):
                yield line, fields
