"""An items file as named columns. JSON keeps its lists and objects, which may be trees."""

import json
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any, Self

from core.errors import InputError
from core.files import Table, is_json, read_objects, read_table
from core.files.grid import too_many_rows
from core.files.objects import DECODER

MAX_ROWS = 1_000_000


@dataclass(frozen=True)
class Records:
    header: Sequence[str]
    lines: Sequence[int]
    column: Callable[[str], Sequence[Any]]
    shown: Callable[[str], Sequence[Any]]
    """A column for people to read, with a workbook's number formats."""
    notices: Sequence[str]
    table: Table | None = None

    @classmethod
    def of(cls, table: Table) -> Self:
        header = [name for name in table.header if name]
        return cls(header, table.lines, table.column, table.shown, table.notices, table)

    def without_errors(self, names: Iterable[str]) -> Self:
        return self.of(self.table.without_errors(names)) if self.table else self

    def kept(self, also: Collection[str], but: Collection[str]) -> dict[str, Sequence[Any]]:
        """The columns as they are stored. Nested JSON stays whole, save for the keys in `also`."""
        if self.table is None:
            nested = {n for n in self.header if "." in n and n.partition(".")[0] in self.header}
            names = (n for n in self.header if n not in but and (n in also or n not in nested))
            return {_storable(name): _storable(self.column(name)) for name in names}
        found: dict[str, Sequence[Any]] = {}
        for position, name in enumerate(self.table.header):
            if name and name not in but:
                unique = f"{name} ({position + 1})" if name in found else name
                found[unique] = self.table.body.column(position).to_pylist()
        return found


def read_records(path: Path, expected: Sequence[str]) -> Records:
    if is_json(path):
        records = _from_json(path, expected)
    else:
        records = Records.of(read_table(path, expected, max_rows=MAX_ROWS))
    if not records.lines:
        raise InputError(f"{path}: there are no items in it. Write one on each line.")
    if len(records.lines) > MAX_ROWS:
        raise too_many_rows(path, MAX_ROWS)
    return records


def json_in_cell(cell: str, place: str) -> Any:
    try:
        return DECODER.decode(cell)
    except (ValueError, RecursionError):
        raise InputError(
            f'{place}: a tree is JSON, such as [["Emma", "written by", "Jane Austen"]].'
        ) from None


def _from_json(path: Path, expected: Sequence[str]) -> Records:
    numbered, notices = read_objects(path, expected, max_rows=MAX_ROWS)
    records = [record for _, record in numbered]
    header = list(dict.fromkeys(chain.from_iterable(records)))

    def column(name: str) -> list[Any]:
        return [record.get(name) for record in records]

    return Records(header, [line for line, _ in numbered], column, column, notices)


def _storable(value: Any) -> Any:
    """JSON can hold half of an emoji. In a cell that nobody is shown, it becomes "?"."""
    return json.loads(json.dumps(value, ensure_ascii=False).encode(errors="replace"))
