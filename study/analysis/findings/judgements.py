"""An experiment's answers as numbers: without written reasons, or "I cannot judge this"."""

import numpy as np
import pandas as pd

from study.model.stored import StoredExperiment


def judgements_of(experiment: StoredExperiment, answers: pd.DataFrame) -> pd.DataFrame:
    """The columns rater, item, block, query, question and value, under the answers' own index.

    A query is its index in `experiment.queries`, and a question its index in `task.scored`.
    """
    question = _indexes(answers["question"], list(experiment.task.scored))
    scored, question = answers[question >= 0], question[question >= 0]
    value = np.empty(len(scored))
    for index, asked in enumerate(experiment.task.scored.values()):
        given, distinct = pd.factorize(scored["value"][question == index])
        value[question == index] = np.array([asked.number(text) for text in distinct])[given]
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
