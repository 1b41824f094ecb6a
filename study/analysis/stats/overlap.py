"""How much two answers to an item have in common, where each is a set of small units.

Over all such pairs, it is twice the units that both have, over the units that each has: Dice's
coefficient, which is also F1 with either as the truth (Hripcsak and Rothschild, 2005). Where the
units are the ordered pairs of a ranking, twice that, less 1, is Kendall's tau.
"""

from collections.abc import Collection, Hashable, Sequence
from typing import Literal

import numpy as np

from study.analysis.stats.alpha import Alpha
from study.analysis.stats.rater_pairs import interval_of, members_of, pairs_within
from study.analysis.stats.scores import Codes, Floats


class Overlap:
    """`values` index `sets`, and `items` says what each was given to."""

    def __init__(
        self,
        items: Codes,
        values: Codes,
        sets: Sequence[Collection[Hashable]],
        level: Literal["overlap", "kendall"],
    ) -> None:
        self._items, self._level = items, level
        self._one, self._other = pairs_within(items)
        members = members_of(sets)
        a, b = members[values[self._one]], members[values[self._other]]
        self._shared, self._possible = 2 * (a * b).sum(axis=1), (a + b).sum(axis=1)
        if level == "kendall":  # Each pair of raters weighs the same, however long its list.
            self._shared = 2 * self._shared / self._possible - 1
            self._possible = np.ones(len(self._one))

    def alpha(self) -> Alpha:
        answered, items = np.unique(self._items[self._one], return_inverse=True)
        if not len(answered):
            return Alpha.of_no_items(self._level)
        if not self._possible.any():
            return Alpha(self._level, None, None, len(answered), "Nothing was marked.")
        shared, possible = (
            np.bincount(items, each).astype(float) for each in (self._shared, self._possible)
        )
        value = float(shared.sum() / possible.sum())
        return Alpha(self._level, value, interval_of(shared, possible), len(answered))

    def per_answer(self) -> Floats:
        """With the other answers to its item. NaN where there is nothing to compare."""
        both = np.r_[self._one, self._other]
        shared, possible = (
            np.bincount(both, np.tile(each, 2), len(self._items))
            for each in (self._shared, self._possible)
        )
        return np.asarray(shared / np.where(possible > 0, possible, np.nan))
