"""Places: the right to rate one block, held by at most one participant."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from sqlalchemy import ColumnElement, Select, func, insert, select, update

from db.database import Transaction
from db.tables import answers, blocks, places, trials


class Place(NamedTuple):
    id: int
    experiment_id: int
    block_id: int
    seat: int
    turn: float
    """Its position in the queue of all the study's places."""
    query: str
    arm: str
    size: int


_PLACES = select(
    *(places.c[name] if name in places.c else blocks.c[name] for name in Place._fields)
).join_from(places, blocks)


def add(tx: Transaction, pool: str, new_places: Sequence[Place]) -> None:
    rows = [
        {
            "pool": pool,
            "experiment_id": place.experiment_id,
            "block_id": place.block_id,
            "seat": place.seat,
            "turn": place.turn,
        }
        for place in new_places
    ]
    if rows:
        tx.execute(insert(places), rows)


def seats(tx: Transaction, experiment_id: int, pool: str) -> int:
    """How many places each of the experiment's blocks has."""
    a_block = select(blocks.c.id).where(blocks.c.experiment_id == experiment_id).limit(1)
    query = select(func.count()).where(
        places.c.block_id == a_block.scalar_subquery(), places.c.pool == pool
    )
    return tx.execute(query).scalar_one()


def next_free(tx: Transaction, experiment_id: int, pool: str, limit: int) -> list[Place]:
    query = (
        _PLACES.where(places.c.experiment_id == experiment_id, places.c.pool == pool)
        .where(places.c.holder_id.is_(None))
        .order_by(places.c.turn)
        .limit(limit)
    )
    return [Place(*row) for row in tx.execute(query)]


def unfinished(tx: Transaction, participant_id: int) -> list[Place]:
    """Those that the participant holds, and has not answered all of."""
    held = _PLACES.where(places.c.holder_id == participant_id)
    return [Place(*row) for row in tx.execute(held.where(_is_unfinished(participant_id)))]


def take(
    tx: Transaction, participant_id: int, place_ids: Collection[int] | Select[int]
) -> set[int]:
    """Takes those of the places that are still free, and returns them."""
    still_free = update(places).where(places.c.id.in_(place_ids), places.c.holder_id.is_(None))
    return set(tx.scalars(still_free.values(holder_id=participant_id).returning(places.c.id)))


def take_back(tx: Transaction, participant_id: int) -> None:
    own = select(trials.c.place_id).where(trials.c.participant_id == participant_id)
    take(tx, participant_id, own)


def release(tx: Transaction, participant_id: int, keep_finished: bool = False) -> None:
    held = update(places).where(places.c.holder_id == participant_id)
    if keep_finished:
        held = held.where(_is_unfinished(participant_id))
    tx.execute(held.values(holder_id=None))


def _is_unfinished(participant_id: int) -> ColumnElement[bool]:
    return places.c.id.in_(
        select(trials.c.place_id)
        .outerjoin(answers)
        .where(trials.c.participant_id == participant_id, answers.c.trial_id.is_(None))
    )
