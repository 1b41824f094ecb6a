"""The database that this server uses."""

from functools import cache

from db.database import Database, chosen_location

_opened = cache(Database)


def database() -> Database:
    return _opened(chosen_location())
