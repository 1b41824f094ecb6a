from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.graph import graph_from_triples
from core.klustree import ClusterSettings, cluster_answers
from tests.core.klustree.plain_versions import dense_distance, small_graphs, tree_of

DEPP, CARTER = "Johnny Depp", "Helena Bonham Carter"


def test_distances_are_the_worked_values(burton):
    a = tree_of((DEPP, "actedIn", "Corpse Bride"), (CARTER, "actedIn", "Corpse Bride"))
    b = tree_of((DEPP, "actedIn", "The Lone Ranger"), (CARTER, "actedIn", "The Lone Ranger"))
    c = tree_of(
        (DEPP, "actedIn", "Sleepy Hollow"),
        (CARTER, "actedIn", "Big Fish"),
        ("Sleepy Hollow", "directedBy", "Tim Burton"),
        ("Big Fish", "directedBy", "Tim Burton"),
    )
    distances = cluster_answers(burton, [a, b, c], "lm", ClusterSettings()).distances
    assert [distances[0, 1], distances[0, 2], distances[1, 2]] == pytest.approx(
        [0.003443495, 0.027230038, 0.034349472], abs=1e-9
    )


@settings(max_examples=40)
@given(small_graphs(most_arcs=20), st.sampled_from([0.5, 0.1, 1]), st.sampled_from([0.5, 0, 0.9]))
def test_sparse_distances_are_the_dense_ones(triples, weight, gamma):
    graph = graph_from_triples([*triples, ("alone", "type", "Hermit")])
    forks = [(a, b) for a, b in combinations(triples, 2) if len({*a[::2], *b[::2]}) == 3]
    trees = [tree_of(root="alone"), tree_of(root=triples[0][0]), tree_of(triples[-1])]
    trees += [tree_of(*fork) for fork in forks[::3][:3]]
    chosen = ClusterSettings(document_weight=weight, entity_weight=gamma)
    distances = cluster_answers(graph, trees, "lm", chosen).distances
    for i, j in combinations(range(len(trees)), 2):
        expected = dense_distance(triples, trees[i], trees[j], weight, gamma)
        assert distances[i, j] == distances[j, i] == pytest.approx(expected, abs=1e-11)


def test_a_graph_without_arcs_gives_one_cluster():
    graph = graph_from_triples([(name, "type", "Letter") for name in "abc"])
    trees = [tree_of(root=name) for name in "abc"]
    assert cluster_answers(graph, trees, "lm", ClusterSettings()).clusters == ((0, 1, 2),)
