"""A consistent copy of a running database, as a SQLite file."""

from datetime import UTC, datetime
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import insert, select

from db.database import Database
from db.errors import StorageError
from db.tables import metadata

_ROWS_AT_ONCE = 5_000


def dated_path(folder: Path) -> Path:
    stem = f"treejury-{datetime.now(UTC):%Y%m%d-%H%M%S}"
    names = (f"{stem}-{number}.db" if number > 1 else f"{stem}.db" for number in count(1))
    return next(folder / name for name in names if not (folder / name).exists())


def back_up(database: Database, target: Path) -> None:
    """Copies row by row from one snapshot, so it works alike from SQLite and PostgreSQL."""
    if target.exists():
        raise StorageError(f"{target} exists already. Name a new file for the backup.")
    if not target.parent.is_dir():
        raise StorageError(f"There is no folder {target.parent}. Create it first.")
    with TemporaryDirectory(dir=target.parent) as scratch:
        unfinished = Path(scratch, target.name)
        copy = Database(unfinished)
        try:
            with database.read() as source, copy.write() as destination:
                for table in metadata.sorted_tables:
                    rows = source.execute(select(table).execution_options(yield_per=_ROWS_AT_ONCE))
                    for batch in rows.mappings().partitions():
                        destination.execute(insert(table), [dict(row) for row in batch])
        finally:
            copy.close()
        unfinished.rename(target)
