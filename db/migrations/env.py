"""Alembic's entry point. `db.schema.upgrade` supplies the connection and commits."""

from alembic import context

from db.schema import VERSION_TABLE

context.configure(connection=context.config.attributes["connection"], version_table=VERSION_TABLE)
context.run_migrations()
