"""A cell is one design under one truth. These are its runs, and how they are judged."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from zlib import crc32

import numpy as np
from numpy.random import Generator

from benchmarks.measure import figure
from study.analysis.stats import LEVEL
from study.analysis.stats.estimate import Estimate

RUNS = 2000
USUAL_FALSE, MOST_FALSE, LEAST_COVERED = 0.065, 0.075, 0.93


def repeated(seed: str, batch: Callable[[Generator], Estimate], batches: int) -> list[Estimate]:
    random = np.random.default_rng(crc32(seed.encode()))
    return [batch(random) for _ in range(batches)]


def significant(runs: Iterable[Estimate]) -> float:
    return float(np.concatenate([each.p < LEVEL for each in runs]).mean())


def covering(runs: Iterable[Estimate], true: float) -> float:
    """Of the runs that have an interval."""
    low, high = np.hstack([each.interval() for each in runs])
    return float(((low <= true) & (true <= high))[~np.isnan(low)].mean())


@dataclass
class Tally:
    """Prints each row, and keeps its cells for the summary."""

    false_positives: list[float]
    coverages: list[float]

    def false(self, work: str, *cells: float, note: str = "") -> None:
        self.false_positives += cells
        measured = f"false positives {percents(cells)}{note}"
        figure(work, measured, f"at most {MOST_FALSE:.1%}", max(cells) <= MOST_FALSE)

    def covered(self, work: str, *cells: float) -> None:
        self.coverages += cells
        target = f"at least {LEAST_COVERED:.0%}"
        figure(work, f"coverage {percents(cells)}", target, min(cells) >= LEAST_COVERED)

    def sum_up(self) -> None:
        if false := self.false_positives:
            above = sum(cell > USUAL_FALSE for cell in false)
            figure(
                f"All {len(false)} cells with no true difference, {RUNS:,} simulated runs each",
                f"{min(false):.2%} to {max(false):.2%}; {above} above {USUAL_FALSE:.1%}",
                f"one in twenty above {USUAL_FALSE:.1%}, none above {MOST_FALSE:.1%}",
                20 * above <= len(false) and max(false) <= MOST_FALSE,
            )
        if self.coverages:
            least, work = min(self.coverages), f"All {len(self.coverages)} cells of coverage"
            figure(work, f"at least {least:.2%}", f"{LEAST_COVERED:.0%}", least >= LEAST_COVERED)


def percents(shares: Iterable[float]) -> str:
    return ", ".join(f"{100 * share:.1f}" for share in shares) + "%"
