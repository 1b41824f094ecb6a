"""Runs a study file's experiments, and checks the plan against them. It stores nothing."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from core.errors import InputError, suggest
from study.design.building.extras import attention_checks, survey
from study.design.building.workers import Workers
from study.design.experiments import Experiment
from study.design.experiments.experiment import Job
from study.design.sources import Sources
from study.design.stimuli.image_looks import unlike_images
from study.design.study_file import StudyFile
from study.model.items import MAX_ITEMS, Item, Material
from study.model.questions.side import TIE
from study.model.settings import StudySettings
from study.model.stored import StoredExperiment
from study.model.tasks.task import Task

MAX_IMAGE_CHARACTERS = 10**9

Progress = Callable[[str], None]


@dataclass(frozen=True)
class ExperimentItems:
    stored: StoredExperiment
    materials: Sequence[Material]
    extras: Sequence[Item]
    """Its practice trials, comprehension questions and attention checks."""
    skipped: frozenset[str] = frozenset()
    """The queries that were not run again."""
    is_partial: bool = False
    """Whether it has only the rows at the end of a file, after those that are stored."""


@dataclass(frozen=True)
class StudyItems:
    experiments: Sequence[ExperimentItems]
    survey: Sequence[Item]
    hashes: dict[str, str]
    notices: tuple[str, ...]


def study_items(
    file: StudyFile,
    trusted: bool,
    workers: int,
    progress: Progress,
    stored: Iterable[StoredExperiment] = (),
    stored_hashes: Mapping[str, str] | None = None,
) -> StudyItems:
    """No algorithm is run again on a query that is `stored`, since it may have changed since."""
    done = {each.name: {query.name for query in each.queries} for each in stored}
    sources = Sources(file.path.parent, file.data, trusted)
    sources.stored_hashes = stored_hashes or {}
    made = []
    with Workers(sources, workers) as pool:
        for experiment in file.experiments:
            try:
                skip = done.get(experiment.label, set())
                made.append(
                    _experiment_items(experiment, file.settings, sources, pool, progress, skip)
                )
            except InputError as error:
                joint = "," if str(error).startswith("query ") else ":"
                raise InputError(f"{file.path}, {experiment.label}{joint} {error}") from error
    if not done:
        _check_plan(file, [(each.stored, each.materials) for each in made])
    check_method_names(file, [each.stored for each in made])
    notices = [f"{each.stored.name}: {notice}" for each in made for notice in each.stored.notices]
    return StudyItems(made, survey(file.settings), sources.hashes, (*sources.notices, *notices))


def _experiment_items(
    experiment: Experiment,
    settings: StudySettings,
    sources: Sources,
    workers: Workers,
    progress: Progress,
    skip: Collection[str],
) -> ExperimentItems:
    skipped: set[str] = set()

    def run(jobs: Sequence[Job]) -> Iterator[Material]:
        skipped.update(job.query for job in jobs if job.query in skip)
        jobs = [job for job in jobs if job.query not in skip]
        for done, material in enumerate(workers.run(jobs, f"{settings.seed}/{experiment.label}")):
            if done % (1 + len(jobs) // 20) == 0:
                progress(f"{experiment.label}: query {done + 1:,} of {len(jobs):,}")
            yield material

    progress(f"{experiment.label}: reading the data")
    task = experiment.reworded(experiment.standard_task(sources), sources)
    warm_up = experiment.warm_up(task, sources)
    results = list(experiment.materials(sources, run))
    materials = [material for material in results if material.blocks]
    notices = tuple(dict.fromkeys(notice for result in results for notice in result.notices))
    if not materials and not skipped:
        raise InputError(f"No query is left to ask about. {' '.join(notices[:3])}")
    _check_sizes(materials, MAX_ITEMS if settings.annotators else settings.trials_per_participant)
    _check_markable(task, materials)
    if experiment.ties and TIE in experiment.condition_names(sources):
        raise InputError(f'With ties, "{TIE}" is an answer. Give the condition another name.')
    notices += tuple(unlike_images(materials))
    stored = StoredExperiment(
        name=experiment.label,
        kind=experiment.kind,
        task=task,
        conditions=experiment.condition_names(sources),
        queries=tuple(material.query for material in materials),
        method=experiment.describe(sources),
        notices=notices,
        gain=experiment.ndcg_gain(),
        at=experiment.ndcg_cutoff(),
        warm_up=len(warm_up),
    )
    extras = [*warm_up, *attention_checks(settings, task)]
    is_partial = getattr(experiment, "items", None) in sources.partly_read
    return ExperimentItems(stored, materials, extras, frozenset(skipped), is_partial)


def _check_sizes(materials: Sequence[Material], ceiling: int) -> None:
    sizes = [(len(block.items), each.query.name) for each in materials for block in each.blocks]
    largest, query = max(sizes, default=(0, ""))
    if largest > ceiling:
        raise InputError(
            f'One person must answer {largest} items of "{query}" together, but '
            f"trials_per_participant is {ceiling}. Raise it to {largest} or more."
        )
    if (total := sum(size for size, _ in sizes)) > MAX_ITEMS:
        raise InputError(f"It has {total:,} items, and the limit is {MAX_ITEMS:,}. Split it.")
    contents = (item.content for each in materials for b in each.blocks for item in b.items)
    shown = (each for content in contents for each in (*content.stimuli, content.reference) if each)
    if sum(len(stimulus.image) for stimulus in shown) > MAX_IMAGE_CHARACTERS:
        raise InputError("Its images would take over 1 GB to store. Scale them down, or split it.")


def _check_markable(task: Task, materials: Sequence[Material]) -> None:
    for question in (each for each in task.questions if each.draws_on_stimuli):
        for material in materials:
            shown = (item.content.stimuli for block in material.blocks for item in block.items)
            if not all(any(each.text or each.trees for each in stimuli) for stimuli in shown):
                raise InputError(
                    f'"{question.key}" marks words, nodes or arcs, and "{material.query.name}" has '
                    "an item that is only an image. Give it a text, or remove the question."
                )


def check_method_names(file: StudyFile, experiments: Iterable[StoredExperiment]) -> None:
    known = [*dict.fromkeys(condition for each in experiments for condition in each.conditions)]
    for code in file.settings.method_names:
        if code not in known:
            advice = suggest(code, known) if known else "The study compares no conditions."
            raise InputError(f'{file.path}, method_names: there is no condition "{code}". {advice}')


def _check_plan(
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
    return tagged or experiment.task.measured
