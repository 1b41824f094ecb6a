"""The t-test that allows for answers from one person, or about one query, being alike.

It is weighted least squares of the score on the condition, with the two-way cluster-robust
variance of Cameron, Gelbach and Miller. With one 0/1 regressor that comes down to sums of
weighted residuals, so no matrix is needed.
"""

import numpy as np

from study.stats.estimate import Estimate, estimate
from study.stats.scores import Codes, Floats, Scores


def clustered_test(a: Scores, b: Scores | None = None) -> Estimate | None:
    """Mean of `a` minus mean of `b`, or the mean of `a` alone. None if there can be no test."""
    signed = [(1, a)] if b is None else [(1, a), (-1, b)]
    rows = sum(len(scores) for _, scores in signed)
    if rows <= len(signed) or not all(len(scores) for _, scores in signed):
        return None
    influence = np.concatenate([sign * s.weights * (s.values - s.mean) for sign, s in signed])
    raters = np.concatenate([scores.raters for _, scores in signed])
    queries = np.concatenate([scores.queries for _, scores in signed])
    counts = [count for count in (distinct(raters), distinct(queries)) if count > 1]
    if not counts:
        return None
    return estimate(
        value=sum(sign * scores.mean for sign, scores in signed),
        variance=_two_way_variance(influence, raters, queries) * (rows - 1) / (rows - len(signed)),
        df=min(counts) - 1,
        scale=max(np.abs(scores.values).max() for _, scores in signed),
    )


def distinct(clusters: Codes) -> int:
    return int(np.count_nonzero(np.bincount(clusters)))


def _two_way_variance(influence: Floats, raters: Codes, queries: Codes) -> float:
    _, cells = np.unique(raters * (queries.max() + 1) + queries, return_inverse=True)
    by_rater, by_query, by_both = (
        _one_way_variance(influence, c) for c in (raters, queries, cells)
    )
    # With few clusters the difference can come out too small, even negative. Clustering on both
    # cannot make a result surer than clustering on one (MacKinnon, Nielsen and Webb's max-se).
    return max(by_rater + by_query - by_both, by_rater, by_query)


def _one_way_variance(influence: Floats, clusters: Codes) -> float:
    count = distinct(clusters)
    sums = np.bincount(clusters, influence)
    return float(sums @ sums) * count / (count - 1) if count > 1 else 0.0
