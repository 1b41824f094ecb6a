"""The items behind a comparison, the most disputed first."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations

import pandas as pd

from study.analysis.findings.experiment import Answered
from study.analysis.stats import Comparison
from study.model.items import Hidden
from study.model.names import code_of
from study.model.questions import Question


@dataclass(frozen=True)
class RatedItem:
    number: int
    query: str
    hidden: Hidden
    raters: int
    """Without those who could not judge it."""
    dispute: float
    """0 if all agree, and 1 if they split evenly between the two extremes."""


def items_behind(answered: Answered, comparison: Comparison | None = None) -> list[RatedItem]:
    """Those with an answer that counts. Without a comparison, all such in the experiment."""
    seen = set(answered.answers.loc[answered.answers["counts"], "item"].unique())
    raters = answered.counted.groupby("item")["rater"].nunique().to_dict()
    disputes = _disputes(answered, comparison.measure if comparison else "")
    found = [
        RatedItem(item, query, hidden, raters.get(item, 0), disputes.get(item, 0.0))
        for item, query, hidden in answered.items[["item", "query", "hidden"]].to_numpy()
        if item in seen and (comparison is None or _counts_for(hidden, comparison))
    ]
    return sorted(found, key=lambda each: (-round(each.dispute, 9), -each.raters, each.number))


def _counts_for(hidden: Hidden, comparison: Comparison) -> bool:
    rivals = {code_of(comparison.a), code_of(comparison.b)}
    tagged = {tag.condition for tag in hidden.tags if tag.measure in ("", comparison.measure)}
    return rivals <= tagged if hidden.sides else bool(rivals & tagged)


def _disputes(answered: Answered, measure: str) -> dict[int, float]:
    """The mean over the questions of that measure, or else over the experiment's own."""
    task, counted, ranges = answered.experiment.task, answered.counted, _ranges(answered)
    own, disputes = (*task.own, *task.layout.recorded), []
    for index, question in enumerate(task.scored.values()):
        rows = counted[counted["question"] == index]
        if (question.key != measure) if measure in task.scored else (question not in own):
            continue
        if question.has_score:
            # The variance, as a share of the most that its scale allows.
            scaled = rows["value"] / ranges[index]
            disputes.append(4 * scaled.groupby(rows["item"]).var(ddof=0).fillna(0))
        else:
            disputes.append(rows.groupby("item")["given"].agg(list).map(partial(_apart, question)))
    return dict(pd.concat(disputes).groupby(level=0).mean().items()) if disputes else {}


def _apart(question: Question, values: Sequence[str]) -> float:
    """Like a variance, it is 1 if they split evenly between two answers that share nothing."""
    pairs = combinations(Counter(values).items(), 2)
    apart = sum(m * n * question.distance(a, b) for (a, m), (b, n) in pairs)
    return min(1, 4 * apart / len(values) ** 2)


def _ranges(answered: Answered) -> pd.Series:
    """By question. Times and counts have no upper end, so theirs is the range observed."""
    spans = pd.Series([each.span for each in answered.experiment.task.scored.values()], dtype=float)
    values = answered.counted.groupby("question")["value"]
    return spans.fillna(values.max() - values.min())
