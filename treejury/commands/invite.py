"""`treejury invite`: links that each admit one person."""

from typing import Annotated

import typer

from treejury.options import DatabaseOption, StudyName


def invite(
    name: StudyName,
    count: Annotated[int, typer.Option(min=1, max=10_000, help="How many links.")] = 1,
    url: Annotated[str, typer.Option(help="The app's address.")] = "http://127.0.0.1:8501",
    db: DatabaseOption = None,
) -> None:
    """Print links that each admit one person."""
    from db.database import Database
    from study import running

    for token in running.invite(Database(db), name, count):
        print(f"{url.rstrip('/')}/?token={token}")
