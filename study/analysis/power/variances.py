"""Splits the variance of a comparison's scores among its sources, by the method of moments.

For each source, the squared sums of residuals over its groups have an expectation that is linear
in the variances (Rao's MINQUE with zero priors). Those equations are solved with none below zero.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement
from typing import Self

import numpy as np
import pandas as pd
from scipy.optimize import nnls
from scipy.special import ndtri

from study.analysis.stats.adjusted import AdjustedTest
from study.analysis.stats.scores import Codes, Floats, renumbered, sums_by

SOURCES = {
    "person": ("rater",),
    "advantage by person": ("rater", "side"),
    "trial": ("query", "item", "rater"),
    "residual": ("query", "item", "rater", "side"),
    "query": ("query",),
    "advantage by query": ("query", "side"),
    "block": ("query", "block"),
    "item": ("query", "item"),
}
"""The scores that agree in these columns share one draw."""
_COLUMNS = ("rater", "query", "side", "item", "block")
FROM_PEOPLE = np.array(["rater" in columns for columns in SOURCES.values()])
OF_ONE_ANSWER = np.array([{"rater", "item"} <= set(columns) for columns in SOURCES.values()])


@dataclass(frozen=True, eq=False)
class Layout:
    """A comparison's rows: first those of `a`, on side 0, then those of `b`.

    A choice has side 0 only, scored +1 for `a` and −1 for `b`, so that its mean is the difference.
    """

    rows: pd.DataFrame

    @classmethod
    def of(cls, rows: pd.DataFrame, a: str, b: str) -> Self:
        if "rival" in rows:
            offered = rows[(rows["condition"] == a) & (rows["rival"] == b)]
            return cls(offered.assign(side=0, score=2 * offered["score"] - 1))
        sides = (rows[rows["condition"] == c].assign(side=side) for side, c in enumerate((a, b)))
        return cls(pd.concat(sides, ignore_index=True))

    @property
    def is_choice(self) -> bool:
        return "rival" in self.rows

    @cached_property
    def groups(self) -> list[Codes]:
        """For each source, the draw that each row gets."""
        coded = {name: renumbered(self.rows[name].to_numpy()) for name in _COLUMNS}
        keys = ([coded[name] for name in columns] for columns in SOURCES.values())
        return [renumbered(np.ravel_multi_index(each, np.max(each, 1) + 1)) for each in keys]

    @cached_property
    def test(self) -> AdjustedTest:
        raters, queries, sides = (self.rows[name].to_numpy() for name in _COLUMNS[:3])
        return AdjustedTest(raters, queries, None if self.is_choice else sides)


def variances_of(layout: Layout, scores: Floats) -> Floats:
    """One for each of `SOURCES`, from scores with a column per run."""
    sides = sums_by(layout.rows["side"].to_numpy()).T.toarray()
    sides /= np.sqrt(sides.sum(axis=0))
    residuals, sums = scores - sides @ (sides.T @ scores), list(map(sums_by, layout.groups))
    observed = np.array([((each @ residuals) ** 2).sum() for each in sums]) / scores.shape[1]
    by_side, expected = [each @ sides for each in sums], np.zeros((len(sums), len(sums)))
    for i, j in combinations_with_replacement(range(len(sums)), 2):
        # ‖Zᵢᵀ M Zⱼ‖², where Z marks a source's groups and M takes out each side's mean.
        one, other = layout.groups[i], layout.groups[j]
        shared = np.bincount(renumbered(one * len(other) + other))
        expected[i, j] = expected[j, i] = (
            shared @ shared
            - 2 * (by_side[i][one] * by_side[j][other]).sum()
            + ((by_side[i].T @ by_side[i]) * (by_side[j].T @ by_side[j])).sum()
        )
    # The ridge shares a variance among sources that this layout cannot tell apart.
    root = np.linalg.cholesky(expected + np.diag(1e-6 * (expected.diagonal() + 1)))
    return np.asarray(nnls(root.T, np.linalg.solve(root, observed))[0])


# A choice of ±1 is the sign of a normal opinion. The more lopsided it is, the less it can vary.


def opinions_behind(leads: Floats, variances: Floats) -> tuple[Floats, Floats]:
    """The means and variances of opinions whose signs have these means and these variances."""
    return _threshold(leads), _filled(variances / _slope(leads.mean()) ** 2, total=1)


def variances_at(lead: float, seen_at: float, variances: Floats) -> Floats:
    """What variances seen at one lead become at another."""
    return _filled(variances * (_slope(lead) / _slope(seen_at)) ** 2, total=1 - lead**2)


def _threshold(leads: Floats) -> Floats:
    return np.asarray(ndtri((1 + np.clip(leads, -0.999, 0.999)) / 2))


def _slope(lead: float) -> float:
    """How much the lead moves with the mean opinion."""
    return float(np.exp(-(_threshold(np.asarray(lead)) ** 2) / 2) * np.sqrt(2 / np.pi))


def _filled(variances: Floats, total: float) -> Floats:
    """What is not shared between answers makes up the rest of the total."""
    shared = np.where(OF_ONE_ANSWER, 0, variances)
    shared *= total / max(total, shared.sum())
    return np.asarray(shared + OF_ONE_ANSWER * max(0, total - shared.sum()) / OF_ONE_ANSWER.sum())
