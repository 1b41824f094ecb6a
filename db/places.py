"""Places: the right to rate one block, held by at most one participant."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from sqlalchemy import (
    ColumnElement,
    Select,
    bindparam,
    delete,
    exists,
    func,
    insert,
    select,
    update,
)

from db.database import Transaction
from db.tables import answers, blocks, participants, places, trials

Arrangement = Sequence[tuple[int, bool]]
"""A block's items in the order shown: each one's id, and whether its stimuli change sides."""


class Place(NamedTuple):
    id: int
    experiment_id: int
    block_id: int
    seat: int
    query: str
    arm: str
    size: int


class Claim(NamedTuple):
    """Someone's trials in one place, whether or not they hold it."""

    participant_id: int
    state: str
    block_id: int
    place_id: int
    holder_id: int | None
    finished: bool
    answered_at: float | None


_PLACES = select(
    *(places.c[name] if name in places.c else blocks.c[name] for name in Place._fields)
).join_from(places, blocks)
_IS_FREE = places.c.holder_id.is_(None)

# Every newcomer runs these, and building a statement takes longer than running it.
_OTHER = places.alias()
_IS_BEGUN = exists().where(
    _OTHER.c.experiment_id.in_(bindparam("experiments")),
    _OTHER.c.pool == places.c.pool,
    _OTHER.c.share == places.c.share,
    _OTHER.c.holder_id.is_not(None),
)
_FIRST_FREE_SHARE = (
    select(places.c.share)
    .where(places.c.experiment_id == bindparam("one"), places.c.pool == bindparam("pool"))
    .where(_IS_FREE, places.c.share.is_not(None), ~_IS_BEGUN)
    .order_by(places.c.share)
    .limit(1)
)
_SHARE = _PLACES.where(
    places.c.experiment_id.in_(bindparam("experiments")),
    places.c.pool == bindparam("pool"),
    places.c.share == bindparam("share"),
)
_BLOCKS = select(blocks.c.id).where(blocks.c.experiment_id == bindparam("one"))
_SEATS_OF_LAST = select(func.count()).where(
    places.c.block_id == _BLOCKS.order_by(blocks.c.number.desc()).limit(1).scalar_subquery(),
    places.c.pool == bindparam("pool"),
)


def add(tx: Transaction, pool: str, new_places: Iterable[Place], holder: int | None = None) -> None:
    shared = {"pool": pool, "holder_id": holder}
    rows = [
        {**shared, "experiment_id": p.experiment_id, "block_id": p.block_id, "seat": p.seat}
        for p in new_places
    ]
    if rows:
        tx.execute(insert(places), rows)


def add_held(
    tx: Transaction, pool: str, shares: Mapping[int, Iterable[Place]]
) -> list[list[Place]]:
    """By holder. Returns each one's again, with their ids."""
    last = tx.scalar(select(func.max(places.c.id))) or 0
    for holder, share in shares.items():
        add(tx, pool, share, holder)
    new = _PLACES.where(places.c.id > last)
    return [_places(tx, new.where(places.c.holder_id == holder)) for holder in shares]


def clear(tx: Transaction, experiment_ids: Collection[int], pool: str) -> None:
    tx.execute(delete(places).where(*_within(experiment_ids, pool)))


def seats_of_last(tx: Transaction, experiment_id: int, pool: str) -> int:
    """How many places the experiment's last block has. No other has fewer."""
    return tx.execute(_SEATS_OF_LAST, {"one": experiment_id, "pool": pool}).scalar_one()


def seats(tx: Transaction, experiment_id: int, pool: str) -> Counter[int]:
    """How many places each block has."""
    query = select(places.c.block_id).where(*_within([experiment_id], pool))
    return Counter(tx.scalars(query))


def handed_out(
    tx: Transaction, experiment_ids: Collection[int], pool: str, after_block: int
) -> Iterator[tuple[Place, int, bool]]:
    """Each place of the later blocks, with whoever has trials in it and whether they hold it."""
    query = _PLACES.add_columns(trials.c.participant_id, places.c.holder_id).distinct()
    query = query.outerjoin(trials, trials.c.place_id == places.c.id).where(
        blocks.c.id > after_block
    )
    # By the blocks' experiment, so that the search starts from the few that are new.
    there = (blocks.c.experiment_id.in_(experiment_ids), places.c.pool == pool)
    for *place, person, holder in tx.execute(query.where(*there)):
        yield Place(*place), person, holder is not None and holder == person


def free(
    tx: Transaction, experiment_ids: Collection[int], pool: str, limit: int | None = None
) -> list[Place]:
    return _places(tx, _PLACES.where(*_within(experiment_ids, pool), _IS_FREE).limit(limit))


def free_in(tx: Transaction, block_ids: Collection[int], pool: str) -> list[Place]:
    there = (places.c.block_id.in_(block_ids), places.c.pool == pool)
    return _places(tx, _PLACES.where(*there, _IS_FREE))


def store_shares(
    tx: Transaction,
    experiment_ids: Collection[int],
    pool: str,
    shares: Iterable[Iterable[tuple[int, Arrangement]]],
) -> None:
    """Each share's places by their ids. The shares are numbered on from the last."""
    last = tx.scalar(select(func.max(places.c.share)).where(*_within(experiment_ids, pool))) or 0
    rows = [
        {"place": id_, "share": number, "arrangement": _written(arrangement)}
        for number, share in enumerate(shares, last + 1)
        for id_, arrangement in share
    ]
    tx.execute(update(places).where(places.c.id == bindparam("place")), rows)


