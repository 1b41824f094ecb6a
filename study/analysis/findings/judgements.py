"""An experiment's answers as numbers: without written reasons, or "I cannot judge this"."""

import numpy as np
import pandas as pd

from study.model.items import Question
from study.model.stored import StoredExperiment
from study.model.tasks import navigation
from study.model.tasks.task import Task


def judged_questions(task: Task) -> tuple[Question, ...]:
    return tuple(question for question in task.questions if question.kind != "text")


def scored_keys(task: Task) -> tuple[str, ...]:
    if task.kind == "navigation":
        return navigation.MEASURES
    return tuple(question.key for question in judged_questions(task))


def judgements_of(experiment: StoredExperiment, answers: pd.DataFrame) -> pd.DataFrame:
    """The columns rater, item, block, query, question and value, under the answers' own index.

    A query is its index in `experiment.queries`, and a question its index in `scored_keys`.
    """
    question = _indexes(answers["question"], list(scored_keys(experiment.task)))
    scored, question = answers[question >= 0], question[question >= 0]
    value = np.empty(len(scored))
    for index in np.unique(question):
        given, distinct = pd.factorize(scored["value"][question == index])
        value[question == index] = np.array([float(text) for text in distinct])[given]
    return pd.DataFrame(
        {
            "rater": scored["participant"],
            "item": scored["item"],
            "block": scored["block"],
            "query": _indexes(scored["query"], [query.name for query in experiment.queries]),
            "question": question,
            "value": value,
        }
    )


def _indexes(column: pd.Series, names: list[str]) -> pd.Series:
    """−1 for what is not among the names."""
    codes, distinct = pd.factorize(column)
    index_of = {name: index for index, name in enumerate(names)}
    indexes = np.array([index_of.get(name, -1) for name in distinct], dtype=np.int64)
    return pd.Series(indexes[codes], index=column.index)
