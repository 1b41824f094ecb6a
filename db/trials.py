"""Trials, with their steps and answers."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from sqlalchemy import bindparam, delete, func, insert, select, update

from db.database import Transaction
from db.tables import answers, earlier_answers, flags, items, participants, places, steps, trials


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
    position: int
    item_id: int
    flipped: bool
    opens_task: bool
    shown_at: float | None
    """None until they have reached it, and left any instructions before it."""
    repeats: int | None
    experiment_id: int | None
    role: str
    block_id: int | None
    holder_id: int | None
    """Of its place."""
    seat: int | None
    number: int
    """Of its item."""
    participant_id: int
    answered_at: float | None

    @property
    def is_answered(self) -> bool:
        return self.answered_at is not None

    @property
    def awaits_start(self) -> bool:
        return self.opens_task and self.shown_at is None


class Timing(NamedTuple):
    seconds: float
    hidden_seconds: float
    """While the tab was hidden. They are not among the `seconds`."""


class Answer(NamedTuple):
    given: str
    revision: int
    """From 1."""


class Result(NamedTuple):
    role: str
    passed: bool | None
    seconds: float
    given: str


_THERE = (trials.c.participant_id == bindparam("who"), trials.c.position == bindparam("where"))
_OF_PARTICIPANT = (
    select(
        *(next(t.c[n] for t in (trials, items, places, answers) if n in t.c) for n in Trial._fields)
    )
    .join_from(trials, items)
    .outerjoin(places, places.c.id == trials.c.place_id)
    .outerjoin(answers)
    .where(trials.c.participant_id == bindparam("who"))
)
_ONWARD = _OF_PARTICIPANT.where(
    trials.c.position.between(bindparam("first"), bindparam("last"))
).order_by(trials.c.position)
# What was handed over to others is no longer theirs to answer.
_IS_DUE = answers.c.trial_id.is_(None) & (
    trials.c.place_id.is_(None) | (places.c.holder_id == trials.c.participant_id)
)
_WHICH = {
    "all": _IS_DUE | answers.c.trial_id.is_not(None),
    "unanswered": _IS_DUE,
    "flagged": trials.c.id.in_(select(flags.c.trial_id)),
}
_OF_ROLES = (
    select(trials.c.position)
    .join_from(trials, items)
    .where(trials.c.participant_id == bindparam("who"))
    .where(items.c.role.in_(bindparam("roles", expanding=True)))
    .where(func.coalesce(items.c.experiment_id, 0).not_in(bindparam("but", expanding=True)))
    .limit(1)
)
_FIRST_OF = _OF_ROLES.order_by(trials.c.position)
_LAST_OF = _OF_ROLES.where(trials.c.position < bindparam("before")).order_by(
    trials.c.position.desc()
)
_REACH = update(trials).where(*_THERE, ~trials.c.opens_task)
_ADD_ANSWER = insert(answers)


def add(
    tx: Transaction, participant_id: int, new_trials: Sequence[NewTrial], after: int = 0
) -> None:
    """`after` is how many they have already."""
    rows = [
        {"participant_id": participant_id, "position": position, **trial._asdict()}
        | {"repeats": trial.repeats and after + trial.repeats}
        for position, trial in enumerate(new_trials, after + 1)
    ]
    tx.execute(insert(trials), rows)


def at(tx: Transaction, participant_id: int, position: int) -> Trial:
    return onward(tx, participant_id, position, 1)[0]


def onward(tx: Transaction, participant_id: int, position: int, count: int) -> list[Trial]:
    """Up to `count` of them, from that position."""
    span = {"who": participant_id, "first": position, "last": position + count - 1}
    return [Trial(*row) for row in tx.execute(_ONWARD, span)] if count > 0 else []


def of_annotator(
    tx: Transaction, participant_id: int, first: int, count: int, which: str
) -> list[Trial]:
    """Up to `count` from that position: "all", or the "unanswered" or "flagged" ones."""
    query = _OF_PARTICIPANT.where(trials.c.position >= first, _WHICH[which])
    query = query.order_by(trials.c.position).limit(count)
    return [Trial(*row) for row in tx.execute(query, {"who": participant_id})]


def first_unanswered(tx: Transaction, participant_id: int) -> int | None:
    own = (trials.c.participant_id == participant_id, answers.c.trial_id.is_(None))
    position: int | None = tx.scalar(
        select(func.min(trials.c.position)).outerjoin(answers).where(*own)
    )
    return position


def first_of(
    tx: Transaction, participant_id: int, roles: Collection[str], but: Collection[int]
) -> int | None:
    """The position of their first trial with one of the roles, `but` not of those experiments."""
    position: int | None = tx.scalar(_FIRST_OF, {"who": participant_id, "roles": roles, "but": but})
    return position


def last_of(
    tx: Transaction, participant_id: int, roles: Collection[str], but: Collection[int], before: int
) -> int | None:
    wanted = {"who": participant_id, "roles": roles, "but": but, "before": before}
    position: int | None = tx.scalar(_LAST_OF, wanted)
    return position


def show(tx: Transaction, trial_id: int, now: float) -> None:
    tx.execute(update(trials).where(trials.c.id == trial_id).values(shown_at=now))


def reach(tx: Transaction, participant_id: int, position: int, now: float) -> None:
    """Starts the clock of the trial there, unless instructions come first."""
    tx.execute(_REACH, {"who": participant_id, "where": position, "shown_at": now})


def moves(tx: Transaction, trial_id: int) -> list[str]:
    query = select(steps.c.move).where(steps.c.trial_id == trial_id).order_by(steps.c.number)
    return list(tx.scalars(query))


def step_timings(tx: Transaction, trial_id: int) -> list[Timing | None]:
    query = select(steps.c.seconds, steps.c.hidden_seconds).where(steps.c.trial_id == trial_id)
    return [None if row.seconds is None else Timing(*row) for row in tx.execute(query)]


def add_step(
    tx: Transaction, trial_id: int, number: int, move: str, timing: Timing | None, now: float
) -> None:
    row = {"trial_id": trial_id, "number": number, "move": move, "at": now}
    tx.execute(insert(steps), row | (timing._asdict() if timing else {}))


def add_answer(
    tx: Transaction,
    trial_id: int,
    given: str,
    passed: bool | None,
    timing: Timing,
    server_seconds: float,
    now: float,
) -> None:
    row = {"given": given, "passed": passed, "server_seconds": server_seconds, "answered_at": now}
    tx.execute(_ADD_ANSWER, {"trial_id": trial_id, **row, **timing._asdict()})


def answer_to(tx: Transaction, trial_id: int) -> Answer | None:
    query = select(answers.c.given, answers.c.revision).where(answers.c.trial_id == trial_id)
    row = tx.execute(query).first()
    return Answer(*row) if row else None


def revise(tx: Transaction, trial_id: int, given: str, timing: Timing | None, now: float) -> None:
    """Moves the answer so far to the history. The time adds up over all visits to the trial."""
    there = answers.c.trial_id == trial_id
    kept = select(*(answers.c[column.name] for column in earlier_answers.c)).where(there)
    tx.execute(insert(earlier_answers).from_select(list(earlier_answers.c), kept))
    seconds, hidden = timing or (0, 0)
    changed = update(answers).values(
        given=given,
        revision=answers.c.revision + 1,
        answered_at=now,
        seconds=answers.c.seconds + round(seconds, 3),
        hidden_seconds=answers.c.hidden_seconds + round(hidden, 3),
    )
    tx.execute(changed.where(there))


def all_given(tx: Transaction, trial_id: int) -> list[str]:
    """The answer, and those before it."""
    queries = (
        select(t.c.given).where(t.c.trial_id == trial_id) for t in (answers, earlier_answers)
    )
    return [given for query in queries for given in tx.scalars(query)]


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
