"""SQLite keeps old pages in its files until a checkpoint, and a reader holds that up."""

from sqlalchemy import Connection, insert

from db.tables import erasures

PENDING = (
    "An erasure is pending: what was erased stays in the database's files while another program "
    "is reading them. It is finished by the next answer, or by `treejury status`."
)


def note(tx: Connection) -> None:
    """Call it in the transaction that erases, so that not even a crash leaves it unfinished."""
    if tx.dialect.name == "sqlite":
        tx.execute(insert(erasures))


def is_pending(connection: Connection) -> bool:
    if connection.dialect.name != "sqlite":
        return False
    return connection.exec_driver_sql("SELECT max(id) FROM erasures").scalar() is not None


def finish(connection: Connection, wait_ms: int) -> bool:
    """Outside a transaction, while nobody else writes. Answers wait for as long as this does."""
    patience = connection.exec_driver_sql("PRAGMA busy_timeout").scalar()
    connection.exec_driver_sql(f"PRAGMA busy_timeout = {wait_ms}")
    try:
        held_up = connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)").scalar()
    finally:
        connection.exec_driver_sql(f"PRAGMA busy_timeout = {patience}")
    if not held_up:
        connection.exec_driver_sql("DELETE FROM erasures")
    return not held_up
