"""Answers and their clusters, as `treejury clusters --json` prints them."""

from collections.abc import Sequence
from typing import Any

from core.klustree.captions import captions
from core.klustree.clustering import Clustering
from core.klustree.methods import RANKINGS, rank_clusters
from core.klustree.overview import Group
from core.trees import Tree
from core.trees.json_form import tree_to_json


def clustering_to_json(
    clustering: Clustering, answers: Sequence[Tree], groups: Sequence[Group]
) -> dict[str, Any]:
    clusters, distances = clustering.clusters, clustering.distances
    return {
        "answers": [tree_to_json(answer) for answer in answers],
        "distances": None if distances is None else distances.tolist(),
        "clusters": clusters,
        "captions": captions(clusters, answers),
        "rankings": {name: rank_clusters(clusters, answers, name) for name in RANKINGS},
        "overview": [
            {"caption": caption, "answers": [*map(tree_to_json, trees)]}
            for caption, trees in groups
        ],
    }
