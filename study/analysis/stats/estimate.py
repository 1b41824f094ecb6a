"""What a t-test yields: an estimate with its p and its interval.

The fields are arrays with an entry per run, or plain numbers for a single study.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import stdtr, stdtrit

from study.analysis.stats.scores import Floats

LEVEL = 0.05
"""A p below this is significant, and intervals cover the rest."""

Scale = tuple[float, float]
"""The lowest and the highest score there can be."""


@dataclass(frozen=True, eq=False)
class Estimate:
    value: Floats
    se: Floats
    """0 where nothing varies. Then there is no interval, and p is the sign test's."""
    df: Floats
    units: int = 1
    """How many independent things there are at the least."""

    def t(self, supposed: float = 0) -> Floats:
        return (self.value - supposed) / self._se_or_nan

    @property
    def p(self) -> Floats:
        """Two-sided, against a true value of 0. NaN where the value is 0 throughout."""
        by_sign = np.where(self.value != 0, 2.0 ** (1 - self.units), np.nan)
        return np.where(self.is_unanimous, by_sign, 2 * stdtr(self.df, -np.abs(self.t())))

    @property
    def is_unanimous(self) -> NDArray[np.bool_]:
        return np.asarray(self.se == 0)

    def p_within(self, margin: float) -> Floats:
        """Two one-sided tests, against a true value that is `margin` or more from 0."""
        return np.asarray(stdtr(self.df, np.maximum(self.t(margin), -self.t(-margin))))

    def interval(self, level: float = LEVEL) -> tuple[Floats, Floats]:
        margin = stdtrit(self.df, 1 - level / 2) * self._se_or_nan
        return self.value - margin, self.value + margin

    @property
    def _se_or_nan(self) -> Floats:
        return np.where(self.se > 0, self.se, np.nan)


@dataclass(frozen=True, eq=False, kw_only=True)
class BoundedMean(Estimate):
    """A mean on a scale with two ends, taken as a share of the way from one to the other.

    Its interval is Wilson's, which stays on the scale, and its test is the matching score test.
    """

    scale: Scale
    size: Floats
    """How many independent answers at the scale's ends would be as precise."""

    @classmethod
    def of(cls, mean: Estimate, scores: Floats, scale: Scale) -> "BoundedMean":
        (low, high), rows = scale, len(scores)
        share = np.clip((mean.value - low) / (high - low), 0, 1)
        # Answers are never taken to be more precise than independent ones.
        variance = np.maximum(mean.se**2, scores.var(axis=0) / rows) / (high - low) ** 2
        size = np.full(share.shape, float(mean.units))
        np.divide(share * (1 - share), variance, out=size, where=mean.se > 0)
        # A few dissenters say little about how dissent clusters.
        size = np.minimum(size, mean.units * (1 + rows * np.minimum(share, 1 - share)))
        return cls(mean.value, mean.se, mean.df, mean.units, scale=scale, size=size)

    def t(self, supposed: float = 0) -> Floats:
        share = np.clip(self._share(supposed), 1e-12, 1 - 1e-12)
        return (self._share(self.value) - share) * np.sqrt(self.size / (share * (1 - share)))

    @property
    def is_unanimous(self) -> NDArray[np.bool_]:
        return np.isin(self.value, self.scale)

    def interval(self, level: float = LEVEL) -> tuple[Floats, Floats]:
        (low, high), share = self.scale, self._share(self.value)
        k = stdtrit(self.df, 1 - level / 2) ** 2 / self.size
        middle = (share + k / 2) / (1 + k)
        margin = np.sqrt(k * share * (1 - share) + k**2 / 4) / (1 + k)
        exact = (level / 2) ** (1 / self.units)  # Clopper and Pearson's, for all at one end.
        lower = np.where(share == 1, exact, np.where(share == 0, 0, middle - margin))
        upper = np.where(share == 0, 1 - exact, np.where(share == 1, 1, middle + margin))
        return low + (high - low) * lower, low + (high - low) * upper

    def _share(self, value: Floats | float) -> Floats:
        low, high = self.scale
        return np.asarray(np.clip((value - low) / (high - low), 0, 1))


def estimate(value: float, variance: float, df: float, scale: float) -> Estimate | None:
    """None if the variance is no more than the rounding error of numbers as large as `scale`."""
    se = variance**0.5
    found = Estimate(np.asarray(value), np.asarray(se), np.asarray(df))
    return found if se > 1e-12 * scale else None


def known(value: Floats) -> float | None:
    """A single run's figure, or None for NaN."""
    return None if np.isnan(value).any() else float(value.item())


def known_interval(ends: tuple[Floats, Floats]) -> tuple[float, float] | None:
    low, high = map(known, ends)
    return None if low is None or high is None else (low, high)
