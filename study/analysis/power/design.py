"""Who would answer what, by the study's own assignment, at its present size or another."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

import pandas as pd

from db import items
from db.database import Transaction
from db.items import NewBlock
from study.design.assignment.shares import Blocks, all_shares
from study.model.studies import Study


class Size(NamedTuple):
    queries: int
    raters_per_item: int


@dataclass(frozen=True, eq=False)
class Seating:
    people: int
    """In the whole study."""
    seats: pd.DataFrame
    """A row per person and block of one experiment: rater, block and query.

    A query beyond those built is a copy of one of them, and has the same numbers for its blocks.
    """


@dataclass(frozen=True, eq=False)
class Design:
    """One experiment, with the others that compete for the same people."""

    study: Study
    blocks: dict[int, Blocks]
    experiment_id: int
    _seatings: dict[Size, Seating] = field(default_factory=dict)

    @classmethod
    def all_of(cls, tx: Transaction, study: Study) -> list["Design"]:
        blocks: dict[int, Blocks] = {id_: items.blocks_of(tx, id_) for id_ in study.experiments}
        return [cls(study, blocks, id_) for id_ in study.experiments]

    @property
    def size(self) -> Size:
        queries = self.study.experiments[self.experiment_id].queries
        return Size(len(queries), self.study.settings.raters_per_item)

    def seating(self, size: Size) -> Seating:
        if size not in self._seatings:
            self._seatings[size] = self._seat(size)
        return self._seatings[size]

    def _seat(self, size: Size) -> Seating:
        own = self._resized(size.queries)
        blocks = self.blocks | {self.experiment_id: own}
        shares = all_shares(self.study, blocks, size.raters_per_item)
        rows = [
            (rater, own[place.block_id].number, int(place.query))
            for rater, share in enumerate(shares)
            for place in share
            if place.experiment_id == self.experiment_id
        ]
        return Seating(len(shares), pd.DataFrame(rows, columns=["rater", "block", "query"]))

    def _resized(self, queries: int) -> dict[int, NewBlock]:
        by_query = defaultdict(list)
        for block in self.blocks[self.experiment_id].values():
            by_query[block.query].append(block)
        built = list(by_query.values())
        copies = (
            block._replace(query=str(query))
            for query in range(queries)
            for block in built[query % len(built)]
        )
        return dict(enumerate(copies))
