"""Tables saved as text, with commas, semicolons, tabs or bars between their cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from operator import gt
from pathlib import Path

import numpy as np
import pyarrow.compute as pc

from core.errors import InputError
from core.files.batch import Batch
from core.files.binary import BLOCK
from core.files.grid import TOP_ROWS, Grid, names_found
from core.files.text import detect_encoding, encoding_notices, open_text

MAX_CELL_LENGTH = 1_000_000
ROWS_PER_BATCH = 4_000
SAMPLE_LENGTH = 500_000
DELIMITERS = ",;\t|"
NO_DELIMITER = "\x1f"
"""For a table of one column, whose cells may hold any of the others."""

_SEP_LINE = re.compile(r'"?sep=([^"\n])"?[,;\t ]*$', re.IGNORECASE | re.MULTILINE)
_SPARQL_HEADER = re.compile(r"\?\w+(\t\?\w+)+\n")
_QUOTE_IT = 'Put quotes around the whole cell, and write each quote inside it twice ("").'
_TOO_LONG = f"a cell has more than {MAX_CELL_LENGTH:,} characters"

csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL_LENGTH))


def read_delimited(path: Path, expected: Sequence[str], encoding: str, max_rows: int) -> Grid:
    detected = detect_encoding(path, encoding)
    with open_text(path, detected) as text:
        sample = text.read(SAMPLE_LENGTH)
    if "\0" in sample:
        raise InputError(f"{path}: this is not a text file. Save the table as CSV or as .xlsx.")
    declared = _SEP_LINE.match(sample)
    delimiter = declared[1] if declared else _delimiter(sample, expected, path)
    file = _File(path, detected, delimiter, 2 if declared else 1, max_rows)
    # In SPARQL's results, quotes mark a literal.
    grid = file.plain_grid() if _SPARQL_HEADER.match(sample) else file.grid()
    return grid.with_notices(*encoding_notices(path, detected, encoding))


def _delimiter(sample: str, expected: Sequence[str], path: Path) -> str:
    fit = {delimiter: _fit(sample, delimiter, expected) for delimiter in DELIMITERS}
    first_line = sample.lstrip().partition("\n")[0].strip('" ')
    if names_found([first_line], expected) and max(names for names, *_ in fit.values()) == 1:
        below = sample.lstrip().partition("\n")[2]
        if not any(_fit(below, each, expected)[0] and fit[each][1] > 0.5 for each in DELIMITERS):
            return NO_DELIMITER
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


def _must_be_quoted(plain: Grid, quoted: Grid) -> bool:
    """Without its quotes, the table would have rows of other widths, or with no first cell."""
    blank_starts = (pc.equal(grid.column(0), "").true_count for grid in (plain, quoted))
    return gt(*blank_starts) or not np.isin(plain.widths, quoted.widths).all()


class _BadQuotesError(InputError):
    pass


@dataclass(frozen=True)
class _File:
    path: Path
    encoding: str
    delimiter: str
    first_line: int
    max_rows: int

    def grid(self) -> Grid:
        if not any('"' in block for block in self._blocks()):
            return self.plain_grid()
        try:
            grid = Grid.of(self.path, self._quoted_batches(), self.delimiter, self.max_rows)
        except _BadQuotesError:
            # Tabs and bars are often written with no quoting, as in: "Weird Al" Yankovic.
            if self.delimiter in ",;":
                raise
            return self._read_as_unquoted(self.plain_grid())
        return self._checked_for_open_quotes(grid)

    def plain_grid(self) -> Grid:
        return Grid.of(self.path, self._plain_batches(), self.delimiter, self.max_rows)

    def _read_as_unquoted(self, grid: Grid) -> Grid:
        """With one column, no row is too short to show that a quoted cell was cut into lines."""
        if self.delimiter != NO_DELIMITER:
            return grid
        return grid.with_notices(
            f"{self.path.name}: its quotes do not follow CSV's rules, so each line is one cell."
        )

    def _checked_for_open_quotes(self, grid: Grid) -> Grid:
        """Two stray quotes make one cell of all the rows between them, and that is valid CSV."""
        long_rows = grid.rows_holding("\n")[: 10 * TOP_ROWS]
        if not len(long_rows) or not all(self._could_be_rows(grid, row) for row in long_rows):
            return grid
        row = int(long_rows[0])
        if self.delimiter not in (*",;", NO_DELIMITER):
            plain = self.plain_grid()
            if _must_be_quoted(plain, grid):
                return grid
            return plain.with_notices(
                f"{grid.where(row)}: a quote opens here, but the lines below are whole rows, "
                "so all quotes were read as part of the text."
            )
        if self.delimiter in ",;" and self._start_like_rows(grid, row):
            raise InputError(
                f"{grid.place(row)}: a quote opens here and swallows the rows below. {_QUOTE_IT} "
                "If they do belong to the cell, save the table as .xlsx."
            )
        return grid.with_notices(
            f"{grid.where(row)}: a quoted cell runs over several lines, and was read as one. "
            f"If they are rows: {_QUOTE_IT}"
        )

    def _lines_of(self, grid: Grid, row: int) -> list[list[str]]:
        cells = grid.cells.slice(grid.starts[row], grid.widths[row]).to_pylist()
        return [line.split(self.delimiter) for line in self.delimiter.join(cells).split("\n")]

    def _could_be_rows(self, grid: Grid, row: int) -> bool:
        widths = {len(line) for line in self._lines_of(grid, row) if line != [""]}
        width = int(grid.widths[row])
        return min(widths) >= width if self.delimiter in ",;" else widths == {width}

    def _start_like_rows(self, grid: Grid, row: int) -> bool:
        """Whether each line starts with a number or a name as the other rows do."""
        starts = {re.sub(r"\d+", "0", cells[0]) for cells in grid.top if cells[0]}
        lines = (line for line in self._lines_of(grid, row)[1:] if line != [""])
        return all(re.sub(r"\d+", "0", line[0]) in starts for line in lines)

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

    def _quoted_batches(self) -> Iterator[Batch]:
        with open_text(self.path, self.encoding) as text:
            lines = islice(text, self.first_line - 1, None)
            reader = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=True)
            rows: list[list[str]] = []
            try:
                while True:
                    line, rows = self.first_line + reader.line_num, []
                    rows.extend(islice(reader, ROWS_PER_BATCH))
                    if not rows:
                        return
                    yield Batch.of_rows(rows, line)
            except csv.Error as error:
                line += len(rows) + sum(cell.count("\n") for row in rows for cell in row)
                cause = (
                    f"{_TOO_LONG}, or its quote is not closed"
                    if "limit" in str(error)
                    else "a cell starts with a quote but does not end with one"
                )
                raise _BadQuotesError(f"{self.path}, line {line}: {cause}. {_QUOTE_IT}") from None
