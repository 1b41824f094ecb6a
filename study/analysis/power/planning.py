"""The power of a whole study, built already or still a file."""

import math
from collections.abc import Iterable, Mapping
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from core.errors import InputError, suggest
from db import items
from db.database import Database
from study.analysis.collected import Collected, collect
from study.analysis.findings.whole_study import answered_experiments, main_answers
from study.analysis.power.design import Design
from study.analysis.power.experiment import PlannedExperiment
from study.analysis.power.results import Power
from study.analysis.stats import Measure
from study.design.building import build_study
from study.design.building.experiment_items import Progress
from study.design.study_file import StudyFile
from study.model.stored import CONTENT

Differences = Mapping[str, float]
"""By measure. The one under "" is for all measures not named."""


def power_of_file(
    file: StudyFile,
    differences: Differences | None = None,
    pilot: Collected | None = None,
    seed: int = 0,
    progress: Progress = lambda _: None,
) -> tuple[Power, ...]:
    """Builds the study in a database that is then thrown away."""
    with TemporaryDirectory() as folder, closing(Database(Path(folder, "power.db"))) as database:
        name = build_study(database, file, progress=progress).name
        return power_of(database, name, differences, pilot, seed, progress)


def power_of(
    database: Database,
    name: str,
    differences: Differences | None = None,
    pilot: Collected | None = None,
    seed: int = 0,
    progress: Progress = lambda _: None,
) -> tuple[Power, ...]:
    """Where no difference is given, it is half the standard deviation of one score."""
    differences, experiments = differences or {}, planned_experiments(database, name, pilot, seed)
    asked = [(each, comparison) for each in experiments for comparison in each.comparisons()]
    if not asked:
        raise InputError(f'"{name}" compares no conditions, so it has no power to work out.')
    _check(differences, [measure for _, (measure, _, _) in asked])
    found = []
    for planned, (measure, a, b) in asked:
        progress(f"{planned.experiment.name}: {measure}, {a} against {b}")
        found.append(planned.power(measure, a, b, differences.get(measure, differences.get(""))))
    return tuple(found)


def planned_experiments(
    database: Database, name: str, pilot: Collected | None, seed: int
) -> list[PlannedExperiment]:
    collected, piloted = collect(database, name), _measures_of(pilot) if pilot else {}
    study, main = collected.study, collected.items[collected.items["role"] == "main"]
    experiments = []
    with database.read() as tx:
        for design, stored in zip(
            Design.all_of(tx, study), study.experiments.values(), strict=True
        ):
            own = main[main["experiment"] == stored.name]
            numbers = own["item"].tolist() if stored.task.layout.recorded else []
            contents = items.contents(tx, study.id, numbers)
            menus = {n: menu for n, text in contents.items() if (menu := CONTENT.load(text).menu)}
            experiments.append(
                PlannedExperiment(design, own, menus, piloted.get(stored.name, {}), seed)
            )
    return experiments


def _measures_of(pilot: Collected) -> dict[str, dict[str, Measure]]:
    answers = main_answers(pilot)
    if not answers["counts"].any():
        pool = "simulated" if pilot.simulated else "real"
        raise InputError(f'The pilot "{pilot.study.name}" has no {pool} answers that count yet.')
    experiments = answered_experiments(pilot, answers)
    return {
        each.experiment.name: {
            measure.name: measure for measure in each.scoring.measures(each.counted)
        }
        for each in experiments
    }


def _check(differences: Differences, measures: Iterable[str]) -> None:
    known = dict.fromkeys(measures)
    for measure, difference in differences.items():
        if measure and measure not in known:
            raise InputError(f'No comparison is on "{measure}". {suggest(measure, known)}')
        if not 0 < difference < math.inf:
            raise InputError(f"A difference of {difference:g} cannot be found. Give one above 0.")
