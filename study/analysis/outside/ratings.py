"""Reads ratings from a table: a row per score or choice, or a column per rater or per item."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

import numpy as np
import pandas as pd

from core.errors import InputError, suggest
from core.files import Grid, Table, in_batches, read_table
from core.files.summaries import SUMMARY_WORD
from study.analysis.outside.cells import empty_notice, scores_in
from study.analysis.outside.choices import choices_in, in_one_order, two_named
from study.analysis.outside.columns import Columns
from study.analysis.outside.labels import labels_in
from study.analysis.outside.scales import levels_in, points_of_levels
from study.analysis.stats import Scale, codes
from study.analysis.stats.documents import scores_follow
from study.analysis.stats.scores import Floats

MAX_CONDITIONS = 50


@dataclass(frozen=True, eq=False)
class Ratings:
    measure: str
    rows: pd.DataFrame
    """score, condition, and the integer codes rater, query and item.

    Choices also have rival and left, and stand once each. A machine's scores are in `judge`.
    """
    empty: int
    notices: tuple[str, ...]
    rater_names: tuple[str, ...]
    scale: Scale | None


def read_ratings(
    source: str | PathLike[str] | pd.DataFrame, columns: Columns, encoding: str = ""
) -> Ratings:
    columns.check()
    table = _table(source, columns.named, encoding).without_errors(columns.labelled)
    if columns.choice and not columns.left:
        columns = replace(columns, between=two_named(table, columns.choice, columns.missing))
    rows, empty, notices = _labelled_scores(table, columns)
    _check_conditions(table, rows)
    if columns.judge:
        rows["judge"], of_judge = _judged(table, columns, rows["thing"], encoding)
        notices += of_judge
    rater, rater_names = pd.factorize(rows["rater"], sort=True)
    item = rows["row"] if columns.rater_columns else codes(rows["thing"])
    rows = rows.assign(rater=rater, query=codes(rows["query"]), item=item).drop(columns="thing")
    notices += _documents_notice(table, columns, rows)
    points = points_of_levels(levels_in(columns.levels)).values()
    scale = (min(points), max(points)) if points else None
    name = columns.choice or columns.score or "score"
    return Ratings(name, rows, empty, tuple(notices), tuple(rater_names), scale)


def _table(source: str | PathLike[str] | pd.DataFrame, named: list[str], encoding: str) -> Table:
    if isinstance(source, pd.DataFrame):
        cells = source.astype("str").fillna("").to_numpy().tolist()
        rows = enumerate([list(map(str, source.columns)), *cells])
        return Table.under(Grid.of(Path("the table"), in_batches(rows)), 0).without_summaries()
    return read_table(Path(source), named, encoding)


def _labelled_scores(table: Table, columns: Columns) -> tuple[pd.DataFrame, int, list[str]]:
    """A row per score, the number of empty cells, and notices.

    The rater, the query and the `thing` rated are texts. `row` is the table's.
    """
    names = columns.scored(table)
    if columns.choice:
        wins, notices = choices_in(table, names[0], columns)
        scores = wins[:, None]
    else:
        scores, notices = scores_in(table, names, columns.missing, levels_in(columns.levels))
        scores, names, of_columns = _without_summary_columns(scores, names)
        notices += of_columns
    empty = np.isnan(scores)
    row, column = np.nonzero(~empty)
    if not len(row):
        raise InputError(f'{table.path}: "{names[0]}" holds no scores. Check the column.')

    filled, place = np.unique(row, return_inverse=True)
    labels, of_labels = labels_in(table, columns.labelled, filled)
    labels = labels.reindex(place).reset_index(drop=True)
    row_names = (
        pd.Series([f"row {n + 1}" for n in filled.tolist()]).iloc[place].set_axis(labels.index)
    )
    query = [labels[name] for name in columns.query]
    rows = pd.DataFrame(
        {"score": scores[row, column], "condition": labels.get(columns.condition, "")}
    )
    if columns.choice:
        left, right = columns.between or (labels[columns.left], labels[columns.right])
        rows = in_one_order(rows.assign(condition=left, rival=right))
    elif columns.item_columns:
        parts = columns.parts_of_names(names).iloc[column].set_axis(labels.index)
        query.append(parts["query"])
        rows["condition"] = parts.get("condition", rows["condition"])
    rows["row"], rows["query"] = row, _joined(query) if query else row_names
    rows["rater"] = (
        np.array(names)[column] if columns.rater_columns else labels.get(columns.rater, row_names)
    )
    within = (rows[name] for name in ("query", "condition", "rival") if name in rows)
    rows["thing"] = _joined([*within, *(labels[name] for name in columns.item)])
    return (
        rows,
        int(empty.sum()),
        [*table.notices, *notices, *empty_notice(table, empty), *of_labels],
    )


def _joined(labels: Sequence[pd.Series]) -> pd.Series:
    return sum(("\x1f" + each for each in labels[1:]), labels[0])


def _judged(
    table: Table, columns: Columns, things: pd.Series, encoding: str
) -> tuple[pd.Series, list[str]]:
    """The judge's mean score for each of the things, and notices."""
    name, own = (
        columns.judge,
        replace(columns, rater="", rater_columns=(), item_columns=(), judge=""),
    )
    if columns.item_columns:
        condition = "condition" * ("{condition}" in columns.item_names) or columns.condition
        own = replace(own, query=[*columns.query, "query"], condition=condition)
    if columns.item_columns or not table.has_column(name):
        if not Path(name).is_file():
            advice = suggest(name, filter(None, table.header))
            raise InputError(f'--judge: "{name}" is neither a column nor a file. {advice}')
        if not own.query:
            raise InputError("Name the --query columns, by which the judge's scores are matched.")
        table = _table(name, own.named, encoding)
        usual = (columns.choice, columns.score, "judge", "score", table.header[-1])
        name = next(each for each in usual if each and table.has_column(each))
    own = replace(own, choice=name) if columns.choice else replace(own, score=name)
    if not pd.to_numeric(pd.Series(table.column(name)), errors="coerce").isna().all():
        own = replace(own, levels=())
    rows, _, notices = _labelled_scores(table, own)
    scores = things.map(rows.groupby("thing")["score"].mean())
    if scores.isna().all():
        raise InputError(
            f"{table.path}: the judge scored nothing that people did. Check its labels."
        )
    notices = [f"For the judge: {each}" for each in notices if each not in table.notices]
    if lacking := things[scores.isna()].nunique():
        notices.append(f"Items that the judge did not score: {lacking:,} of {things.nunique():,}.")
    return scores, notices


