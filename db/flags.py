"""Annotators' notes on items that they want the lead to look at."""

from collections.abc import Collection
from typing import NamedTuple

from sqlalchemy import delete, insert, select

from db.database import Transaction
from db.tables import flags, items, participants, trials


class Flag(NamedTuple):
    participant: int
    name: str | None
    position: int
    item: int
    note: str
    at: float


def put(tx: Transaction, trial_id: int, note: str, now: float) -> None:
    """An empty note takes the flag away."""
    tx.execute(delete(flags).where(flags.c.trial_id == trial_id))
    if note:
        tx.execute(insert(flags).values(trial_id=trial_id, note=note, at=now))


def notes(tx: Transaction, trial_ids: Collection[int]) -> dict[int, str]:
    query = select(flags.c.trial_id, flags.c.note).where(flags.c.trial_id.in_(trial_ids))
    return {row.trial_id: row.note for row in tx.execute(query)}


def in_pool(tx: Transaction, study_id: int, pool: str) -> list[Flag]:
    """With the participant's number, and the item's."""
    who = (participants.c.number, participants.c.name, trials.c.position)
    query = (
        select(*who, items.c.number, flags.c.note, flags.c.at)
        .select_from(
            flags.join(trials).join(participants).join(items, items.c.id == trials.c.item_id)
        )
        .where(participants.c.study_id == study_id, participants.c.pool == pool)
    )
    return sorted(Flag(*row) for row in tx.execute(query))
