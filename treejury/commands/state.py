"""`treejury open`, `pause` and `close`: whether a study takes newcomers."""

from typing import Literal

from treejury.options import DatabaseOption, StudyName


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
