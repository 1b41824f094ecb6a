from functools import cache
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.errors import InputError
from core.klustree import ClusterSettings, cluster_answers, search
from core.klustree.baselines import edit_similarity, ordered, shape
from core.trees import Edge, Node, Tree


@st.composite
def trees(draw, most_nodes):
    labels = draw(st.lists(st.sampled_from("abcde"), min_size=1, max_size=most_nodes))
    edges = [
        Edge(str(draw(st.integers(0, child - 1))), draw(st.sampled_from("pq")), str(child))
        for child in range(1, len(labels))
    ]
    return Tree(tuple(Node(str(n), label) for n, label in enumerate(labels)), tuple(edges), "0")


@cache
def forest_edit_distance(a, b):
    """The textbook recurrence: delete, insert or match the last roots."""
    if not a or not b:
        return sum(len(tree.names()) for tree in a + b)
    return min(
        1 + forest_edit_distance(a[:-1] + a[-1].children, b),
        1 + forest_edit_distance(a, b[:-1] + b[-1].children),
        (a[-1].name != b[-1].name)
        + forest_edit_distance(a[:-1], b[:-1])
        + forest_edit_distance(a[-1].children, b[-1].children),
    )


@settings(max_examples=50)
@given(trees(5), trees(5))
def test_edit_similarity_is_that_of_the_textbook_recurrence(a, b):
    first, second = ordered(a, False), ordered(b, False)
    size = len(a.nodes) + len(a.edges) + len(b.nodes) + len(b.edges)
    expected = 1 - forest_edit_distance((first,), (second,)) / size
    assert edit_similarity(first, second) == pytest.approx(expected)


def test_edit_distances_compare_columns_of_similarities(burton):
    def film(title, relation):
        nodes = Node("film", title), Node("actor", "Depp")
        return Tree(nodes, (Edge("actor", relation, "film"),), "film")

    answers = [film("A", "actedIn"), film("B", "actedIn"), film("C", "produced")]
    # Of six nodes in each pair, 1, 2 and 2 differ: the columns are (6, 5, 4), (5, 6, 4), (4, 4, 6).
    distances = cluster_answers(burton, answers, "ted", ClusterSettings()).distances
    assert distances[0] == pytest.approx([0, (1 + 1 + 0) / 18, (2 + 1 + 2) / 18])


def test_shapes_are_equal_exactly_when_networkx_finds_an_isomorphism():
    plain = [nx.random_labeled_tree(7, seed=seed) for seed in range(30)]
    ours = [
        Tree(
            tuple(Node(str(n), f"n{n}") for n in tree),
            tuple(Edge(str(a), f"p{a}", str(b)) for a, b in tree.edges),
        )
        for tree in plain
    ]
    shapes = [shape(tree, label_by_type=False) for tree in ours]
    pairs = list(combinations(range(len(plain)), 2))
    same = {(a, b) for a, b in pairs if nx.is_isomorphic(plain[a], plain[b])}
    assert same
    assert {(a, b) for a, b in pairs if shapes[a] == shapes[b]} == same


def test_isomorphism_can_tell_types_apart(burton):
    answers = search(burton, ["Depp", "Carter"])
    plain = cluster_answers(burton, answers, "isomorphism", ClusterSettings())
    typed = cluster_answers(burton, answers, "isomorphism", ClusterSettings(label_by_type=True))
    assert (plain.clusters, plain.distances) == (((0, 1), (2, 3, 4)), None)
    # An Animated Film and a Western; then two ways through an Animated Film and a plain Film.
    assert sorted(map(len, typed.clusters)) == [1, 1, 1, 2]


def test_edit_distance_by_type_sees_no_names(burton):
    def acted(film):
        nodes = (burton.node(burton.find_entity(name)) for name in ("Johnny Depp", film))
        return Tree(tuple(nodes), (Edge("Johnny Depp", "actedIn", film),), film)

    answers = [acted("Big Fish"), acted("Sleepy Hollow"), acted("The Lone Ranger")]
    by_name, by_type = (
        cluster_answers(burton, answers, "ted", ClusterSettings(label_by_type=typed)).distances
        for typed in (False, True)
    )
    assert by_type[0, 1] == 0 < by_name[0, 1]
    assert by_type[0, 2] > 0


def test_an_unknown_method_is_refused(burton):
    with pytest.raises(InputError, match='Did you mean "isomorphism"'):
        cluster_answers(burton, [], "isomorphic", ClusterSettings())
