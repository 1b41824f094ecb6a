"""Means and comparisons as DataFrames, whose columns and types are the same for every study."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from study.analysis.findings.results import StudyFindings
from study.reporting.report.cells import Interval
from study.reporting.report.sentences import sentence

_MEANS = {
    **dict.fromkeys(["experiment", "measure", "condition"], "str"),
    "n": "int64",
    **dict.fromkeys(["mean", "sd", "ci_low", "ci_high", "chance"], "float64"),
}
_COMPARISONS = {
    **dict.fromkeys(["experiment", "measure", "a", "b"], "str"),
    **dict.fromkeys(["n_a", "n_b"], "int64"),
    **dict.fromkeys(["mean_a", "mean_b", "difference", "se", "ci_low", "ci_high"], "float64"),
    **dict.fromkeys(["effect", "df", "p", "p_holm", "p_plain"], "float64"),
    "planned": "bool",
    **dict.fromkeys(["winner", "verdict", "test"], "str"),
    **dict.fromkeys(["raw_difference", "p_these_raters", "p_equivalent"], "float64"),
}


def means_frame(findings: StudyFindings) -> pd.DataFrame:
    rows = [
        {"experiment": found.name, **vars(measure), **vars(mean), **_ends(mean.ci)}
        for found in findings.experiments
        for measure in found.measures
        for mean in measure.means
    ]
    return _frame(rows, _MEANS, findings.simulated)


def comparisons_frame(findings: StudyFindings) -> pd.DataFrame:
    rows = [
        {"experiment": found.name, "winner": c.winner, "verdict": sentence(c)}
        | vars(c)
        | _ends(c.ci)
        | {"p_these_raters": c.these_raters and c.these_raters.p}
        | {"p_equivalent": c.equivalence and c.equivalence.p}
        for found in findings.experiments
        for c in found.comparisons
    ]
    return _frame(rows, _COMPARISONS, findings.simulated)


def _ends(ci: Interval | None) -> dict[str, float]:
    return {"ci_low": ci[0], "ci_high": ci[1]} if ci else {}


def _frame(
    rows: Sequence[Mapping[str, Any]], types: Mapping[str, str], simulated: bool
) -> pd.DataFrame:
    return pd.DataFrame(rows, columns=list(types)).astype(types).assign(simulated=simulated)
