"""A table with a header, from text, a workbook or JSON. Every cell is text."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Self

from core.errors import InputError, suggest
from core.files.delimited import read_delimited
from core.files.exports import recognised, tool_of
from core.files.grid import Grid, folded, names_found
from core.files.objects import grid_of_objects, is_json, read_objects
from core.files.summaries import without_summaries
from core.files.workbook import is_workbook, read_workbook


@dataclass(frozen=True, eq=False)
class Table:
    header: tuple[str, ...]
    body: Grid
    asides: frozenset[str] = frozenset()
    """Columns that a tool puts among the answers, such as timings."""

    @classmethod
    def under(cls, grid: Grid, header_row: int) -> Self:
        """Without the rows that a tool adds, or that repeat the header."""
        first, below = grid.row(header_row), grid.only(slice(header_row + 1, None))
        export = recognised(first, below.without_copies_of(first) if len(first) > 1 else below)
        body, width = export.body.with_notices(*export.notices()), len(export.header)
        body.check_widths(width, int(grid.widths[header_row]), export.shortest_row)
        return cls(tuple(export.header), body, export.asides)

    @property
    def path(self) -> Path:
        return self.body.path

    @property
    def notices(self) -> tuple[str, ...]:
        return self.body.notices

    @cached_property
    def lines(self) -> list[int]:
        """Where each row starts in the file, counting from 1."""
        return list(self.body.lines.tolist())

    def column(self, name: str) -> list[str]:
        return list(self.body.column(self.position(name)).to_pylist())

    def shown(self, name: str) -> list[str]:
        """The column for people to read: a workbook's 0.25 may be shown as 25%."""
        cells, position, shown = self.column(name), self.position(name), self.body.shown
        if not shown:
            return cells
        return [shown.get((n, position), cell) for n, cell in zip(self.lines, cells, strict=True)]

    def has_column(self, name: str) -> bool:
        return names_found(self.header, [name]) > 0

    def position(self, name: str) -> int:
        position = self.header.index(column_called(name, self.header, self.path))
        self.body.check_calculated([position])
        return position

    def span(self, written: str) -> list[int]:
        """The position of a column, or those from FIRST:LAST. Names may have colons too."""
        if self.has_column(written) or ":" not in written:
            return [self.position(written)]
        cuts = ends_of_range(written)
        names = max(cuts, key=lambda ends: sum(map(self.has_column, ends)))
        first, last = sorted(map(self.position, names))
        inner = (n for n in range(first + 1, last) if self.header[n] not in self.asides)
        return [first, *inner, last]

    def without_summaries(self) -> Self:
        return replace(self, body=without_summaries(self.body))

    def without_errors(self, names: Iterable[str]) -> Self:
        """Without the rows that have a spreadsheet's error in one of these columns."""
        failed = self.body.errors(map(self.position, names))
        if not failed.any():
            return self
        notice = (
            f"Rows skipped for a spreadsheet's error, such as #N/A: {failed.sum():,}. "
            f"The first is at {self.body.where(int(failed.argmax()))}."
        )
        return replace(self, body=self.body.only(~failed).with_notices(notice))


def ends_of_range(written: str) -> list[tuple[str, str]]:
    """Each way to read FIRST:LAST."""
    return [(written[:n], written[n + 1 :]) for n, mark in enumerate(written) if mark == ":"]


def column_called(name: str, header: Sequence[str], path: Path) -> str:
    """The header's own spelling: the exact name first, else the name in any case."""
    matches = [each for each in header if each == name] or [
        each for each in header if folded(each) == folded(name)
    ]
    if not matches:
        # Tools lengthen a name, as in "Answer.score" and "How good? - Text A".
        endings = tuple(joint + folded(name) for joint in (".", " - "))
        longer = next((each for each in header if folded(each).endswith(endings)), None)
        advice = f'Did you mean "{longer}"?' if longer else suggest(name, filter(None, header))
        raise InputError(f'{path}: there is no column "{name}". {advice}')
    if len(matches) > 1:
        raise InputError(f'{path}: {len(matches)} columns are called "{name}". Rename all but one.')
    return matches[0]


def read_table(
    path: Path, expected: Sequence[str] = (), encoding: str = "", max_rows: int = 0
) -> Table:
    """`expected` names columns that the table may have: they tell its header from a title."""
    path = Path(path)
    if is_json(path):
        objects, notices = read_objects(path, expected, encoding, max_rows)
        grid = grid_of_objects(objects, path).with_notices(*notices)
        return Table.under(_unless_empty(grid), 0).without_summaries()
    grid = read_grid(path, expected, encoding, max_rows)
    first = header_row(grid, expected)
    return Table.under(grid.with_notices(*_rows_above(grid, first)), first).without_summaries()


def read_grid(
    path: Path, expected: Sequence[str] = (), encoding: str = "", max_rows: int = 0
) -> Grid:
    """All the rows, for a table that may have no header."""
    path = Path(path)
    if is_workbook(path):
        return _unless_empty(read_workbook(path, expected, max_rows))
    return _unless_empty(read_delimited(path, expected, encoding, max_rows))


def _unless_empty(grid: Grid) -> Grid:
    if not len(grid):
        raise InputError(f"{grid.path}: the file is empty. Check that it was saved.")
    return grid


def _rows_above(grid: Grid, header_row: int) -> list[str]:
    """A title is short. Rows as full as the header may be data, as in a sheet sorted with it."""
    header = grid.top[header_row]
    full = sum(len(row) - row.count("") >= len(header) > 1 for row in grid.top[:header_row])
    notice = f"{grid.where(header_row)} is the header. Rows above it, skipped: {header_row}."
    return [notice] if full else []


def header_row(grid: Grid, expected: Sequence[str]) -> int:
    """The row with the most expected names; among equals, the first too wide for a title."""
    widths = Counter(map(len, grid.top))
    usual = max(widths, key=lambda width: (widths[width], width))

    def likelihood(index: int) -> tuple[int, bool, bool]:
        row = grid.top[index]
        filled = len(row) - row.count("")
        is_wide = grid.widths[index] >= usual or not grid.delimiter
        is_full = 2 * filled > usual and filled >= min(2, max(widths))
        return names_found(row, expected), bool(tool_of(row)), bool(is_wide and is_full)

    return max(range(len(grid.top)), key=likelihood)
