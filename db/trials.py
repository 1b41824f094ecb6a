"""Trials, with their steps and answers."""

from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy import bindparam, delete, insert, select, update

from db.database import Transaction
from db.tables import answers, items, participants, places, steps, trials


class NewTrial(NamedTuple):
    item_id: int
    place_id: int | None = None
    flipped: bool = False
    opens_task: bool = False
    """Whether a task's instructions come before it."""
    repeats: int | None = None
    """For an attention check, the position of the trial whose stimuli it shows again."""


class Trial(NamedTuple):
    id: int
    item_id: int
    flipped: bool
    shown_at: float | None
    """None while the instructions before it are still on the screen."""
    repeats: int | None
    experiment_id: int | None
    role: str
    block_id: int | None
    holder_id: int | None
    """Of its place."""


class Result(NamedTuple):
    role: str
    passed: bool | None
    seconds: float
    given: str


_THERE = (trials.c.participant_id == bindparam("who"), trials.c.position == bindparam("where"))
_AT = (
    select(*(next(t.c[n] for t in (trials, items, places) if n in t.c) for n in Trial._fields))
    .join_from(trials, items)
    .outerjoin(places, places.c.id == trials.c.place_id)
    .where(*_THERE)
)
_REACH = update(trials).where(*_THERE, ~trials.c.opens_task)
_ADD_ANSWER = insert(answers)


def add(tx: Transaction, participant_id: int, new_trials: Sequence[NewTrial]) -> None:
    rows = [
        {"participant_id": participant_id, "position": position, **trial._asdict()}
        for position, trial in enumerate(new_trials, 1)
    ]
    tx.execute(insert(trials), rows)


def at(tx: Transaction, participant_id: int, position: int) -> Trial:
    return Trial(*tx.execute(_AT, {"who": participant_id, "where": position}).one())


def show(tx: Transaction, trial_id: int, now: float) -> None:
    tx.execute(update(trials).where(trials.c.id == trial_id).values(shown_at=now))


def reach(tx: Transaction, participant_id: int, position: int, now: float) -> None:
    """Starts the clock of the trial there, unless instructions come first."""
    tx.execute(_REACH, {"who": participant_id, "where": position, "shown_at": now})


def moves(tx: Transaction, trial_id: int) -> list[str]:
    query = select(steps.c.move).where(steps.c.trial_id == trial_id).order_by(steps.c.number)
    return list(tx.scalars(query))


def add_step(tx: Transaction, trial_id: int, number: int, move: str, now: float) -> None:
    tx.execute(insert(steps), {"trial_id": trial_id, "number": number, "move": move, "at": now})


def add_answer(
    tx: Transaction, trial_id: int, given: str, passed: bool | None, seconds: float, now: float
) -> None:
    row = {"given": given, "passed": passed, "seconds": seconds, "answered_at": now}
    tx.execute(_ADD_ANSWER, {"trial_id": trial_id, **row})


def results(tx: Transaction, participant_id: int) -> list[Result]:
    query = select(items.c.role, answers.c.passed, answers.c.seconds, answers.c.given)
    answered = query.select_from(trials.join(answers).join(items))
    return [
        Result(*row)
        for row in tx.execute(answered.where(trials.c.participant_id == participant_id))
    ]


def any_answered(tx: Transaction, study_id: int, pool: str) -> bool:
    query = select(answers.c.trial_id).select_from(participants.join(trials).join(answers))
    in_pool = query.where(participants.c.study_id == study_id, participants.c.pool == pool)
    return tx.scalar(in_pool.limit(1)) is not None


def erase(tx: Transaction, participant_id: int) -> None:
    """Steps and answers go with their trials."""
    tx.execute(delete(trials).where(trials.c.participant_id == participant_id))
