"""The JSON that `treejury analyze` and `treejury ndcg` print."""

from dataclasses import asdict
from typing import Any

from study.analysis.outside.analysis import Analysis
from study.analysis.outside.trec import RunScores
from study.analysis.stats import caveats, judge_verdict, verdict


def analysis_to_json(analysis: Analysis) -> dict[str, Any]:
    ranking, judge = analysis.ranking, analysis.judge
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
        "ranking": [asdict(each) for each in ranking.strengths] if ranking else [],
        "side_effect": asdict(ranking.side) if ranking and ranking.side else None,
        "judge": judge and asdict(judge) | {"verdict": judge_verdict(judge)},
        "alpha": {each.level: each.value for each in analysis.alphas},
        "alpha_ci": {each.level: each.ci for each in analysis.alphas},
    }


def run_scores_to_json(scores: RunScores) -> dict[str, Any]:
    return {"queries": scores.queries, "mean": scores.mean, "chance": scores.chance}
