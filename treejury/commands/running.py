"""`treejury open`, `pause`, `close` and `exclude`: steering a study while it runs."""

from typing import Annotated, Literal

import typer

from treejury.options import DatabaseOption, Simulated, StudyName


def open_study(name: StudyName, db: DatabaseOption = None) -> None:
    """Let newcomers into a paused or closed study."""
    _set(name, "open", db)


def pause(name: StudyName, db: DatabaseOption = None) -> None:
    """Ask newcomers to come back later. Those who have begun can finish."""
    _set(name, "paused", db)


def close(name: StudyName, db: DatabaseOption = None) -> None:
    """End a study for newcomers. Those who have begun can finish."""
    _set(name, "closed", db)


def _set(name: str, state: Literal["open", "paused", "closed"], db: str | None) -> None:
    from db.database import Database
    from study.fieldwork.running import set_state

    set_state(Database(db), name, state)
    print(f"{name} is {state}.")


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
