"""`treejury ndcg`: NDCG from TREC files."""

from pathlib import Path
from typing import Annotated

import typer

from treejury.options import AsJson
from treejury.terminal import notice, print_json, print_table


def ndcg(
    qrels: Annotated[Path, typer.Argument(help="Judgements: query, 0, document, grade.")],
    run: Annotated[Path, typer.Argument(help="Results: query, Q0, document, rank, score, name.")],
    at: Annotated[
        int | None, typer.Option(min=1, max=10**9, metavar="K", help="Count the top K only.")
    ] = None,
    exponential: Annotated[
        bool, typer.Option("--exponential", help="Take 2^grade − 1 as the gain, not the grade.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Score a run by NDCG, as trec_eval does, beside what a random order would get."""
    from study.analysis.outside import score_run
    from study.analysis.outside.json_form import run_scores_to_json

    scores = score_run(qrels, run, at, exponential)
    notice(*scores.notices)
    if as_json:
        print_json(run_scores_to_json(scores))
        return
    rows = [(query, value, scores.chances[query]) for query, value in scores.queries.items()]
    rows.append(("Mean", scores.mean, scores.chance))
    print_table(
        ["Query", f"NDCG at {at}" if at else "NDCG", "Random order"],
        [(query, f"{value:.4f}", f"{chance:.4f}") for query, value, chance in rows],
    )
