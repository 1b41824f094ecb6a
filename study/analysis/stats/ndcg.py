"""Normalized discounted cumulative gain: Σ gain / log2(rank + 1), over that of the best order.

Every function takes many lists at once: `lists` numbers them from 0, and says for each grade
which list it is in. A list without any gain scores 0, as in trec_eval.
"""

import numpy as np

from study.analysis.stats.scores import Codes, Floats


def gains_of(grades: Floats, gain: str = "linear") -> Floats:
    """The grade itself, or 2^grade − 1 for "exponential". A negative grade counts as 0."""
    gains: Floats = np.maximum(grades, 0.0)
    return np.exp2(gains) - 1 if gain == "exponential" else gains


def ndcg(lists: Codes, gains: Floats, ranks: Floats, at: int | None = None) -> Floats:
    """Ranks count from 1. A judged result that the ranking leaves out has an infinite rank."""
    return _over_ideal(gains * _discounts(ranks, at), lists, gains, at)


def chance_ndcg(lists: Codes, gains: Floats, ranks: Floats, at: int | None = None) -> Floats:
    """What the ranked results get in a random order, which has their mean gain at every rank."""
    ranked = np.isfinite(ranks)
    means = np.bincount(lists, gains * ranked) / np.maximum(np.bincount(lists, ranked), 1)
    return _over_ideal(means[lists] * _discounts(ranks, at), lists, gains, at)


def ranks_by(lists: Codes, keys: Floats) -> Floats:
    """Each entry's rank in its list, the highest key first. Ties keep their order."""
    order = np.lexsort((-keys, lists))
    ranks = np.empty(len(lists))
    ranks[order] = np.arange(len(lists)) - np.searchsorted(lists[order], lists[order]) + 1
    return ranks


def _discounts(ranks: Floats, at: int | None) -> Floats:
    return np.where(ranks <= (at or np.inf), 1 / np.log2(ranks + 1), 0.0)


def _over_ideal(discounted: Floats, lists: Codes, gains: Floats, at: int | None) -> Floats:
    ideal = np.bincount(lists, gains * _discounts(ranks_by(lists, gains), at))
    scores: Floats = np.zeros(len(ideal))
    np.divide(np.bincount(lists, discounted), ideal, out=scores, where=ideal > 0)
    return scores
