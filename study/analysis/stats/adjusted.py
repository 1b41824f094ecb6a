"""The test that allows for how lenient each rater is, and how hard each query.

The estimate is a weighted sum of the scores, with weights that depend only on who rated what. Its
variance is a two-way cluster-robust one, corrected for clusters that hold much of that weight.
docs/statistics.md has the formulas.

Scores come as a matrix with a column per run, so that a simulation tests all its runs at once.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
from scipy.sparse import csc_array, diags_array
from scipy.sparse.linalg import SuperLU, cg, splu

from study.analysis.stats.estimate import BoundedMean, Estimate, Scale
from study.analysis.stats.scores import Codes, Floats, Scores, distinct, renumbered, sums_by

SMALL_PANEL = 4
"""Up to this many raters say little about other people, so the claim about them is given too."""
_MOST_EFFECTS_FACTORED = 1000
"""With more raters and queries than this, iterating is quicker than factoring."""
_LEAST_SPARE_WEIGHT = 0.1
_MOST_LOADS, _LIGHT_LOAD = 2, 10
"""A rater's scores weigh at most that many average loads, or that many scores if it is more."""
_STRETCH_COST = 6
"""About 8z² / (z² + 1) at z = 1.96, which raises the critical t by as much as the stretch can."""


class Claims(NamedTuple):
    for_others: Estimate
    """About other raters like these, on other queries like these."""
    for_these: Estimate
    """About these very raters, on other queries like these."""


@dataclass(frozen=True, eq=False)
class Clustering:
    """The rows grouped by rater, by query or by both."""

    weighted_sums: csc_array
    corrections: Floats
    """Per cluster, for how far it pulls the mean to itself, which shrinks its own residuals."""
    concentration: float
    """The sum of the clusters' squared shares of the weight: 1 / count, if they are equal."""
    df: float
    fewest: int
    """The number of clusters, on the side that has fewer."""

    @classmethod
    def of(cls, groups: Codes, sides: Codes, weights: Floats) -> "Clustering":
        sums = sums_by(groups, weights)
        shares = sums @ np.diag([1.0, -1])[sides, : sides.max() + 1]
        squares = shares**2
        left = (squares * (1 - 2 * shares + squares.sum(axis=0))).sum(axis=1)
        corrections = np.divide(squares.sum(axis=1), left, out=0 * left, where=left > 1e-24)
        sizes = sums @ weights
        df = max(1.0, float(sizes.sum() ** 2 / (sizes @ sizes)) - 1)
        fewest = min(distinct(groups[sides == side]) for side in range(sides.max() + 1))
        return cls(sums, corrections, float(squares.sum(axis=0).mean()), df, fewest)

    def variance(self, residuals: Floats) -> Floats:
        return np.asarray(self.corrections @ (self.weighted_sums @ residuals) ** 2)