def _documents_notice(table: Table, columns: Columns, rows: pd.DataFrame) -> Iterator[str]:
    if not columns.condition and not columns.choice:
        return
    taken = {table.position(name) for name in (*columns.scored(table), *columns.labelled)}
    for position, name in enumerate(table.header):
        labels = table.body.column(position).dictionary_encode().indices.to_numpy()[rows["row"]]
        if position not in taken and scores_follow(rows, pd.Series(labels)):
            yield (
                f'Warning: "{name}" groups the queries, and the scores follow it. If queries are '
                "parts of one document or conversation, they are not independent, and p is too "
                f'small. To take each "{name}" as one query, give it as --query, and the present '
                "query as --item."
            )


def _without_summary_columns(
    scores: Floats, names: Sequence[str]
) -> tuple[Floats, list[str], list[str]]:
    """A range of raters may take in their "Mean". Also the names that are left, and notices."""
    are_raters = np.array([not SUMMARY_WORD.match(name) for name in names])
    if are_raters.all() or are_raters.sum() < 2:
        return scores, list(names), []
    raters = pd.DataFrame(scores[:, are_raters])
    summaries = [raters.agg(each, axis=1) for each in ("mean", "median", "sum", "std")]
    kept = [
        is_rater
        or not any(np.allclose(column, each, atol=0.051, equal_nan=True) for each in summaries)
        for is_rater, column in zip(are_raters, scores.T, strict=True)
    ]
    return (
        scores[:, kept],
        np.array(names)[kept].tolist(),
        [
            f'The column "{name}" was read as a rater. If it sums up the others, do not name it.'
            if is_kept
            else f'The column "{name}" was left out, because it sums up the others.'
            for name, is_rater, is_kept in zip(names, are_raters, kept, strict=True)
            if not is_rater
        ],
    )


def _check_conditions(table: Table, rows: pd.DataFrame) -> None:
    if (count := rows.filter(["condition", "rival"]).melt()["value"].nunique()) > MAX_CONDITIONS:
        raise InputError(
            f"{table.path}: there are {count:,} conditions, and the limit is "
            f"{MAX_CONDITIONS}. Check that --condition names the column of methods compared."
        )
