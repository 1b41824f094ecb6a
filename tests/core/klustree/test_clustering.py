import math
from itertools import combinations
from statistics import fmean

import numpy as np
import pytest
from scipy.spatial.distance import pdist, squareform

from core.errors import InputError
from core.klustree import ClusterSettings, cluster_by_distances, rank_clusters
from tests.core.klustree.plain_versions import tree_of


def on_a_line(*places):
    return np.abs(np.subtract.outer(places, places))


def plain_partitions(distances):
    """Complete link, by merging the closest two clusters again and again."""
    clusters = [(index,) for index in range(len(distances))]
    while len(clusters) > 2:
        a, b = min(combinations(clusters, 2), key=lambda pair: distances[np.ix_(*pair)].max())
        clusters = sorted([*(c for c in clusters if c not in (a, b)), tuple(sorted(a + b))])
        yield tuple(clusters)


def plain_calinski_harabasz(distances, clusters):
    within = sum(distances[pair] for cluster in clusters for pair in combinations(cluster, 2))
    between = sum(distances[np.ix_(a, b)].sum() for a, b in combinations(clusters, 2))
    return (len(distances) - len(clusters)) * between / ((len(clusters) - 1) * within)


def plain_silhouette(distances, clusters):
    def of(index, own):
        a = fmean(distances[index, other] for other in own if other != index)
        b = min(fmean(distances[index, list(other)]) for other in clusters if other != own)
        return (b - a) / max(a, b)

    return fmean(of(index, own) if len(own) > 1 else 0 for own in clusters for index in own)


@pytest.mark.parametrize("count", [3, 7, 18, 25])
@pytest.mark.parametrize(
    ("choose_k", "index"),
    [("calinski-harabasz", plain_calinski_harabasz), ("silhouette", plain_silhouette)],
)
def test_clusters_and_scores_are_those_of_the_plain_version(count, choose_k, index):
    distances = squareform(pdist(np.random.default_rng(count).random((count, 2))))
    partitions = {len(each): each for each in plain_partitions(distances) if len(each) <= 15}
    scores = {k: index(distances, each) for k, each in partitions.items()}
    found = cluster_by_distances(distances, ClusterSettings(choose_k=choose_k))
    assert found.scores == pytest.approx(scores)
    assert found.clusters == partitions[max(scores, key=scores.get)]


def test_no_scatter_within_counts_as_infinite_and_ties_go_to_fewer_clusters():
    found = cluster_by_distances(on_a_line(0, 5, 0, 5, 9, 9), ClusterSettings())
    assert [k for k, score in found.scores.items() if score == math.inf] == [3, 4, 5]
    assert found.clusters == ((0, 2), (1, 3), (4, 5))


def test_max_clusters_caps_their_number():
    found = cluster_by_distances(on_a_line(0, 5, 0, 5, 9, 9), ClusterSettings(max_clusters=2))
    assert found.clusters == ((0, 2), (1, 3, 4, 5))


@pytest.mark.parametrize("places", [(1,), (1, 9), (4, 4, 4, 4)])
def test_under_three_answers_or_no_distance_give_one_cluster(places):
    found = cluster_by_distances(on_a_line(*places), ClusterSettings())
    assert found.clusters == (tuple(range(len(places))),)


def test_distances_just_below_zero_are_clipped():
    distances = on_a_line(0.0, 0, 1, 1)
    distances[0, 1] = distances[1, 0] = -1e-17
    assert cluster_by_distances(distances, ClusterSettings()).clusters == ((0, 1), (2, 3))


@pytest.mark.parametrize(
    ("distances", "cause"),
    [
        ([[0, 1, 2], [1, 0, 3]], "square"),
        ([[0, 1], [1]], "square"),
        ([[0, 1], [2, 0]], "symmetric"),
        ([[0, math.nan], [math.nan, 0]], "finite"),
        ([[0, -1], [-1, 0]], "negative"),
        ([[1, 0.5], [0.5, 1]], "similarities"),
    ],
)
def test_a_matrix_that_holds_no_distances_is_refused(distances, cause):
    with pytest.raises(InputError, match=cause):
        cluster_by_distances(distances, ClusterSettings())


@pytest.mark.parametrize(
    ("ranking", "order"),
    [("best", (0, 1, 2)), ("worst", (2, 1, 0)), ("average", (1, 2, 0)), ("size", (1, 0, 2))],
)
def test_rankings_put_the_smallest_first_and_break_ties_by_best_rank(ranking, order):
    small, large = tree_of(("a", "p", "b")), tree_of(("a", "p", "b"), ("b", "p", "c"))
    answers = [small, small, large, small, small, small, large]
    assert rank_clusters([(0, 5, 6), (1, 4), (2, 3)], answers, ranking) == order


def test_an_unknown_ranking_is_refused():
    with pytest.raises(InputError, match='Did you mean "average"'):
        rank_clusters([], [], "averge")
