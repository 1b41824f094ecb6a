"""How the answers spread: over a scale's points, and among the raters of one item."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from study.analysis.findings.results import Agreement, Consensus, Distribution
from study.analysis.stats import Measure, krippendorff_alpha
from study.model.items import SIDES, Hidden
from study.model.questions import Question
from study.model.stored import StoredExperiment
from study.model.tasks.task import Task


def by_question(task: Task, judgements: pd.DataFrame) -> Iterator[tuple[Question, pd.DataFrame]]:
    for index, question in enumerate(task.judged):
        yield question, judgements[judgements["question"] == index]


def agreement_of(task: Task, judgements: pd.DataFrame) -> Iterator[Agreement]:
    for question, rows in by_question(task, judgements):
        alpha = krippendorff_alpha(rows["item"].to_numpy(), rows["value"], question.level)
        yield Agreement(question.key, alpha)


def distributions_of(
    task: Task, judgements: pd.DataFrame, measures: Sequence[Measure]
) -> Iterator[Distribution]:
    """Per measure and condition where the scores are ratings, and otherwise per question."""
    questions = task.judged
    if not all(question.points for question in questions) or not questions:
        return
    ratings = [measure for measure in measures if "chance" not in measure.rows]
    for measure in ratings:
        question = next((q for q in questions if q.key == measure.name), questions[0])
        for condition, scores in measure.scores.items():
            yield Distribution(measure.name, condition, question, _counts(scores.values, question))
    if not ratings:
        for question, rows in by_question(task, judgements):
            yield Distribution(question.key, "", question, _counts(rows["value"], question))


def _counts(values: pd.Series, question: Question) -> tuple[int, ...]:
    points = np.asarray(values, dtype=np.int64) - question.points.start
    return tuple(np.bincount(points, minlength=len(question.labels)).tolist())


def consensus_of(
    experiment: StoredExperiment, judgements: pd.DataFrame, hidden: Mapping[int, Hidden]
) -> Iterator[Consensus]:
    for question, rows in by_question(experiment.task, judgements):
        values = np.array([question.number(value) for value in question.values])
        labels = [question.in_words(value, SIDES) for value in question.values]
        items, row = np.unique(rows["item"], return_inverse=True)
        counts = np.zeros((len(items), len(values)), dtype=np.int64)
        np.add.at(counts, (row, np.searchsorted(values, rows["value"])), 1)
        means = (counts @ values / counts.sum(axis=1)).tolist()
        for item, votes, mean in zip(items.tolist(), counts.tolist(), means, strict=True):
            most = max(votes)
            yield Consensus(
                item,
                hidden[item].name,
                question.key,
                label=labels[votes.index(most)] if votes.count(most) == 1 else None,
                votes=most,
                answers=sum(votes),
                mean=mean if question.points else None,
            )
