"""KlusTree: keyword search over a graph, and clusters of its answers."""

from core.klustree.captions import captions
from core.klustree.clustering import Clustering, Merge, cluster_by_distances
from core.klustree.keyword_search import search
from core.klustree.methods import METHOD_NAMES, METHODS, RANKINGS, cluster_answers, rank_clusters
from core.klustree.outside_answers import adopt_answers
from core.klustree.overview import Group, merged, overview, search_and_merge
from core.klustree.settings import ClusterSettings
