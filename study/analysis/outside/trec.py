"""NDCG of a TREC run against TREC judgements, by trec_eval's rules."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from statistics import fmean

import numpy as np

from core.errors import InputError
from core.files.trec import in_order, read_qrels, read_run
from study.analysis.stats.ndcg import chance_ndcg, gains_of, ndcg

_HIGHEST_EXPONENT = 100


@dataclass(frozen=True)
class RunScores:
    queries: dict[str, float]
    chances: dict[str, float]
    """What the same documents would get in a random order."""
    notices: tuple[str, ...]

    @property
    def mean(self) -> float:
        return fmean(self.queries.values())

    @property
    def chance(self) -> float:
        return fmean(self.chances.values())


def score_run(
    qrels: str | PathLike[str],
    run: str | PathLike[str],
    at: int | None = None,
    exponential: bool = False,
) -> RunScores:
    """Over the queries that are in both files."""
    if at is not None and at < 1:
        raise InputError(f"NDCG cannot stop at rank {at}. Give 1 or more.")
    grades, (scores, remarks) = read_qrels(Path(qrels)), read_run(Path(run))
    shared = sorted(grades.keys() & scores.keys(), key=lambda query: (len(query), query))
    if not shared:
        raise InputError(
            f'{run}: none of its queries, such as "{min(scores)}", is judged in {qrels}, which has '
            f'"{min(grades)}". Check that both name their queries alike.'
        )
    rows = [(n, *row) for n, q in enumerate(shared) for row in _graded(grades[q], scores[q])]
    lists, graded, ranks = np.array(rows).T
    if exponential and graded.max() > _HIGHEST_EXPONENT:
        raise InputError(f"{qrels}: a grade of {graded.max():g} is too high for exponential gain.")
    lists, gains = lists.astype(np.int64), gains_of(graded, "exponential" if exponential else "")
    return RunScores(
        dict(zip(shared, ndcg(lists, gains, ranks, at).tolist(), strict=True)),
        dict(zip(shared, chance_ndcg(lists, gains, ranks, at).tolist(), strict=True)),
        (
            *remarks,
            *_left_out(scores.keys() - grades.keys(), "with no judgements"),
            *_left_out(grades.keys() - scores.keys(), "that the run lacks"),
        ),
    )


def _graded(grades: dict[str, float], scores: dict[str, float]) -> Iterator[tuple[float, float]]:
    """Each document's grade and rank."""
    ranked = in_order(scores)
    yield from ((grades.get(document, 0), rank) for rank, document in enumerate(ranked, 1))
    yield from ((grade, np.inf) for document, grade in grades.items() if document not in scores)


def _left_out(queries: Collection[str], why: str) -> Iterator[str]:
    if queries:
        more = ", …" if len(queries) > 5 else ""
        yield f"Queries left out, {why}: {len(queries):,} ({', '.join(sorted(queries)[:5])}{more})."
