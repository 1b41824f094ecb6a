"""How often each test finds a difference where there is none, for every kind of experiment."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from statistics import fmean

import numpy as np

from benchmarks.measure import figure
from benchmarks.null_studies import CONDITIONS, KINDS, Size, null_items, null_judgements
from study.analysis.findings.scoring import Scoring
from study.analysis.stats import LEVEL, Comparison
from study.model.stored import StoredExperiment

SIZES = (Size(20, 80, 5), Size(15, 15, 5), Size(6, 20, 3))
DESIGNS, RUNS_PER_DESIGN = 80, 25
MOST_FALSE, LEAST_COVERED = 0.065, 0.935


def main() -> None:
    for name in KINDS:
        for size in SIZES:
            by_measure = defaultdict(list)
            for comparison in null_comparisons(name, size):
                by_measure[comparison.measure].append(comparison)
            for measure, runs in by_measure.items():
                _print(f"{name}, {measure}, {size.people} × {size.queries}", runs)


def null_comparisons(name: str, size: Size) -> Iterator[Comparison]:
    """Through the same scoring and the same tests as a real study's answers."""
    kind, random = KINDS[name], np.random.default_rng([*size, *name.encode()])
    built = StoredExperiment(name, name, kind.task, CONDITIONS, (), "")
    for _ in range(DESIGNS):
        items = null_items(kind, size, random)
        judgements = null_judgements(kind, size, items, RUNS_PER_DESIGN, random)
        for measure in Scoring(built, items).measures(judgements):
            for _, rows in measure.rows.groupby(measure.rows["rater"] // size.people):
                yield replace(measure, rows=rows).compare(*CONDITIONS)


def _print(work: str, runs: Sequence[Comparison]) -> None:
    false = fmean(run.p is not None and run.p < LEVEL for run in runs)
    plain = fmean(run.p_plain is not None and run.p_plain < LEVEL for run in runs)
    covered = fmean(run.ci is not None and run.ci[0] <= 0 <= run.ci[1] for run in runs)
    figure(
        f"{work}, {len(runs):,} simulated runs",
        f"false positives {false:.2%} (plain test {plain:.2%}), coverage {covered:.2%}",
        f"at most {MOST_FALSE:.1%}, at least {LEAST_COVERED:.1%}",
        met=false <= MOST_FALSE and covered >= LEAST_COVERED,
    )


if __name__ == "__main__":
    main()
