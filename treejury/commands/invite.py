"""`treejury invite`: links that each admit one person."""

from typing import Annotated

import typer

from treejury.options import AddressOption, DatabaseOption, StudyName
from treejury.terminal import notice


def invite(
    name: StudyName,
    count: Annotated[int, typer.Option(min=1, max=10_000, help="How many links.")] = 1,
    url: AddressOption = "",
    db: DatabaseOption = None,
) -> None:
    """Print links that each admit one person."""
    from db.database import Database
    from study.fieldwork import running
    from study.model.studies import load_study
    from treejury.server import token_link

    database, link = Database(db), token_link(url)
    for token in running.invite(database, name, count):
        print(link + token)
    with database.read() as tx:
        if load_study(tx, name).settings.entry == "link":
            notice('Its plain link admits anyone too. To stop that, set entry = "invitation".')
