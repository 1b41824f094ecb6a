"""Tables saved as text, with commas, semicolons, tabs or bars between their cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import pyarrow.compute as pc

from core.errors import InputError
from core.files.batch import Batch, in_batches
from core.files.binary import BLOCK
from core.files.grid import TOP_ROWS, Grid, names_found
from core.files.text import detect_encoding, encoding_notices, open_text

MAX_CELL_LENGTH = 1_000_000
SAMPLE_LENGTH = 500_000
DELIMITERS = ",;\t|"

_SEP_LINE = re.compile(r'"?sep=([^"\n])"?[,;\t ]*$', re.IGNORECASE | re.MULTILINE)
_TOO_LONG = f"a cell has more than {MAX_CELL_LENGTH:,} characters"

csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL_LENGTH))


def read_delimited(path: Path, expected: Sequence[str], encoding: str) -> Grid:
    detected = detect_encoding(path, encoding)
    with open_text(path, detected) as text:
        sample = text.read(SAMPLE_LENGTH)
    if "\0" in sample:
        raise InputError(f"{path}: this is not a text file. Save the table as CSV or as .xlsx.")
    declared = _SEP_LINE.match(sample)
    delimiter = declared[1] if declared else _delimiter(sample, expected, path)
    grid = _File(path, detected, delimiter, first_line=2 if declared else 1).grid()
    return replace(grid, notices=encoding_notices(path, detected, encoding))


def _delimiter(sample: str, expected: Sequence[str], path: Path) -> str:
    fit = {delimiter: _fit(sample, delimiter, expected) for delimiter in DELIMITERS}
    best, second = sorted(DELIMITERS, key=fit.__getitem__, reverse=True)[:2]
    if fit[best] == fit[second] and fit[best][1] > 0:
        raise InputError(
            f'{path}: its cells could be parted by "{best}" or by "{second}". '
            f"Say which in a new first line, such as: sep={second}"
        )
    return best


def _fit(sample: str, delimiter: str, expected: Sequence[str]) -> tuple[int, float, bool, int]:
    """Expected names brought out; share of rows of one width; being a tab; and that width."""
    reader = csv.reader(sample.split("\n"), delimiter=delimiter, skipinitialspace=True)
    rows = list(islice((row for row in reader if "".join(row).strip()), TOP_ROWS))
    names = max((names_found(row, expected) for row in rows), default=0)
    widths = Counter(len(row) for row in rows if len(row) > 1)
    if not widths:
        return names, 0, False, 1
    width, count = widths.most_common(1)[0]
    return names, count / len(rows), delimiter == "\t", width


class _BadQuotesError(InputError):
    pass


@dataclass(frozen=True)
class _File:
    path: Path
    encoding: str
    delimiter: str
    first_line: int

    def grid(self) -> Grid:
        if any('"' in block for block in self._blocks()):
            try:
                return Grid.of(self.path, in_batches(self._quoted_rows()), self.delimiter)
            except _BadQuotesError:
                # Tabs and bars are often written with no quoting, as in: "Weird Al" Yankovic.
                if self.delimiter in ",;":
                    raise
        return Grid.of(self.path, self._plain_batches(), self.delimiter)

    def _blocks(self) -> Iterator[str]:
        """Whole lines, without the last one's end."""
        with open_text(self.path, self.encoding) as text:
            if self.first_line > 1:
                text.readline()
            while block := text.read(BLOCK):
                yield (block + text.readline()).removesuffix("\n")

    def _plain_batches(self) -> Iterator[Batch]:
        line = self.first_line
        for block in self._blocks():
            batch = Batch.split(block, self.delimiter, line)
            too_long = pc.greater(pc.utf8_length(batch.cells), MAX_CELL_LENGTH)
            if too_long.true_count:
                line = int(batch.lines.repeat(batch.widths)[pc.index(too_long, True).as_py()])
                raise InputError(f"{self.path}, line {line}: {_TOO_LONG}. Shorten it.")
            yield batch
            line += len(batch.lines)

    def _quoted_rows(self) -> Iterator[tuple[int, list[str]]]:
        with open_text(self.path, self.encoding) as text:
            lines = islice(text, self.first_line - 1, None)
            reader = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=True)
            line = self.first_line
            try:
                for row in reader:
                    yield line, row
                    line = self.first_line + reader.line_num
            except csv.Error as error:
                cause = (
                    f"{_TOO_LONG}, or its quote is not closed"
                    if "limit" in str(error)
                    else "a cell starts with a quote but does not end with one"
                )
                raise _BadQuotesError(
                    f"{self.path}, line {line}: {cause}. Put quotes around the whole cell, "
                    'and write each quote inside it twice ("").'
                ) from None
