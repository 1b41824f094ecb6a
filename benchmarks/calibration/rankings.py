"""Whether the intervals of a ranking hold the true strengths and the true effect of the side."""

import numpy as np
import pandas as pd
from numpy.random import Generator
from scipy.special import expit

from benchmarks.calibration.cells import RUNS, Tally
from benchmarks.calibration.designs import Layout, varying
from benchmarks.calibration.grid import DESIGNS, EVEN, ZIPF
from study.analysis.stats import bradley_terry

PAIRS = np.transpose(np.triu_indices(4, 1))


def rankings(tally: Tally) -> None:
    random = np.random.default_rng(0)
    for name in (EVEN, ZIPF, "3 raters who rate all of 100", "30 raters × 6 queries"):
        runs = [_covered(DESIGNS[name](random).one_side, random) for _ in range(RUNS)]
        tally.covered(f"Four equal systems, {name}: a strength, the side", *np.mean(runs, axis=0))


def _covered(layout: Layout, random: Generator) -> tuple[float, float]:
    """Raters and queries each favour some systems, and raters a side, by an sd of 0.5."""
    raters, queries = np.repeat(layout[:2], 3, axis=1)
    rows = np.arange(len(raters))
    a, b = PAIRS[random.integers(len(PAIRS), size=len(rows))].T
    merits = varying(random, raters, 0.5, 4) + varying(random, queries, 0.5, 4)
    left = random.choice([-1, 1], len(rows))
    odds = merits[rows, a] - merits[rows, b] + left * varying(random, raters, 0.5, 1)[:, 0]
    won = (random.random(len(rows)) < expit(odds)).astype(float)
    table = {"rater": raters, "query": queries, "a": a, "b": b, "won": won, "left": left}
    ranking = bradley_terry(pd.DataFrame(table))
    if not (ranking and ranking.side and ranking.side.ci):
        return 0, 0
    covered = [each.ci is not None and each.ci[0] <= 0 <= each.ci[1] for each in ranking.strengths]
    return float(np.mean(covered)), ranking.side.ci[0] <= 0.5 <= ranking.side.ci[1]
