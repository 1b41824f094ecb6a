"""Reads ratings from a long table, with a row per score, or a wide one, with a column per rater."""

from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

import numpy as np
import pandas as pd

from core.errors import InputError
from core.files import Grid, Table, in_batches, read_table
from core.files.summaries import SUMMARY_WORD
from study.analysis.outside.cells import empty_notice, scores_in
from study.analysis.outside.labels import labels_in
from study.analysis.outside.scales import levels_in
from study.analysis.stats import codes
from study.analysis.stats.scores import Floats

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
    levels: str | Sequence[str] = ()
    """Answers in words, from the lowest to the highest: a list, or "Bad,Fair,Good"."""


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
    item = [*columns.query, *columns.item, *filter(None, [columns.condition])]
    labelled = [*filter(None, [columns.rater]), *item]
    table = table.without_errors(labelled)
    scores, of_scores = scores_in(table, names, columns.missing, levels_in(columns.levels))
    scores, of_columns = _without_summary_columns(scores, names)
    empty = np.isnan(scores)
    row, column = np.nonzero(~empty)
    if not len(row):
        raise InputError(f'{table.path}: "{names[0]}" holds no scores. Check the column.')

    filled, place = np.unique(row, return_inverse=True)
    labels, of_labels = labels_in(table, labelled, filled)
    labels = labels.iloc[place].reset_index(drop=True) if labelled else labels
    rows = pd.DataFrame(
        {
            "score": scores[row, column],
            "condition": labels[columns.condition] if columns.condition else "",
            "rater": codes(labels[columns.rater]) if columns.rater else column,
            "query": codes(*(labels[name] for name in columns.query)) if columns.query else row,
            "item": codes(*(labels[name] for name in item)) if columns.rater else row,
        }
    )
    _check_conditions(table, rows)
    notices = (*table.notices, *of_scores, *of_columns, *empty_notice(table, empty), *of_labels)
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
        return Table.under(Grid.of(Path("the table"), in_batches(rows)), 0).without_summaries()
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


def _without_summary_columns(scores: Floats, names: Sequence[str]) -> tuple[Floats, list[str]]:
    """A range of raters may take in their "Mean". With a notice."""
    are_raters = np.array([not SUMMARY_WORD.match(name) for name in names])
    if are_raters.all() or are_raters.sum() < 2:
        return scores, []
    raters = pd.DataFrame(scores[:, are_raters])
    summaries = [raters.agg(each, axis=1) for each in ("mean", "median", "sum", "std")]
    kept = [
        is_rater
        or not any(np.allclose(column, each, atol=0.051, equal_nan=True) for each in summaries)
        for is_rater, column in zip(are_raters, scores.T, strict=True)
    ]
    return scores[:, kept], [
        f'The column "{name}" was read as a rater. If it sums up the others, do not name it.'
        if is_kept
        else f'The column "{name}" was left out, because it sums up the others.'
        for name, is_rater, is_kept in zip(names, are_raters, kept, strict=True)
        if not is_rater
    ]


def _check_conditions(table: Table, rows: pd.DataFrame) -> None:
    if (count := rows["condition"].nunique()) > MAX_CONDITIONS:
        raise InputError(
            f"{table.path}: there are {count:,} conditions, and the limit is "
            f"{MAX_CONDITIONS}. Check that --condition names the column of methods compared."
        )
