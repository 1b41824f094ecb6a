"""The order in which places are handed out."""

from collections import defaultdict
from collections.abc import Mapping
from random import Random

from db import items, places
from db.database import Transaction
from db.items import NewBlock
from db.places import Place
from study.studies import Study

Blocks = Mapping[int, NewBlock]
"""One experiment's, by id."""


def fill_pool(tx: Transaction, study: Study, pool: str) -> None:
    """Adds the places that the pool lacks: all of them at first, more if the quota has risen."""
    for experiment_id in study.experiments:
        seats = range(places.seats(tx, experiment_id, pool), study.settings.raters_per_item)
        if seats:
            blocks = items.blocks_of(tx, experiment_id)
            places.add(tx, pool, queue_of(study, experiment_id, blocks, seats))


def queue_of(study: Study, experiment_id: int, blocks: Blocks, seats: range) -> list[Place]:
    """A round per seat, so that no block gets its second rater before all have their first.

    Turns run from one whole number to the next in each round, whatever the experiment's size, so
    any stretch of the queue holds the experiments in proportion.
    """
    seed = f"{study.settings.seed}/{study.experiments[experiment_id].name}"
    queue: list[Place] = []
    for seat in seats:
        for rank, block_id in enumerate(_queries_in_turn(blocks, Random(f"{seed}/{seat}"))):
            _, query, arm, size = blocks[block_id]
            turn = seat + (rank + 0.5) / len(blocks)
            queue.append(Place(len(queue), experiment_id, block_id, seat, turn, query, arm, size))
    return queue


def _queries_in_turn(blocks: Blocks, random: Random) -> list[int]:
    """The blocks shuffled, with each query's spaced evenly."""
    by_query = defaultdict(list)
    for block_id, block in blocks.items():
        by_query[block.query].append(block_id)
    spots = {}
    for block_ids in by_query.values():
        random.shuffle(block_ids)
        offset = random.random()
        for rank, block_id in enumerate(block_ids):
            spots[block_id] = (rank + offset) / len(block_ids)
    return sorted(spots, key=spots.__getitem__)
