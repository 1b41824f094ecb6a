import networkx as nx
import pytest

from core.errors import InputError
from core.graph import ReadOptions, graph_from_networkx, network_digest, read_graph
from tests.core.graph.plain import arcs, classes, read

GRAPHML = '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n{}</graphml>'


def films(actor="Johnny Depp"):
    network = nx.MultiDiGraph()
    network.add_node("n0", label=actor, type="Actor")
    network.add_node(1, name=1984, labels=":Film:Work")
    network.add_node("Left_Alone")
    network.add_edge("n0", 1, relation="actedIn")
    network.add_edge("n0", 1, label="wrote", weight=2)
    return network


def through_graphml(network, path):
    nx.write_graphml(network, path)
    return read_graph([path])


@pytest.mark.parametrize("name", [None, "g.graphml", "g.xml.gz"])
def test_attributes_give_labels_classes_and_relations(tmp_path, name):
    graph = through_graphml(films(), tmp_path / name) if name else graph_from_networkx(films())
    assert arcs(graph) == {("Johnny Depp", "actedIn", "1984"), ("Johnny Depp", "wrote", "1984")}
    assert classes(graph) == {
        "Johnny Depp": ("Actor",),
        "1984": ("Film", "Work"),
        "Left Alone": ("Thing",),
    }


def test_what_a_bare_graph_leaves_open_is_pointed_out():
    network = nx.florentine_families_graph()
    graph = graph_from_networkx(network)
    assert arcs(graph) == {(a, "relatedTo", b) for a, b in network.edges}
    assert "called relatedTo: 20" in graph.notices[0]
    assert "undirected" in graph.notices[1]


def test_serial_numbers_of_two_files_are_different_nodes(tmp_path):
    for actor in ("Depp", "Hurt"):
        nx.write_graphml(films(actor), tmp_path / f"{actor}.graphml")
    assert {"Depp", "Hurt"} < set(read_graph(list(tmp_path.iterdir())).labels)


def test_graphml_keeps_defaults_directions_and_edges_of_one_id(tmp_path):
    text = GRAPHML.format(
        '<key id="r" for="edge" attr.name="relation"><default>knows</default></key>'
        '<graph edgedefault="undirected"><node id="a"/><node id="b"/>'
        '<edge id="e" source="b" target="a"/>'
        '<edge id="e" source="b" target="a"><data key="r">likes</data></edge></graph>'
    )
    assert arcs(read(tmp_path / "g.graphml", text)) == {("b", "knows", "a"), ("b", "likes", "a")}


@pytest.mark.parametrize(
    ("inside", "message"),
    [
        ('<graph><edge source="a"/></graph>', "line 2: this element needs source and target"),
        ("<graph><hyperedge/></graph>", "line 2: .*hyperedge"),
        ("<graph>", "line 2: this is not valid XML"),
    ],
)
def test_broken_graphml_is_refused(tmp_path, inside, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path / "g.graphml", GRAPHML.format(inside))


def test_nodes_that_are_written_alike_are_refused():
    with pytest.raises(InputError, match='2 nodes are written "1"'):
        graph_from_networkx(nx.DiGraph([(1, "1")]))


def test_the_digest_that_stored_studies_hold_does_not_change_with_the_reader():
    network = nx.MultiDiGraph()
    network.add_node(1, desc="Ada Finch", type="Actor")
    network.add_node("Actor")
    network.add_node(2, desc="Bo Pike")
    network.add_edge(1, "Actor", relation="occupation")
    network.add_edge(1, 2, interaction="knows")
    assert arcs(graph_from_networkx(network)) == {
        ("Ada Finch", "occupation", "Actor"),
        ("Ada Finch", "knows", "Bo Pike"),
    }
    # As the first release computed it.
    digest = "9f842da5c3f1870c33dc5c29c757354bf6862e8dfadcaf825f930ba434031ba0"
    assert network_digest(network, ReadOptions()) == digest