class AdjustedTest:
    """For one layout of rows. With `sides` of 0 and 1 it tests side 0 − side 1, else one mean."""

    def __init__(
        self, raters: Codes, queries: Codes, sides: Codes | None = None, even_out: bool = True
    ) -> None:
        """`even_out` keeps the busiest raters of a crowd from outweighing the rest."""
        self._raters, self._queries = raters, queries = renumbered(raters), renumbered(queries)
        self.rater_count, self.query_count = int(raters.max()) + 1, int(queries.max()) + 1
        self._cells = renumbered(raters * self.query_count + queries)
        self._sides = np.zeros_like(raters) if sides is None else sides
        self._is_difference = sides is not None
        loads, say = np.bincount(raters), np.ones(len(raters))
        if even_out and self.rater_count > SMALL_PANEL:
            say = np.minimum(1, max(_MOST_LOADS * loads.mean(), _LIGHT_LOAD) / loads)[raters]
        place = 2 * queries + self._sides
        row_weights = say / np.bincount(place)[place]
        self._row_weights = row_weights / row_weights.mean()
        self.weights = self._weights()
        """The estimate is `weights @ scores`."""
        self.clusterings = [
            Clustering.of(groups, self._sides, self.weights)
            for groups in (raters, queries, self._cells)
        ]

    @classmethod
    def of(cls, sides: Sequence[Scores], even_out: bool = True) -> Self:
        raters = np.concatenate([side.raters for side in sides])
        queries = np.concatenate([side.queries for side in sides])
        numbers = np.repeat(np.arange(len(sides)), [len(side) for side in sides])
        return cls(raters, queries, numbers if len(sides) > 1 else None, even_out)

    def on(self, scores: Floats, scale: Scale | None = None) -> Claims:
        """With a `scale`, a single mean's interval stays on it."""
        claims = self._unbounded(scores)
        if self._is_difference or not scale or scale[0] == scale[1]:
            return claims
        return Claims(*(BoundedMean.of(each, scores, scale) for each in claims))

    def _unbounded(self, scores: Floats) -> Claims:
        # Measured from one of the scores, so that equal scores leave no rounding error.
        origin, scores = scores[0], scores - scores[0]
        value = self.weights @ scores
        residuals = self._residuals(scores) if self._is_difference else [scores - value] * 3
        noise = (1e-10 * np.abs(scores).max(axis=0)) ** 2
        variances = [each.variance(u) for each, u in zip(self.clusterings, residuals, strict=True)]
        value = np.where(value**2 > noise, value, 0) + (0 if self._is_difference else origin)
        return self.claims(value, *(np.where(each > noise, each, 0) for each in variances))

    def claims(self, value: Floats, by_rater: Floats, by_query: Floats, by_cell: Floats) -> Claims:
        """From the three one-way variances."""
        (raters, queries, cells), ones = self.clusterings, np.ones_like(value)
        for_these = Estimate(value, by_query**0.5, queries.df * ones, queries.fewest)
        if self.rater_count == 1:
            return Claims(for_these, for_these)
        if self.query_count == 1:
            for_others = Estimate(value, by_rater**0.5, raters.df * ones, raters.fewest)
            return Claims(for_others, for_others)
        units, fewest_df = min(raters.fewest, queries.fewest), min(raters.df, queries.df)
        if self.is_dominated:
            variance, df = np.maximum(by_rater, by_query), fewest_df * ones
        else:
            two_way = (
                (1 - raters.concentration) * by_rater
                + (1 - queries.concentration) * by_query
                - (1 - cells.concentration) * by_cell
            ) / self._spare_weight
            variance = np.maximum(two_way, np.minimum(by_rater, by_query))
            # Scores on a short scale can cancel exactly in one clustering, and vary in the other.
            variance = np.where(variance > 0, variance, np.maximum(by_rater, by_query))
            noise = by_rater + by_query - two_way
            unsteadiness = (
                np.maximum(by_rater, noise) ** 2 / raters.df
                + np.maximum(by_query, noise) ** 2 / queries.df
            )
            df = np.divide(variance**2, unsteadiness, out=0 * ones, where=unsteadiness > 0)
            df = np.clip(df, fewest_df, raters.df + queries.df)
            leanings = np.clip(by_rater - by_cell, 0, variance) / np.where(variance, variance, 1)
            df = np.maximum(1, df / (1 + _STRETCH_COST * self._stretch * leanings**2))
        return Claims(Estimate(value, variance**0.5, df, units), for_these)

    @property
    def is_dominated(self) -> bool:
        """One rater or query holds nearly all the weight, where the test is not calibrated."""
        alone = min(each.fewest for each in self.clusterings) == 1
        several = min(self.rater_count, self.query_count) > 1
        return several and (alone or self._spare_weight < _LEAST_SPARE_WEIGHT)

    def own_values(self, scores: Floats) -> Floats:
        """Each rater's own estimate, from one run. NaN for one who did not meet both sides."""
        if self._is_difference:
            scores = scores - self._fit(scores[:, None])[2 + self.rater_count + self._queries, 0]
        place, size = 2 * self._raters + self._sides, 2 * self.rater_count
        sums, totals = (np.bincount(place, self._row_weights * x, size) for x in (scores, 1))
        means = np.divide(sums, totals, out=np.full(size, np.nan), where=totals > 0)
        return np.asarray(means[::2] - means[1::2] if self._is_difference else means[::2])

    @property
    def _spare_weight(self) -> float:
        raters, queries, cells = self.clusterings
        return 1 - raters.concentration - queries.concentration + cells.concentration

    @cached_property
    def _stretch(self) -> float:
        """How far taking out the queries' effects can magnify the raters' own leanings.

        0 if the queries that have both sides all split their raters between them alike.
        """
        _, met = np.unique(2 * self._cells + self._sides, return_index=True)
        of_side_1 = np.bincount(self._queries[met], self._sides[met])
        shares = of_side_1 / np.bincount(self._queries[met])
        shares = shares[(shares > 0) & (shares < 1)]
        return float(shares.var() / (shares * (1 - shares)).mean()) if len(shares) else 0

    def _weights(self) -> Floats:
        if not self._is_difference:
            return np.asarray(self._row_weights / self._row_weights.sum())
        contrast = np.zeros((self._effects.shape[0], 1))
        contrast[:2, 0] = 1, -1
        return np.asarray(self._row_weights * (self._effects.T @ self._solve(contrast))[:, 0])

    def _residuals(self, scores: Floats) -> list[Floats]:
        """For each clustering: a rater's without the queries' effects, and the other way round."""
        fit = self._fit(scores)
        errors = scores - fit[self._sides]
        of_rater, of_query = fit[2 + self._raters], fit[2 + self.rater_count + self._queries]
        leniency = self._from_other_cells(self._raters, errors - of_query)
        difficulty = self._from_other_cells(self._queries, errors - of_rater)
        return [errors - difficulty, errors - leniency, errors - difficulty - leniency]

    def _from_other_cells(self, groups: Codes, errors: Floats) -> Floats:
        """A group's effect as its other cells show it, since a row's own would fit its noise."""
        group_of_cell = np.zeros(self._cells.max() + 1, dtype=np.int64)
        group_of_cell[self._cells] = groups
        by_cell, by_group = sums_by(self._cells, self._row_weights), sums_by(group_of_cell)
        sums, weights = by_cell @ errors, np.bincount(self._cells, self._row_weights)[:, None]
        others = [(by_group @ each)[group_of_cell] - each for each in (sums, weights)]
        return np.asarray((others[0] / (others[1] + 1))[self._cells])

    def _fit(self, scores: Floats) -> Floats:
        """The two sides' means, then each rater's effect, then each query's."""
        return self._solve(self._effects @ (self._row_weights[:, None] * scores))

    @cached_property
    def _effects(self) -> csc_array:
        """Each score is a column, with a 1 for its side, its rater and its query."""
        ones = np.column_stack(
            [self._sides, 2 + self._raters, 2 + self.rater_count + self._queries]
        )
        return csc_array((np.ones(ones.size), ones.ravel(), np.arange(0, ones.size + 1, 3)))

    @cached_property
    def _normal_equations(self) -> csc_array:
        """A rater's or a query's effect is shrunk as if it had one more score, of 0."""
        shrinkage = diags_array((np.arange(self._effects.shape[0]) > 1).astype(float))
        return csc_array((self._effects * self._row_weights) @ self._effects.T + shrinkage)

    @cached_property
    def _factors(self) -> SuperLU:
        return splu(self._normal_equations, permc_spec="MMD_AT_PLUS_A")

    def _solve(self, targets: Floats) -> Floats:
        equations = self._normal_equations
        if len(targets) > _MOST_EFFECTS_FACTORED and targets.shape[1] == 1:
            scaling = diags_array(1 / equations.diagonal())
            solution, failed = cg(equations, targets[:, 0], rtol=1e-13, M=scaling)
            if not failed:
                return np.asarray(solution[:, None])
        return np.asarray(self._factors.solve(targets))
