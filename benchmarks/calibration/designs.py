"""Who rates what, and simulated scores for it, with a column per run."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from scipy.optimize import brentq
from scipy.special import ndtr

from study.analysis.stats.scores import Codes, Floats

RESIDUAL_SD, LEVEL_SD = 0.7, 0.5
"""The second is of a rater's leniency, and again of a query's difficulty."""


class Layout(NamedTuple):
    raters: Codes
    queries: Codes
    sides: Codes

    def where(self, chosen: Codes) -> "Layout":
        return Layout(*(column[chosen] for column in self))

    @property
    def one_side(self) -> "Layout":
        return self.where(np.flatnonzero(self.sides == 0))


Design = Callable[[Generator], Layout]


class Variation(NamedTuple):
    """The sd of a condition's advantage."""

    by_rater: float
    by_query: float


def crowd(
    raters: int, queries: int, each: int, zipf: float = 0, paired: bool = True, bias: float = 0.5
) -> Design:
    """`each` raters per query and condition, who are the same for both if `paired`.

    Loads fall as rank^−zipf. Half the raters get a share `bias` of their work from one condition,
    and half from the other.
    """

    def layout(random: Generator) -> Layout:
        shares = np.where((np.arange(raters) + np.arange(2)[:, None]) % 2, bias, 1 - bias)
        odds = np.log(shares + 1e-300) - zipf * np.log(np.arange(1, raters + 1))
        luck = random.gumbel(size=(queries, 1 if paired else 2, raters))
        chosen = np.argsort(-(odds + luck))[:, :, :each]
        query, side, _ = np.indices(chosen.shape).reshape(3, -1)
        return Layout(chosen.ravel(), query, side)

    return layout


def by_lot(design: Design) -> Design:
    """A coin gives each rating its system, so the queries split their raters unevenly."""

    def layout(random: Generator) -> Layout:
        raters, queries, sides = design(random)
        return Layout(raters, queries, random.integers(2, size=len(sides)))

    return layout


def varying(random: Generator, groups: Codes, sd: float, runs: int) -> Floats:
    return random.normal(0, sd, (groups.max() + 1, runs))[groups]


def ratings(
    random: Generator, layout: Layout, variation: Variation, runs: int, lead: float, mean: float = 3
) -> Floats:
    """Opinions around `mean`, rounded to 1 to 5. `lead` is the true difference in the ratings."""

    def shortfall(gap: float) -> float:
        return (
            lead - true_rating(mean + gap / 2, variation) + true_rating(mean - gap / 2, variation)
        )

    level = sum(varying(random, groups, LEVEL_SD, runs) for groups in layout[:2])
    advantage = brentq(shortfall, -4, 4) + _advantages(random, layout, variation, runs)
    noise = random.normal(0, RESIDUAL_SD, advantage.shape)
    opinions = mean + level + (0.5 - layout.sides)[:, None] * advantage + noise
    return np.asarray(np.clip(np.round(opinions), 1, 5))


def true_rating(opinion: float, variation: Variation) -> float:
    sd = np.sqrt(2 * LEVEL_SD**2 + RESIDUAL_SD**2 + np.square(variation).sum() / 4)
    return float(1 + ndtr((opinion - np.arange(1.5, 5)) / sd).sum())


def choices(
    random: Generator, layout: Layout, variation: Variation, runs: int, lead: float
) -> Floats:
    """1 for a and −1 for b, by the sign of an opinion with a residual sd of 1."""
    opinions = lead + _advantages(random, layout, variation, runs)
    return np.asarray(np.sign(opinions + random.normal(size=opinions.shape)))


def _advantages(random: Generator, layout: Layout, variation: Variation, runs: int) -> Floats:
    by_rater = varying(random, layout.raters, variation.by_rater, runs)
    return by_rater + varying(random, layout.queries, variation.by_query, runs)
