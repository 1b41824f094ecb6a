import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.errors import InputError
from core.graph import ReadOptions, graph_from_triples, read_graph
from tests.core.graph.plain import arcs, classes

ENTITY, CLASS = st.sampled_from("abcdef"), st.sampled_from("ABCDE")
FILMS = [
    ("Depp", "actedIn", "Ed Wood"),
    ("Ed Wood", "starring", "Depp"),
    ("Ed Wood", "starring", "Landau"),
    ("Ed Wood", "hasGenre", "Comedy"),
    ("Depp", "type", "Actor"),
    ("Comedy", "type", "Genre"),
    ("Actor", "subClassOf", "Person"),
    ("Genre", "subClassOf", "Topic"),
]


@given(st.lists(st.tuples(ENTITY, st.sampled_from("pq"), ENTITY)))
def test_arcs_and_their_index_match_networkx(triples):
    graph, network = graph_from_triples(triples), nx.MultiDiGraph()
    network.add_edges_from((s, o, p) for s, p, o in triples if s != o)
    assert arcs(graph) == {(s, p, o) for s, o, p in network.edges}
    assert len(graph.subjects) == network.number_of_edges()
    for name in network:
        entity = graph.find_entity(name)
        around = slice(*graph.offsets[entity : entity + 2])
        ends = sorted(o if s == name else s for s, o, _ in network.edges if name in (s, o))
        assert [graph.labels[each] for each in graph.neighbours[around]] == ends
        for arc, other in zip(graph.incident_arcs[around], graph.neighbours[around], strict=True):
            assert {graph.subjects[arc], graph.objects[arc]} == {entity, other}
        assert graph.in_degrees[entity] == network.in_degree(name)


@given(st.lists(st.tuples(ENTITY, CLASS)), st.lists(st.tuples(CLASS, CLASS)))
def test_an_entity_has_its_classes_and_their_ancestors_even_in_a_cycle(typed, subclasses):
    graph = graph_from_triples(
        [(e, "type", c) for e, c in typed] + [(a, "subClassOf", b) for a, b in subclasses]
    )
    upwards = nx.DiGraph(typed + subclasses)
    assert {label: set(found) for label, found in classes(graph).items()} == {
        entity: nx.descendants(upwards, entity) for entity, _ in typed
    }
    assert all(0 in graph.classes.ancestors(c) for c in range(len(graph.classes.names)))


def test_the_root_is_a_class_only_of_entities_with_no_other():
    found = classes(graph_from_triples(FILMS))
    assert (found["Depp"], found["Landau"]) == (("Actor", "Person"), ("Thing",))


def test_what_makes_no_arc_is_counted():
    graph = graph_from_triples([*FILMS, FILMS[0], ("Depp", "is", "Depp")])
    assert arcs(graph) == set(FILMS[:4])
    assert graph.notices == (
        "Arcs skipped because they lead from an entity to itself: 1.",
        "Repeated arcs, counted once: 1.",
    )


def test_an_entity_that_is_also_a_class_is_both():
    both = [("Depp", "occupation", "Actor"), ("Actor", "field", "Comedy")]
    graph = graph_from_triples([*FILMS, *both, ("Actor", "type", "Profession")])
    assert arcs(graph) == {*FILMS[:4], *both}
    found = classes(graph)
    assert (found["Depp"], found["Actor"]) == (("Actor", "Person"), ("Profession",))
    assert "Person" not in found


def test_inverse_pairs_become_one_relation():
    graph = graph_from_triples(FILMS, ReadOptions(inverses=[["actedIn", "starring"]]))
    assert arcs(graph) == {FILMS[0], ("Landau", "actedIn", "Ed Wood"), FILMS[3]}
    assert len(graph.subjects) == 3


def test_relations_classes_and_entities_can_be_left_out():
    def without(**options):
        return graph_from_triples(FILMS, ReadOptions(**options))

    assert without(leave_out_relations=["starring"]).relations == ("actedIn", "hasGenre")
    assert classes(without(leave_out_classes=["Actor"]))["Depp"] == ("Person",)
    no_topics = without(leave_out_entities_of=["Topic"])
    assert (arcs(no_topics), no_topics.entity_count) == (set(FILMS[:3]), 3)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"leave_out_relations": ["actedin"]}, 'no relation "actedin". Did you mean "actedIn"'),
        ({"leave_out_classes": ["Actors"]}, 'no class "Actors". Did you mean "Actor"'),
        ({"inverses": [["actedIn", "starring"], ["starring", "hasGenre"]]}, "named again"),
    ],
)
def test_an_option_that_cannot_apply_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        graph_from_triples(FILMS, ReadOptions(**options))


def test_an_overlong_label_is_cut_and_counted():
    graph = graph_from_triples([("a", "label", "é" * 5_000), ("a", "p", "b")])
    assert graph.labels[0] == "é" * 999 + "…"
    assert graph.notices == ("Labels cut to 1,000 characters: 1.",)


@pytest.mark.parametrize(
    ("folder", "entities", "arc_count"), [("films", 33_146, 93_776), ("music", 7_068, 15_130)]
)
def test_real_graphs_have_the_sizes_stated_with_them(datasets, folder, entities, arc_count):
    graph = read_graph(list((datasets / folder).iterdir()))
    assert (graph.entity_count, len(graph.subjects)) == (entities, arc_count)
