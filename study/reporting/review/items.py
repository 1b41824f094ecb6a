"""The items behind a comparison, the most disputed first."""

from dataclasses import dataclass

import pandas as pd

from study.analysis.findings.experiment import Answered
from study.analysis.stats import Comparison
from study.model.items import Hidden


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
    rivals = {comparison.a, comparison.b}
    tagged = {tag.condition for tag in hidden.tags if tag.measure in ("", comparison.measure)}
    return rivals <= tagged if hidden.sides else bool(rivals & tagged)


def _disputes(answered: Answered, measure: str) -> dict[int, float]:
    """The variance of an item's answers, as a share of the most that its scale allows."""
    keys, rows = list(answered.experiment.task.scored), answered.counted
    if measure in keys:
        rows = rows[rows["question"] == keys.index(measure)]
    scaled = rows["value"] / rows["question"].map(_ranges(answered))
    variances = scaled.groupby([rows["item"], rows["question"]]).var(ddof=0).fillna(0)
    return dict((4 * variances).groupby("item").mean().items())


def _ranges(answered: Answered) -> pd.Series:
    """By question. Times and counts have no upper end, so theirs is the range observed."""
    spans = pd.Series([each.span for each in answered.experiment.task.scored.values()], dtype=float)
    values = answered.counted.groupby("question")["value"]
    return spans.fillna(values.max() - values.min())
