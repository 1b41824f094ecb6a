"""The t-tests of the literature, which take every answer to be independent."""

import numpy as np

from study.analysis.stats.estimate import Estimate, estimate
from study.analysis.stats.scores import Floats, Scores


def one_sample_test(values: Floats) -> Estimate | None:
    n = len(values)
    if n < 2:
        return None
    return estimate(values.mean(), values.var(ddof=1) / n, n - 1, np.abs(values).max())


def welch_test(a: Floats, b: Floats) -> Estimate | None:
    if min(len(a), len(b)) < 2:
        return None
    of_a, of_b = a.var(ddof=1) / len(a), b.var(ddof=1) / len(b)
    if not of_a + of_b:
        return None
    df = (of_a + of_b) ** 2 / (of_a**2 / (len(a) - 1) + of_b**2 / (len(b) - 1))
    return estimate(a.mean() - b.mean(), of_a + of_b, df, max(np.abs(a).max(), np.abs(b).max()))


def plain_test(a: Scores, b: Scores) -> Estimate | None:
    """Paired, over the complete pairs, where the design pairs. Otherwise Welch's."""
    if a.pairs is None or b.pairs is None:
        return welch_test(a.values, b.values)
    _, in_a, in_b = np.intersect1d(a.pairs, b.pairs, return_indices=True)
    return one_sample_test(a.values[in_a] - b.values[in_b])
