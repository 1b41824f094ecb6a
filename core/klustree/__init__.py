"""KlusTree: keyword search over a graph, and clusters of its answers."""

from core.klustree.captions import captions
from core.klustree.clustering import Clustering, Merge, cluster_by_distances
from core.klustree.keyword_search import search
from core.klustree.methods import METHOD_NAMES, METHODS, cluster_answers
from core.klustree.outside_answers import adopt_answers
from core.klustree.overview import Group, merged, overview
from core.klustree.rankings import RANKINGS, rank_clusters
from core.klustree.settings import ClusterSettings

__all__ = [
    "METHODS",
    "METHOD_NAMES",
    "RANKINGS",
    "ClusterSettings",
    "Clustering",
    "Group",
    "Merge",
    "adopt_answers",
    "captions",
    "cluster_answers",
    "cluster_by_distances",
    "merged",
    "overview",
    "rank_clusters",
    "search",
]
