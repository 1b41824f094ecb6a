"""Bradley and Terry's ranking: the odds that a is chosen over b are exp(strength a − strength b).

Where the sides are known, standing on the left multiplies those odds by a factor of its own.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.linalg import null_space
from scipy.special import expit, stdtrit

from study.analysis.stats.adjusted import Clustering
from study.analysis.stats.comparison import Interval
from study.analysis.stats.estimate import LEVEL
from study.analysis.stats.scores import Codes, Floats, codes, sums_by


@dataclass(frozen=True)
class Strength:
    condition: str
    strength: float
    """In log odds. All conditions' add up to 0."""
    ci: Interval | None


@dataclass(frozen=True)
class SideEffect:
    left_wins: float
    """How often the left of two equally strong conditions is chosen."""
    ci: Interval | None


@dataclass(frozen=True)
class Ranking:
    strengths: tuple[Strength, ...]
    """The best first."""
    side: SideEffect | None
    """None unless some pair was shown both ways round."""


def bradley_terry(choices: pd.DataFrame, fixed_raters: bool = False) -> Ranking | None:
    """None if some conditions are not linked to the others by any chain of choices.

    A row has the conditions `a` and `b`, a's share of the win `won`, and the codes rater and query.
    `left`, if it is there, is 1 where a stood on the left, −1 where b did, and 0 where neither.
    A list put in order enters as all its pairs.
    """
    if choices.empty:
        return None
    numbers, names = pd.factorize(pd.concat([choices["a"], choices["b"]]).astype(str), sort=True)
    a, b = numbers.reshape(2, -1)
    # With each pair one way round, rows that look alike can be fitted as one.
    won = np.where(a < b, choices["won"], 1 - choices["won"])
    left = np.sign(b - a) * np.asarray(choices.get("left", 0), dtype=np.int64)
    pairs = np.minimum(a, b) * len(names) + np.maximum(a, b)
    met, kinds = np.unique(3 * pairs + left + 1, return_inverse=True)
    first, second = np.divmod(met // 3, len(names))
    contrasts = np.eye(len(names))[first] - np.eye(len(names))[second]
    if np.linalg.matrix_rank(contrasts) < len(names) - 1:
        return None

    ties = np.unique(contrasts, axis=0)
    basis = null_space(np.ones((1, len(names))))
    if has_side := len(ties) < len(met):
        contrasts = np.column_stack([contrasts, met % 3 - 1])
        ties, basis = _with_one_more(ties), _with_one_more(basis)
    design = np.vstack([contrasts, ties]) @ basis
    # One more tie for each pair that met, and for the sides, keeps the unbeaten finite.
    times = np.r_[np.bincount(kinds), np.ones(len(ties))]
    wins = np.r_[np.bincount(kinds, won), np.full(len(ties), 0.5)]
    fit, covariance = _logistic_fit(design, wins, times)

    values, influence = basis @ fit, design[: len(met)] @ covariance @ basis.T
    residuals = won - expit(design @ fit)[kinds]
    independent = np.diag(basis @ covariance @ basis.T)
    margins = _margins(choices, kinds, residuals, influence, independent, fixed_raters)
    ends = [
        None if np.isnan(margin) else (value - margin, value + margin)
        for value, margin in zip(values.tolist(), margins.tolist(), strict=True)
    ]
    strengths = map(Strength, names, values.tolist(), ends)
    side = None
    if has_side:
        ci = ends[-1] and (float(expit(ends[-1][0])), float(expit(ends[-1][1])))
        side = SideEffect(float(expit(values[-1])), ci)
    return Ranking(tuple(sorted(strengths, key=lambda each: -round(each.strength, 9))), side)


def _with_one_more(matrix: Floats) -> Floats:
    """With a last row and column for the side."""
    larger = np.pad(matrix, (0, 1))
    larger[-1, -1] = 1
    return larger


def _logistic_fit(design: Floats, wins: Floats, times: Floats) -> tuple[Floats, Floats]:
    """By Newton's method, in steps short enough not to overshoot. Also the inverse information."""
    fit = np.zeros(design.shape[1])
    for _ in range(200):
        chances = expit(design @ fit)
        covariance = np.linalg.inv((design.T * times * chances * (1 - chances)) @ design)
        step = covariance @ design.T @ (wins - times * chances)
        fit += step / max(1, np.abs(design @ step).max())
        if np.abs(step).max() < 1e-10:
            break
    return fit, covariance


def _margins(
    choices: pd.DataFrame,
    kinds: Codes,
    residuals: Floats,
    influence: Floats,
    independent: Floats,
    fixed_raters: bool,
) -> Floats:
    """Half of each interval, from the largest of the two-way, one-way and independent variances."""

    def clustered_by(*columns: str) -> tuple[Floats, float]:
        groups = codes(*(choices[name] for name in columns))
        clustering = Clustering.of(groups, 0 * groups, np.full(len(groups), 1 / len(groups)))
        sums = sums_by(groups, residuals) @ sums_by(kinds).T @ influence
        return clustering.corrections @ sums**2, clustering.df if groups.any() else 0

    (by_rater, rater_df), (by_query, query_df) = clustered_by("rater"), clustered_by("query")
    variances, dfs = [independent, by_query], [query_df]
    if not (fixed_raters and query_df):
        variances += [by_rater, by_rater + by_query - clustered_by("rater", "query")[0]]
        dfs.append(rater_df)
    df = min(filter(None, dfs), default=np.nan)
    return np.asarray(stdtrit(df, 1 - LEVEL / 2) * np.sqrt(np.max(variances, axis=0)))
