from itertools import combinations, product
from math import log

import networkx as nx
import numpy as np
import pytest

from core.associations import (
    AssociationSettings,
    Pattern,
    jaccard_similarities,
    pged_similarities,
)
from core.associations.pattern_arrays import wpath
from core.errors import InputError
from core.graph import graph_from_triples
from core.trees import Node
from tests.core.associations import plain
from tests.core.associations.samples import HIERARCHY, random_patterns, random_triples

DEFAULTS = AssociationSettings()
QUERY = (Node("a", "a", query=True), Node("b", "b", query=True))
GRAPH = graph_from_triples([("a", "p", "b"), ("a", "type", "A"), ("b", "type", "B")])


def pattern(arcs, classes=""):
    return Pattern(QUERY, tuple(arcs), tuple((name,) for name in classes), count=1)


@pytest.mark.parametrize("seed", range(5))
def test_wpath_follows_its_formula_where_a_class_has_two_parents(seed):
    triples = random_triples(seed, entities=30, arcs=200)
    up = nx.DiGraph([*HIERARCHY, *((top, "Thing") for top in "AEF")])
    steps = dict(nx.all_pairs_shortest_path_length(up))
    holders = {c: {s for s, p, o in triples if p == "type" and c in steps[o]} for c in "ABCDEF"}
    content = {c: -log(len(entities) / 30) for c, entities in holders.items()} | {"Thing": 0}
    graph = graph_from_triples(triples)
    number = graph.classes.names.index
    for a, b in product(up, up):
        common = steps[a].keys() & steps[b].keys()
        expected = max(1 / (1 + (steps[a][c] + steps[b][c]) * 0.6 ** content[c]) for c in common)
        assert wpath(graph, number(a), number(b), 0.6) == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(12))
def test_pged_is_the_edit_distance_of_networkx(seed):
    graph, patterns = random_patterns(seed, 4)
    matrix, costs = pged_similarities(graph, patterns, DEFAULTS), plain.class_costs(graph)
    for (i, a), (j, b) in combinations(enumerate(p.tree for p in patterns), 2):
        expected = plain.similarity(a, b, plain.networkx_pged(a, b, costs))
        assert matrix[i, j] == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("seed", range(12))
def test_pged_in_small_batches_agrees_with_trying_every_mapping(seed, monkeypatch):
    monkeypatch.setattr("core.associations.pged._CELLS", 20)
    graph, patterns = random_patterns(seed, 25)
    matrix = pged_similarities(graph, patterns, AssociationSettings(wpath_base=0.5))
    expected = plain.similarities(patterns, plain.class_costs(graph, 0.5))
    assert matrix == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("seed", range(4))
def test_similarities_are_exactly_symmetric_and_rows_match_the_matrix(seed):
    graph, patterns = random_patterns(seed, 40)
    rows = [31, 2, 31, 7]
    for matrix, some in [
        [pged_similarities(graph, patterns, DEFAULTS, wanted) for wanted in (None, rows)],
        [jaccard_similarities(patterns, wanted) for wanted in (None, rows)],
    ]:
        assert np.array_equal(matrix, matrix.T)
        assert np.array_equal(some, matrix[rows])
        assert (matrix.diagonal() == 1).all()


@pytest.mark.parametrize(
    ("other", "distance", "bound"),
    [
        pytest.param(pattern([(0, "q", 1)]), 1, 4, id="another relation"),
        pytest.param(pattern([(1, "p", 0)]), 2, 4, id="a reversed arc"),
        pytest.param(pattern([(0, "p", 2), (2, "p", 1)], "A"), 4, 6, id="a class in between"),
    ],
)
def test_the_cost_of_an_edit_between_query_entities(other, distance, bound):
    matrix = pged_similarities(GRAPH, [pattern([(0, "p", 1)]), other], DEFAULTS)
    assert matrix[0, 1] == matrix[1, 0] == pytest.approx(1 - (distance / bound) ** 0.5)


@pytest.mark.parametrize("seed", range(4))
def test_jaccard_compares_the_sets_of_labels(seed):
    _, patterns = random_patterns(seed, 15)
    trees = [p.tree for p in patterns]
    labels = [{n.label for n in t.nodes} | {edge.relation for edge in t.edges} for t in trees]
    expected = [[len(a & b) / len(a | b) for b in labels] for a in labels]
    assert jaccard_similarities(patterns).tolist() == expected


def test_no_patterns_give_an_empty_matrix():
    assert pged_similarities(GRAPH, [], DEFAULTS).shape == jaccard_similarities([]).shape == (0, 0)


def test_a_vast_matrix_is_refused_but_its_rows_are_given():
    patterns = [pattern([(0, "p", 1)])] * 5001
    assert pged_similarities(GRAPH, patterns, DEFAULTS, rows=[0]).shape == (1, 5001)
    with pytest.raises(InputError, match=r"5,001 patterns.*Raise the minimum count"):
        pged_similarities(GRAPH, patterns, DEFAULTS)


def test_a_pattern_with_too_many_mappings_is_refused():
    star = pattern([(0, "p", 2), (1, "p", 2), *((2, "p", v) for v in range(3, 11))], "A" * 9)
    with pytest.raises(InputError, match=r"9 class vertices.*Lower the diameter"):
        pged_similarities(GRAPH, [star], DEFAULTS)
