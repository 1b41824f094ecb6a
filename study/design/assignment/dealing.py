"""Deals a pool's free places into shares, each place with its sides and its order."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from random import Random

from db import items, places
from db.database import Transaction
from db.items import ItemRow
from db.places import Arrangement, Place
from study.design.assignment.balance import Order, Showing, balanced_orders
from study.design.assignment.shares import Share, places_for, shares_of
from study.model.stored import HIDDEN
from study.model.studies import REAL, Study

Seated = Sequence[tuple[int, Place]]
"""Each place with the number of its share."""


def fill_pool(tx: Transaction, study: Study, pool: str) -> None:
    """Adds the places that the pool lacks: all at first, more as the study or its quota grows."""
    quota, grown = study.settings.raters_per_item, False
    if (
        study.settings.no_cap
        and pool == REAL
        and not places.next_share(tx, study.experiments, pool)
    ):
        quota += max(places.seats_of_last(tx, each, pool) for each in study.experiments)
    for experiment_id in () if study.settings.annotators else study.experiments:
        if places.seats_of_last(tx, experiment_id, pool) < quota:
            wanted = places_for(experiment_id, items.blocks_of(tx, experiment_id), range(quota))
            seats = places.seats(tx, experiment_id, pool)
            places.add(tx, pool, (each for each in wanted if each.seat >= seats[each.block_id]))
            grown = True
    if grown:
        deal(tx, study, pool)


def deal(tx: Transaction, study: Study, pool: str) -> None:
    """It reads the whole study, so it is for when no whole share is left."""
    if free := places.free(tx, study.experiments, pool):
        shares = shares_of(study, free)
        arranged = arrange(tx, study, pool, shares)
        dealt = ([(place.id, arranged[place.id]) for place in share] for share in shares)
        places.store_shares(tx, study.experiments, pool, dealt)


def arrange(
    tx: Transaction, study: Study, pool: str, shares: Sequence[Share], after_block: int = 0
) -> dict[int, Arrangement]:
    """Sides and order for each place, by its id. All lie in blocks with an id above that one."""
    seated = [(person, place) for person, share in enumerate(shares) for place in share]
    has_sides = any(each.task.layout.stimuli > 1 for each in study.experiments.values())
    if not has_sides and all(place.size == 1 for _, place in seated):
        item_in = {i.block_id: i.id for i in items.after_block(tx, study.experiments, after_block)}
        return {place.id: [(item_in[place.block_id], False)] for _, place in seated}
    random = Random(f"{study.settings.seed}/{pool}/{len(seated)}")
    main = items.after_block(tx, study.experiments, 0)
    held = places.held_in(tx, study.experiments, pool).values()
    orders = _orders(seated, main, held, random)
    flipped = _flipped(study, [*zip(seated, orders, strict=True)], main, held, random)
    return {
        place.id: [(item, (person, item) in flipped) for item in order]
        for (person, place), order in zip(seated, orders, strict=True)
    }


def _orders(
    seated: Seated, main: Sequence[ItemRow], held: Iterable[Arrangement], random: Random
) -> list[list[int]]:
    """Each place's items. Those that count for the same are told apart by a seeded number."""
    in_block: dict[int, dict[str, int]] = defaultdict(dict)
    part_of, block_of = {}, {}
    for item in Random(len(main)).sample(main, len(main)):
        block = block_of[item.id] = item.block_id or 0
        tags = f"{item.experiment_id}/{HIDDEN.load(item.hidden).tags}"
        part = f"{tags}/{len(in_block[block])}" if tags in in_block[block] else tags
        in_block[block][part], part_of[item.id] = item.id, part
    wanted = [
        Showing(place.block_id, person, tuple(sorted(in_block[place.block_id])))
        for person, place in seated
        if place.size > 1
    ]
    shown = (
        (block_of[each[0][0]], tuple(part_of[item] for item, _ in each))
        for each in held
        if len(each) > 1
    )
    orders = iter(balanced_orders(wanted, shown, random))
    return [
        [in_block[place.block_id][part] for part in next(orders)]
        if place.size > 1
        else [*in_block[place.block_id].values()]
        for _, place in seated
    ]


def _flipped(
    study: Study,
    ordered: Iterable[tuple[tuple[int, Place], list[int]]],
    main: Iterable[ItemRow],
    held: Iterable[Arrangement],
    random: Random,
) -> set[tuple[int, int]]:
    """Each person and item for which the second stimulus stands on the left."""
    layouts = {id_: each.task.layout for id_, each in study.experiments.items()}
    two_sided = {id_ for id_, each in layouts.items() if each.stimuli == 2 and not each.keeps_sides}
    sides = {item.id: _sides(item) for item in main if item.experiment_id in two_sided}
    wanted = [
        Showing(item, person, tuple(sorted(sides[item])))
        for (person, _), order in ordered
        for item in order
        if item in sides
    ]
    shown = (
        (item, sides[item][::-1] if flipped else sides[item])
        for each in held
        for item, flipped in each
        if item in sides
    )
    orders = zip(wanted, balanced_orders(wanted, shown, random), strict=True)
    return {(each.person, each.subject) for each, order in orders if order != sides[each.subject]}


def _sides(item: ItemRow) -> Order:
    hidden = HIDDEN.load(item.hidden)
    behind = hidden.sides or [f"{hidden.tags}/{side}" for side in "ab"]
    return tuple(f"{item.experiment_id}/{each}" for each in behind)
