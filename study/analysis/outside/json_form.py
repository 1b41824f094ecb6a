"""The JSON that `treejury analyze` and `treejury ndcg` print."""

from dataclasses import asdict
from typing import Any

from study.analysis.outside.analysis import Analysis
from study.analysis.outside.trec import RunScores
from study.analysis.stats import caveats, verdict


def analysis_to_json(analysis: Analysis) -> dict[str, Any]:
    return {
        **{key: getattr(analysis, key) for key in ("scores", "empty", "raters", "queries")},
        "conditions": {
            each.condition: {"n": each.n, "mean": each.mean, "sd": each.sd, "ci": each.ci}
            for each in analysis.means
        },
        "comparisons": [
            asdict(each) | {"verdict": verdict(each), "caveats": caveats(each)}
            for each in analysis.comparisons
        ],
        "alpha": {each.level: each.value for each in analysis.alphas},
        "alpha_ci": {each.level: each.ci for each in analysis.alphas},
    }


def run_scores_to_json(scores: RunScores) -> dict[str, Any]:
    return {"queries": scores.queries, "mean": scores.mean, "chance": scores.chance}
