"""Rows that sum up the others, such as "Mean" and "SD". A word alone may be data: "mean" is one."""

import re
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
import pyarrow.compute as pc
from numpy.typing import NDArray

from core.files.grid import UNCALCULATED, Grid

Floats = NDArray[np.float64]

LAST_ROWS = 12
MAX_SUMMARIES = 200
_TOTALS = "(sub|grand )?totals?|sums?|summe|gesamt|somme|suma|soma|totale|totaal"
_CENTRES = (
    "means?|averages?|avg|overall|medians?|mittelwert|durchschnitt|moyenne|promedio|m[eé]dia"
    "|gemiddelde"
)
_SPREADS = (
    r"s\.?d|std?[. _]*dev(\.?[sp])?|std|standard (deviation|error)|std[. _]*err(or)?|sem|variance"
    "|standardabweichung|[eé]cart[- ]type"
)
_SURE = f"{_TOTALS}|{_CENTRES}|{_SPREADS}"
SUMMARY_WORD = re.compile(rf"(?i)^({_SURE})(\W.{{0,40}})?$|^.{{0,40}}\W({_SURE})\W?$")
_ALSO_A_NAME = re.compile(r"(?i)(m|n|se|var|min(imum)?|max(imum)?|count|range|mode|\d\d%|)[.:]?")
_NUMBER = r"^[+-]?(\d{1,30}([.,]\d*)?|[.,]\d+)([eE][+-]?\d{1,2})?$"

_STATISTICS: tuple[Callable[[Floats], Any], ...] = (
    *(np.mean, np.median, np.sum, np.std, np.var),
    lambda values: np.std(values, ddof=1),
    lambda values: np.var(values, ddof=1),
    lambda values: np.std(values, ddof=1) / np.sqrt(len(values)),
)


def without_summaries(body: Grid) -> Grid:
    """With a notice for those left out, and for a last row that only sounds like one."""
    rows = [row for row in _labelled_rows(body) if _figures(body.row(row))]
    if not rows or len(rows) > MAX_SUMMARIES:
        return body
    is_data = np.ones(len(body), bool)
    is_data[rows] = False
    positions = {position for row in rows for position in _figures(body.row(row))}
    columns = {position: _numbers(body, position) for position in positions}
    found = [row for row in rows if _sums_up(body.row(row), row, is_data, columns)]
    # "Max" and "N" are summaries among others at the end, and raters anywhere else.
    last_data = int(np.flatnonzero(is_data)[-1]) if is_data.any() else len(body)
    if closing := [row for row in found if row > last_data]:
        is_name = {row: _ALSO_A_NAME.fullmatch(_label(body.row(row))) for row in rows}
        start = {row: last_data if is_name[row] else closing[0] for row in rows}
        found = sorted({*found, *(row for row in rows if row > start[row])})
    if not found:
        return body.with_notices(*_doubt(body, rows[-1]))
    labels = ", ".join(dict.fromkeys(f'"{_label(body.row(row))}"' for row in found[:6]))
    notice = (
        f"Rows left out because they sum up the others: {len(found):,} ({labels}). "
        f"The first is at {body.where(found[0])}."
    )
    return body.only(~np.isin(np.arange(len(body)), found)).with_notices(notice)


def _labelled_rows(body: Grid) -> list[int]:
    """The first filled cell is the label."""
    labels = body.column(0)
    for position in (1, 2):
        labels = pc.if_else(pc.equal(labels, ""), body.column(position), labels)
    distinct = pc.unique(labels)
    words = distinct.filter(pc.match_substring_regex(distinct, SUMMARY_WORD.pattern))
    rows = np.flatnonzero(pc.is_in(labels, words))[: MAX_SUMMARIES + 1].tolist()
    for row in reversed(range(max(len(body) - LAST_ROWS, 0), len(body))):
        cells = body.row(row)
        is_only_one = pc.equal(body.column(0), cells[0]).true_count <= (1 if cells[0] else 3)
        if _ALSO_A_NAME.fullmatch(_label(cells)) and is_only_one and len(_words(cells)) < 2:
            rows.append(row)
        elif row not in rows:
            break
    return sorted(set(rows))


def _words(cells: list[str]) -> list[str]:
    figures = _figures(cells)
    return [cell for position, cell in enumerate(cells) if cell and position not in figures]


def _label(cells: list[str]) -> str:
    return next(iter(_words(cells)), "")


def _figures(cells: list[str]) -> dict[int, str]:
    return {
        position: cell
        for position, cell in enumerate(cells)
        if position and (cell == UNCALCULATED or re.match(_NUMBER, cell, re.ASCII))
    }


def _numbers(body: Grid, position: int) -> Floats:
    cells = body.column(position)
    cells = pc.if_else(pc.match_substring_regex(cells, _NUMBER), cells, "nan")
    return np.asarray(pc.replace_substring(cells, ",", ".").cast("float64"))


def _sums_up(
    cells: list[str], row: int, is_data: NDArray[np.bool_], columns: dict[int, Floats]
) -> bool:
    label, figures = _label(cells), _figures(cells)
    if label and not SUMMARY_WORD.match(label):
        return False
    if UNCALCULATED in figures.values():
        return bool(label)
    own = {position: float(columns[position][row]) for position in figures}
    data = {position: columns[position][is_data] for position in figures}
    data = {position: values[~np.isnan(values)] for position, values in data.items()}
    data = {position: values for position, values in data.items() if len(values) > 1}
    is_odd = any(own[n] % 1 and not (values % 1).any() for n, values in data.items())
    is_large = bool(data) and all(own[n] > values.max() for n, values in data.items())
    is_total = is_large and bool(re.search(_TOTALS, label.lower()))
    is_bare = len(_words(cells)) < 2
    # Amid the data, a word's whole-number ratings may well equal a mean by chance.
    at_an_end = not is_data[row:].any() or not is_data[:row].any()
    agrees = bool(data) and any(
        all(abs(statistic(data[n]) - own[n]) <= _rounding(figures[n]) for n in data)
        for statistic in _STATISTICS
    )
    if re.fullmatch(rf"(?i)({_SURE})\W*", label):
        return is_odd or (is_bare and (is_total or (agrees and at_an_end)))
    # "Total Recall" and "Mean Girls" are films.
    is_telling = is_large or any(value % 1 for value in own.values())
    return (is_odd and bool(label) and (is_bare or agrees)) or (
        is_bare and agrees and at_an_end and is_telling
    )


def _rounding(written: str) -> float:
    decimals = len(re.split("[.,]", written + ".")[1])
    return 0.51 * 10.0 ** -min(max(decimals, 1), 9)


def _doubt(body: Grid, row: int) -> Iterator[str]:
    cells = body.row(row)
    if row == len(body) - 1 and SUMMARY_WORD.match(_label(cells)) and len(_words(cells)) < 2:
        yield (
            f'{body.where(row)}: "{_label(cells)}" was read as data, since its figures are not '
            "a total or mean of the rows above."
        )
