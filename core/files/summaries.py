"""Rows that sum up the others, such as "Mean" and "SD". A word alone may be data: "mean" is one."""

import re
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
import pyarrow.compute as pc
from numpy.typing import NDArray

from core.errors import InputError
from core.files.grid import UNCALCULATED, Grid

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]

LAST_ROWS = 12
MAX_SUMMARIES = 200
_TOTALS = "(sub|grand )?totals?|sums?|summe|gesamt|somme|suma|soma|totale|totaal"
_CENTRES = (
    "means?|averages?|avg|medians?|mittelwert|durchschnitt|moyenne|promedio|m[eé]dia|gemiddelde"
)
_SPREADS = (
    r"s\.?d|std?[. _]*dev(\.?[sp])?|std|standard (deviation|error)|std[. _]*err(or)?|sem|variance"
    "|standardabweichung|[eé]cart[- ]type"
)
_SURE = f"{_TOTALS}|{_CENTRES}|{_SPREADS}"
SUMMARY_WORD = re.compile(rf"(?i)^({_SURE})(\W.{{0,40}})?$|^.{{0,40}}\W({_SURE})\W?$")
_BARE_WORD = re.compile(rf"(?i)({_SURE})\W*")
_ALSO_A_NAME = re.compile(r"(?i)(m|n|se|var|min(imum)?|max(imum)?|count|range|mode|\d\d%|)[.:]?")
_NUMBER = r"^[+-]?(\d{1,30}([.,]\d*)?|[.,]\d+)([eE][+-]?\d{1,2})?$"

_STATISTICS: tuple[Callable[[Floats], Any], ...] = (
    *(np.mean, np.median, np.sum, np.std, np.var),
    lambda values: np.std(values, ddof=1),
    lambda values: np.var(values, ddof=1),
    lambda values: np.std(values, ddof=1) / np.sqrt(len(values)),
)
_BY_NAME: dict[str, Callable[[Floats], Any]] = {"max": np.max, "min": np.min, "n": len, "cou": len}


def without_summaries(body: Grid) -> Grid:
    """With a notice for those left out, and for a last row that only sounds like one."""
    labelled = _labelled_rows(body)
    rows = [row for row in labelled[:MAX_SUMMARIES] if _figures(body.row(row))]
    if not rows:
        return body
    is_data = np.ones(len(body), bool)
    is_data[rows + labelled[MAX_SUMMARIES:]] = False
    positions = {position for row in rows for position in _figures(body.row(row))}
    columns = {position: _numbers(body, position) for position in positions}
    found = [row for row in rows if _sums_up(body.row(row), row, is_data, columns)]
    if found and len(labelled) > MAX_SUMMARIES:
        raise InputError(
            f'{body.place(found[0])}: "{_label(body.row(found[0]))}" sums up other rows, and '
            f"{len(labelled) - 1:,} more may do so. Save the table without such rows."
        )
    closing = [row for row in rows if not is_data[row:].any()]
    words = {_label(body.row(row)).lower(): row for row in reversed(closing)}
    sure = [row for word, row in words.items() if _BARE_WORD.fullmatch(word)]
    # Two such words at the end bear each other out, and so do the rows after a summary.
    starts = [row for row in closing if row in found or (row in sure and len(sure) > 1)]
    if first := min(starts, default=0):
        # Before one, "M" may be the mean and "Max" a rater.
        before = (row for row in closing if row < first and _is_short_name(body.row(row)))
        found += [row for row in before if _agrees(body.row(row), row, is_data, columns)]
        found = sorted({*found, *(row for row in closing if row >= first)})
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
    rows = np.flatnonzero(pc.is_in(labels, words)).tolist()
    for row in reversed(range(max(len(body) - LAST_ROWS, 0), len(body))):
        cells = body.row(row)
        is_only_one = pc.equal(body.column(0), cells[0]).true_count <= (1 if cells[0] else 3)
        if _is_short_name(cells) and is_only_one:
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


def _is_short_name(cells: list[str]) -> bool:
    return bool(_ALSO_A_NAME.fullmatch(_label(cells))) and len(_words(cells)) < 2


def _compared(
    cells: list[str], row: int, is_data: Mask, columns: dict[int, Floats]
) -> list[tuple[str, float, Floats]]:
    """Each of the row's figures as written and as a number, with the data of its column."""
    every = ((text, columns[n][row], columns[n][is_data]) for n, text in _figures(cells).items())
    known = ((text, float(own), data[~np.isnan(data)]) for text, own, data in every)
    return [each for each in known if len(each[2]) > 1]


def _agrees(cells: list[str], row: int, is_data: Mask, columns: dict[int, Floats]) -> bool:
    figures = _compared(cells, row, is_data, columns)
    named = _BY_NAME.get(_label(cells).lower()[:3]) if _is_short_name(cells) else None
    statistics = (named,) if named else _STATISTICS
    return bool(figures) and any(
        all(abs(statistic(data) - own) <= _rounding(text) for text, own, data in figures)
        for statistic in statistics
    )


def _sums_up(cells: list[str], row: int, is_data: Mask, columns: dict[int, Floats]) -> bool:
    label = _label(cells)
    if label and not SUMMARY_WORD.match(label):
        return False
    is_bare = len(_words(cells)) < 2
    if UNCALCULATED in cells:
        return bool(_BARE_WORD.fullmatch(label))
    figures = _compared(cells, row, is_data, columns)
    is_odd = any(own % 1 and not (data % 1).any() for _, own, data in figures)
    is_large = bool(figures) and all(own > data.max() for _, own, data in figures)
    is_total = is_large and bool(re.search(_TOTALS, label.lower()))
    agrees = _agrees(cells, row, is_data, columns)
    # Amid the data, a word's whole-number ratings may well equal a mean by chance.
    at_an_end = not is_data[row:].any() or not is_data[:row].any()
    if _BARE_WORD.fullmatch(label):
        return is_odd or (is_bare and (is_total or (agrees and at_an_end)))
    # "Total Recall" and "Mean Girls" are films.
    is_telling = is_large or any(own % 1 for _, own, _ in figures)
    return (is_odd and bool(label) and (is_bare or agrees)) or (
        is_bare and agrees and at_an_end and is_telling
    )


def _rounding(written: str) -> float:
    """A mean of 1 to 5 is given with decimals. One of 0 to 100 may not be."""
    whole, decimals, *_ = re.split("[.,]", written + ".")
    return 0.51 * 10.0 ** -min(max(len(decimals), len(whole) < 2), 9)


def _doubt(body: Grid, row: int) -> Iterator[str]:
    cells = body.row(row)
    if row == len(body) - 1 and SUMMARY_WORD.match(_label(cells)) and len(_words(cells)) < 2:
        yield (
            f'{body.where(row)}: "{_label(cells)}" was read as data, since its figures are not '
            "a total or mean of the rows above."
        )
