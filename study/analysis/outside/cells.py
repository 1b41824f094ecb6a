"""A table's cells as scores. What cannot be used is reported with its line."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from core.errors import InputError
from core.files import Table
from core.files.grid import ERRORS
from core.files.numbers import number
from core.spelling import loosely
from study.analysis.outside.scales import (
    PLAIN,
    points_of_agreement,
    points_of_levels,
    without_label,
)
from study.analysis.stats.scores import Floats

_NO_ANSWER = re.compile(
    r"(?i)\W+|n\W?a\W?|nan|null|none|missing|skip(ped)?|no answer|not applicable|don.?t know"
    "|prefer not to .*|consent_revoked|data_expired"
)
_USUAL_CODES = (-9999, -999, -99, -98, -88, -77, -9, 77, 88, 98, 99, 999, 9999)
_MOST_LEVELS = 12


def scores_in(
    table: Table, names: Sequence[str], missing: Sequence[str] = (), levels: Sequence[str] = ()
) -> tuple[Floats, list[str]]:
    """A column for each name, all on one scale, with NaN for no score; and notices."""
    cells = _Cells.of(table, names)
    texts, values = cells.texts, np.full(len(cells.texts), math.nan)
    is_plain = np.asarray(pc.match_substring_regex(texts, PLAIN)) & (not levels)
    values[is_plain] = texts.filter(is_plain).cast("float64")
    absent = {"", *(text.casefold() for text in (*missing, *ERRORS))}
    others = zip(np.flatnonzero(~is_plain), texts.filter(~is_plain).to_pylist(), strict=True)
    written = {int(code): text for code, text in others if text.casefold() not in absent}
    codes = list(_numbers_among(missing))
    values[np.isin(values, codes)] = math.nan

    has_numbers = not np.isnan(values).all()
    points = points_of_levels(levels) if levels else {}
    if not (levels or has_numbers):
        answers = [text for text in written.values() if not _NO_ANSWER.fullmatch(text)]
        points = points_of_agreement(answers)
    are_percents = not has_numbers and all(text.endswith("%") for text in written.values())
    for code, text in written.items():
        if points and loosely(text) in points:
            values[code] = points[loosely(text)]
            continue
        try:
            value = number(text[:-1].strip() if are_percents else without_label(text))
        except ValueError as cause:
            remedy = _remedy(text, str(cause), list(written.values()), has_numbers, levels)
            raise InputError(f"{cells.place(code)}: {cause}. {remedy}") from None
        if levels and value not in codes:
            raise InputError(f'{cells.place(code)}: "{text[:40]}" is not in --levels. Add it.')
        values[code] = math.nan if value in codes else value

    notices = [
        *_two_answers(cells, written, values[is_plain]),
        *_points_notice(written, values, bool(points and not levels)),
        *_code_notice(cells, values),
    ]
    return values[cells.codes], notices


@dataclass(frozen=True)
class _Cells:
    table: Table
    names: Sequence[str]
    texts: pa.Array
    """The distinct ones."""
    codes: NDArray[np.int32]
    """By row and column, each cell's place among the texts."""

    @classmethod
    def of(cls, table: Table, names: Sequence[str]) -> "_Cells":
        columns = [table.body.column(table.position(name)) for name in names]
        encoded = pa.concat_arrays(columns).dictionary_encode()
        codes = encoded.indices.to_numpy().reshape(len(names), len(table.body)).T
        return cls(table, names, encoded.dictionary, codes)

    def place(self, code: int) -> str:
        row, column = np.argwhere(self.codes == code)[0]
        return f'{self.table.body.place(row)}, column "{self.names[column]}"'


def _numbers_among(texts: Sequence[str]) -> Iterator[float]:
    for text in texts:
        with suppress(ValueError):
            yield number(text)


def _remedy(
    text: str, cause: str, written: list[str], has_numbers: bool, levels: Sequence[str]
) -> str:
    """--missing is offered only for what is no answer, since it would discard any other."""
    if _NO_ANSWER.fullmatch(text):
        return f'If it stands for no score, say so with --missing "{text}".'
    if levels:
        return "Add it to --levels, or correct it."
    if "several" in cause:
        return "A cell takes one score. Give each answer a column of its own."
    if "could be" in cause:
        return "Write it without the comma, or with a decimal point."
    words = list(dict.fromkeys(each for each in written if not _NO_ANSWER.fullmatch(each)))
    if re.match(r"\W*\d", text) or len(words) > _MOST_LEVELS:
        return "Write it as a plain number, or check that this is the column of scores."
    if has_numbers:
        return "Correct it or, if it is a point of the scale, list all the points with --levels."
    listed = ",".join(each[:40] for each in words)
    return f'List the answers from the lowest to the highest with --levels. They are: "{listed}".'


def _two_answers(cells: _Cells, written: dict[int, str], plain: Floats) -> Iterator[str]:
    """Survey tools write two ticked boxes as "1,3", which is also 1.3 in much of the world."""
    with_comma = {code: text for code, text in written.items() if re.match(r"\d*,\d", text)}
    plain = plain[~np.isnan(plain)]
    if not with_comma or not len(plain):
        return
    for text in with_comma.values():
        pair = re.fullmatch(r"(\d{1,2}),([1-9]\d?)", text)
        if not pair or not int(pair[1]) < int(pair[2]) <= max(plain.max(), 5):
            return
    code, text = next(iter(with_comma.items()))
    doubt = f'{cells.place(code)}: "{text}" may be two answers, or {text.replace(",", ".")}.'
    are_halves = all(each.endswith(",5") for each in with_comma.values())
    if cells.table.body.delimiter in ("", ",") and not are_halves:
        raise InputError(f"{doubt} Give each answer a column, or write decimals with a point.")
    yield f"{doubt} It was read as the number."


def _points_notice(written: dict[int, str], values: Floats, guessed: bool) -> Iterator[str]:
    if guessed:
        points = {values[code]: text for code, text in reversed(written.items())}
        listed = ", ".join(f"{points[value]} = {value:g}" for value in sorted(points))
        yield f"Words were read as scores: {listed}. For another scale, give --levels."


def _code_notice(cells: _Cells, values: Floats) -> Iterator[str]:
    is_code = np.isin(values, _USUAL_CODES)
    rest = values[~is_code & ~np.isnan(values)]
    if is_code.any() and len(rest) > 1:
        code, span = int(is_code.argmax()), np.ptp(rest)
        if not rest.min() - 2 * span <= values[code] <= rest.max() + 2 * span:
            yield (
                f"{cells.place(code)}: {values[code]:g} is far from the other scores, and was "
                f"read as one. If it stands for no score, say so with --missing {values[code]:g}."
            )


def empty_notice(table: Table, empty: NDArray[np.bool_]) -> Iterator[str]:
    if count := int(empty.sum()):
        first = table.body.place(int(empty.any(axis=1).argmax()))
        yield f"Empty scores left out: {count:,} of {empty.size:,}. The first is at {first}."
