"""Whole tables of one study and pool, for progress, findings and export."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from sqlalchemy import Select, Table, case, func, select

from db.database import Transaction
from db.items import item_count
from db.tables import answers, blocks, earlier_answers, items, participants, places, steps, trials


class Rows(NamedTuple):
    columns: list[str]
    rows: Sequence[Sequence[Any]]


def all_items(tx: Transaction, study_id: int) -> Rows:
    query = select(
        items.c.number.label("item"),
        items.c.experiment_id,
        items.c.role,
        blocks.c.number.label("block"),
        blocks.c.query,
        items.c.hidden,
    ).outerjoin_from(items, blocks)
    return _fetch(tx, query.where(items.c.study_id == study_id).order_by(items.c.number))


def all_participants(tx: Transaction, study_id: int, pool: str) -> Rows:
    failed_checks = (
        select(func.count())
        .select_from(trials.join(answers).join(items))
        .where(trials.c.participant_id == participants.c.id)
        .where(items.c.role == "check", answers.c.passed.is_(False))
        .scalar_subquery()
    )
    private = ("id", "study_id", "token", "resume_token", "earned")
    shown = (column for column in participants.c if column.name not in private)
    query = select(*shown, failed_checks.label("failed_checks"))
    return _fetch(tx, _of_pool(query, study_id, pool).order_by(participants.c.number))


def all_answers(tx: Transaction, study_id: int, pool: str) -> Rows:
    query = _per_trial(
        answers,
        trials.c.flipped,
        func.coalesce(places.c.seat, 0).label("seat"),
        answers.c.given,
        answers.c.seconds,
        answers.c.answered_at,
        answers.c.revision,
        answers.c.hidden_seconds,
        answers.c.server_seconds,
        _one_if(trials.c.place_id.is_(None) | (places.c.holder_id == participants.c.id)).label(
            "holds_place"
        ),
    ).outerjoin(places, trials.c.place_id == places.c.id)
    return _fetch(tx, _of_pool(query, study_id, pool))


def all_earlier_answers(tx: Transaction, study_id: int, pool: str) -> Rows:
    columns = earlier_answers.c["given", "revision", "answered_at"]
    query = _per_trial(earlier_answers, trials.c.flipped, *columns)
    return _fetch(tx, _of_pool(query.order_by(earlier_answers.c.revision), study_id, pool))


def all_steps(tx: Transaction, study_id: int, pool: str) -> Rows:
    query = _per_trial(steps, steps.c.number.label("step"), steps.c.move, steps.c.at)
    return _fetch(tx, _of_pool(query.order_by(steps.c.number), study_id, pool))


def _per_trial(table: Table, *columns: Any) -> Select[*tuple[Any, ...]]:
    """A table's rows with their participant, position and item, in the order of the trials."""
    who = participants.c.number, trials.c.position
    joined = participants.join(trials).join(table).join(items, trials.c.item_id == items.c.id)
    return select(*who, items.c.number.label("item"), *columns).select_from(joined).order_by(*who)


def coverage(tx: Transaction, experiment_id: int, pool: str) -> tuple[int, int, int]:
    """An experiment's items, its trials in held places, and how many of those are answered."""
    held = (
        select(func.count(), func.count(answers.c.trial_id))
        .select_from(places.join(trials, trials.c.place_id == places.c.id).outerjoin(answers))
        .where(places.c.experiment_id == experiment_id, places.c.pool == pool)
        .where(places.c.holder_id == trials.c.participant_id)
    )
    assigned, answered = tx.execute(held).one()
    return item_count(tx, experiment_id), assigned, answered


def _one_if(condition: Any) -> Any:
    return case((condition, 1), else_=0)


def _of_pool(query: Select[*tuple[Any, ...]], study_id: int, pool: str) -> Select[*tuple[Any, ...]]:
    return query.where(participants.c.study_id == study_id, participants.c.pool == pool)


def _fetch(tx: Transaction, query: Select[*tuple[Any, ...]]) -> Rows:
    result = tx.execute(query)
    batches = result.partitions(1000)  # Row by row is slower, and all at once takes more memory.
    return Rows(list(result.keys()), [tuple(row) for batch in batches for row in batch])
