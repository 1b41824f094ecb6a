"""KlusTree: keyword search over a graph, and clusters of its answers."""

from core.klustree.captions import captions
from core.klustree.clustering import Clustering, Merge, cluster_by_distances
from core.klustree.keyword_search import search
from core.klustree.methods import METHODS, cluster_answers
from core.klustree.outside_answers import adopt_answers
from core.klustree.rankings import RANKINGS, rank_clusters
from core.klustree.settings import ClusterSettings

__all__ = [
    "METHODS",
    "RANKINGS",
    "ClusterSettings",
    "Clustering",
    "Merge",
    "adopt_answers",
    "captions",
    "cluster_answers",
    "cluster_by_distances",
    "rank_clusters",
    "search",
]
