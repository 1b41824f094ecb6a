"""Where a database is: a file or a URL, as people and hosts write them."""

import re
from pathlib import Path

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from db.errors import StorageError

_FOR_POOLERS = ("prepare_threshold", "pgbouncer")
"""Hosts advise these to turn prepared statements off. We never use any."""
_UNREADABLE = (
    "The database URL cannot be read. Write it as postgresql://USER:PASSWORD@HOST/NAME, with %40 "
    "for any @ in the password."
)


def url_of(location: str) -> URL:
    if "://" not in location:
        if re.search(r"\bpassword\s*=", location):
            raise StorageError(_UNREADABLE)
        return URL.create("sqlite", database=str(Path(location).expanduser().resolve()))
    try:
        url = make_url(location)
    except (ArgumentError, ValueError):
        raise StorageError(_UNREADABLE) from None
    if url.get_backend_name() in ("postgres", "postgresql"):
        if "@" in f"{url.host}{url.database}":  # The rest of a password, which errors would print.
            raise StorageError(_UNREADABLE)
        return url.set(drivername="postgresql+psycopg").difference_update_query(_FOR_POOLERS)
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return url_of(str(url.database))
    raise StorageError("The database must be a SQLite file or a postgresql:// URL.")


def without_secrets(url: URL) -> str:
    """Any option may hold one, so all are left out."""
    return url.set(query={}).render_as_string(hide_password=True)
