import pytest

from benchmarks.plain_klustree import PlainKlusTree
from core.klustree import ClusterSettings, cluster_answers, search


def test_the_baseline_finds_and_measures_the_same_answers_on_a_small_graph(burton):
    plain, ours = PlainKlusTree(burton), search(burton, ["Depp", "Carter"])
    by_entities = {
        frozenset(burton.identifiers[entity] for entity in answer[0]): answer
        for answer in plain.search(["Depp", "Carter"], top=25)
    }
    both = [tree for tree in ours if frozenset(tree.node) in by_entities]
    assert len(both) == len(by_entities) >= 3
    dense = plain.cluster([by_entities[frozenset(tree.node)] for tree in both]).distances
    assert dense == pytest.approx(cluster_answers(burton, both, "lm", ClusterSettings()).distances)
