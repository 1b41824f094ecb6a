"""Means, comparisons and agreement for a table of ratings."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import cast, get_args

import pandas as pd

from core.errors import InputError, suggest
from study.analysis.outside.ratings import Ratings
from study.analysis.stats import (
    Alpha,
    Comparison,
    JudgeAgreement,
    Level,
    Mean,
    Measure,
    Ranking,
    Scale,
    Test,
    codes,
    judge_agreement,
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
    ranking: Ranking | None
    alphas: tuple[Alpha, ...]
    judge: JudgeAgreement | None
    notices: tuple[str, ...]


def analyze_ratings(
    ratings: Ratings,
    lower_is_better: bool = False,
    test: str = "adjusted",
    fixed_raters: bool = False,
    equivalent_within: float | None = None,
    scale: str | Sequence[float] = "",
) -> Analysis:
    """`scale` is the lowest and the highest score: a pair, or "1:5"."""
    rows, is_choice = ratings.rows, "rival" in ratings.rows
    _check(test, fixed_raters, equivalent_within)
    if is_choice and (lower_is_better or scale):
        raise InputError("Choices take neither --lower-is-better nor --scale. Leave those out.")
    scores = _for_either_condition(rows) if is_choice else _with_pairs(rows)
    measure = Measure(
        ratings.measure,
        tuple(sorted(filter(None, scores["condition"].unique()))),
        scores,
        lower_is_better,
        scale=_scale(scale, rows["score"]) if scale else ratings.scale,
        test=cast(Test, test),
        fixed_raters=fixed_raters,
        rater_names=dict(enumerate(ratings.rater_names)),
    )
    items, ranking = rows["item"].to_numpy(), measure.ranking()
    unlinked = "There is no ranking, since no choices link some of the conditions to the others."
    return Analysis(
        scores=len(rows),
        empty=ratings.empty,
        raters=rows["rater"].nunique(),
        queries=rows["query"].nunique(),
        means=measure.means(),
        comparisons=with_holm([c for c in measure.comparisons(equivalent_within) if c.n_a]),
        ranking=ranking,
        alphas=tuple(krippendorff_alpha(items, rows["score"], level) for level in get_args(Level)),
        judge=judge_agreement(measure),
        notices=(
            *ratings.notices,
            *_repeats_notice(rows),
            *[unlinked] * (is_choice and not ranking),
        ),
    )


def _check(test: str, fixed_raters: bool, margin: float | None) -> None:
    if test not in get_args(Test):
        raise InputError(f'--test: there is no test "{test}". {suggest(test, get_args(Test))}')
    if fixed_raters and test == "clustered":
        raise InputError("--fixed-raters needs the adjusted test. Leave out --test clustered.")
    if margin is not None and not 0 < margin < math.inf:
        raise InputError(f"--equivalent-within takes a margin above 0, not {margin:g}.")


def _scale(given: str | Sequence[float], scores: pd.Series) -> Scale:
    try:
        low, high = map(float, given.split(":") if isinstance(given, str) else given)
    except ValueError:
        low = high = 0
    if not -math.inf < low < high < math.inf:
        raise InputError(f'--scale: write the lowest and the highest score as 1:5, not "{given}".')
    if len(outside := scores[~scores.between(low, high)]):
        raise InputError(
            f"Scores outside --scale {low:g}:{high:g}: {len(outside):,}, the first being "
            f"{outside.iloc[0]:g}. If that stands for no score, say so with --missing."
        )
    return low, high


def _for_either_condition(choices: pd.DataFrame) -> pd.DataFrame:
    shares = {name: 1 - choices[name] for name in ("score", "judge") if name in choices}
    turned = choices.rename(columns={"condition": "rival", "rival": "condition"})
    return pd.concat([choices, turned.assign(left=-choices["left"], **shares)], ignore_index=True)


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
