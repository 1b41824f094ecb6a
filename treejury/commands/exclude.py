"""`treejury exclude`: leave a participant out of the findings, or put them back."""

from typing import Annotated

import typer

from treejury.options import DatabaseOption, Simulated, StudyName


def exclude(
    name: StudyName,
    participant: Annotated[int, typer.Argument(help="Their number, as in `treejury status`.")],
    reason: Annotated[str, typer.Option(help="Why. The report lists it.")] = "",
    undo: Annotated[bool, typer.Option("--undo", help="Count them again.")] = False,
    simulated: Simulated = False,
    db: DatabaseOption = None,
) -> None:
    """Leave a participant out of the findings, and return their items to the pool."""
    from db.database import Database
    from study.fieldwork import running

    if undo:
        running.undo_exclusion(Database(db), name, participant, simulated)
        print(f"Participant {participant} counts again, unless others have done their work since.")
    else:
        running.exclude(Database(db), name, participant, reason, simulated)
        print(f"Participant {participant} is excluded. Their answers are kept; --undo undoes this.")
