"""Krippendorff's alpha for sets of labels, with the MASI distance (Passonneau, 2006)."""

from collections.abc import Collection, Hashable, Sequence

import numpy as np
from scipy.sparse import csr_array

from study.analysis.stats.alpha import Alpha
from study.analysis.stats.rater_pairs import interval_of, members_of, pairs_within
from study.analysis.stats.scores import Codes, Floats

_CELLS_AT_ONCE = 2_000_000


class SetAgreement:
    """`values` index `sets`, and `items` says what each was given to."""

    def __init__(self, items: Codes, values: Codes, sets: Sequence[Collection[Hashable]]) -> None:
        self._items = items
        one, other = pairs_within(items)
        self._others = np.bincount(items)[items] - 1
        self._pairable = self._others > 0
        members = members_of(sets)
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
        ci = interval_of(moved - observed, moved)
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
