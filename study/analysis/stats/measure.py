"""Every condition's scores on one measure, and what they come to."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations

import numpy as np
import pandas as pd

from study.analysis.stats.adjusted import SMALL_PANEL, AdjustedTest
from study.analysis.stats.clustered import clustered_test
from study.analysis.stats.comparison import (
    Claim,
    Comparison,
    Equivalence,
    Interval,
    PlainTest,
    Test,
)
from study.analysis.stats.estimate import LEVEL, Estimate, Scale, known, known_interval
from study.analysis.stats.plain import one_sample_test, plain_test
from study.analysis.stats.ranking import Ranking, bradley_terry
from study.analysis.stats.scores import Scores, distinct

LEAD: Scale = (-1.0, 1.0)
"""A choice is tested as a's lead: 1 where it was chosen, −1 where b was, and 0 for a tie."""


@dataclass(frozen=True)
class Mean:
    condition: str
    n: int
    mean: float | None
    """The mean of its query means; for a choice, its share of the times that it was on offer."""
    sd: float | None = None
    ci: Interval | None = None


@dataclass(frozen=True)
class Measure:
    name: str
    conditions: tuple[str, ...]
    rows: pd.DataFrame
    """A score a row: condition, score, and the integer codes rater and query.

    With a column `pair`, the design pairs. With a column `rival`, these are choices, each given
    once for either condition: the score is 1 if the condition was chosen, 0 if its rival was, and
    ½ for a tie. A column `left` is then 1 if it stood on the left, and −1 if its rival did.
    """
    lower_is_better: bool = False
    scale: Scale | None = None
    """Where it is not known, intervals stay within the scores that were given."""
    test: Test = "adjusted"
    fixed_raters: bool = False
    """The claim is about these raters, not about others like them."""
    level: float = LEVEL
    rater_names: Mapping[int, str] = field(default_factory=dict)

    @property
    def is_choice(self) -> bool:
        return "rival" in self.rows

    @cached_property
    def scores(self) -> dict[str, Scores]:
        return {c: Scores.of(self.rows[self.rows["condition"] == c]) for c in self.conditions}

    def means(self) -> tuple[Mean, ...]:
        return tuple(self._mean(condition, scores) for condition, scores in self.scores.items())

    def comparisons(self, margin: float | None = None) -> tuple[Comparison, ...]:
        """Each condition against each later one, without Holm's correction as yet."""
        return tuple(self.compare(a, b, margin) for a, b in combinations(self.conditions, 2))

    def ranking(self) -> Ranking | None:
        """From choices. None unless every condition is linked to every other by some."""
        if not self.is_choice:
            return None
        names = {"condition": "a", "rival": "b", "score": "won"}
        return bradley_terry(self.each_answer_once().rename(columns=names), self.fixed_raters)

    def each_answer_once(self) -> pd.DataFrame:
        if not self.is_choice:
            return self.rows
        return self.rows[self.rows["condition"].astype(str) < self.rows["rival"].astype(str)]

    def compare(self, a: str, b: str, margin: float | None = None) -> Comparison:
        """With a `margin`, it also tests whether they differ by less than that."""
        if self.is_choice:
            won = Scores.of(self.rows[(self.rows["condition"] == a) & (self.rows["rival"] == b)])
            of_a, of_b = won, replace(won, values=1 - won.values)
            sides = [replace(won, values=2 * won.values - 1)]
        else:
            of_a, of_b = sides = [self.scores[a], self.scores[b]]
        paired: PlainTest = "Welch" if of_a.pairs is None else "paired"
        counted = Comparison(
            *(self.name, a, b, len(of_a), len(of_b)),
            raters=distinct(np.concatenate([of_a.raters, of_b.raters])),
            queries=distinct(np.concatenate([of_a.queries, of_b.queries])),
            plain_test="one-sample" if self.is_choice else paired,
            mean_a=of_a.mean if len(of_a) else None,
            mean_b=of_b.mean if len(of_b) else None,
            lower_is_better=self.lower_is_better and not self.is_choice,
            test=self.test,
            level=self.level,
            equivalence=Equivalence(margin, None, None, False) if margin else None,
        )
        return self._tested(counted, sides) if len(of_a) and len(of_b) else counted

    def _tested(self, c: Comparison, sides: Sequence[Scores]) -> Comparison:
        spread = math.sqrt(sum(side.variance for side in sides) / len(sides))
        raw = sides[0].mean - sum(side.mean for side in sides[1:])
        raw = raw if abs(raw) > 1e-12 * spread else 0.0
        c = replace(c, raw_difference=raw, difference=raw)
        if plain := one_sample_test(sides[0].values) if self.is_choice else plain_test(*sides):
            c = replace(c, t_plain=known(plain.t()), df_plain=known(plain.df))
            c = replace(c, p_plain=known(plain.p))
        if self.test == "clustered":
            if found := clustered_test(*sides):
                c = replace(self._resting_on(c, found), df=int(found.df))
        elif max(c.raters, c.queries) > 1 and max(c.n_a, c.n_b) > 1:
            c = self._adjusted(c, sides)
        return replace(c, effect=(c.difference or 0) / spread if spread else None)

    def _adjusted(self, c: Comparison, sides: Sequence[Scores]) -> Comparison:
        is_panel = self.fixed_raters or c.raters <= SMALL_PANEL
        test = AdjustedTest.of(sides, even_out=not self.fixed_raters)
        scores = np.concatenate([side.values for side in sides])
        for_others, for_these = test.on(scores[:, None], LEAD if self.is_choice else None)
        c = replace(c, dominated=test.is_dominated)
        if not math.isclose(for_others.value.item(), c.difference or 0, abs_tol=1e-14):
            c = replace(c, difference=known(for_others.value))
        c = self._resting_on(c, for_these if self.fixed_raters else for_others)
        # Five raters are too few for the sign test, so their unanimity would go unreported.
        if c.queries > 1 and (is_panel or (c.is_unanimous and c.raters == SMALL_PANEL + 1)):
            c = replace(c, these_raters=self._claim(for_these))
            if self.fixed_raters and c.raters > 1:
                c = replace(c, other_raters=self._claim(for_others))
        if c.raters <= SMALL_PANEL:
            raters = np.unique(np.concatenate([side.raters for side in sides])).tolist()
            names = (self.rater_names.get(rater, f"participant {rater}") for rater in raters)
            own = map(known, test.own_values(scores))
            c = replace(c, rater_differences=dict(zip(names, own, strict=True)))
        return c

    def _resting_on(self, c: Comparison, found: Estimate) -> Comparison:
        if c.equivalence:
            margin = c.equivalence.margin
            p, ci = known(found.p_within(margin)), self._interval(found, 2 * LEVEL)
            c = replace(c, equivalence=Equivalence(margin, ci, p, p is not None and p < c.level))
        return c.claiming(self._claim(found))

    def _claim(self, found: Estimate) -> Claim:
        p, ci = known(found.p), self._interval(found, LEVEL)
        if found.is_unanimous:
            return Claim(None, ci, None, p, p)
        return Claim(known(found.se), ci, known(found.df), p, p)

    def _interval(self, difference: Estimate, level: float) -> Interval | None:
        """No difference can be larger than the scale is long."""
        ends = known_interval(difference.interval(level))
        if not ends or (self.test == "clustered" and not self.is_choice):
            return ends
        longest = max(self.ends[1] - self.ends[0], abs(difference.value.item()))
        return max(ends[0], -longest), min(ends[1], longest)

    @cached_property
    def ends(self) -> Scale:
        if self.is_choice:
            return 0.0, 1.0
        return self.scale or (float(self.rows["score"].min()), float(self.rows["score"].max()))

    def _mean(self, condition: str, scores: Scores) -> Mean:
        if not len(scores):
            return Mean(condition, 0, None)
        found = None
        if self.test == "clustered":
            found = clustered_test(scores)
        elif max(distinct(scores.raters), distinct(scores.queries)) > 1:
            test = AdjustedTest.of([scores], even_out=False)
            claims = test.on(scores.values[:, None], self.ends)
            found = claims.for_these if self.fixed_raters else claims.for_others
        ci = known_interval(found.interval()) if found else None
        return Mean(condition, len(scores), scores.mean, scores.variance**0.5, ci)
