"""The power that `treejury power` predicts, beside what whole simulated studies reach.

A study has the real items, assignment, simulated participants, scoring and test. With `--stored N`
each of N studies also goes through the database and participation, at some 3 s a study.
"""

import shutil
import subprocess
import sys
from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory

import treejury
from benchmarks.measure import figure, timed
from db.database import Database
from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.analysis.power import Power, power_of
from study.analysis.power.planning import planned_experiments
from study.analysis.power.variation import RUN
from study.analysis.stats import LEVEL, Comparison
from study.design.building import build_study
from study.design.study_file.reading import parse_study_file
from study.fieldwork.simulation import simulate
from study.fieldwork.simulation.crowd import Crowd

STUDIES, EFFECT, TOLERANCE = 2000, 1.0, 0.05
FAVOURED = ("lm", "best", "div", "pged", "paver", "three-level")

_KEYWORDS = """[["Anderson", "Murray"], ["Helena Bonham Carter", "Johnny Depp"],
    ["Nolan", "Oscar"], ["Coen", "Clooney"], ["Williams", "Spielberg"], ["DiCaprio", "De Niro"]]"""
_ENTITIES = """[["Johnny Depp", "Helena Bonham Carter"], ["Leonardo DiCaprio", "Martin Scorsese"],
    ["Bill Murray", "Tilda Swinton"], ["Robert De Niro", "Al Pacino"],
    ["Christopher Nolan", "Steven Spielberg"], ["Christian Bale", "Michael Caine"]]"""
_TERMS = """[["Advanced", "Database", "Systems"], ["Database", "Harbour", "Computing"],
    ["Library", "Algebra", "Mathematics"], ["Ecology", "Field"]]"""
_EXPERIMENTS = [
    ("cluster-similarity", "films", _KEYWORDS, 'methods = ["lm", "ted"]\nmax_clusters = 2'),
    ("cluster-relevance", "films", _KEYWORDS, 'rankings = ["best", "worst"]\nmax_clusters = 4'),
    ("summary-choice", "films", _ENTITIES, "k = 3"),
    ("pattern-triplet", "films", _ENTITIES, "margin = 0.05\ntriplets_per_query = 2"),
    ("verbalization", "films", _ENTITIES, 'statements = {clarity = "The text is clear."}'),
    ("xml-navigation", "courses", _TERMS, ""),
]
STUDY = """
name = "power"
raters_per_item = 4
trials_per_participant = 40
data = {films = {files = ["films.tsv"]}, courses = {files = ["courses.xml"]}}
""" + "".join(
    f'[[experiments]]\nkind = "{kind}"\ndata = "{data}"\nqueries = {queries}\n{keys}\n'
    for kind, data, queries, keys in _EXPERIMENTS
)


Runs = Iterator[tuple[str, Comparison]]
"""Each with its experiment's name."""


def main(stored: int = 0) -> None:
    _time_the_command()
    file = parse_study_file(STUDY, Path(treejury.__file__).parent / "demo" / "study.toml")
    with TemporaryDirectory() as folder, closing(Database(Path(folder, "power.db"))) as database:
        build_study(database, file)
        runs = defaultdict(list)
        for experiment, comparison in _stored(database, stored) if stored else _in_memory(database):
            runs[experiment, comparison.measure].append(comparison)
        # The effect is planted in opinions. What it comes to in each measure has to be observed.
        true = {key[1]: fmean(c.difference or 0 for c in of_key) for key, of_key in runs.items()}
        for each in power_of(database, "power", {name: abs(d) for name, d in true.items()}):
            _print(each, runs[each.experiment, each.measure], true[each.measure])


def _time_the_command() -> None:
    demo = Path(treejury.__file__).parent / "demo" / "study.toml"
    command = [sys.executable, "-m", "treejury", "power", str(demo)]
    _, seconds = timed(lambda: subprocess.run(command, check=True, capture_output=True))
    figure("`treejury power` on the demo, with its build", f"{seconds:.1f} s", "5 s", seconds < 5)


def _in_memory(database: Database) -> Runs:
    for planned in planned_experiments(database, "power", pilot=None, seed=0):
        crowds = (Crowd(seed, FAVOURED, EFFECT) for seed in range(STUDIES))
        for measure in planned.simulated(planned.design.seats, crowds).values():
            for _, rows in measure.rows.groupby(measure.rows["rater"] // RUN):
                compared = replace(measure, rows=rows).comparisons()[0]
                yield planned.experiment.name, compared


def _stored(built: Database, studies: int) -> Runs:
    built.close()
    with ProcessPoolExecutor() as pool:
        for study in pool.map(partial(_stored_study, built.name), range(studies)):
            yield from study


def _stored_study(built: str, seed: int) -> list[tuple[str, Comparison]]:
    with TemporaryDirectory() as folder, closing(Database(shutil.copy(built, folder))) as database:
        simulate(database, "power", 1000, seed, FAVOURED, EFFECT)
        findings = findings_of(collect(database, "power", simulated=True))
    return [(each.name, c) for each in findings.experiments for c in each.comparisons]


def _print(predicted: Power, runs: Sequence[Comparison], true: float) -> None:
    reached = fmean((c.p or 1) < LEVEL and (c.difference or 0) * true > 0 for c in runs)
    figure(
        f"{predicted.experiment}, {predicted.measure}, a difference of {abs(true):.2g}",
        f"predicted {predicted.power:.1%}, reached {reached:.1%} in {len(runs):,} simulated runs",
        f"within {100 * TOLERANCE:.0f} points",
        met=abs(predicted.power - reached) <= TOLERANCE,
    )


if __name__ == "__main__":
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--stored", type=int, default=0, metavar="N")
    main(parser.parse_args().stored)
