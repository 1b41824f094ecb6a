"""Tables saved as text, with commas, semicolons, tabs or bars between their cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

from core.errors import InputError
from core.files.grid import TOP_ROWS, Grid, names_found
from core.files.text import detect_encoding, encoding_notices, open_text

MAX_CELL_LENGTH = 1_000_000
SAMPLE_LENGTH = 500_000
DELIMITERS = "\t;|,"
"""In a tie the first wins: names hold commas far more often than tabs."""

_SEP_LINE = re.compile(r'"?sep=([^"\n])"?[,;\t ]*$', re.IGNORECASE | re.MULTILINE)

csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL_LENGTH))


class _BadQuotesError(InputError):
    pass


def read_delimited(path: Path, expected: Sequence[str], encoding: str) -> Grid:
    detected = detect_encoding(path, encoding)
    with open_text(path, detected) as text:
        sample = text.read(SAMPLE_LENGTH)
    if "\0" in sample:
        raise InputError(f"{path}: this is not a text file. Save the table as CSV or as .xlsx.")
    declared = _SEP_LINE.match(sample)
    delimiter = (
        declared[1] if declared else max(DELIMITERS, key=lambda d: _fit(sample, d, expected))
    )

    def grid_of(quoted: bool) -> Grid:
        return Grid.of(path, _rows(path, detected, delimiter, quoted, bool(declared)), delimiter)

    try:
        grid = grid_of(quoted=True)
    except _BadQuotesError:
        if delimiter in ",;":
            raise
        # Tabs and bars are often written with no quoting, as in: "Weird Al" Yankovic.
        grid = grid_of(quoted=False)
    return replace(grid, notices=encoding_notices(path, detected, encoding))


def _fit(sample: str, delimiter: str, expected: Sequence[str]) -> tuple[int, float]:
    """How many expected names it brings out, and what share of rows it makes equally wide."""
    reader = csv.reader(sample.split("\n"), delimiter=delimiter, skipinitialspace=True)
    rows = list(islice((row for row in reader if "".join(row).strip()), TOP_ROWS))
    widths = Counter(len(row) for row in rows if len(row) > 1)
    names = max((names_found(row, expected) for row in rows), default=0)
    if not widths:
        # One column. Commas are the one delimiter whose rules then still need to hold.
        return names, 0 if delimiter == "," else -1
    return names, max(widths.values()) / len(rows)


def _rows(
    path: Path, encoding: str, delimiter: str, quoted: bool, has_sep_line: bool
) -> Iterator[tuple[int, list[str]]]:
    with open_text(path, encoding) as text:
        if has_sep_line:
            text.readline()
        reader = csv.reader(
            text,
            delimiter=delimiter,
            quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
            skipinitialspace=True,
            strict=True,
        )
        line = first = 1 + has_sep_line
        try:
            for row in reader:
                yield line, row
                line = first + reader.line_num
        except csv.Error as error:
            cause = (
                f"a cell has more than {MAX_CELL_LENGTH:,} characters, or its quote is not closed."
                if "limit" in str(error)
                else "a cell starts with a quote but does not end with one."
            )
            raise _BadQuotesError(
                f"{path}, line {line}: {cause} Put quotes around the whole cell, "
                'and write each quote inside it twice ("").'
            ) from None
