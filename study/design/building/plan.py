"""Checks that each planned comparison is one that the study can make."""

from collections.abc import Iterable, Sequence

from core.errors import InputError, suggest
from study.design.study_file import StudyFile
from study.model.items import Material
from study.model.stored import StoredExperiment


def check_plan(
    file: StudyFile, made: Iterable[tuple[StoredExperiment, Sequence[Material]]]
) -> None:
    by_name = {experiment.name: (experiment, materials) for experiment, materials in made}

    def require(what: str, name: str, known: Iterable[str]) -> None:
        if name not in (known := list(known)):
            advice = suggest(name, known) if known else "It compares no conditions."
            raise InputError(f'{file.path}, plan.primary: there is no {what} "{name}". {advice}')

    for planned in file.settings.plan.primary:
        require("experiment", planned.experiment, by_name)
        experiment, materials = by_name[planned.experiment]
        require("condition", planned.a, experiment.conditions)
        require("other condition", planned.b, (c for c in experiment.conditions if c != planned.a))
        require("measure", planned.measure, _measures(experiment, materials))


def _measures(experiment: StoredExperiment, materials: Sequence[Material]) -> Iterable[str]:
    items = (item for each in materials for block in each.blocks for item in block.items)
    tagged = dict.fromkeys(tag.measure for item in items for tag in item.hidden.tags if tag.measure)
    return tagged or experiment.task.scored
