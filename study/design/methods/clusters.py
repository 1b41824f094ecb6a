"""Distances and cluster rankings, by name."""

from collections.abc import Sequence
from typing import Annotated

from core import klustree
from core.graph import Graph
from core.klustree import Clustering, ClusterSettings
from core.trees import Tree
from study.design.methods.names import is_own, one_of
from study.design.methods.own import OwnMethod
from study.design.sources import Sources

DistanceName = Annotated[str, one_of(klustree.METHODS)]
RankingName = Annotated[str, one_of(klustree.RANKINGS)]


def cluster(
    method: str, graph: Graph, answers: Sequence[Tree], settings: ClusterSettings, sources: Sources
) -> Clustering:
    if not is_own(method):
        return klustree.cluster_answers(graph, answers, method, settings)
    distances = OwnMethod(method, sources.function(method)).distances(answers)
    return klustree.cluster_by_distances(distances, settings)


def rank(
    ranking: str, clusters: Sequence[Sequence[int]], answers: Sequence[Tree], sources: Sources
) -> Sequence[int]:
    """Cluster indexes, in order."""
    if not is_own(ranking):
        return klustree.rank_clusters(clusters, answers, ranking)
    own = OwnMethod(ranking, sources.function(ranking))
    keys = [(own.score(members, answers), min(members)) for members in clusters]
    return sorted(range(len(clusters)), key=keys.__getitem__)
