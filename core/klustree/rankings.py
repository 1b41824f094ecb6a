"""The four orders of clusters (section 4.5)."""

from collections.abc import Callable, Sequence
from statistics import fmean

from core.errors import InputError, suggest
from core.trees import Tree

_SMALLEST_FIRST: dict[str, Callable[[Sequence[int], Sequence[Tree]], float]] = {
    "best": lambda ranks, _: min(ranks),
    "worst": lambda ranks, _: max(ranks),
    "average": lambda ranks, _: fmean(ranks),
    "size": lambda ranks, answers: max(len(answers[rank].nodes) for rank in ranks),
}
RANKINGS = tuple(_SMALLEST_FIRST)


def rank_clusters(
    clusters: Sequence[Sequence[int]], answers: Sequence[Tree], ranking: str
) -> tuple[int, ...]:
    """Cluster indexes, in order. Ties go to the cluster with the best answer."""
    if ranking not in RANKINGS:
        raise InputError(f'There is no ranking "{ranking}". {suggest(ranking, RANKINGS)}')
    keys = [(_SMALLEST_FIRST[ranking](ranks, answers), min(ranks)) for ranks in clusters]
    return tuple(sorted(range(len(clusters)), key=keys.__getitem__))
