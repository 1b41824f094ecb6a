"""Two conditions compared on one measure, by both tests."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from study.analysis.stats.clustered import clustered_test, distinct
from study.analysis.stats.estimate import LEVEL, Estimate
from study.analysis.stats.plain import one_sample_test, plain_test
from study.analysis.stats.scores import Scores

PlainTest = Literal["paired", "one-sample", "Welch"]


@dataclass(frozen=True)
class Comparison:
    """What cannot be computed from the answers so far is None."""

    measure: str
    a: str
    b: str
    n_a: int
    n_b: int
    raters: int
    queries: int
    plain_test: PlainTest
    mean_a: float | None = None
    mean_b: float | None = None
    difference: float | None = None
    """a − b. For a choice, the means are the two shares."""
    effect: float | None = None
    """The difference in standard deviations of a score: Cohen's d."""
    se: float | None = None
    ci: tuple[float, float] | None = None
    df: int | None = None
    p: float | None = None
    p_holm: float | None = None
    t_plain: float | None = None
    df_plain: float | None = None
    p_plain: float | None = None
    lower_is_better: bool = False
    planned: bool = False

    @property
    def leader(self) -> str | None:
        """The condition with the better mean, whether or not that is more than chance."""
        if not self.difference:
            return None
        return self.a if (self.difference < 0) == self.lower_is_better else self.b

    @property
    def winner(self) -> str | None:
        """The leader, if the clustered test bears it out after Holm's correction."""
        return self.leader if self.p_holm is not None and self.p_holm < LEVEL else None


def compare(measure: str, a: str, b: str, of_a: Scores, of_b: Scores) -> Comparison:
    raters = distinct(np.concatenate([of_a.raters, of_b.raters]))
    queries = distinct(np.concatenate([of_a.queries, of_b.queries]))
    test: PlainTest = "Welch" if of_a.pairs is None else "paired"
    counted = Comparison(measure, a, b, len(of_a), len(of_b), raters, queries, test)
    means = replace(
        counted, mean_a=of_a.mean if len(of_a) else None, mean_b=of_b.mean if len(of_b) else None
    )
    if not (len(of_a) and len(of_b)):
        return means
    spread = math.sqrt((of_a.variance + of_b.variance) / 2)
    tests = clustered_test(of_a, of_b), plain_test(of_a, of_b)
    return _tested(means, of_a.mean - of_b.mean, spread, *tests)


def compare_shares(measure: str, a: str, b: str, chose_a: Scores) -> Comparison:
    """Scores are 1 where `a` was chosen and 0 where `b` was. Their share is tested against ½."""
    n, raters, queries = len(chose_a), distinct(chose_a.raters), distinct(chose_a.queries)
    counted = Comparison(measure, a, b, n, n, raters, queries, "one-sample")
    if not n:
        return counted
    lead = replace(chose_a, values=2 * chose_a.values - 1)
    shares = replace(counted, mean_a=chose_a.mean, mean_b=1 - chose_a.mean)
    tests = clustered_test(lead), one_sample_test(lead.values)
    tested = _tested(shares, lead.mean, math.sqrt(lead.variance), *tests)
    return replace(tested, ci=tested.ci and (max(tested.ci[0], -1.0), min(tested.ci[1], 1.0)))


def _tested(
    comparison: Comparison,
    difference: float,
    spread: float,
    clustered: Estimate | None,
    plain: Estimate | None,
) -> Comparison:
    difference = difference if abs(difference) > 1e-12 * spread else 0.0
    effect = difference / spread if spread else None
    comparison = replace(comparison, difference=difference, effect=effect)
    if plain:
        comparison = replace(comparison, t_plain=plain.t, df_plain=plain.df, p_plain=plain.p)
    if clustered:
        se, ci, df, p = clustered.se, clustered.interval, int(clustered.df), clustered.p
        comparison = replace(comparison, se=se, ci=ci, df=df, p=p, p_holm=p)
    return comparison


def with_holm(family: Sequence[Comparison]) -> tuple[Comparison, ...]:
    """Holm's step-down correction, over those of the family that could be tested."""
    tested = sorted((c.p, index) for index, c in enumerate(family) if c.p is not None)
    corrected, highest = list(family), 0.0
    for smaller, (p, index) in enumerate(tested):
        highest = max(highest, min(1.0, (len(tested) - smaller) * p))
        corrected[index] = replace(family[index], p_holm=highest)
    return tuple(corrected)
