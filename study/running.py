"""What a researcher does while a study runs. Whatever bears on the findings is logged."""

import time
from typing import Literal

from core.errors import InputError
from db import participants, pay_list, places, studies
from db.database import Database, Transaction
from db.participants import Participant
from db.pay_list import Payee
from study.participation import leaving, new_token
from study.participation.screens import UNDER_WAY
from study.studies import Study, load_study, pool_of

State = Literal["open", "paused", "closed"]


def set_state(database: Database, name: str, state: State) -> None:
    """Only an open study takes newcomers. Those who have begun can always finish."""
    with database.write() as tx:
        study = load_study(tx, name, lock=True)
        if study.row.state != state:
            studies.change(tx, study.id, state=state)
            studies.log(tx, study.id, time.time(), f"the study is now {state}")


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
        leaving.exclude(tx, participant, leaving.BY_HAND, reason.strip())
        _log(tx, study, participant, f"was excluded: {reason.strip()}")


def undo_exclusion(database: Database, name: str, number: int, simulated: bool = False) -> None:
    """They get back the places that are still free. Their other answers become surplus."""
    with database.write() as tx:
        study, participant = find_participant(tx, name, number, simulated)
        if participant.excluded != leaving.BY_HAND:
            raise InputError(
                f"Participant {number} was not excluded by hand, so there is nothing to undo."
            )
        participants.change(tx, participant.id, excluded=None, excluded_reason=None)
        places.take_back(tx, participant.id)
        if participant.state == "lapsed":
            leaving.lapse(tx, study, participant)
        _log(tx, study, participant, "is no longer excluded")


def invite(database: Database, name: str, count: int) -> list[str]:
    """Tokens that each admit one person."""
    tokens = [new_token() for _ in range(count)]
    with database.write() as tx:
        participants.invite(tx, load_study(tx, name).id, tokens)
    return tokens


def payees(database: Database, name: str) -> list[Payee]:
    with database.read() as tx:
        return pay_list.payees(tx, load_study(tx, name).id)


def pay_list_csv(database: Database, name: str) -> str:
    """No cell needs quoting: an identifier is only ever stored if it is a plain word."""
    rows = [("id", "study_id", "session_id", "outcome")]
    for payee in payees(database, name):
        outcome = "unfinished" if payee.state in UNDER_WAY else payee.state
        rows.append((payee.outside_id, payee.outside_study, payee.outside_session, outcome))
    return "".join(",".join(row) + "\n" for row in rows)


def erase_pay_list(database: Database, name: str) -> int:
    with database.write() as tx:
        study = load_study(tx, name, lock=True)
        erased = pay_list.erase(tx, study.id)
        studies.log(tx, study.id, time.time(), "the pay list was erased")
    database.forget_erased()
    return erased


def find_participant(
    tx: Transaction, name: str, number: int, simulated: bool
) -> tuple[Study, Participant]:
    """With the locks of both."""
    study = load_study(tx, name, lock=True)
    participant = participants.by_number(tx, study.id, pool_of(simulated), number)
    if participant is None or participant.state == "withdrawn":
        raise InputError(
            f'"{name}" has no {pool_of(simulated)} participant {number}. '
            f"The monitor and `treejury status {name}` list them."
        )
    return study, participant


def _log(tx: Transaction, study: Study, participant: Participant, what: str) -> None:
    who = f"{participant.pool} participant {participant.number}".removeprefix("real ")
    studies.log(tx, study.id, time.time(), f"{who} {what}")
