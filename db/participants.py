"""Participants, and invitations to become one."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, bindparam, func, insert, select, update

from db.database import Transaction
from db.tables import invitations, participants

_BY_TOKEN = select(participants).where(participants.c.token == bindparam("token"))
_BY_TOKEN_LOCKED = _BY_TOKEN.with_for_update(key_share=True)
_CHANGE = update(participants).where(participants.c.id == bindparam("participant"))


@dataclass(frozen=True)
class Participant:
    id: int
    study_id: int
    pool: str
    number: int
    token: str
    consent_version: str
    consented_at: float
    last_seen_at: float
    position: int
    """Of the trial to answer next, from 1."""
    trial_count: int
    state: str
    """ "active", "lapsed", or how it ended."""
    excluded: str | None
    excluded_reason: str | None


def add(
    tx: Transaction, study_id: int, pool: str, token: str, consent_version: str, now: float
) -> Participant:
    """The caller holds the study's lock, which keeps the numbers apart."""
    last = select(func.max(participants.c.number)).where(*_in_pool(study_id, pool))
    row = insert(participants).values(
        study_id=study_id,
        pool=pool,
        number=(tx.scalar(last) or 0) + 1,
        token=token,
        consent_version=consent_version,
        consented_at=now,
        last_seen_at=now,
        position=1,
        trial_count=0,
        state="active",
    )
    return Participant(**tx.execute(row.returning(participants)).one()._asdict())


def by_token(tx: Transaction, token: str, lock: bool = False) -> Participant | None:
    row = tx.execute(_BY_TOKEN_LOCKED if lock else _BY_TOKEN, {"token": token}).first()
    return Participant(**row._asdict()) if row else None


def by_number(tx: Transaction, study_id: int, pool: str, number: int) -> Participant | None:
    found = _where(tx, True, *_in_pool(study_id, pool), participants.c.number == number)
    return next(iter(found), None)


def idle_since(
    tx: Transaction, study_id: int, pool: str, moment: float, lock: bool
) -> list[Participant]:
    idle = (participants.c.state == "active", participants.c.last_seen_at < moment)
    return _where(tx, lock, *_in_pool(study_id, pool), *idle)


def lock_all(tx: Transaction, study_id: int, pool: str) -> None:
    """Waits for the answers that are being stored, and holds back any more."""
    _where(tx, True, *_in_pool(study_id, pool))


def change(tx: Transaction, participant_id: int, **columns: object) -> None:
    tx.execute(_CHANGE, {"participant": participant_id, **columns})


def invite(tx: Transaction, study_id: int, tokens: Sequence[str]) -> None:
    tx.execute(insert(invitations), [{"study_id": study_id, "token": token} for token in tokens])


def invited_to(tx: Transaction, token: str) -> int | None:
    """The id of the study that the token invites to."""
    study_id: int | None = tx.scalar(
        select(invitations.c.study_id).where(invitations.c.token == token)
    )
    return study_id


def _in_pool(study_id: int, pool: str) -> tuple[ColumnElement[bool], ...]:
    return participants.c.study_id == study_id, participants.c.pool == pool


def _where(tx: Transaction, lock: bool, *conditions: ColumnElement[Any]) -> list[Participant]:
    query = select(participants).where(*conditions)
    rows = tx.execute(query.with_for_update(key_share=True) if lock else query)
    return [Participant(**row._asdict()) for row in rows]
