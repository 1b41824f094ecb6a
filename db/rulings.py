"""What the lead decided about an item. It is kept apart from the answers, and changes none."""

from typing import Any, NamedTuple

from sqlalchemy import Select, delete, func, insert, select

from db.database import Transaction
from db.tables import items, rulings


class Ruling(NamedTuple):
    item: int
    """Its number."""
    question: str
    value: str
    at: float
    """When the lead was shown the item. They have seen its flags up to then."""


def put(
    tx: Transaction, item_id: int, pool: str, question: str, value: str | None, at: float
) -> None:
    """A value of None takes the ruling back."""
    key = {"item_id": item_id, "pool": pool, "question": question}
    tx.execute(delete(rulings).filter_by(**key))
    if value is not None:
        tx.execute(insert(rulings).values(**key, value=value, at=at))


def in_pool(tx: Transaction, study_id: int, pool: str) -> list[Ruling]:
    query = select(items.c.number, *rulings.c["question", "value", "at"])
    return list(map(Ruling._make, tx.execute(_of_pool(query, study_id, pool)).all()))


def stamp(tx: Transaction, study_id: int, pool: str) -> tuple[int, float | None]:
    """It changes with every ruling that is made, changed or taken back."""
    query = select(func.count(), func.sum(rulings.c.at))
    count, total = tx.execute(_of_pool(query, study_id, pool)).one()
    return count, total


def clear(tx: Transaction, study_id: int, pool: str) -> None:
    of_study = select(items.c.id).where(items.c.study_id == study_id)
    tx.execute(delete(rulings).where(rulings.c.item_id.in_(of_study), rulings.c.pool == pool))


def _of_pool(query: Select[*tuple[Any, ...]], study_id: int, pool: str) -> Select[*tuple[Any, ...]]:
    # With "+ 0", SQLite starts from the few rulings, and does not walk every item of the study.
    there = items.c.study_id + 0 == study_id, rulings.c.pool == pool
    return query.select_from(rulings.join(items)).where(*there)
