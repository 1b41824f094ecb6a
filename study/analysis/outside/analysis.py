"""Means, comparisons and agreement for a table of ratings."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import get_args

import pandas as pd

from study.analysis.outside.ratings import Ratings
from study.analysis.stats import (
    Alpha,
    Comparison,
    Level,
    Mean,
    Measure,
    codes,
    krippendorff_alpha,
    with_holm,
)

_MOSTLY = 0.8


@dataclass(frozen=True)
class Analysis:
    scores: int
    empty: int
    raters: int
    queries: int
    means: tuple[Mean, ...]
    """Empty if the table has no conditions."""
    comparisons: tuple[Comparison, ...]
    alphas: tuple[Alpha, ...]
    notices: tuple[str, ...]


def analyze_ratings(ratings: Ratings, lower_is_better: bool = False) -> Analysis:
    rows = ratings.rows
    conditions = tuple(sorted(filter(None, rows["condition"].unique())))
    measure = Measure(ratings.measure, conditions, _with_pairs(rows), lower_is_better)
    items = rows["item"].to_numpy()
    return Analysis(
        scores=len(rows),
        empty=ratings.empty,
        raters=rows["rater"].nunique(),
        queries=rows["query"].nunique(),
        means=measure.means(),
        comparisons=with_holm(measure.comparisons()),
        alphas=tuple(krippendorff_alpha(items, rows["score"], level) for level in get_args(Level)),
        notices=(*ratings.notices, *_repeats_notice(rows)),
    )


def _with_pairs(rows: pd.DataFrame) -> pd.DataFrame:
    """The design pairs if, gaps apart, whoever rates a query rates each condition on it once."""
    paired = rows.assign(pair=codes(rows["rater"], rows["query"]))
    complete = paired["pair"].value_counts() == rows["condition"].nunique()
    once = not paired.duplicated(["pair", "condition"]).any()
    return paired if once and complete.mean() >= _MOSTLY else rows


def _repeats_notice(rows: pd.DataFrame) -> Iterator[str]:
    if repeats := int(rows.duplicated(["rater", "item"]).sum()):
        yield (
            f"Scores that repeat a rater, query and condition: {repeats:,}. Agreement takes them "
            "to be about one thing. If they are not, name the column that says so with --item."
        )
