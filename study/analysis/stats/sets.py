"""Agreement between answers that are sets: of labels, or of small marked units.

`values` index `sets`, and `items` says what each was given to.
"""

from collections.abc import Collection, Hashable, Sequence
from typing import Literal

import numpy as np
from scipy.sparse import csr_array

from study.analysis.stats.alpha import Alpha
from study.analysis.stats.estimate import LEVEL
from study.analysis.stats.scores import Codes, Floats

_RESAMPLES, _MOST_GROUPS = 1_000, 1_000
_CELLS_AT_ONCE = 2_000_000


def _pairs_within(items: Codes) -> tuple[Codes, Codes]:
    """The indexes of every two answers to one item, each pair once."""
    order = np.argsort(items, kind="stable")
    later = np.searchsorted(items[order], items[order], side="right") - np.arange(len(items)) - 1
    first = np.arange(len(items)).repeat(later)
    second = first + 1 + np.arange(len(first)) - (np.cumsum(later) - later).repeat(later)
    return order[first], order[second]


def _members_of(sets: Sequence[Collection[Hashable]]) -> csr_array:
    """A row for each set, with a 1 for each of its members."""
    columns: dict[Hashable, int] = {}
    held = [columns.setdefault(label, len(columns)) for each in sets for label in each]
    starts = np.cumsum([0, *map(len, sets)])
    return csr_array((np.ones(len(held)), held, starts), (len(sets), len(columns) + 1))


def _interval_of(above: Floats, below: Floats) -> tuple[float, float] | None:
    """For the ratio of their sums, by resampling the items, or random groups of very many."""
    if len(above) < 2:
        return None
    random, count = np.random.default_rng(0), min(len(above), _MOST_GROUPS)
    groups = random.permutation(len(above)) % count
    drawn = random.integers(count, size=(_RESAMPLES, count))
    tops, bottoms = (np.bincount(groups, each)[drawn].sum(axis=1) for each in (above, below))
    low, high = np.quantile(tops[bottoms > 0] / bottoms[bottoms > 0], [LEVEL / 2, 1 - LEVEL / 2])
    return float(low), float(high)


class SetAgreement:
    """Krippendorff's alpha with the MASI distance (Passonneau, 2006)."""

    def __init__(self, items: Codes, values: Codes, sets: Sequence[Collection[Hashable]]) -> None:
        self._items = items
        one, other = _pairs_within(items)
        self._others = np.bincount(items)[items] - 1
        self._pairable = self._others > 0
        members = _members_of(sets)
        sizes = members.sum(axis=1)
        a, b = values[one], values[other]
        distances = 1 - _masi((members[a] * members[b]).sum(axis=1), sizes[a], sizes[b])
        summed = np.bincount(np.r_[one, other], np.r_[distances, distances], len(items))
        self._within = (summed / np.maximum(self._others, 1))[self._pairable]
        totals = np.bincount(values[self._pairable], minlength=len(sets))
        self._varies = np.count_nonzero(totals) > 1
        self._overall = _distance_to_all(members, totals)[values[self._pairable]]

    def alpha(self) -> Alpha:
        answered, items = np.unique(self._items[self._pairable], return_inverse=True)
        if not len(answered):
            return Alpha.of_no_items("masi")
        if not self._varies:
            return Alpha.of_alike_answers("masi", len(answered))
        expected = self._overall.mean()
        # A resample moves the expected distance through both answers of each pair, hence the 2.
        terms = (self._within, 2 * self._overall - expected)
        observed, moved = (np.bincount(items, each).astype(float) for each in terms)
        ci = _interval_of(moved - observed, moved)
        return Alpha("masi", float(1 - self._within.mean() / expected), ci, len(answered))

    def per_answer(self) -> Floats:
        """Its mean is alpha. NaN where there is nothing to compare."""
        agreement = np.full(len(self._items), np.nan)
        if self._varies:
            agreement[self._pairable] = 1 - self._within / self._overall.mean()
        return agreement


def _masi(shared: Floats, size: Floats, other_size: Floats) -> Floats:
    """The similarity: Jaccard's, times 1 if equal, 2/3 if one holds the other, else 1/3."""
    union = size + other_size - shared
    weight = (1 + (shared == np.minimum(size, other_size)) + (shared == union)) / 3
    return np.where(union == 0, 1, weight * shared / np.maximum(union, 1))


def _distance_to_all(members: csr_array, totals: Codes) -> Floats:
    """Per set, its mean distance to the other answers. Sets that do not meet are 1 apart."""
    sizes, count = members.sum(axis=1), len(totals)
    near, step = np.where(sizes == 0, totals, 0.0), 1 + _CELLS_AT_ONCE // max(count, 1)
    for start in range(0, count, step):
        met = (members[start : start + step] @ members.T).tocoo()
        similar = _masi(met.data, sizes[start + met.row], sizes[met.col])
        near += np.bincount(start + met.row, similar * totals[met.col], count)
    return np.asarray((totals.sum() - near) / max(totals.sum() - 1, 1))


class Overlap:
    """Over all pairs of answers to an item, twice the units that both have, over those each has.

    That is Dice's coefficient, and F1 with either as the truth (Hripcsak and Rothschild, 2005).
    Where the units are the ordered pairs of a ranking, twice that, less 1, is Kendall's tau.
    """

    def __init__(
        self,
        items: Codes,
        values: Codes,
        sets: Sequence[Collection[Hashable]],
        level: Literal["overlap", "kendall"],
    ) -> None:
        self._items, self._level = items, level
        self._one, self._other = _pairs_within(items)
        members = _members_of(sets)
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
        return Alpha(self._level, value, _interval_of(shared, possible), len(answered))

    def per_answer(self) -> Floats:
        """With the other answers to its item. NaN where there is nothing to compare."""
        both = np.r_[self._one, self._other]
        shared, possible = (
            np.bincount(both, np.tile(each, 2), len(self._items))
            for each in (self._shared, self._possible)
        )
        return np.asarray(shared / np.where(possible > 0, possible, np.nan))
