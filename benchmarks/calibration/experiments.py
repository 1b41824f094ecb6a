"""False positives for every kind of experiment, through the scoring that real answers get."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from benchmarks.calibration.cells import RUNS, Tally, significant
from benchmarks.calibration.null_studies import CONDITIONS, KINDS, Size, null_items, null_judgements
from study.analysis.findings.scoring import Scoring
from study.analysis.power.variances import Layout
from study.analysis.stats.estimate import Estimate
from study.analysis.stats.measure import LEAD
from study.model.stored import StoredExperiment

SIZES = (Size(20, 80, 5), Size(15, 15, 5), Size(6, 20, 3))
DESIGNS = 40


def experiments(tally: Tally) -> None:
    for name in KINDS:
        runs: dict[str, dict[Size, list[Estimate]]] = defaultdict(lambda: defaultdict(list))
        for size in SIZES:
            for measure, found in _null_runs(name, size):
                runs[measure][size].append(found)
        sizes = ", ".join(f"{size.people} × {size.queries}" for size in SIZES)
        for measure, by_size in runs.items():
            tally.false(f"{name}, {measure}: {sizes}", *map(significant, by_size.values()))


def _null_runs(name: str, size: Size) -> Iterator[tuple[str, Estimate]]:
    kind, random = KINDS[name], np.random.default_rng([*size, *name.encode()])
    experiment, runs = StoredExperiment(name, name, kind.task, CONDITIONS, (), ""), RUNS // DESIGNS
    for _ in range(DESIGNS):
        items = null_items(kind, size, random)
        judgements = null_judgements(kind, size, items, runs, random)
        for measure in Scoring(experiment, items).measures(judgements):
            rows = Layout.of(measure.rows, *CONDITIONS).rows
            run = rows["rater"].to_numpy() // size.people
            scores = rows["score"].to_numpy()[np.argsort(run, kind="stable")].reshape(runs, -1)
            yield measure.name, Layout(rows[run == 0]).test.on(scores.T, LEAD).for_others
