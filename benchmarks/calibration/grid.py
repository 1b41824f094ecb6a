"""Simulated crowds and panels. A row's figures are for each of the variations in turn."""

import numpy as np
from numpy.random import Generator
from scipy.special import ndtri

from benchmarks.calibration.cells import RUNS, Tally, covering, percents, repeated, significant
from benchmarks.calibration.designs import (
    Design,
    Variation,
    by_lot,
    choices,
    crowd,
    ratings,
    true_rating,
)
from benchmarks.measure import figure
from study.analysis.stats.adjusted import AdjustedTest
from study.analysis.stats.estimate import Estimate
from study.analysis.stats.looks import look_levels
from study.analysis.stats.measure import LEAD

LAYOUTS = 40
VARIATIONS = [Variation(*sds) for sds in [(0, 0), (0.2, 0.2), (0.5, 0), (0, 0.5), (0.5, 0.5)]]
USUAL, BY_QUERY = VARIATIONS[1], VARIATIONS[3]
OF_CHOICES = [Variation(*sds) for sds in [(0, 0), (0.5, 0.5), (1, 0), (0, 1)]]
NEAR_UNANIMOUS = [Variation(4, 0), Variation(0, 4)]
"""Each rater, or each query, nearly always goes one way, but they split evenly."""

EVEN, ZIPF = "20 raters × 80 queries, 5 each", "60 with Zipf(1.1) loads × 100, 3 each"
DESIGNS = {
    EVEN: crowd(20, 80, 5),
    ZIPF: crowd(60, 100, 3, zipf=1.1),
    "the same, rating each system apart": crowd(60, 100, 3, zipf=1.1, paired=False),
    "60 with Zipf(1.1) loads × 300, 1 each": crowd(60, 300, 1, zipf=1.1),
    "20 with Zipf(0.8) loads × 40, 3 each": crowd(20, 40, 3, zipf=0.8),
    "20 × 80, meeting the systems 85 : 15": crowd(20, 80, 5, paired=False, bias=0.85),
    "20 × 40, one system per rater": crowd(20, 40, 5, paired=False, bias=1),
    **{f"{n} × 100, systems by lot": by_lot(crowd(n, 100, 3, paired=False)) for n in (8, 15)},
    **{f"{n} raters who rate all of 100": crowd(n, 100, n) for n in (2, 3, 4, 5)},
    **{f"30 raters × {n} queries": crowd(30, n, 30) for n in (5, 6, 8)},
}
POWER_TARGETS = {
    EVEN: (0.25, 0.82),
    ZIPF: (0.25, 0.71),
    "20 × 80, meeting the systems 85 : 15": (0.25, 0.49),
    "3 raters who rate all of 100": (0.25, 0.30),
    "2 raters who rate all of 100": (0.25, 0),
    "30 raters × 8 queries": (0.5, 0.64),
}
"""The lead, and the least power to find it where the advantage varies by query."""
PAIRED = [name for name in DESIGNS if "system" not in name]


