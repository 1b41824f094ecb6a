"""Splits the variance of a comparison's scores among its sources, by the method of moments.

For each source, the squared sums of residuals over its groups have an expectation that is linear
in the variances (Rao's MINQUE with zero priors). Those equations are solved with none below zero.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
import pandas as pd
from scipy.optimize import nnls
from scipy.sparse import csr_array

from study.analysis.stats import codes
from study.analysis.stats.scores import Codes, Floats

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
        return [codes(*(self.rows[name] for name in columns)) for columns in SOURCES.values()]


def variances_of(layout: Layout, runs: Sequence[Floats]) -> Floats:
    """One for each of `SOURCES`, from any number of runs of scores in the same layout."""
    sources = [_indicators(groups) for groups in layout.groups]
    sides = _indicators(codes(layout.rows["side"])).toarray()
    sides /= np.sqrt(sides.sum(axis=0))
    scores = np.column_stack(runs)
    residuals = scores - sides @ (sides.T @ scores)
    observed = np.array([((source.T @ residuals) ** 2).sum() for source in sources]) / len(runs)
    expected = np.array([[_overlap(one, other, sides) for other in sources] for one in sources])
    # The ridge shares a variance among sources that this layout cannot tell apart.
    root = np.linalg.cholesky(expected + np.diag(1e-6 * (expected.diagonal() + 1)))
    return np.asarray(nnls(root.T, np.linalg.solve(root, observed))[0])


def _indicators(groups: Codes) -> csr_array:
    return csr_array((np.ones(len(groups)), (np.arange(len(groups)), groups)))


def _overlap(one: csr_array, other: csr_array, sides: Floats) -> float:
    """‖oneᵀ M other‖², where M takes out each side's mean."""
    shared, of_one, of_other = one.T @ other, one.T @ sides, other.T @ sides
    return float(
        (shared * shared).sum()
        - 2 * (of_one * (shared @ of_other)).sum()
        + ((of_one.T @ of_one) * (of_other.T @ of_other)).sum()
    )
