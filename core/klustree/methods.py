"""The three ways to cluster answers that the paper compares."""

from collections.abc import Sequence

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
