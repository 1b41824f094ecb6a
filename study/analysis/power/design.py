"""Who answers what in the study as it stands, and the people and hours that other sizes take."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from db import items
from db.database import Transaction
from study.analysis.stats.scores import Codes, Floats
from study.design.assignment.shares import Blocks, Share, all_shares
from study.design.assignment.workload import minutes_for
from study.model.stored import StoredExperiment
from study.model.studies import Study


@dataclass(frozen=True, eq=False)
class Design:
    """One experiment, with the others that share its people."""

    study: Study
    blocks: dict[int, Blocks]
    shares: Sequence[Share]
    experiment_id: int

    @classmethod
    def all_of(cls, tx: Transaction, study: Study) -> list["Design"]:
        blocks: dict[int, Blocks] = {id_: items.blocks_of(tx, id_) for id_ in study.experiments}
        shares = all_shares(study, blocks, study.settings.raters_per_item)
        return [cls(study, blocks, shares, id_) for id_ in study.experiments]

    @property
    def experiment(self) -> StoredExperiment:
        return self.study.experiments[self.experiment_id]

    @property
    def queries(self) -> int:
        return len(self.experiment.queries)

    @property
    def raters_per_item(self) -> int:
        return self.study.settings.raters_per_item

    @cached_property
    def seats(self) -> pd.DataFrame:
        """A row per person and block, by the study's own assignment: rater, block and query."""
        own = self.blocks[self.experiment_id]
        index_of = {query.name: index for index, query in enumerate(self.experiment.queries)}
        rows = [
            (rater, own[place.block_id].number, index_of[place.query])
            for rater, share in enumerate(self.shares)
            for place in share
            if place.experiment_id == self.experiment_id
        ]
        return pd.DataFrame(rows, columns=["rater", "block", "query"])

    def people(self, queries: Codes, raters: Codes) -> Codes:
        """In the whole study. Blocks are taken to pack as well as they do at its present size."""
        packing = len(self.shares) / self._fewest_people(self.queries, self.raters_per_item)
        return np.asarray(np.round(packing * self._fewest_people(queries, raters)), dtype=np.int64)

    def hours(self, queries: Codes, raters: Codes) -> Floats:
        seconds = {id_: each.task.seconds for id_, each in self.study.experiments.items()}
        at_present = self._total(seconds, self.queries, self.raters_per_item)
        around_the_trials = (60 * self._minutes - at_present) / len(self.shares)
        of_trials = self._total(seconds, queries, raters)
        return np.asarray((of_trials + around_the_trials * self.people(queries, raters)) / 3600)

    @cached_property
    def _minutes(self) -> int:
        study = self.study
        return sum(minutes_for(share, study.experiments, study.settings) for share in self.shares)

    def _fewest_people(self, queries: Codes | int, raters: Codes | int) -> Floats:
        """Nobody meets a block twice, or one query in two arms."""
        blocks = [(id_, block) for id_, own in self.blocks.items() for block in own.values()]
        arms = max(Counter((id_, b.query) for id_, b in blocks if b.arm).values(), default=1)
        ceiling = self.study.settings.trials_per_participant
        room = ceiling - ceiling % math.gcd(*(block.size for _, block in blocks))
        trials = self._total(dict.fromkeys(self.blocks, 1), queries, raters)
        return np.asarray(np.maximum(arms * raters, np.ceil(trials / room - 1e-9)))

    def _total(self, each: dict[int, float], queries: Codes | int, raters: Codes | int) -> Floats:
        """Over all trials, of something that `each` has per experiment."""
        sums = {
            id_: each[id_] * sum(b.size for b in own.values()) for id_, own in self.blocks.items()
        }
        added = sums[self.experiment_id] * (queries / self.queries - 1)
        return np.asarray((sum(sums.values()) + added) * raters)
