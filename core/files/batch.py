"""Rows on their way from a file into a grid, a bounded number at a time."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

CELLS_PER_BATCH = 300_000

Integers = NDArray[np.int64]


@dataclass(frozen=True, eq=False)
class Batch:
    """Some rows: where each starts in the file, how many cells it has, and all the cells."""

    lines: Integers
    widths: Integers
    cells: pa.Array

    @classmethod
    def of(cls, lines: list[int], widths: list[int], cells: list[str]) -> Self:
        text = pa.array(cells, pa.large_string())
        return cls(np.array(lines, np.int64), np.array(widths, np.int64), text)

    @classmethod
    def of_rows(cls, rows: list[list[str]], first_line: int) -> Self:
        """Rows that follow each other in a file, where a cell may run over several lines."""
        lists = pa.array(rows, pa.list_(pa.large_string()))
        cells, widths = lists.flatten(), np.asarray(lists.value_lengths(), np.int64)
        breaks = np.append(0, np.cumsum(pc.count_substring(cells, "\n")))
        return cls(first_line + np.arange(len(rows)) + breaks[lists.offsets[:-1]], widths, cells)

    @classmethod
    def split(cls, text: str, delimiter: str, first_line: int) -> Self:
        """A row for each line of the text, with no regard to quotes."""
        lines = pc.split_pattern(pa.array([text], pa.large_string()), "\n").flatten()
        rows = pc.split_pattern(lines, delimiter)
        widths = np.asarray(rows.value_lengths(), np.int64)
        return cls(np.arange(len(rows)) + first_line, widths, rows.flatten())

    def filled_rows(self) -> int:
        row_of_cell = np.arange(len(self.widths)).repeat(self.widths)
        return int(np.count_nonzero(np.bincount(row_of_cell[pc.not_equal(self.cells, "")])))

    def trimmed(self) -> Self:
        # Beside white space: the marks that joining files or an old editor leaves behind.
        cells = pc.utf8_trim(self.cells, "\ufeff\u200b\x1a")
        return replace(self, cells=pc.utf8_trim_whitespace(cells))


def in_batches(numbered_rows: Iterable[tuple[int, list[str]]]) -> Iterator[Batch]:
    lines, widths, cells = [], [], []
    for line, row in numbered_rows:
        lines.append(line)
        widths.append(len(row))
        cells += row
        if len(cells) > CELLS_PER_BATCH:
            yield Batch.of(lines, widths, cells)
            lines, widths, cells = [], [], []
    yield Batch.of(lines, widths, cells)