def next_share(tx: Transaction, experiment_ids: Collection[int], pool: str) -> list[Place]:
    """The first of which nobody holds a part. Its cost does not grow with the study."""
    among = {"experiments": list(experiment_ids), "pool": pool}
    numbers = (tx.scalar(_FIRST_FREE_SHARE, {**among, "one": id_}) for id_ in experiment_ids)
    if (number := min(filter(None, numbers), default=None)) is None:
        return []
    return sorted(Place(*row) for row in tx.execute(_SHARE, {**among, "share": number}))


def arrangements(tx: Transaction, place_ids: Collection[int]) -> dict[int, Arrangement]:
    query = select(places.c.id, places.c.arrangement).where(places.c.id.in_(place_ids))
    return {id_: _read(text) for id_, text in tx.execute(query)}


def held_in(tx: Transaction, experiment_ids: Collection[int], pool: str) -> dict[int, Arrangement]:
    """How each place was put to the person who holds it, by the place's id."""
    return _as_handed_out(tx, *_within(experiment_ids, pool))


def held_by(tx: Transaction, participant_id: int) -> dict[int, Arrangement]:
    return _as_handed_out(tx, trials.c.participant_id == participant_id)


def unfinished(tx: Transaction, participant_id: int) -> list[Place]:
    """Those that the participant holds, and has not answered all of."""
    held = _PLACES.where(places.c.holder_id == participant_id)
    return _places(tx, held.where(_is_unfinished(participant_id)))


def take(tx: Transaction, participant_id: int, place_ids: Collection[int]) -> None:
    """From whoever holds them. The caller holds the study's lock."""
    tx.execute(update(places).where(places.c.id.in_(place_ids)).values(holder_id=participant_id))


def move(tx: Transaction, claim: Claim, place_id: int) -> None:
    """To another place of the same block."""
    own = (trials.c.participant_id == claim.participant_id, trials.c.place_id == claim.place_id)
    tx.execute(update(trials).where(*own).values(place_id=place_id))


def release(tx: Transaction, participant_id: int, keep_finished: bool = False) -> set[int]:
    """Returns the blocks in which a place fell free."""
    held = update(places).where(places.c.holder_id == participant_id)
    if keep_finished:
        held = held.where(_is_unfinished(participant_id))
    return set(tx.scalars(held.values(holder_id=None).returning(places.c.block_id)))


def blocks_lost_by(tx: Transaction, participant_id: int) -> set[int]:
    """Those in which they have trials, and no place."""
    return _blocks_claimed(tx, trials.c.participant_id == participant_id)


def blocks_lost_in(tx: Transaction, experiment_ids: Collection[int], pool: str) -> set[int]:
    return _blocks_claimed(tx, *_within(experiment_ids, pool))


def claims(tx: Transaction, block_ids: Collection[int], pool: str) -> list[Claim]:
    """Of all who are not excluded."""
    who = (participants.c.id, participants.c.state)
    where = (places.c.block_id, places.c.id, places.c.holder_id)
    finished = func.count() == func.count(answers.c.trial_id)
    query = (
        select(*who, *where, finished, func.max(answers.c.answered_at))
        .select_from(places.join(trials).outerjoin(answers))
        .join(participants, participants.c.id == trials.c.participant_id)
        .where(places.c.block_id.in_(block_ids), places.c.pool == pool)
        .where(participants.c.excluded.is_(None))
        .group_by(*who, *where)
    )
    return [Claim(*row) for row in tx.execute(query)]


def _places(tx: Transaction, query: Select[*tuple[Any, ...]]) -> list[Place]:
    return sorted(Place(*row) for row in tx.execute(query))


def _within(experiment_ids: Collection[int], pool: str) -> tuple[ColumnElement[bool], ...]:
    return places.c.experiment_id.in_(experiment_ids), places.c.pool == pool


def _as_handed_out(tx: Transaction, *conditions: ColumnElement[bool]) -> dict[int, Arrangement]:
    query = select(places.c.id, trials.c.item_id, trials.c.flipped).join_from(places, trials)
    query = query.where(places.c.holder_id == trials.c.participant_id, *conditions)
    found = defaultdict(list)
    for place_id, item_id, flipped in tx.execute(query.order_by(trials.c.id)):
        found[place_id].append((item_id, flipped))
    return dict(found)


def _blocks_claimed(tx: Transaction, *conditions: ColumnElement[bool]) -> set[int]:
    lost = places.c.holder_id.is_distinct_from(trials.c.participant_id)
    query = select(places.c.block_id).join_from(places, trials).where(lost, *conditions)
    return set(tx.scalars(query))


def _is_unfinished(participant_id: int) -> ColumnElement[bool]:
    return places.c.id.in_(
        select(trials.c.place_id)
        .outerjoin(answers)
        .where(trials.c.participant_id == participant_id, answers.c.trial_id.is_(None))
    )


def _written(arrangement: Arrangement) -> str:
    return " ".join(str(-item_id if flipped else item_id) for item_id, flipped in arrangement)


def _read(text: str) -> Arrangement:
    return [(abs(signed), signed < 0) for signed in map(int, text.split())]
