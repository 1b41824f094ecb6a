"""A machine judge's scores beside the people's. They enter no mean, test or agreement of theirs."""

from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np
import pandas as pd

from core.plurals import many
from study.analysis.stats.alpha import Level, krippendorff_alpha
from study.analysis.stats.measure import Measure
from study.analysis.stats.scores import codes


@dataclass(frozen=True)
class JudgeAgreement:
    measure: str
    items: int
    """Those that the judge scored, and at least one person."""
    among_people: float | None
    """Krippendorff's alpha on those items."""
    with_people: float | None
    """The same for the judge and one person. None if its scores are off the people's scale."""
    correlation: float | None
    """Spearman's, with one person's scores. It forgives a harsh judge. None for labels."""
    people_order: tuple[str, ...]
    judge_order: tuple[str, ...]
    """The conditions by their means on those items, the best first."""
    pairs: int
    pairs_alike: int
    """Of the pairs of conditions, those that both put the same way round."""


def judge_agreement(measure: Measure, level: Level = "ordinal") -> JudgeAgreement | None:
    """The rows have `item`, and `judge`: what it gave in their place, or NaN. None if all are."""
    if "judge" not in measure.rows or measure.rows["judge"].isna().all():
        return None
    judged = replace(measure, rows=measure.rows.dropna(subset="judge"))
    rows = judged.each_answer_once()
    items = codes(*(rows[name] for name in ("item", "condition", "rival") if name in rows))
    # Both agreements are on the same items, since some are harder to agree on than others.
    shared = np.bincount(items)[items] > 1
    both = rows.loc[shared if shared.any() else ~shared, ["score", "judge"]]
    low, high = measure.ends
    with_people = None
    if level == "nominal" or both["judge"].between(low, high).all():
        pairs = np.repeat(np.arange(len(both)), 2)
        with_people = krippendorff_alpha(pairs, both.stack(), level, interval=False).value
    varies = level != "nominal" and (both.nunique() > 1).all()
    of_people = _merits(judged)
    of_judge = _merits(replace(judged, rows=judged.rows.assign(score=judged.rows["judge"])))
    alike = [
        np.sign(of_people[a] - of_people[b]) == np.sign(of_judge[a] - of_judge[b])
        for a, b in combinations(of_people.index, 2)
    ]
    return JudgeAgreement(
        measure.name,
        items=int(items.max()) + 1,
        among_people=krippendorff_alpha(items, rows["score"], level, interval=False).value,
        with_people=with_people,
        correlation=float(both.rank().corr().iloc[0, 1]) if varies else None,
        people_order=tuple(of_people.index),
        judge_order=tuple(of_judge.index),
        pairs=len(alike),
        pairs_alike=int(sum(alike)),
    )


def _merits(measure: Measure) -> pd.Series:
    means = {name: scores.mean for name, scores in measure.scores.items() if name and len(scores)}
    merits = pd.Series(means, dtype=float).round(12) * (-1 if measure.lower_is_better else 1)
    return merits.sort_values(ascending=False, kind="stable")


def judge_verdict(j: JudgeAgreement) -> str:
    words = f"The machine judge scored {many(j.items, 'item')} on {j.measure}."
    if j.with_people is None:
        words += " It has no alpha with a person, since it uses another scale or nothing varies."
    else:
        words += f" Its alpha with a person is {_figure(j.with_people)}."
    if j.among_people is not None:
        words += f" People's alpha with each other is {_figure(j.among_people)}."
    if j.correlation is not None:
        words += f" Its rank correlation with a person is {_figure(j.correlation)}."
    if not j.pairs:
        return words
    if j.pairs_alike == j.pairs:
        return f"{words} It orders the conditions as people do: {', '.join(j.judge_order)}."
    return (
        f"{words} It orders {j.pairs_alike} of {many(j.pairs, 'pair')} of conditions as people do. "
        f"Its order is {', '.join(j.judge_order)}; theirs is {', '.join(j.people_order)}."
    )


def _figure(value: float) -> str:
    return f"{value:z.2f}".replace("-", "−")
