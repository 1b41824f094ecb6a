"""One grade for each result, and each ranking's NDCG on those grades, as trec_eval gives it."""

from collections.abc import Iterator, Mapping
from statistics import fmean

import numpy as np
import pandas as pd

from study.analysis.findings.results import MergedNdcg
from study.analysis.stats.ndcg import gains_of, ndcg
from study.model.stored import StoredExperiment


def merged_grades(
    experiment: StoredExperiment, answers: pd.DataFrame, rulings: Mapping[tuple[int, str], str]
) -> pd.Series:
    """By item: the lead's ruling, or else the lower median of these answers.

    `rulings` are the experiment's own, by item and question. An empty one leaves no grade.
    """
    question = experiment.task.questions[0]
    given = answers[answers["question"] == question.key]
    numbers = given["value"].map({value: question.number(value) for value in question.values})
    medians = numbers.astype(float).groupby(given["item"]).quantile(0.5, interpolation="lower")
    ruled = {
        item: question.number(value) if value else np.nan
        for (item, key), value in rulings.items()
        if key == question.key
    }
    return pd.Series(medians.to_dict() | ruled, dtype=float).dropna().sort_index()


def merged_ndcg(
    experiment: StoredExperiment, items: pd.DataFrame, grades: pd.Series
) -> Iterator[MergedNdcg]:
    """A result with no grade has no gain, and a query with no grade at all is left out."""
    graded = items[items["item"].isin(grades.index)]
    gains = gains_of(grades[graded["item"]].to_numpy(), experiment.gain)
    for condition in experiment.conditions:
        ran = np.array([any(t.condition == condition for t in h.tags) for h in graded["hidden"]])
        ranks = np.array([hidden.ranks.get(condition, np.inf) for hidden in graded["hidden"]])
        if ran.any():
            lists, names = pd.factorize(graded["query"][ran])
            scores = ndcg(lists, gains[ran], ranks[ran], experiment.at).tolist()
            by_query = dict(zip(names, scores, strict=True))
            yield MergedNdcg(condition, experiment.at, fmean(scores), by_query)
