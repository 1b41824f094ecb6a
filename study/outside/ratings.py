"""Reads ratings from a long table, with a row per score, or a wide one, with a column per rater."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

import numpy as np
import pandas as pd

from core.errors import InputError
from core.files import Grid, Table, folded, read_table
from core.files.batch import in_batches
from study.outside.cells import empty_notice, labels_in, refuse_summary_row, scores_in
from study.stats import codes
from study.stats.scores import Codes

MAX_CONDITIONS = 50


@dataclass(frozen=True)
class Columns:
    """A long table has `rater`, `score` and `query`. A wide one has `rater_columns`."""

    rater: str = ""
    score: str = ""
    query: Sequence[str] = ()
    """Together they name the query. In a wide table without them, each row is a query."""
    condition: str = ""
    item: Sequence[str] = ()
    """They tell apart the things rated within one query and condition."""
    rater_columns: Sequence[str] = ()
    """Each a name, or a range FIRST:LAST."""
    missing: Sequence[str] = ()
    """Texts that stand for no score, such as "NA"."""


@dataclass(frozen=True, eq=False)
class Ratings:
    measure: str
    rows: pd.DataFrame
    """score, condition, and the integer codes rater, query and item."""
    empty: int
    notices: tuple[str, ...]


def read_ratings(
    source: str | PathLike[str] | pd.DataFrame, columns: Columns, encoding: str = ""
) -> Ratings:
    _check(columns)
    table = _table(source, columns, encoding)
    names = _rater_columns(table, columns.rater_columns) or [columns.score]
    _check_roles(table, columns, names)
    scores = np.column_stack([scores_in(table, name, columns.missing) for name in names])
    refuse_summary_row(table, scores)
    empty = np.isnan(scores)
    row, column = np.nonzero(~empty)
    if not len(row):
        raise InputError(f'{table.path}: "{names[0]}" holds no scores. Check the column.')

    def coded(*labelled: str) -> Codes:
        return codes(*(labels_in(table, name, row) for name in labelled))

    condition = labels_in(table, columns.condition, row) if columns.condition else ""
    item = [*columns.query, *columns.item, *filter(None, [columns.condition])]
    rows = pd.DataFrame(
        {
            "score": scores[row, column],
            "condition": condition,
            "rater": coded(columns.rater) if columns.rater else column,
            "query": coded(*columns.query) if columns.query else row,
            "item": coded(*item) if columns.rater else row,
        }
    )
    notices = (*table.body.notices, *empty_notice(table, empty), *_conditions_notice(table, rows))
    return Ratings(columns.score or "score", rows, int(empty.sum()), notices)


def _check(columns: Columns) -> None:
    long = {"--rater": columns.rater, "--score": columns.score}
    if columns.rater_columns and any(long.values()):
        raise InputError("--rater-columns takes the place of --rater and --score. Leave those out.")
    lacking = [flag for flag, name in (long | {"--query": columns.query}).items() if not name]
    if not columns.rater_columns and lacking:
        raise InputError(
            f"Name the columns for {' and '.join(lacking)}. "
            "For a table with a column per rater, give --rater-columns FIRST:LAST."
        )


def _table(source: str | PathLike[str] | pd.DataFrame, columns: Columns, encoding: str) -> Table:
    if isinstance(source, pd.DataFrame):
        cells = source.astype("str").fillna("").to_numpy().tolist()
        rows = enumerate([list(map(str, source.columns)), *cells])
        return Table.under(Grid.of(Path("the table"), in_batches(rows)), 0)
    ends = [end for written in columns.rater_columns for end in written.split(":")]
    named = [columns.rater, columns.score, columns.condition, *columns.query, *columns.item, *ends]
    return read_table(Path(source), list(filter(None, named)), encoding)


def _rater_columns(table: Table, written: Sequence[str]) -> list[str]:
    names: list[str] = []
    for each in written:
        ends = [each] if table.has_column(each) else each.split(":", 1)
        positions = [table.position(end) for end in ends]
        names += table.header[min(positions) : max(positions) + 1]
    return list(dict.fromkeys(names))


def _check_roles(table: Table, columns: Columns, scored: Sequence[str]) -> None:
    named = [*scored, columns.rater, columns.condition, *columns.query]
    positions = [table.position(name) for name in named if name]
    for position in positions:
        if positions.count(position) > 1:
            name = table.header[position]
            raise InputError(f'{table.path}: "{name}" is named twice. Give each column one role.')


def _conditions_notice(table: Table, rows: pd.DataFrame) -> Iterator[str]:
    conditions = rows["condition"].unique().tolist()
    if len(conditions) > MAX_CONDITIONS:
        raise InputError(
            f"{table.path}: there are {len(conditions):,} conditions, and the limit is "
            f"{MAX_CONDITIONS}. Check that --condition names the column of methods compared."
        )
    spelled: dict[str, str] = {}
    for name in conditions:
        if (first := spelled.setdefault(folded(name), name)) != name:
            yield f'"{first}" and "{name}" are taken as two conditions.'
