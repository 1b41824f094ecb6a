"""`treejury discard`: clear away your own trial run."""

from typing import Annotated

import typer

from core.plurals import many
from treejury.options import DatabaseOption, StudyName


def discard(
    name: StudyName,
    people: Annotated[
        int, typer.Option(min=1, help="How many real participants it has, to show that you know.")
    ],
    db: DatabaseOption = None,
) -> None:
    """Delete a study's real participants after a backup, so that it can be changed again."""
    from db.database import Database
    from study.fieldwork.running import discard_participants

    backup = discard_participants(Database(db), name, people)
    print(f"Discarded {many(people, 'participant')} of {name}. {backup} still has their answers.")
