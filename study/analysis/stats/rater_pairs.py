"""Agreement as a ratio of two sums over all pairs of answers to the same item."""

from collections.abc import Collection, Hashable, Sequence

import numpy as np
from scipy.sparse import csr_array

from study.analysis.stats.estimate import LEVEL
from study.analysis.stats.scores import Codes, Floats

_RESAMPLES, _MOST_GROUPS = 1_000, 1_000


def pairs_within(items: Codes) -> tuple[Codes, Codes]:
    """The indexes of every two answers to one item, each pair once."""
    order = np.argsort(items, kind="stable")
    later = np.searchsorted(items[order], items[order], side="right") - np.arange(len(items)) - 1
    first = np.arange(len(items)).repeat(later)
    second = first + 1 + np.arange(len(first)) - (np.cumsum(later) - later).repeat(later)
    return order[first], order[second]


def members_of(sets: Sequence[Collection[Hashable]]) -> csr_array:
    """A row for each set, with a 1 for each of its members."""
    columns: dict[Hashable, int] = {}
    held = [columns.setdefault(label, len(columns)) for each in sets for label in each]
    starts = np.cumsum([0, *map(len, sets)])
    return csr_array((np.ones(len(held)), held, starts), (len(sets), len(columns) + 1))


def interval_of(above: Floats, below: Floats) -> tuple[float, float] | None:
    """For the ratio of their sums, by resampling the items, or random groups of very many."""
    if len(above) < 2:
        return None
    random, count = np.random.default_rng(0), min(len(above), _MOST_GROUPS)
    groups = random.permutation(len(above)) % count
    drawn = random.integers(count, size=(_RESAMPLES, count))
    tops, bottoms = (np.bincount(groups, each)[drawn].sum(axis=1) for each in (above, below))
    low, high = np.quantile(tops[bottoms > 0] / bottoms[bottoms > 0], [LEVEL / 2, 1 - LEVEL / 2])
    return float(low), float(high)
