"""How the answers spread: over a scale's points, and among the raters of one item."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from study.analysis.findings.agreement import agreement_on
from study.analysis.findings.results import (
    Agreement,
    Consensus,
    Distribution,
    LabelCount,
    QuestionMean,
)
from study.analysis.stats import Measure
from study.model.items import Hidden, Tag
from study.model.measures import NDCG
from study.model.questions import Question
from study.model.stored import StoredExperiment
from study.model.tasks.task import Task


def by_question(task: Task, judgements: pd.DataFrame) -> Iterator[tuple[Question, pd.DataFrame]]:
    for index, question in enumerate(task.judged):
        yield question, judgements[judgements["question"] == index]


def agreement_of(task: Task, judgements: pd.DataFrame) -> Iterator[Agreement]:
    for question, rows in by_question(task, judgements):
        yield Agreement(question.key, agreement_on(question, rows).alpha())


def distributions_of(
    task: Task, judgements: pd.DataFrame, measures: Sequence[Measure]
) -> Iterator[Distribution]:
    """Per measure and condition where the scores are ratings, and otherwise per question."""
    shown = set()
    for measure in (each for each in measures if "chance" not in each.rows and task.judged):
        question = task.scored.get(measure.name, task.judged[0])
        shown.add(question.key)
        for condition, scores in measure.scores.items() if question.points else ():
            yield Distribution(measure.name, condition, question, _counts(scores.values, question))
    for question, rows in by_question(task, judgements):
        if question.points and question.key not in shown:
            yield Distribution(question.key, "", question, _counts(rows["value"], question))


def _counts(values: pd.Series, question: Question) -> tuple[int, ...]:
    points = np.asarray(values, dtype=np.int64) - question.points.start
    return tuple(np.bincount(points, minlength=len(question.labels)).tolist())


def label_counts_of(
    experiment: StoredExperiment, judgements: pd.DataFrame, hidden: Mapping[int, Hidden]
) -> Iterator[LabelCount]:
    for question, rows in by_question(experiment.task, judgements):
        for condition, own in (
            _by_condition(experiment, rows, hidden) if question.categories else ()
        ):
            counts = Counter[str]()
            for value, count in own["given"].value_counts().items():
                counts.update(dict.fromkeys(question.parts(value), count))
            for label in question.categories:
                yield LabelCount(question.key, condition, label, counts[label], len(own))


def question_means_of(
    experiment: StoredExperiment, judgements: pd.DataFrame, hidden: Mapping[int, Hidden]
) -> Iterator[QuestionMean]:
    task = experiment.task
    for question, rows in by_question(task, judgements):
        is_told = question in task.own and (experiment.conditions or question.points)
        if question.has_score and not is_told:
            for condition, own in _by_condition(experiment, rows, hidden):
                yield QuestionMean(question.key, condition, len(own), float(own["value"].mean()))


def _by_condition(
    experiment: StoredExperiment, rows: pd.DataFrame, hidden: Mapping[int, Hidden]
) -> Iterator[tuple[str, pd.DataFrame]]:
    """An answer about a whole choice, or a result in a pool, is about no one condition."""
    items = defaultdict(list)
    for item in rows["item"].unique().tolist():
        tags = () if hidden[item].sides else hidden[item].tags
        for tag in [tag for tag in tags if tag.measure != NDCG] or [Tag("")]:
            items[tag].append(item)
    order = ("", *experiment.conditions)
    for tag in sorted(items, key=lambda tag: (tag.measure, order.index(tag.condition))):
        yield str(tag), rows[rows["item"].isin(items[tag])]


def consensus_of(
    experiment: StoredExperiment, judgements: pd.DataFrame, hidden: Mapping[int, Hidden]
) -> Iterator[Consensus]:
    """Where conditions are compared on a question, that is its finding."""
    task, is_compared = experiment.task, len(experiment.conditions) > 1
    for question, rows in by_question(task, judgements):
        if is_compared and question in task.own and not question.categories:
            continue
        given: dict[int, list[str]] = defaultdict(list)
        for item, value in zip(rows["item"].tolist(), rows["given"].tolist(), strict=True):
            given[item].append(value)
        means = rows.groupby("item")["value"].mean().to_dict() if question.has_score else {}
        for item, values in sorted(given.items()):
            agreed = question.consensus(values)
            yield Consensus(
                item,
                hidden[item].name,
                question.key,
                label=agreed and question.in_words(agreed, hidden[item].side_names),
                votes=values.count(agreed) if agreed else max(map(values.count, values)),
                answers=len(values),
                mean=means.get(item),
            )
