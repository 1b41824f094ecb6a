"""Answers by item, for setting people's side by side. Only those in a held place are among them."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from sqlalchemy import Row, Select, func, select

from db.database import Transaction
from db.tables import answers, items, participants, places, trials


class Voters(NamedTuple):
    study_id: int
    pool: str
    excluded: Collection[int]
    """Participants' numbers."""


class Vote(NamedTuple):
    participant: int
    name: str | None
    given: str


class Subject(NamedTuple):
    """An item."""

    id: int
    number: int
    experiment_id: int | None
    role: str
    hidden: str
    content: str


def differing(tx: Transaction, voters: Voters, also_with: str) -> Sequence[Row[int, int, str]]:
    """The main items whose answers are not all the same, or hold the text `also_with`.

    Each has its number, its experiment's id, and its answers, one on each line.
    """
    given = answers.c.given
    joined = func.aggregate_strings(given, "\n").label("lines")
    least, most = func.min(given), func.max(given)
    by_item = (
        _cast_by(select(trials.c.item_id, joined), voters)
        .group_by(trials.c.item_id)
        .having((least != most) | least.contains(also_with, autoescape=True))
        .subquery()
    )
    query = select(items.c.number, items.c.experiment_id, by_item.c.lines)
    query = query.join_from(by_item, items, items.c.id == by_item.c.item_id)
    return tx.execute(query.where(items.c.role == "main")).all()


def on_item(tx: Transaction, voters: Voters, item_id: int) -> list[Vote]:
    query = select(participants.c.number, participants.c.name, answers.c.given)
    query = _cast_by(query, voters).where(trials.c.item_id == item_id)
    return sorted(Vote(*row) for row in tx.execute(query))


def subjects(tx: Transaction, study_id: int, numbers: Collection[int]) -> list[Subject]:
    return _subjects(tx, study_id, items.c.number.in_(numbers))


def subjects_with(tx: Transaction, study_id: int, text: str) -> list[Subject]:
    """Those with the text somewhere in what is hidden."""
    return _subjects(tx, study_id, items.c.hidden.contains(text, autoescape=True))


def _subjects(tx: Transaction, study_id: int, condition: Any) -> list[Subject]:
    query = select(*(items.c[name] for name in Subject._fields))
    query = query.where(items.c.study_id == study_id, condition)
    return sorted(Subject(*row) for row in tx.execute(query))


def _cast_by(query: Select[*tuple[Any, ...]], voters: Voters) -> Select[*tuple[Any, ...]]:
    source = participants.join(trials).join(answers)
    return query.select_from(source.outerjoin(places, trials.c.place_id == places.c.id)).where(
        participants.c.study_id == voters.study_id,
        participants.c.pool == voters.pool,
        participants.c.number.not_in(voters.excluded),
        trials.c.place_id.is_(None) | (places.c.holder_id == trials.c.participant_id),
    )
