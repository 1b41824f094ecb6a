"""Participants, and invitations to become one."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, Select, bindparam, delete, func, insert, select, update

from db.database import Transaction
from db.tables import invitations, participants, pay_list

INVITED = "invited"
"""The state of an annotator who has their work, and has not yet agreed to take part."""

_BY_TOKEN = select(participants).where(
    (participants.c.token == bindparam("token"))
    | (participants.c.resume_token == bindparam("token"))
)
_BY_TOKEN_LOCKED = _BY_TOKEN.with_for_update(key_share=True)
_IS_NAMED = participants.c.name.is_not(None)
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
    """Of their first unanswered trial, from 1."""
    trial_count: int
    state: str
    """ "invited", "active", "lapsed", or how it ended."""
    excluded: str | None
    excluded_reason: str | None
    earned: str | None
    """How their work had ended, if it had, when they erased it."""
    resume_token: str
    """For whoever knows only their panel id. It lets them go on, and change nothing earlier."""
    name: str | None
    """An annotator's."""
    handed_over: bool
    """Whether their remaining work went to other annotators."""
    answered: int
    planted: str | None
    """For a simulated one, as JSON: by how much each favoured condition was made better."""


def add(
    tx: Transaction,
    study_id: int,
    pool: str,
    token: str,
    consent_version: str,
    now: float,
    state: str = "active",
    name: str | None = None,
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
        state=state,
        name=name,
        resume_token=secrets.token_hex(16),
    )
    return Participant(**tx.execute(row.returning(participants)).one()._asdict())


def by_token(tx: Transaction, token: str, lock: bool = False) -> Participant | None:
    """By either of their tokens."""
    row = tx.execute(_BY_TOKEN_LOCKED if lock else _BY_TOKEN, {"token": token}).first()
    return Participant(**row._asdict()) if row else None


def by_number(tx: Transaction, study_id: int, pool: str, number: int) -> Participant | None:
    """With their lock."""
    query = select(participants).where(*_in_pool(study_id, pool), participants.c.number == number)
    return next(iter(_found(tx, query.with_for_update(key_share=True))), None)


def idle_since(
    tx: Transaction, study_id: int, pool: str, moment: float, lock: bool
) -> list[Participant]:
    """The longest idle first. Locking never waits: whoever is locked is busy, and so left out.

    So are annotators, who may take as long as they like.
    """
    idle = (participants.c.state == "active", participants.c.last_seen_at < moment)
    query = select(participants).where(*_in_pool(study_id, pool), *idle, ~_IS_NAMED)
    query = query.order_by(participants.c.last_seen_at, participants.c.number)
    return _found(tx, query.with_for_update(key_share=True, skip_locked=True) if lock else query)


def count(tx: Transaction, study_id: int, pool: str) -> int:
    """Of those who have agreed to take part."""
    query = select(func.count()).where(*_in_pool(study_id, pool), participants.c.state != INVITED)
    return tx.execute(query).scalar_one()


def named(tx: Transaction, study_id: int, pool: str, lock: bool = False) -> list[Participant]:
    query = select(participants).where(*_in_pool(study_id, pool), _IS_NAMED)
    query = query.order_by(participants.c.number)
    return _found(tx, query.with_for_update(key_share=True) if lock else query)


def discard(tx: Transaction, study_id: int, pool: str) -> None:
    """With their answers, and the pay list."""
    tx.execute(delete(pay_list).where(pay_list.c.study_id == study_id))
    tx.execute(delete(participants).where(*_in_pool(study_id, pool)))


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


def _found(tx: Transaction, query: Select[*tuple[Any, ...]]) -> list[Participant]:
    return [Participant(**row._asdict()) for row in tx.execute(query)]
