"""Fields whose defaults rest on the rest of the draft: a task's words, and a team's settings."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from core.errors import InputError
from study.design.experiments import KINDS
from study.design.experiments.task_words import TaskWords
from study.design.sources import Sources
from study.model.settings import StudySettings
from study.model.tasks.task import Task
from study.workbench.draft import Table
from study.workbench.fields import Field, fields_of
from study.workbench.folder import Folder

_MAY_BE_EMPTY = ("reason", "query_label")
_FOR_SOME_TASKS = {"question", "statements", "scale", "scale_from", "ties", "reason", "questions"}
_FOR_A_CROWD = {"entry", "idle_minutes", "trials_per_participant", "panel", "completion"}


def study_fields(study: Table, keys: Sequence[str]) -> list[Field]:
    """Without those that do nothing for a team, or nothing without one, unless they are written."""
    idle = _FOR_A_CROWD if study.get("annotators") else {"overlap"}
    fields = fields_of(StudySettings, [key for key in keys if key in study or key not in idle])
    team = {key: study[key] for key in ("annotators", "overlap", "raters_per_item") if key in study}
    try:
        usual = StudySettings(name="any", **team)
    except ValidationError:
        return fields
    return [replace(f, default=getattr(usual, f.key)) if f.is_plain else f for f in fields]


def task_fields(folder: Folder, experiment: Table) -> list[Field]:
    """Only those that its task has. Own items have no standard words until they can be read."""
    task = _standard_task(folder, experiment)
    standard = _standard_words(task) if task else {}
    has = (
        standard.keys()
        | experiment
        | ({"questions"} if not task or not task.layout.recorded else set())
    )
    return [
        replace(
            field,
            default=standard.get(field.key, field.default),
            may_be_empty=field.key in _MAY_BE_EMPTY and bool(standard.get(field.key)),
        )
        for field in fields_of(KINDS[experiment["kind"]], TaskWords.model_fields)
        if field.key in has or field.key not in _FOR_SOME_TASKS
    ]


def _standard_task(folder: Folder, experiment: Table) -> Task | None:
    kind = KINDS[experiment["kind"]]
    # The words that are being edited may be unfinished, and there may be no queries yet.
    keys = {key: value for key, value in experiment.items() if key not in TaskWords.model_fields}
    try:
        is_own = "queries" not in kind.model_fields
        if is_own and kind.model_fields["questions"].is_required():
            keys["questions"] = [{"name": "any", "question": "Any?", "type": "text"}]
        made = kind(**keys) if is_own else kind.model_construct(kind=experiment["kind"])
        return made.standard_task(Sources(folder.uploads, {}, trusted=False))
    except (InputError, ValidationError):
        return None


def _standard_words(task: Task) -> dict[str, Any]:
    plain = ("title", "instructions", "reference_caption", "query_label")
    words: dict[str, Any] = {key: getattr(task, key) for key in plain}
    words |= {"captions": list(task.captions), "seconds": float(task.seconds)}
    scales = [question for question in task.questions if question.points]
    if scales:
        words |= {"scale": list(scales[0].labels), "scale_from": 1}
    if task.is_choice:
        words["ties"] = False
    if task.layout.has_statements:
        words["statements"] = {question.key: question.text for question in scales}
    elif task.questions:
        words["question"] = task.questions[0].text
    if task.questions:
        words["reason"] = next((each.text for each in task.questions if each.is_written), "")
    return words
