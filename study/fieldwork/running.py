"""What a researcher does while a study runs. Whatever bears on the findings is logged."""

import time
from typing import Literal

from core.errors import InputError
from db import participants, studies, trials
from db.database import Database, Transaction
from db.participants import Participant
from study.fieldwork.participation import leaving, new_token
from study.fieldwork.participation.screens import FINISHED
from study.model.studies import REAL, Study, load_study, pool_of

State = Literal["open", "paused", "closed"]


def set_state(database: Database, name: str, state: State) -> None:
    """Only an open study takes newcomers. Those who have begun can always finish."""
    with database.write() as tx:
        study = load_study(tx, name, lock=True)
        if study.row.state != state:
            studies.change(tx, study.id, state=state)
            studies.log(tx, study.id, time.time(), f"the study is now {state}")
        if state == "closed":  # No newcomer will free the idle people's places for surplus work.
            leaving.lapse_idle(tx, study, REAL, time.time())


def exclude(
    database: Database, name: str, number: int, reason: str, simulated: bool = False
) -> None:
    """Their answers are kept but do not count, and their places return to the pool."""
    if not reason.strip():
        raise InputError("Excluding someone needs a reason, which the report will list.")
    with database.write() as tx:
        study, participant = find_participant(tx, name, number, simulated)
        if participant.excluded:
            raise InputError(f"Participant {number} is excluded already ({participant.excluded}).")
        leaving.exclude(tx, study, participant, leaving.BY_HAND, reason.strip())
        _log(tx, study, participant, f"was excluded: {reason.strip()}")


def undo_exclusion(database: Database, name: str, number: int, simulated: bool = False) -> None:
    """They get back the places that nobody else has finished. The rest is surplus."""
    with database.write() as tx:
        study, participant = find_participant(tx, name, number, simulated)
        if participant.excluded != leaving.BY_HAND:
            raise InputError(
                f"Participant {number} was not excluded by hand, so there is nothing to undo."
            )
        participants.change(tx, participant.id, excluded=None, excluded_reason=None)
        if participant.name and not participant.handed_over:
            _resume(tx, participant)
        leaving.reclaim(tx, study, participant)
        _log(tx, study, participant, "is no longer excluded")


def invite(database: Database, name: str, count: int) -> list[str]:
    """Tokens that each admit one person."""
    tokens = [new_token() for _ in range(count)]
    with database.write() as tx:
        participants.invite(tx, load_study(tx, name).id, tokens)
    return tokens


def find_participant(
    tx: Transaction, name: str, number: int, simulated: bool
) -> tuple[Study, Participant]:
    """With the participant's lock."""
    study = load_study(tx, name)
    participant = participants.by_number(tx, study.id, pool_of(simulated), number)
    if participant is None or participant.state == "withdrawn":
        raise InputError(
            f'"{name}" has no {pool_of(simulated)} participant {number}. '
            f"The monitor and `treejury status {name}` list them."
        )
    return study, participant


def _resume(tx: Transaction, annotator: Participant) -> None:
    """While excluded they had nothing left to answer, and so may have finished."""
    if annotator.state in FINISHED and (position := trials.first_unanswered(tx, annotator.id)):
        participants.change(tx, annotator.id, position=position, state="active")


def _log(tx: Transaction, study: Study, participant: Participant, what: str) -> None:
    who = f"{participant.pool} participant {participant.number}".removeprefix("real ")
    studies.log(tx, study.id, time.time(), f"{who} {what}")
