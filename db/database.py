"""Opening a database, and its two kinds of transaction."""

import os
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, SQLAlchemyError

from db.errors import StorageError
from db.schema import is_current, upgrade

Transaction = Connection

_WAIT_FOR_LOCK_SECONDS = 60


def chosen_location(given: str | os.PathLike[str] | None = None) -> str:
    return os.fspath(given or os.environ.get("TREEJURY_DB") or "treejury.db")


class Database:
    """A SQLite file or a PostgreSQL URL. Nothing is touched before the first transaction."""

    def __init__(self, location: str | os.PathLike[str] | None = None) -> None:
        self.url = _url(chosen_location(location))
        self.file = Path(self.url.database or "") if self.url.drivername == "sqlite" else None
        self.name = str(self.file or self.url.render_as_string(hide_password=True))
        self._engine = _sqlite(self.url) if self.file else _postgresql(self.url)
        # SQLite polls for its lock, so under load our own threads queue here instead.
        self._writer: AbstractContextManager[Any] = threading.Lock() if self.file else nullcontext()
        self._prepared = False

    @property
    def exists(self) -> bool:
        return self.file is None or self.file.exists()

    @contextmanager
    def read(self) -> Iterator[Transaction]:
        """One consistent view, which keeps no writer waiting."""
        if not self.exists:
            raise StorageError(
                f"There is no database at {self.name}. "
                "Build a study first, or name the database with --db."
            )
        with self._connection() as connection:
            if self.file:
                connection.exec_driver_sql("BEGIN")
            else:
                connection.execution_options(isolation_level="REPEATABLE READ")
            yield connection

    @contextmanager
    def write(self) -> Iterator[Transaction]:
        """All of it is stored, durably, or none of it."""
        with self._writer, self._connection() as connection:
            if self.file:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
            connection.commit()

    def forget_erased(self) -> None:
        """Empties SQLite's log, which would otherwise keep old copies of what was just deleted."""
        if self.file:
            with self._writer, self._connection() as connection:
                # Only briefly: a long export may be reading the log, and answers wait meanwhile.
                connection.exec_driver_sql("PRAGMA busy_timeout = 200")
                connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")
                connection.exec_driver_sql(f"PRAGMA busy_timeout = {_WAIT_FOR_LOCK_SECONDS * 1000}")

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def _connection(self) -> Iterator[Connection]:
        try:
            with self._engine.connect() as connection:
                if not self._prepared:
                    if not is_current(connection, self.name):
                        upgrade(connection)
                    self._prepared = True
                yield connection
        except SQLAlchemyError as error:
            cause = str(getattr(error, "orig", error)).partition("\n")[0]
            raise StorageError(f"The database {self.name} cannot be used: {cause}.") from error


def _url(location: str) -> URL:
    if "://" not in location:
        return URL.create("sqlite", database=str(Path(location).expanduser().resolve()))
    try:
        url = make_url(location)
    except (ArgumentError, ValueError):
        raise StorageError(
            "The database URL cannot be read. Write it as postgresql://USER@HOST/NAME."
        ) from None
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return _url(str(url.database))
    raise StorageError("The database must be a SQLite file or a postgresql:// URL.")


def _sqlite(url: URL) -> Engine:
    # With isolation_level=None the driver begins no transaction by itself, and we say which kind.
    driver = {"timeout": _WAIT_FOR_LOCK_SECONDS, "isolation_level": None}
    engine = create_engine(url, connect_args=driver, max_overflow=-1)

    @event.listens_for(engine, "connect")
    def configure(connection: Any, _: object) -> None:
        for setting in ("foreign_keys = ON", "synchronous = FULL", "secure_delete = ON"):
            connection.execute(f"PRAGMA {setting}")

    return engine


def _postgresql(url: URL) -> Engine:
    try:
        return create_engine(url, pool_pre_ping=True, connect_args={"connect_timeout": 10})
    except ImportError:
        raise StorageError(
            'PostgreSQL needs its driver. Install it with: pip install "psycopg[binary]"'
        ) from None
