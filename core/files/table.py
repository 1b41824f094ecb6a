"""A table with a header, from text or from a workbook. Every cell is text."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Self

from core.errors import InputError, suggest
from core.files.delimited import read_delimited
from core.files.grid import Grid, folded, names_found
from core.files.workbook import is_workbook, read_workbook


@dataclass(frozen=True, eq=False)
class Table:
    header: tuple[str, ...]
    body: Grid
    notices: tuple[str, ...] = ()
    """About its rows. Those about the file are the body's."""

    @classmethod
    def under(cls, grid: Grid, header_row: int) -> Self:
        header = grid.row(header_row)
        body = grid.only(slice(header_row + 1, None))
        body.check_widths(len(header), int(grid.widths[header_row]))
        return cls(tuple(header), body.without_copies_of(header) if len(header) > 1 else body)

    @property
    def path(self) -> Path:
        return self.body.path

    @cached_property
    def lines(self) -> list[int]:
        """Where each row starts in the file, counting from 1."""
        return list(self.body.lines.tolist())

    def column(self, name: str) -> list[str]:
        return list(self.body.column(self.position(name)).to_pylist())

    def has_column(self, name: str) -> bool:
        return names_found(self.header, [name]) > 0

    def position(self, name: str) -> int:
        return self.header.index(column_called(name, self.header, self.path))


def column_called(name: str, header: Sequence[str], path: Path) -> str:
    """The header's own spelling: the exact name first, else the name in any case."""
    matches = [each for each in header if each == name] or [
        each for each in header if folded(each) == folded(name)
    ]
    if not matches:
        advice = suggest(name, filter(None, header))
        raise InputError(f'{path}: there is no column "{name}". {advice}')
    if len(matches) > 1:
        raise InputError(f'{path}: {len(matches)} columns are called "{name}". Rename all but one.')
    return matches[0]


def read_table(path: Path, expected: Sequence[str] = (), encoding: str = "") -> Table:
    """`expected` names columns that the table may have: they tell its header from a title."""
    grid = read_grid(path, expected, encoding)
    return Table.under(grid, header_row(grid, expected))


def read_grid(path: Path, expected: Sequence[str] = (), encoding: str = "") -> Grid:
    """All the rows, for a table that may have no header."""
    path = Path(path)
    if is_workbook(path):
        grid = read_workbook(path, expected)
    else:
        grid = read_delimited(path, expected, encoding, 0)
    if not len(grid):
        raise InputError(f"{path}: the file is empty. Check that it was saved.")
    return grid


def header_row(grid: Grid, expected: Sequence[str]) -> int:
    """The row with the most expected names; among equals, the first too wide for a title."""
    widths = Counter(map(len, grid.top))
    usual = max(widths, key=lambda width: (widths[width], width))

    def likelihood(index: int) -> tuple[int, bool]:
        row = grid.top[index]
        filled = len(row) - row.count("")
        is_wide = grid.widths[index] >= usual or not grid.delimiter
        is_full = 2 * filled > usual and filled >= min(2, max(widths))
        return names_found(row, expected), bool(is_wide and is_full)

    return max(range(len(grid.top)), key=likelihood)
