"""`treejury invite`: links that each admit one person."""

from typing import Annotated

import typer

from core.errors import InputError
from treejury.options import DatabaseOption, StudyName
from treejury.terminal import notice


def invite(
    name: StudyName,
    count: Annotated[int, typer.Option(min=1, max=10_000, help="How many links.")] = 1,
    url: Annotated[str, typer.Option(help="The app's address. [default: as `serve` prints]")] = "",
    db: DatabaseOption = None,
) -> None:
    """Print links that each admit one person."""
    from db.database import Database
    from study.fieldwork import running
    from study.model.studies import load_study
    from treejury.server import address_of

    url = url or address_of()
    if not url.startswith(("http://", "https://")):
        raise InputError(f"--url must start with https:// or http://, as in https://{url}.")
    database = Database(db)
    for token in running.invite(database, name, count):
        print(f"{url.rstrip('/')}/?token={token}")
    with database.read() as tx:
        if load_study(tx, name).settings.entry == "link":
            notice('Its plain link admits anyone too. To stop that, set entry = "invitation".')
