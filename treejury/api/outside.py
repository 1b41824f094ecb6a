"""The statistics, on data that was collected elsewhere."""

from collections.abc import Iterable, Sequence
from typing import Any

import pandas as pd

from study.analysis import outside
from study.analysis.outside.json_form import analysis_to_json, run_scores_to_json
from treejury.api.values import File, as_printed, listed
from treejury.terminal import notice


def analyze(
    table: File | pd.DataFrame,
    *,
    rater: str = "",
    query: str | Iterable[str] = (),
    condition: str = "",
    score: str = "",
    item: str | Iterable[str] = (),
    rater_columns: str | Iterable[str] = (),
    missing: str | Iterable[str] = (),
    levels: str | Sequence[str] = (),
    lower_is_better: bool = False,
    item_columns: str | Iterable[str] = (),
    item_names: str = "",
    choice: str = "",
    left: str = "",
    right: str = "",
    judge: File = "",
    test: str = "adjusted",
    fixed_raters: bool = False,
    equivalent_within: float | None = None,
    scale: str | Sequence[float] = "",
) -> dict[str, Any]:
    """Analyses ratings collected anywhere. Returns what `treejury analyze --json` prints."""
    columns = outside.Columns(
        rater,
        score,
        listed(query),
        condition,
        listed(item),
        listed(rater_columns),
        listed(missing),
        levels,
        listed(item_columns),
        item_names,
        choice,
        left,
        right,
        str(judge),
    )
    analysis = outside.analyze_ratings(
        outside.read_ratings(table, columns),
        lower_is_better,
        test,
        fixed_raters,
        equivalent_within,
        scale,
    )
    notice(*analysis.notices)
    return as_printed(analysis_to_json(analysis))


def ndcg(
    qrels: File, run: File, *, at: int | None = None, exponential: bool = False
) -> dict[str, Any]:
    """Scores a TREC run. Returns what `treejury ndcg --json` prints."""
    scores = outside.score_run(qrels, run, at, exponential)
    notice(*scores.notices)
    return run_scores_to_json(scores)
