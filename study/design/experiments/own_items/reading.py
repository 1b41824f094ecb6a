"""Reads an items file into rows, in whichever of a kind's layouts its columns fit."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from core.errors import InputError
from core.files import column_called
from core.spelling import spelled_alike, spelling_notices
from study.design.experiments.own_items.columns import ONE, REFERENCE, Columns
from study.design.experiments.own_items.count import check_count
from study.design.experiments.own_items.known import gold_columns
from study.design.experiments.own_items.records import Records, read_records
from study.design.experiments.own_items.row import (
    RIVALS,
    SINGLE,
    Cells,
    Layout,
    Row,
    is_empty,
    on_one_line,
)
from study.design.experiments.own_items.wide import (
    obvious_conditions,
    prompt_column,
    unshown_prompt,
    wide_advice,
)
from study.design.sources import Sources

_IN_ANY_FILE = ("id", "query", "query_id", *REFERENCE)
NEVER_SHOWN = ("id", "query_id", "rank", "condition", "condition_a", "condition_b")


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
    gold = gold_columns(records.header, found) if columns.gold else {}
    found |= gold
    layout = next((each for each in layouts if _fits(each, found)), None)
    spread, advice, told = {}, "Say ", []
    taken = {*columns.model_fields_set, *conditions}
    if layout is None and any(each.stimuli == (ONE,) for each in layouts):
        prompt = prompt_column(records, found, taken)
        found |= prompt
        conditions = conditions or obvious_conditions(records, found)
        spread = {c: column_called(c, records.header, path) for c in conditions}
        layout, advice = SINGLE if spread else None, wide_advice(records, found) or advice
        told = [f'"{column}" is shown as the {key}.' for key, column in prompt.items()]
    if layout is None:
        lacking = next(keys[0] for keys in layouts[0].stimuli if not found.keys() & keys)
        raise InputError(
            f'{path}: there is no column "{lacking}". {advice}which to use: '
            f'columns = {{ {lacking} = "…" }}. Its columns are: {", ".join(records.header)}.'
        )
    usable = {*_IN_ANY_FILE, *layout.conditions, *layout.extras}.union(*layout.stimuli)
    for key in sorted(columns.model_fields_set & found.keys() - usable - gold.keys()):
        raise InputError(f"`columns.{key}` has no use beside these columns of {path}. Remove it.")
    found = {key: column for key, column in found.items() if key in usable}
    records = records.without_errors([*spread.values(), *(found[k] for k in found if k != "id")])
    cells = {
        key: (records.column if key in NEVER_SHOWN else records.shown)(column)
        for key, column in found.items()
    }
    cells = {key: column for key, column in cells.items() if not all(map(is_empty, column))}
    texts = {condition: records.shown(column) for condition, column in spread.items()}
    in_pairs = layout == SINGLE and RIVALS in layouts
    check_count(_as_columns(cells, texts), conditions, in_pairs, path)
    gold = {key: column for key, column in gold.items() if column not in spread.values()}
    kept = records.kept(also=gold.values(), but=("id", *spread.values()))
    stored = sources.lines_stored(name)
    rows = [
        Cells(each, found, f"{path}, line {line}", sources).row(
            layout, _kept_cells(kept, index, each if spread else {}), gold
        )
        for index, line in enumerate(records.lines)
        if line > stored
        for each in _per_condition(cells, texts, index)
    ]
    if not rows and stored:
        raise InputError(f"{path} has no new row.")
    rows = _with_queries_laid_out_alike(rows)
    notices = [
        *records.notices,
        *_unused(records, {*found.values(), *spread.values(), *gold.values()}, name),
        *told,
        *unshown_prompt(records, found, taken),
        *spelling_notices("Queries", spelled_alike(row.query_id or row.query for row in rows)),
        *spelling_notices("Conditions", spelled_alike(c for row in rows for c in row.conditions)),
    ]
    if any(row.rank == 0 for row in rows):
        rows = _counted_from_one(rows)
        notices.append(f"Ranks in {name} that count from 0 were raised by 1.")
    return rows, notices


def _kept_cells(
    kept: Mapping[str, Sequence[Any]], index: int, of_condition: Mapping[str, Any]
) -> dict[str, Any]:
    """Of a wide table's texts, only the row's own."""
    own = {key: of_condition[key] for key in ("condition", "text") if key in of_condition}
    return {name: column[index] for name, column in kept.items()} | own


def _with_queries_laid_out_alike(rows: Sequence[Row]) -> list[Row]:
    """Queries that differ only in their line breaks are one, and are shown as the first is."""
    first: dict[str, str] = {}
    queries = (first.setdefault(on_one_line(row.query), row.query) for row in rows)
    pairs = zip(rows, queries, strict=True)
    return [row if row.query == query else replace(row, query=query) for row, query in pairs]


def _unused(records: Records, used: set[str], name: str) -> Iterator[str]:
    unused = [column for column in records.header if column not in used]
    if not records.table:  # Of nested JSON, name only the outermost key that is not used at all.
        within = {f"{column}." for each in used for column in (each, f"data.{each}")}
        unused = [
            column
            for column in unused
            if not any(f"{column}.".startswith(w) or w.startswith(f"{column}.") for w in within)
        ]
        outer = set(unused)
        unused = [column for column in unused if column.rpartition(".")[0] not in outer]
    if unused:
        yield f"Columns of {name} not used: {', '.join(unused)}."


def _counted_from_one(rows: list[Row]) -> list[Row]:
    """Each condition's ranks may come from another program."""
    from_zero = {row.conditions for row in rows if row.rank == 0}
    return [
        replace(row, rank=(row.rank or 0) + 1) if row.conditions in from_zero else row
        for row in rows
    ]


def _as_columns(
    cells: Mapping[str, Sequence[Any]], texts: Mapping[str, Sequence[Any]]
) -> Mapping[str, Sequence[Any]]:
    """A column for each condition, set end to end."""
    if not texts:
        return cells
    rows = range(len(next(iter(texts.values()))))
    shared = cells if cells.keys() & {"query", "query_id"} else {"query_id": cells.get("id", rows)}
    return {
        **{key: [*column] * len(texts) for key, column in shared.items()},
        "condition": [condition for condition in texts for _ in rows],
        "text": [text for column in texts.values() for text in column],
    }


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
