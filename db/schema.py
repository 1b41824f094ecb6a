"""Which version of the tables a database has, and bringing it up to date."""

from pathlib import Path

from sqlalchemy import Connection, inspect, text

from db.errors import StorageError

REVISION = "0007"
"""The newest file in migrations/versions. Known here, so that most starts need no Alembic."""

MIGRATIONS = Path(__file__).with_name("migrations")
VERSION_TABLE = "treejury_version"
_UPGRADE_LOCK = 0x7EE


def is_current(connection: Connection, name: str) -> bool:
    """Reads only, so that a database that is not ours to change is refused untouched."""
    tables = inspect(connection).get_table_names()
    revision = ""
    if VERSION_TABLE in tables:
        revision = connection.scalar(text(f"SELECT version_num FROM {VERSION_TABLE}")) or ""
    connection.rollback()
    if tables and not revision:
        raise StorageError(f"{name} holds another program's tables. Name a new one with --db.")
    if revision > REVISION:
        raise StorageError(
            f"{name} was written by a newer TreeJury, and is left untouched. "
            "Upgrade TreeJury to open it."
        )
    return revision == REVISION


def upgrade(connection: Connection) -> None:
    """Runs the migrations in one transaction, one process at a time."""
    from alembic import command
    from alembic.config import Config

    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql("PRAGMA journal_mode = WAL")
        connection.exec_driver_sql("BEGIN IMMEDIATE")
    else:
        connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_UPGRADE_LOCK})")
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, "head")
    connection.commit()
