"""Complete-link clustering, and the choice of the number of clusters (section 4.4)."""

import math
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from core.errors import InputError
from core.klustree.settings import ClusterSettings

Matrix = NDArray[np.float64]
Labels = NDArray[np.intp]
Clusters = tuple[tuple[int, ...], ...]

NOISE = 1e-9


class Merge(NamedTuple):
    """A row of SciPy's linkage matrix: of N answers, merge i makes the cluster numbered N + i."""

    left: int
    right: int
    distance: float
    size: int


@dataclass(frozen=True, eq=False)
class Clustering:
    clusters: Clusters
    """Answer indexes, ascending, so the first is the representative; clusters by best rank."""
    distances: Matrix | None = None
    merges: tuple[Merge, ...] = ()
    scores: Mapping[int, float] = field(default_factory=dict)
    """The index's value for each number of clusters tried. It may be infinite."""


def cluster_by_distances(distances: ArrayLike, settings: ClusterSettings) -> Clustering:
    """Takes a symmetric matrix, with the answers best first."""
    matrix = _checked(distances)
    count = len(matrix)
    merges = complete_link(matrix)
    if count < 3 or not matrix.any():
        return Clustering(grouped([0] * count), matrix, merges)
    index = silhouette if settings.choose_k == "silhouette" else calinski_harabasz
    tried = range(2, min(settings.max_clusters, count - 1) + 1)
    scores = {k: index(matrix, cut(merges, k)) for k in tried}
    highest = max(scores.values())
    best = min(k for k in tried if math.isclose(scores[k], highest, rel_tol=NOISE))
    return Clustering(grouped(cut(merges, best).tolist()), matrix, merges, scores)


def _checked(distances: ArrayLike) -> Matrix:
    try:
        matrix = np.asarray(distances, np.float64)
    except (TypeError, ValueError):
        matrix = np.empty(0)
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError("Distances must be a square matrix of numbers, with a row per answer.")
    if not np.isfinite(matrix).all() or (matrix < -NOISE).any():
        raise InputError("Distances must be finite, and none can be negative.")
    if not np.allclose(matrix, matrix.T):
        raise InputError("Distances must be symmetric: the same from a to b as from b to a.")
    if (matrix.diagonal() > NOISE).any():
        raise InputError("An answer's distance to itself must be 0. Are these similarities?")
    upper = np.triu(matrix.clip(min=0), 1)
    return np.asarray(upper + upper.T)


def complete_link(distances: Matrix) -> tuple[Merge, ...]:
    from scipy.cluster.hierarchy import linkage

    if len(distances) < 2:
        return ()
    rows = linkage(distances[np.triu_indices(len(distances), 1)], "complete").tolist()
    return tuple(Merge(int(left), int(right), at, int(size)) for left, right, at, size in rows)


def cut(merges: tuple[Merge, ...], k: int) -> Labels:
    """Exactly k clusters, where SciPy's `fcluster` gives fewer if merges tie."""
    count = len(merges) + 1
    labels = np.arange(count)
    for made, merge in enumerate(merges[: count - k], start=count):
        labels[(labels == merge.left) | (labels == merge.right)] = made
    return labels


def calinski_harabasz(distances: Matrix, labels: Labels) -> float:
    """Equation 15: (N − K)·B / ((K − 1)·W)."""
    same_cluster = np.equal.outer(labels, labels)
    within, between = distances[same_cluster].sum(), distances[~same_cluster].sum()
    if within == 0:
        return math.inf
    k = len(np.unique(labels))
    return float((len(labels) - k) * between / ((k - 1) * within))


def silhouette(distances: Matrix, labels: Labels) -> float:
    """The mean of (b − a) / max(a, b), which is 0 for an answer alone in its cluster.

    a is an answer's mean distance to the rest of its cluster, and b to the nearest other cluster.
    """
    member = np.equal.outer(labels, np.unique(labels))
    sums, sizes = distances @ member, member.sum(axis=0)
    others = member @ sizes - 1
    a = sums[member] / np.maximum(others, 1)
    b = np.where(member, np.inf, sums / sizes).min(axis=1)
    counted = (others > 0) & (a != b)
    return float(((b - a)[counted] / np.maximum(a, b)[counted]).sum() / len(labels))


def grouped(keys: Iterable[Hashable]) -> Clusters:
    """The indexes that have equal keys, in order of first appearance."""
    groups: dict[Hashable, list[int]] = {}
    for index, key in enumerate(keys):
        groups.setdefault(key, []).append(index)
    return tuple(map(tuple, groups.values()))
