"""The cells of a table before anything is known about its header."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from core.errors import InputError
from core.files.batch import Batch, Integers
from core.plurals import many

TOP_ROWS = 200
"""How many rows are looked at to tell the delimiter and the header."""
ERRORS = (
    *("#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!"),
    *("#ERROR!", "#NV", "#BEZUG!", "#WERT!", "#N/D", "#N/B"),
)
"""What a spreadsheet shows, and exports, where a formula failed."""
UNCALCULATED = "#NOT CALCULATED!"
"""Stands for a workbook's formula that has no result. It is refused only if its column is used."""


@dataclass(frozen=True, eq=False)
class Grid:
    """Rows of trimmed text, none of them empty, with no Python object for each cell."""

    path: Path
    cells: pa.Array
    lines: Integers
    """Where each row starts in the file, counting from 1."""
    starts: Integers
    widths: Integers
    used_widths: Integers
    """Without the empty cells at the row's end."""
    delimiter: str
    """Empty for a workbook."""
    notices: tuple[str, ...] = ()
    shown: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """By line and column, what a workbook's number formats make of a cell, such as 25%."""

    @classmethod
    def of(
        cls, path: Path, batches: Iterable[Batch], delimiter: str = "", max_rows: int = 0
    ) -> Self:
        """Reading stops as soon as it has passed `max_rows`, if that is given."""
        pieces, filled_rows = [], 0
        for batch in batches:
            pieces.append(batch.trimmed())
            filled_rows += pieces[-1].filled_rows() if max_rows else 0
            if max_rows and filled_rows > max_rows + TOP_ROWS:
                raise too_many_rows(path, max_rows)
        # The last cell belongs to no row. It stands in for those that a short row lacks.
        pieces.append(Batch.of([], [], [""]))
        cells = pa.concat_arrays([piece.cells for piece in pieces])
        lines = np.concatenate([piece.lines for piece in pieces])
        widths = np.concatenate([piece.widths for piece in pieces])
        del pieces
        ends = np.cumsum(widths)
        starts = ends - widths
        filled = np.flatnonzero(pc.not_equal(cells, ""))
        if len(filled):
            last_filled = filled[np.searchsorted(filled, ends) - 1]
            used = np.where(last_filled < ends, last_filled + 1 - starts, 0)
        else:
            used = np.zeros_like(widths)
        return cls(path, cells, lines, starts, widths, used, delimiter).only(used > 0)

    def __len__(self) -> int:
        return len(self.lines)

    def only(self, rows: slice | NDArray[np.bool_]) -> Self:
        return replace(
            self,
            lines=self.lines[rows],
            starts=self.starts[rows],
            widths=self.widths[rows],
            used_widths=self.used_widths[rows],
        )

    def with_notices(self, *notices: str) -> Self:
        return replace(self, notices=(*self.notices, *notices))

    def rows_holding(self, text: str) -> Integers:
        cells = np.flatnonzero(pc.match_substring(self.cells, text))
        return np.unique(np.searchsorted(self.starts, cells, "right") - 1)

    def row(self, index: int) -> list[str]:
        return list(self.cells.slice(self.starts[index], self.used_widths[index]).to_pylist())

    def column(self, index: int) -> pa.Array:
        places = np.where(index < self.widths, self.starts + index, len(self.cells) - 1)
        return self.cells.take(places)

    @cached_property
    def top(self) -> list[list[str]]:
        return [self.row(index) for index in range(min(len(self), TOP_ROWS))]

    def without_errors(self, position: int) -> pa.Array:
        """The column, with an empty cell for each of a spreadsheet's errors."""
        self.check_calculated([position])
        return pc.if_else(self.errors([position]), "", self.column(position))

    def check_calculated(self, positions: Iterable[int]) -> None:
        for position in () if self.delimiter else positions:
            if (row := pc.index(self.column(position), UNCALCULATED).as_py()) >= 0:
                from openpyxl.utils import get_column_letter

                raise InputError(
                    f"{self.path}, cell {get_column_letter(position + 1)}{self.lines[row]}: its "
                    "formula has never been calculated. Open the workbook in a spreadsheet "
                    "program, recalculate it (in LibreOffice, Ctrl+Shift+F9) and save it."
                )

    def errors(self, positions: Iterable[int]) -> NDArray[np.bool_]:
        """The rows in which one of these columns holds a spreadsheet's error, such as #N/A."""
        found = np.zeros(len(self), bool)
        for position in positions:
            found |= np.asarray(pc.is_in(self.column(position), pa.array(ERRORS, self.cells.type)))
        return found

    def place(self, row: int) -> str:
        return f"{self.path}, {'line' if self.delimiter else 'row'} {self.lines[row]}"

    def where(self, row: int) -> str:
        """The place without the folder, for a notice, which may be stored."""
        return replace(self, path=Path(self.path.name)).place(row)

    def without_copies_of(self, row: Sequence[str]) -> Self:
        """Files that were joined end to end repeat their header."""
        same = self.used_widths == len(row)
        for index, cell in enumerate(row):
            same[same] = np.asarray(pc.equal(self.only(same).column(index), cell))
            if not same.any():
                return self
        return self.only(~same)

    def check_widths(self, used: int, padded: int, shortest: int = 0) -> None:
        """A row of another width than the header would put cells in the wrong columns."""
        too_wide = (self.used_widths > used) & (self.widths > padded)
        wrong = too_wide | (self.widths < (shortest or used))
        if not self.delimiter or not wrong.any():
            return
        row = int(wrong.argmax())
        name = {",": "comma", ";": "semicolon", "\t": "tab", "|": "bar"}.get(self.delimiter)
        name = name or f'"{self.delimiter}"'
        found, remedy = (
            (self.used_widths[row], f"Put quotes around a cell that contains a {name}.")
            if too_wide[row]
            else (self.widths[row], f"Put a {name} between cells, even empty ones.")
        )
        columns = many(used, "column")
        raise InputError(f"{self.place(row)}: expected {columns}, found {found}. {remedy}")


def too_many_rows(path: Path, limit: int) -> InputError:
    return InputError(f"{path}: it has more than {limit:,} rows, which is the limit. Split it.")


def names_found(row: Iterable[str], expected: Iterable[str]) -> int:
    return len({folded(cell) for cell in row} & {folded(name) for name in expected})


def folded(name: str) -> str:
    """A column's name without regard to case, or to how its words are joined."""
    return " ".join(name.casefold().replace("_", " ").split())