def rated(name: str, variation: Variation, lead: float = 0, these: bool = False) -> list[Estimate]:
    def batch(random: Generator) -> Estimate:
        layout = DESIGNS[name](random)
        scores = ratings(random, layout, variation, RUNS // LAYOUTS, lead)
        return AdjustedTest(*layout).on(scores)[these]

    return repeated(f"{name}{variation}{lead}", batch, LAYOUTS)


def chosen(name: str, variation: Variation, share: float = 0.5) -> list[Estimate]:
    def batch(random: Generator) -> Estimate:
        layout, lead = (
            DESIGNS[name](random).one_side,
            ndtri(share) * np.hypot(1, np.hypot(*variation)),
        )
        scores = choices(random, layout, variation, RUNS // LAYOUTS, lead)
        return AdjustedTest(*layout[:2]).on(scores, LEAD).for_others

    return repeated(f"{name}{variation}{share}", batch, LAYOUTS)


def false_positives(tally: Tally) -> None:
    for name in DESIGNS:
        tally.false(f"Ratings, {name}", *(significant(rated(name, each)) for each in VARIATIONS))
    for name in (f"{n} raters who rate all of 100" for n in (2, 3, 4)):
        cells = (significant(rated(name, Variation(0, sd), these=True)) for sd in (0, 0.5))
        tally.false(f"Ratings, {name}, for these raters", *cells)
    for name in PAIRED:
        cells = (significant(chosen(name, each)) for each in OF_CHOICES + NEAR_UNANIMOUS)
        tally.false(f"Choices, {name}", *cells)


def power(_: Tally) -> None:
    for name, (lead, least) in POWER_TARGETS.items():
        found = {each: significant(rated(name, each, lead)) for each in VARIATIONS[1:4]}
        measured = f"power {percents(found.values())}"
        figure(f"{name}, a lead of {lead}", measured, f"{least:.0%}", found[BY_QUERY] >= least)
    for name in ("2 raters who rate all of 100", "3 raters who rate all of 100"):
        share = significant(rated(name, BY_QUERY, 0.25, these=True))
        figure(f"{name}, a lead of 0.25, for these raters", f"power {share:.1%}")


def coverage(tally: Tally) -> None:
    for name in DESIGNS:
        means = (covering(_means(name, at), true_rating(at, USUAL)) for at in (3, 5.5))
        work = f"{name}: a difference, a middling mean and one near the top"
        tally.covered(work, covering(rated(name, USUAL, 0.5), 0.5), *means)
    for name in PAIRED:
        cells = (covering(chosen(name, OF_CHOICES[1], s), 2 * s - 1) for s in (0.7, 0.95, 0.99))
        tally.covered(f"{name}: shares of 70, 95 and 99%", *cells)


def _means(name: str, opinion: float) -> list[Estimate]:
    def batch(random: Generator) -> Estimate:
        layout = DESIGNS[name](random).one_side
        scores = ratings(random, layout, USUAL, RUNS // LAYOUTS, 0, opinion)
        return AdjustedTest(*layout[:2], even_out=False).on(scores, (1, 5)).for_others

    return repeated(f"{name}{opinion}", batch, LAYOUTS)


def equivalence(tally: Tally) -> None:
    """With a true difference right at the margin, to call the two equivalent is an error."""
    for name in (EVEN, ZIPF, "5 raters who rate all of 100", "30 raters × 8 queries"):
        ps = np.concatenate([each.p_within(0.5) for each in rated(name, USUAL, 0.5)])
        tally.false(f"Equivalence, {name}", float((ps < 0.05).mean()))


def looks(tally: Tally) -> None:
    for name in (EVEN, ZIPF, "30 raters × 8 queries"):
        cells = (_with_looks(DESIGNS[name], each, 0)[0] for each in VARIATIONS)
        tally.false(f"Four looks, {name}", *cells)
        for lead in (0.25, 0.5):
            found, once, used = _with_looks(DESIGNS[name], USUAL, lead)
            measured = f"power {percents([found, once])} (four looks, one); saves {1 - used:.0%}"
            figure(f"Four looks, {name}, a lead of {lead}", f"{measured} of the answers")


def _with_looks(design: Design, variation: Variation, lead: float) -> tuple[float, float, float]:
    """The share found with four looks and with one, and that of the answers used on average."""
    random, levels, ps = np.random.default_rng(4), np.array(look_levels(4)), []
    for _ in range(LAYOUTS):
        layout = design(random)
        # People come one after another.
        arrival = random.permutation(layout.raters.max() + 1)[layout.raters]
        layout = layout.where(np.lexsort((layout.queries, arrival)))
        scores = ratings(random, layout, variation, RUNS // LAYOUTS, lead)
        parts = (np.arange(len(scores) * look // 4) for look in range(1, 5))
        ps.append([AdjustedTest(*layout.where(at)).on(scores[at]).for_others.p for at in parts])
    crossed = np.hstack(ps) < levels[:, None]
    stopped_at = np.where(crossed.any(axis=0), crossed.argmax(axis=0) + 1, 4)
    return crossed.any(axis=0).mean(), (np.hstack(ps)[-1] < 0.05).mean(), stopped_at.mean() / 4
