"""A keyword query's answers, clustered in each of the three ways."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from core.klustree import METHODS, ClusterSettings, Merge, captions, cluster_answers, search
from core.trees import Tree
from study.workbench.data import RESULTS_KEPT, Data, graph_of
from study.workbench.terms import Terms
from study.workbench.worker_process import tell


@dataclass(frozen=True)
class Clustered:
    method: str
    clusters: tuple[tuple[int, ...], ...]
    captions: tuple[str, ...]
    merges: tuple[Merge, ...]
    scores: Mapping[int, float]


@dataclass(frozen=True)
class Clusterings:
    answers: tuple[Tree, ...]
    """Best first, and worded as participants would read them."""
    by_method: tuple[Clustered, ...]


@lru_cache(maxsize=RESULTS_KEPT)
def clusterings(data: Data, keywords: Terms, settings: ClusterSettings) -> Clusterings:
    answers, lexicon = _answers(data, keywords, settings.top), data.lexicon()
    readable = tuple(map(lexicon.readable, answers))

    def clustered(method: str) -> Clustered:
        tell(f"Clustering by {method}")
        found = cluster_answers(graph_of(data), answers, method, settings)
        said = captions(found.clusters, readable)
        return Clustered(method, found.clusters, said, found.merges, found.scores)

    return Clusterings(readable, tuple(map(clustered, METHODS)))


@lru_cache(maxsize=RESULTS_KEPT)
def _answers(data: Data, keywords: Terms, top: int) -> tuple[Tree, ...]:
    graph = graph_of(data)
    tell("Searching")
    return tuple(search(graph, keywords, top))
