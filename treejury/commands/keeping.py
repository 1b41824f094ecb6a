"""`treejury backup`, `copy`, `delete` and `discard`: looking after a database's studies."""

from pathlib import Path
from typing import Annotated

import typer

from core.errors import InputError
from core.plurals import many
from treejury.options import DatabaseOption, StudyName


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


def copy(
    name: StudyName,
    new_name: Annotated[str, typer.Argument(help="The copy's name.")],
    db: DatabaseOption = None,
) -> None:
    """Copy a study's items and settings, without its participants, under a new name."""
    from db.database import Database
    from study.fieldwork.keeping import copy_study

    copy_study(Database(db), name, new_name)
    print(f"Copied {name} to {new_name}, in which nobody has taken part yet.")


def delete(
    name: StudyName,
    yes: Annotated[bool, typer.Option("--yes", help="Do not ask for confirmation.")] = False,
    db: DatabaseOption = None,
) -> None:
    """Delete a study with all its answers, after a confirmation and a backup."""
    from db.database import Database
    from study.fieldwork.keeping import delete_study
    from study.fieldwork.progress import progress_of

    database = Database(db)
    answers = many(progress_of(database, name).answered, "real answer")
    asking = f"{name} has {answers}. To delete it, type its name"
    if not yes and typer.prompt(asking, err=True).strip() != name:
        raise InputError("That is not its name, so nothing was deleted.")
    print(f"Deleted {name}. {delete_study(database, name)} still has it.")


def discard(
    name: StudyName,
    people: Annotated[
        int, typer.Option(min=1, help="How many real participants it has, to show that you know.")
    ],
    db: DatabaseOption = None,
) -> None:
    """Delete a study's real participants after a backup, so that it can be changed again."""
    from db.database import Database
    from study.fieldwork.keeping import discard_participants

    backup = discard_participants(Database(db), name, people)
    print(f"Discarded {many(people, 'participant')} of {name}. {backup} still has their answers.")
