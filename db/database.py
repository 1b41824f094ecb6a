"""Opening a database, and its two kinds of transaction."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from filelock import FileLock
from sqlalchemy import URL, Connection, Engine, create_engine, event
from sqlalchemy.exc import SQLAlchemyError

from db import erasure
from db.errors import StorageError
from db.location import url_of, without_secrets
from db.schema import is_current, upgrade

Transaction = Connection

_WAIT_FOR_LOCK_SECONDS = 60
_RETRY_ERASURE_SECONDS = 2


def chosen_location(given: str | os.PathLike[str] | None = None) -> str:
    return os.fspath(given or os.environ.get("TREEJURY_DB") or "treejury.db")


class Database:
    """A SQLite file or a PostgreSQL URL. Nothing is touched before the first transaction."""

    def __init__(self, location: str | os.PathLike[str] | None = None) -> None:
        self.url = url_of(chosen_location(location))
        self.file = Path(self.url.database or "") if self.url.drivername == "sqlite" else None
        self.name = str(self.file or without_secrets(self.url))
        self._engine = _sqlite(self.url) if self.file else _postgresql(self.url)
        # SQLite polls for its lock, so under load our own threads queue here instead.
        self._writer = threading.RLock()
        # Anyone may open it, so that a command run by root does not lock the server out.
        self._lock_file = FileLock(f"{self.file}-lock", mode=0o666)
        self._retry: threading.Timer | None = None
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
        with self._connection() as connection, self._alone():
            if self.file:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
            connection.commit()
            with suppress(SQLAlchemyError):  # What was written is safe, whatever happens here.
                self._purge(connection, wait_ms=0)

    def finish_erasures(self) -> bool:
        """Whether all that was erased is gone from the files. A reader can put that off."""
        with self._connection() as connection:
            if not erasure.is_pending(connection):
                return True
            with self._alone():
                return self._purge(connection, wait_ms=200)

    def close(self) -> None:
        if self._retry:
            self._retry.cancel()
        self._engine.dispose()

    def _purge(self, connection: Connection, wait_ms: int) -> bool:
        if not erasure.is_pending(connection) or erasure.finish(connection, wait_ms):
            return True
        if self._retry is None:
            self._retry = threading.Timer(_RETRY_ERASURE_SECONDS, self._purge_again)
            self._retry.daemon = True
            self._retry.start()
        return False

    def _purge_again(self) -> None:
        self._retry = None
        with suppress(StorageError):  # The next write tries again.
            if self.exists:
                self.finish_erasures()

    @contextmanager
    def _alone(self) -> Iterator[None]:
        """In SQLite before 3.51.3, a commit during another's checkpoint can damage the file.

        SQLite's own lock does not cover a checkpoint, so this one spans both, across processes.
        """
        if self.file is None:
            yield
            return
        with self._writer:
            try:
                self._lock_file.acquire(_WAIT_FOR_LOCK_SECONDS, poll_interval=0.002)
            except OSError as error:
                cause = error.strerror or "another process keeps it locked"
                raise StorageError(f"The database {self.name} cannot be used: {cause}.") from error
            try:
                yield
            finally:
                self._lock_file.release()

    @contextmanager
    def _connection(self) -> Iterator[Connection]:
        try:
            with self._engine.connect() as connection:
                if not self._prepared:
                    if not is_current(connection, self.name):
                        with self._alone():
                            upgrade(connection)
                    self._prepared = True
                yield connection
        except SQLAlchemyError as error:
            cause = str(getattr(error, "orig", error)).partition("\n")[0]
            raise StorageError(f"The database {self.name} cannot be used: {cause}.") from error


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
    # Behind a transaction pooler, a prepared statement is not there for the next transaction.
    driver = {"connect_timeout": 10, "prepare_threshold": None}
    try:
        return create_engine(url, pool_pre_ping=True, connect_args=driver)
    except ImportError:
        raise StorageError(
            'PostgreSQL needs its driver. Install it with: pip install "psycopg[binary]"'
        ) from None
