from dataclasses import replace

import pytest

from core.errors import InputError
from core.graph import graph_from_triples
from core.klustree import METHODS, ClusterSettings, adopt_answers, cluster_answers, search
from core.trees import Edge, Node, Tree
from tests.core.klustree.plain_versions import dense_distance, tree_of

SETTINGS = ClusterSettings()


def with_ids(tree, prefix=""):
    """As an engine that numbers each tree afresh would give it."""
    new = {node.id: f"{prefix}{number}" for number, node in enumerate(tree.nodes)}
    nodes = tuple(Node(new[node.id], node.label, query=node.query) for node in tree.nodes)
    return Tree(nodes, tuple(Edge(new[s], p, new[o]) for s, p, o in tree.edges), new[tree.root])


def test_trees_with_ids_of_their_own_are_placed_in_the_graph_by_label(burton):
    answers = search(burton, ["Depp", "Carter"])
    graph, adopted = adopt_answers([with_ids(answer) for answer in answers], burton)
    assert graph is burton
    assert adopted == answers
    assert adopted[0].node["Johnny Depp"].classes == ("Actor", "Person")


@pytest.mark.parametrize("ids", ["shared", "repeated in each tree", "never repeated"])
def test_without_a_graph_the_models_come_from_the_trees_own_edges(burton, ids):
    answers = search(burton, ["Depp", "Carter"])
    given = {
        "shared": answers,
        "repeated in each tree": [with_ids(tree) for tree in answers],
        "never repeated": [with_ids(tree, f"{n}-") for n, tree in enumerate(answers)],
    }[ids]
    distances = cluster_answers(*adopt_answers(given, None), "lm", SETTINGS).distances
    triples = sorted({edge for answer in answers for edge in answer.edges})
    expected = [dense_distance(triples, answers[0], other) for other in answers]
    assert distances[0] == pytest.approx(expected, abs=1e-11)


def test_a_label_spelt_two_ways_does_not_split_an_entity():
    trees = [Tree((Node("q1", label),), ()) for label in ("Amélie", "AMELIE ")]
    assert adopt_answers(trees, None)[0].entity_count == 1


def test_without_a_graph_no_name_has_a_special_meaning():
    trees = [
        tree_of(("a", "type", "_:b")),
        tree_of(("a", "rdfs:label", "Thing")),
        tree_of(("a", "http://example.org/x#p", "é"), ("é", "subClassOf", "z")),
    ]
    graph, answers = adopt_answers(trees, None)
    triples = [edge for tree in trees for edge in tree.edges]
    distances = cluster_answers(graph, answers, "lm", SETTINGS).distances
    assert distances[0] == pytest.approx([dense_distance(triples, trees[0], t) for t in trees])


@pytest.mark.parametrize("method", METHODS)
def test_lone_nodes_and_namesakes_can_be_clustered(method):
    namesakes = Tree((Node("1", "Dune"), Node("2", "Dune")), (Edge("2", "remakeOf", "1"),))
    graph, answers = adopt_answers([Tree((Node("1", "Alien"),), ()), namesakes], None)
    assert graph.entity_count == 3
    assert [node.label for node in answers[1].nodes] == ["Dune", "Dune"]
    clusters = cluster_answers(graph, answers, method, SETTINGS).clusters
    assert sorted(index for cluster in clusters for index in cluster) == [0, 1]


def test_a_number_for_an_id_is_not_taken_for_a_film_of_that_name():
    graph = graph_from_triples([("Ann", "actedIn", "9"), ("Ann", "actedIn", "Up")])
    tree = Tree((Node("8", "Ann"), Node("9", "Up")), (Edge("8", "actedIn", "9"),))
    assert adopt_answers([tree], graph)[1][0].edges == (("Ann", "actedIn", "Up"),)


def test_an_identifier_of_the_graph_counts_whatever_the_label(burton):
    tree = tree_of(("Johnny Depp", "http://example.org/actedIn", "Corpse Bride"))
    french = replace(tree, nodes=(Node("Corpse Bride", "Les Noces funèbres"), tree.nodes[1]))
    (adopted,) = adopt_answers([french], burton)[1]
    assert adopted.edges == (("Johnny Depp", "actedIn", "Corpse Bride"),)


@pytest.mark.parametrize(
    ("edge", "message"),
    [
        (("Depp", "actedIn", "Big Fish"), 'tree 2: the graph has no entity .* "Depp"'),
        (("Johnny Depp", "actsIn", "Big Fish"), 'no relation "actsIn". Did you mean "actedIn"'),
        (("Big Fish", "actedIn", "big fish"), 'two nodes are both "Big Fish"'),
    ],
)
def test_a_tree_that_does_not_fit_the_graph_is_refused(burton, edge, message):
    with pytest.raises(InputError, match=message):
        adopt_answers([tree_of(root="Big Fish"), tree_of(edge)], burton)
