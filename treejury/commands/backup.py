"""`treejury backup`: a consistent copy, even while people answer."""

from pathlib import Path
from typing import Annotated

import typer

from treejury.options import DatabaseOption


def backup(
    file: Annotated[
        Path | None, typer.Argument(help="A new SQLite file. [default: named by date and time]")
    ] = None,
    db: DatabaseOption = None,
) -> None:
    """Copy the whole database to a SQLite file, even while people answer."""
    from db.backup import back_up, dated_path
    from db.database import Database

    target = file or dated_path(Path())
    back_up(Database(db), target)
    print(f"Copied the database to {target}.")
