"""The paper's three ways to cluster answers, and its four orders of clusters (section 4.5)."""

from collections.abc import Callable, Sequence
from statistics import fmean

import numpy as np

from core.errors import InputError, suggest
from core.graph import Graph
from core.klustree.baselines import edit_distances, shape
from core.klustree.clustering import Clustering, cluster_by_distances, grouped
from core.klustree.language_models import language_model_distances
from core.klustree.settings import ClusterSettings
from core.trees import Tree

METHOD_NAMES = {"lm": "KlusTree", "ted": "Tree edit distance", "isomorphism": "Isomorphism"}
METHODS = tuple(METHOD_NAMES)
_SMALLEST_FIRST: dict[str, Callable[[Sequence[int], Sequence[Tree]], float]] = {
    "best": lambda ranks, _: min(ranks),
    "worst": lambda ranks, _: max(ranks),
    "average": lambda ranks, _: fmean(ranks),
    "size": lambda ranks, answers: max(len(answers[rank].nodes) for rank in ranks),
}
RANKINGS = tuple(_SMALLEST_FIRST)


def cluster_answers(
    graph: Graph, answers: Sequence[Tree], method: str, settings: ClusterSettings
) -> Clustering:
    """The answers come best first, and their node ids are the graph's identifiers."""
    if method not in METHODS:
        raise InputError(f'There is no method "{method}". {suggest(method, METHODS)}')
    if method == "isomorphism":
        return Clustering(grouped(shape(answer, settings.label_by_type) for answer in answers))
    if not answers:
        return Clustering((), np.zeros((0, 0)))
    if method == "ted":
        return cluster_by_distances(edit_distances(answers, settings.label_by_type), settings)
    return cluster_by_distances(language_model_distances(graph, answers, settings), settings)


def rank_clusters(
    clusters: Sequence[Sequence[int]], answers: Sequence[Tree], ranking: str
) -> tuple[int, ...]:
    """Cluster indexes, in order. Ties go to the cluster with the best answer."""
    if ranking not in RANKINGS:
        raise InputError(f'There is no ranking "{ranking}". {suggest(ranking, RANKINGS)}')
    keys = [(_SMALLEST_FIRST[ranking](ranks, answers), min(ranks)) for ranks in clusters]
    return tuple(sorted(range(len(clusters)), key=keys.__getitem__))
