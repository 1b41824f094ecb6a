"""The power of one comparison: at the study's size by running the test, at others by formula."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy.special import nctdtr, stdtrit

from study.analysis.power.design import Design
from study.analysis.power.results import WANTED, Need
from study.analysis.power.variances import FROM_PEOPLE, OF_ONE_ANSWER, Layout, opinions_behind
from study.analysis.stats.clustered import ClusteredTest
from study.analysis.stats.measure import LEAD
from study.analysis.stats.scores import Codes, Floats, Scores
from study.model.settings import Plan

RUNS, _FEWEST_RUNS, _MOST_DRAWS = 2000, 500, 300_000
_QUERIES = np.unique(np.geomspace(3, 5000, 150).round().astype(np.int64))
_RATERS = np.unique(np.geomspace(1, 200, 25).round().astype(np.int64))
_NO_END = np.array(10**7)


@dataclass(frozen=True, eq=False)
class Calculation:
    design: Design
    layout: Layout
    """At the study's size. Its column `difference` has the true one on the row's query."""
    variances: Floats
    seed: int

    def power(self, level: float) -> float:
        """At the study's size. Where that is too large to simulate, the formula is exact enough."""
        if len(self.layout.rows) * _FEWEST_RUNS > _MOST_DRAWS:
            return float(self.by_formula(*self._size, level))
        return float((self._p_values < level).mean())

    def ceiling(self, level: float) -> float:
        """With no end of people, only what varies with the query is left."""
        return float(self.by_formula(self._size[0], _NO_END, level))

    def needs(self, level: float) -> tuple[Need | None, Need | None, Need | None]:
        """The fewest raters alone, the fewest queries alone, and the cheapest mix of both."""
        own_queries, own_raters = self._size
        queries, raters = np.meshgrid(
            np.union1d(_QUERIES, own_queries), np.union1d(_RATERS, own_raters)
        )
        enough = self.by_formula(queries, raters, level) >= WANTED
        # Where the test itself was run, it has the last word.
        if self.power(level) >= WANTED:
            enough |= (queries >= own_queries) & (raters >= own_raters)
        else:
            enough &= (queries > own_queries) | (raters > own_raters)
        if self._plan.raters == "sampled":  # A result that holds for one person is never enough.
            enough &= self.design.people(queries, raters) > 1
        hours = self.design.hours(queries, raters)

        def cheapest(allowed: NDArray[np.bool_]) -> Need | None:
            at = np.where(allowed, hours, np.inf).argmin()
            return self.need(queries.flat[at], raters.flat[at]) if allowed.any() else None

        by_people, by_queries = enough & (queries == own_queries), enough & (raters == own_raters)
        return cheapest(by_people), cheapest(by_queries), cheapest(enough)

    def need(self, queries: int | np.int64, raters: int | np.int64) -> Need:
        size = np.array(queries), np.array(raters)
        people, hours = int(self.design.people(*size)), float(self.design.hours(*size))
        return Need(int(queries), int(raters), people, hours)

    def by_formula(self, queries: Codes, raters: Codes, level: float) -> Floats:
        """A noncentral t, in which each part of the variance shrinks with what averages it out."""
        test, parts, (own_queries, own_raters) = self.layout.test, self._parts, self._size
        more_queries = queries / own_queries
        more_answers = more_queries * raters / own_raters
        seats = len(self.layout.rows[["rater", "block"]].drop_duplicates())
        people = np.minimum(self.design.people(queries, raters), seats * more_answers)
        more_people = people / min(len(self.design.shares), seats)
        of_answers = parts[OF_ONE_ANSWER].sum() / more_answers
        of_people = parts[FROM_PEOPLE & ~OF_ONE_ANSWER].sum() / more_people
        of_queries = parts[~FROM_PEOPLE].sum() / more_queries
        variance = of_answers + of_people + of_queries + 1e-100

        by_rater, by_query, _ = test.clusterings
        rater_df = min(by_rater.df + 1, test.rater_count) * more_people - 1
        is_panel = (rater_df < 0.5) | (self._plan.raters == "fixed")
        rater_df = np.maximum(rater_df, 1)
        query_df = np.maximum((by_query.df + 1) * more_queries - 1, 1)
        # The test takes it for chance that the difference falls unevenly on the queries.
        differences = self.layout.rows.groupby("query")["difference"].first()
        uneven = differences.var(ddof=0) / query_df
        estimated, df = variance + uneven, np.minimum(rater_df, query_df)
        if self._plan.test == "adjusted":
            unsteadiness = (of_people + of_answers) ** 2 / rater_df
            unsteadiness += (estimated - of_people) ** 2 / query_df
            df = np.clip(estimated**2 / unsteadiness, df, rater_df + query_df)
            if self.layout.is_choice:
                estimated /= 1 - differences.mean() ** 2  # As the score test takes it.
        df = np.where(is_panel, query_df, df)
        critical = stdtrit(df, 1 - level / 2) * np.sqrt(estimated / variance)
        lead = differences.mean() / np.sqrt(variance)
        # Far out, only the ratio of the two matters, and the distribution is slow to compute.
        nearer = np.minimum(1, 30 / lead)
        missed = nctdtr(df, lead * nearer, critical * nearer)
        return np.asarray(1 - np.where(np.isnan(missed), critical > lead, missed))

    @cached_property
    def _parts(self) -> Floats:
        """What each source adds to the variance of the estimate, at the study's size."""
        weights = self.layout.test.weights
        sums = [(np.bincount(groups, weights) ** 2).sum() for groups in self.layout.groups]
        return np.asarray(self.variances * sums)

    @property
    def _size(self) -> tuple[Codes, Codes]:
        return np.array(self.design.queries), np.array(self.design.raters_per_item)

    @property
    def _plan(self) -> Plan:
        return self.design.study.settings.plan

    @cached_property
    def _p_values(self) -> Floats:
        return simulated_p_values(self.layout, self.variances, self._plan, self.seed)


def simulated_p_values(layout: Layout, variances: Floats, plan: Plan, seed: int) -> Floats:
    """The planned test's, on scores drawn with those variances. 1 if it points the wrong way."""
    rows, random = layout.rows, np.random.default_rng(seed)
    runs = min(RUNS, max(_MOST_DRAWS // len(rows), _FEWEST_RUNS))
    expected = rows["difference"].to_numpy() * (rows["side"].to_numpy() == 0)
    if layout.is_choice:
        expected, variances = opinions_behind(expected, variances)
    scores = np.repeat(expected[:, None], runs, axis=1)
    for groups, variance in zip(layout.groups, variances, strict=True):
        if variance:
            scores += random.normal(0, variance**0.5, (groups.max() + 1, runs))[groups]
    scores = np.sign(scores) if layout.is_choice else scores
    if plan.test == "adjusted":
        found = layout.test.on(scores, LEAD)[plan.raters == "fixed"]
        return np.where(found.value > 0, found.p, 1)
    sides = [Scores.of(each) for _, each in rows.groupby("side")]
    test, first = ClusteredTest(sides), len(sides[0])
    results = (test.on([run[:first], run[first:]][: len(sides)]) for run in scores.T)
    return np.array([each.p if each and each.value > 0 else 1 for each in results])
