"""What every t-test yields."""

from dataclasses import dataclass

from scipy.special import stdtr, stdtrit

LEVEL = 0.05
"""A p below this is significant, and intervals cover the rest."""


@dataclass(frozen=True)
class Estimate:
    value: float
    se: float
    df: float

    @property
    def t(self) -> float:
        return self.value / self.se

    @property
    def p(self) -> float:
        """Two-sided, against a true value of 0."""
        return float(2 * stdtr(self.df, -abs(self.t)))

    @property
    def interval(self) -> tuple[float, float]:
        margin = float(stdtrit(self.df, 1 - LEVEL / 2)) * self.se
        return self.value - margin, self.value + margin


def estimate(value: float, variance: float, df: float, scale: float) -> Estimate | None:
    """None if the variance is no more than the rounding error of numbers as large as `scale`."""
    se = variance**0.5
    return Estimate(float(value), float(se), float(df)) if se > 1e-12 * scale else None
