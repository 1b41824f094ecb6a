"""Runs the clustered test on scores drawn with given variances, and searches for a size."""

from collections.abc import Callable

import numpy as np

from study.analysis.power.choices import opinions_behind
from study.analysis.power.variances import Layout
from study.analysis.stats.clustered import ClusteredTest
from study.analysis.stats.scores import Floats, Scores


def p_values(layout: Layout, variances: Floats, runs: int, seed: int, binary: bool) -> Floats:
    """Around the column `expected`. 1 for a run that has no test, or points the wrong way."""
    expected = layout.rows["expected"].to_numpy()
    if binary:
        expected, variances = opinions_behind(expected, variances)
    random, found = np.random.default_rng(seed), np.ones(runs)
    sides = [Scores.of(rows) for _, rows in layout.rows.groupby("side")]
    test = ClusteredTest(sides)
    sources = [
        (groups, groups.max() + 1, variance**0.5)
        for groups, variance in zip(layout.groups, variances, strict=True)
        if variance
    ]
    for run in range(runs):
        scores = expected.copy()
        for groups, count, sd in sources:
            scores += random.normal(0, sd, count)[groups]
        scores = np.sign(scores) if binary else scores
        result = test.on([scores[: len(sides[0])], scores[len(sides[0]) :]][: len(sides)])
        if result and result.value > 0:
            found[run] = result.p
    return found


def smallest(enough: Callable[[int], bool], start: int, least: int, most: int) -> int | None:
    """To within a twentieth. None if even `most` is not enough."""
    low, high = least - 1, max(start, least)
    while not enough(high):
        if high >= most:
            return None
        low, high = high, min(2 * high, most)
    while high - low > max(1, high // 20):
        middle = (low + high) // 2
        low, high = (low, middle) if enough(middle) else (middle, high)
    return high
