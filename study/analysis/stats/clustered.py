"""The t-test that allows for answers from one person, or about one query, being alike.

It is weighted least squares of the score on the condition, with the two-way cluster-robust
variance of Cameron, Gelbach and Miller. With one 0/1 regressor that comes down to sums of
weighted residuals, so no matrix is needed.
"""

from collections.abc import Sequence

import numpy as np

from study.analysis.stats.estimate import Estimate, estimate
from study.analysis.stats.scores import Codes, Floats, Scores, distinct, weighted_mean


def clustered_test(*sides: Scores) -> Estimate | None:
    """The first side's mean, minus the second's if there is one. None if there can be no test."""
    return ClusteredTest(sides).on([side.values for side in sides])


class ClusteredTest:
    """The test for one layout of raters and queries, which a simulation runs on many values."""

    def __init__(self, sides: Sequence[Scores]) -> None:
        self._sides = sides
        raters = np.concatenate([side.raters for side in sides])
        queries = np.concatenate([side.queries for side in sides])
        _, cells = np.unique(raters * (queries.max(initial=0) + 1) + queries, return_inverse=True)
        self._clusterings = [(each, distinct(each)) for each in (raters, queries, cells)]
        self._df = min((n - 1 for _, n in self._clusterings[:2] if n > 1), default=0)
        self._rows = len(raters)

    def on(self, values: Sequence[Floats]) -> Estimate | None:
        sides = len(self._sides)
        if not self._df or self._rows <= sides or not all(map(len, self._sides)):
            return None
        difference, influences = 0.0, []
        for sign, side, scores in zip((1, -1), self._sides, values, strict=False):
            mean = weighted_mean(scores, side.weights)
            difference += sign * mean
            influences.append(sign * side.weights * (scores - mean))
        variance = self._variance(np.concatenate(influences))
        return estimate(
            difference,
            variance * (self._rows - 1) / (self._rows - sides),
            self._df,
            scale=max(np.abs(scores).max() for scores in values),
        )

    def _variance(self, influence: Floats) -> float:
        by_rater, by_query, by_both = (_one_way(influence, *each) for each in self._clusterings)
        two_way, one_way = by_rater + by_query - by_both, max(by_rater, by_query)
        if len(self._sides) == 1:
            # For choices, the two-way variance alone finds too many differences in small studies.
            return max(two_way, one_way)
        return two_way if two_way > 1e-9 * one_way else one_way


def _one_way(influence: Floats, clusters: Codes, count: int) -> float:
    sums = np.bincount(clusters, influence)
    return float(sums @ sums) * count / (count - 1) if count > 1 else 0.0
