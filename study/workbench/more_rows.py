"""A table of items with another's rows added, as a running study needs it in order to grow."""

import json
from collections.abc import Collection, Sequence
from io import BytesIO
from pathlib import Path
from typing import Any

from core.errors import InputError
from core.files import column_called, folded
from study.design.experiments.own_items.columns import Columns
from study.design.experiments.own_items.reading import NEVER_SHOWN
from study.design.experiments.own_items.records import Records, read_records
from study.design.sources import Sources
from study.workbench.draft import Table
from study.workbench.folder import Folder
from study.workbench.tables import head_of, roles_of
from study.workbench.uploads import store, unused_name, version_of


def with_more_rows(folder: Folder, experiment: Table, more: str) -> tuple[str, int]:
    """Returns a new file's name, and how many rows it gained. `more` may repeat the old rows."""
    name, sources = experiment["items"], Sources(folder.uploads, {}, trusted=False)
    roles = roles_of(experiment, head_of(folder, name, version_of(folder)))
    used = {column: role for column, role in roles.items() if role}
    if not used:
        raise InputError(f"Say what the columns of {name} are, before you add rows to it.")
    old, new = (_rows(sources.path(each), [*roles], used) for each in (name, more))
    known = {_identity(row, used) for row in old}
    added = [row for row in new if _identity(row, used) not in known]
    if not added:
        raise InputError(f"Every row of {more} is in {name} already, so nothing was added.")
    # JSON Lines hold any cell as it is, whatever the two files' formats were.
    lines = "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in old + added)
    joined = unused_name(folder, f"{name.partition('.')[0].removesuffix('-all')}-all.jsonl")
    return store(folder, joined, BytesIO(lines.encode())), len(added)


def _rows(path: Path, header: Sequence[str], used: dict[str, str]) -> list[dict[str, Any]]:
    """Under `header`'s spelling of each column, with the cells that a build would take."""
    records = read_records(path, [*used, *Columns.model_fields])
    own = {column_called(column, records.header, path): column for column in used}
    records = records.without_errors(each for each in own if used[own[each]] != "id")
    spelled = {folded(column): column for column in header}
    names = {each: own.get(each, spelled.get(folded(each), each)) for each in records.header}
    cells = [_cells(records, each, used.get(name)) for each, name in names.items()]
    return [dict(zip(names.values(), row, strict=True)) for row in zip(*cells, strict=True)]


def _cells(records: Records, column: str, role: str | None) -> Sequence[Any]:
    return records.column(column) if role in NEVER_SHOWN else records.shown(column)


def _identity(row: dict[str, Any], columns: Collection[str]) -> tuple[str, ...]:
    """As texts, since 7 in a JSON file is "7" in a table."""
    return tuple("" if row[column] is None else str(row[column]).strip() for column in columns)
