"""Krippendorff's alpha: 1 − observed disagreement / disagreement expected by chance.

Both are sums of distances over all pairs of values, within an item and within the whole. Each sum
has a closed form, so the cost is linear in the answers, however many distinct values they take.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np
import pandas as pd
from scipy.sparse import csr_array

from study.analysis.stats.estimate import LEVEL
from study.analysis.stats.scores import Codes, Floats

Level = Literal["nominal", "ordinal", "interval"]
BATCHES, RESAMPLES_PER_BATCH = 20, 50
MAX_PATTERNS, GROUPS = 2_000, 1_000


@dataclass(frozen=True)
class Alpha:
    level: str
    """A `Level`, or the name of another statistic on the same scale."""
    value: float | None
    ci: tuple[float, float] | None
    """From resampling the items."""
    items: int
    """Those with two answers or more. Only they count."""
    note: str = ""
    """Why there is no value."""

    @classmethod
    def of_no_items(cls, level: str) -> "Alpha":
        return cls(level, None, None, 0, "No item has two answers yet.")

    @classmethod
    def of_alike_answers(cls, level: str, items: int) -> "Alpha":
        note = "All answers are alike, so agreement cannot be told from chance."
        return cls(level, None, None, items, note)


def krippendorff_alpha(
    items: Codes, values: pd.Series, level: Level, seed: int = 0, interval: bool = True
) -> Alpha:
    """`items` says, for each value, what it was given to. A missing answer is simply absent."""
    pairable = np.bincount(items)[items] > 1
    rows, answered = pd.factorize(items[pairable])
    columns, distinct = pd.factorize(values[pairable], sort=True)
    if not len(answered):
        return Alpha.of_no_items(level)
    if len(distinct) == 1:
        return Alpha.of_alike_answers(level, len(answered))
    counts = csr_array((np.ones(len(rows)), (rows, columns)))
    positions = positions_of(distinct, counts.sum(axis=0), level)
    patterns, repeats = _distinct_rows(counts)
    value = float(_alphas(patterns, repeats[None, :], positions)[0])
    ci = (
        _bootstrap(patterns, repeats, positions, seed)
        if interval and len(patterns.indptr) > 2
        else None
    )
    return Alpha(level, value, ci, len(answered))


def positions_of(distinct: pd.Index, totals: Floats, level: Level) -> Floats | None:
    """Where the sorted values lie on a line. Ordinal distance is that between their mid-ranks."""
    if level == "nominal":
        return None
    positions: Floats = (
        np.cumsum(totals) - totals / 2 if level == "ordinal" else distinct.to_numpy(float)
    )
    return positions - float(np.average(positions, weights=totals))


def _pair_distances(counts: csr_array | Floats, positions: Floats | None) -> Floats:
    """Per row of counts, the sum of squared distances over its ordered pairs of values."""
    n = counts.sum(axis=1)
    if positions is None:
        return np.asarray(n**2 - (counts * counts).sum(axis=1))
    return np.asarray(2 * (n * (counts @ positions**2) - (counts @ positions) ** 2))


def _alphas(patterns: csr_array, repeats: Codes, positions: Floats | None) -> Floats:
    """An alpha for each row of `repeats`, which says how many items have each pattern."""
    observed = repeats @ (_pair_distances(patterns, positions) / (patterns.sum(axis=1) - 1))
    totals = repeats @ patterns
    expected = _pair_distances(totals, positions) / (totals.sum(axis=1) - 1)
    varied = np.count_nonzero(totals, axis=1) > 1
    return np.asarray(1 - observed[varied] / expected[varied])


def _distinct_rows(counts: csr_array) -> tuple[csr_array, Codes]:
    """On a short scale, items fall into few patterns of counts, and those are quick to resample."""
    fingerprints = counts @ np.random.default_rng(0).random(counts.shape[1])
    _, first, repeats = np.unique(fingerprints, return_index=True, return_counts=True)
    return counts[first], repeats


def _bootstrap(
    patterns: csr_array, repeats: Codes, positions: Floats | None, seed: int
) -> tuple[float, float]:
    random, items = np.random.default_rng(seed), repeats.sum()
    if len(repeats) > MAX_PATTERNS:
        alphas = _alphas_of_groups(patterns, repeats, positions, random)
    else:
        batches = (
            random.multinomial(items, repeats / items, RESAMPLES_PER_BATCH) for _ in range(BATCHES)
        )
        alphas = np.concatenate([_alphas(patterns, batch, positions) for batch in batches])
    low, high = np.quantile(alphas, [LEVEL / 2, 1 - LEVEL / 2])
    return float(low), float(high)


def _alphas_of_groups(
    patterns: csr_array, repeats: Codes, positions: Floats | None, random: np.random.Generator
) -> Floats:
    """Continuous scores make every item a pattern, so random groups of items are resampled."""
    items = random.permutation(np.arange(len(repeats)).repeat(repeats))
    members = csr_array((np.ones(len(items)), (np.arange(len(items)) % GROUPS, items)))
    drawn = random.integers(GROUPS, size=(BATCHES * RESAMPLES_PER_BATCH, GROUPS))
    weights = np.array([np.bincount(row, minlength=GROUPS) for row in drawn], float)
    within = _pair_distances(patterns, positions) / (patterns.sum(axis=1) - 1)
    counts = members @ patterns
    n = weights @ counts.sum(axis=1)
    if positions is None:
        overall = n**2 - (weights @ (counts @ counts.T).toarray() * weights).sum(axis=1)
    else:
        sums, squares = (weights @ (counts @ positions**power) for power in (1, 2))
        overall = 2 * (n * squares - sums**2)
    return np.asarray(1 - weights @ (members @ within) / (overall / (n - 1)))


def agreement_with_others(items: Codes, values: pd.Series, level: Level) -> Floats:
    """Per answer: 1 if the item's other answers are the same, 0 if as far off as any two are.

    Its mean is alpha. NaN where an answer has no other to compare with, or all answers are alike.
    """
    agreement = np.full(len(items), np.nan)
    pairable = np.bincount(items)[items] > 1
    rows, (columns, distinct) = items[pairable], pd.factorize(values[pairable], sort=True)
    if len(distinct) < 2:
        return agreement
    totals = np.bincount(columns).astype(float)
    positions, n = positions_of(distinct, totals, level), np.bincount(rows)[rows]
    if positions is None:
        _, cells = np.unique(rows * len(distinct) + columns, return_inverse=True)
        distances = (n - np.bincount(cells)[cells]).astype(float)
    else:
        x = positions[columns]
        distances = n * x**2 - 2 * x * np.bincount(rows, x)[rows] + np.bincount(rows, x**2)[rows]
    expected = _pair_distances(totals[None, :], positions)[0] / (len(rows) * (len(rows) - 1))
    agreement[pairable] = 1 - distances / (n - 1) / expected
    return agreement
