"""A keyword query's overview, and its answers clustered in each of the three ways."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from core import klustree
from core.graph.meanings import meaning_of_keyword
from core.klustree import METHOD_NAMES, ClusterSettings, Group, Merge
from core.trees import Tree
from study.workbench.data import RESULTS_KEPT, Data, graph_of
from study.workbench.terms import Terms
from study.workbench.worker_process import tell


@dataclass(frozen=True)
class Found:
    """Its trees are worded as participants would read them."""

    meanings: tuple[str, ...]
    answers: tuple[Tree, ...]
    """Best first, as a study would have them."""
    overview: tuple[Group, ...]


@dataclass(frozen=True)
class Clustered:
    method: str
    clusters: tuple[tuple[int, ...], ...]
    captions: tuple[str, ...]
    merges: tuple[Merge, ...]
    scores: Mapping[int, float]


@lru_cache(maxsize=RESULTS_KEPT)
def find(data: Data, keywords: Terms, settings: ClusterSettings) -> Found:
    graph, lexicon = graph_of(data), data.lexicon()
    answers, merged = _answers(data, keywords, settings.top, settings.merge_answers)
    groups = klustree.overview(graph, merged, settings, lexicon)
    return Found(
        tuple(meaning_of_keyword(graph, keyword) for keyword in keywords),
        tuple(map(lexicon.readable, answers)),
        tuple(Group(caption, tuple(map(lexicon.readable, trees))) for caption, trees in groups),
    )


@lru_cache(maxsize=RESULTS_KEPT)
def clusterings(data: Data, keywords: Terms, settings: ClusterSettings) -> tuple[Clustered, ...]:
    answers, _ = _answers(data, keywords, settings.top, settings.merge_answers)

    def clustered(method: str) -> Clustered:
        tell(f"Clustering: {METHOD_NAMES[method]}")
        found = klustree.cluster_answers(graph_of(data), answers, method, settings)
        said = klustree.captions(found.clusters, find(data, keywords, settings).answers)
        return Clustered(method, found.clusters, said, found.merges, found.scores)

    return tuple(map(clustered, METHOD_NAMES))


@lru_cache(maxsize=RESULTS_KEPT)
def _answers(
    data: Data, keywords: Terms, top: int, merge: bool
) -> tuple[tuple[Tree, ...], tuple[Tree, ...]]:
    """As a study would have them, and merged."""
    graph = graph_of(data)
    tell("Searching")
    if merge:
        merged = klustree.merged(graph, klustree.search(graph, keywords, top, distinct=True))
        return merged, merged
    return klustree.search_and_merge(graph, keywords, top)
