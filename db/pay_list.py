"""Whom to pay: the one table that holds a panel's identifiers."""

from typing import NamedTuple

from sqlalchemy import delete, func, insert, select, update

from db.database import Transaction
from db.tables import participants, pay_list


class OutsideIds(NamedTuple):
    outside_id: str
    outside_study: str = ""
    outside_session: str = ""


class Payee(NamedTuple):
    outside_id: str
    outside_study: str
    outside_session: str
    state: str
    number: int | None
    """The participant's; None, like the token, once they have withdrawn."""
    resume_token: str | None


def add(tx: Transaction, study_id: int, participant_id: int, ids: OutsideIds) -> None:
    row = {"study_id": study_id, "participant_id": participant_id, **ids._asdict()}
    tx.execute(insert(pay_list), row)


def payees(tx: Transaction, study_id: int, outside_id: str | None = None) -> list[Payee]:
    query = (
        select(
            pay_list.c.outside_id,
            pay_list.c.outside_study,
            pay_list.c.outside_session,
            func.coalesce(pay_list.c.final_state, participants.c.state),
            participants.c.number,
            participants.c.resume_token,
        )
        .outerjoin_from(pay_list, participants)
        .where(pay_list.c.study_id == study_id)
        .order_by(pay_list.c.outside_id)
    )
    chosen = query if outside_id is None else query.where(pay_list.c.outside_id == outside_id)
    return [Payee(*row) for row in tx.execute(chosen)]


def untie(tx: Transaction, participant_id: int, final_state: str) -> None:
    tied = update(pay_list).where(pay_list.c.participant_id == participant_id)
    tx.execute(tied.values(participant_id=None, final_state=final_state))


def erase(tx: Transaction, study_id: int) -> int:
    return tx.execute(delete(pay_list).where(pay_list.c.study_id == study_id)).rowcount
