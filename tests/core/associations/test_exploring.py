from itertools import combinations, pairwise

import networkx as nx
import pytest

from core.associations import AssociationSettings, explore, mine
from core.errors import InputError
from core.graph import graph_from_triples
from core.graph.meanings import meaning_of_keyword, meaning_of_name
from core.verbalize import Lexicon
from tests.core.associations.samples import random_triples

CLIQUE = graph_from_triples([(a, "p", b) for a, b in combinations("abcdefgh", 2)])


@pytest.mark.parametrize("seed", range(5))
def test_the_closest_links_are_every_direct_arc_and_then_the_least_connected_neighbours(seed):
    triples = random_triples(seed, entities=14, arcs=70)
    graph = graph_from_triples(triples)
    arcs = [graph.edge(arc) for arc in range(len(graph.subjects))]
    network = nx.MultiGraph((s, o) for s, _, o in arcs)
    closest = explore(graph, ["e1", "e2"], AssociationSettings(diameter=2)).closest
    direct = [arc for arc in arcs if {arc.subject, arc.object} == {"e1", "e2"}]
    assert {link.edges for link in closest[: len(direct)]} == {(arc,) for arc in direct}
    shared = sorted(nx.common_neighbors(network, "e1", "e2"), key=lambda e: (network.degree(e), e))
    assert [link.centres[0] for link in closest[len(direct) :]] == shared[:10] != []
    assert {edge for link in closest for edge in link.edges} <= set(arcs)


@pytest.mark.parametrize("limit", [{"max_associations": 100}, {"max_patterns": 8}])
def test_the_diameter_falls_to_the_largest_that_fits_unless_it_was_given(limit):
    found = explore(CLIQUE, "ce", AssociationSettings(min_count=1, **limit))
    assert found.mined == mine(CLIQUE, "ce", found.settings)
    assert found.notices == (
        f"Diameter 4 is too large here, so {found.settings.diameter} is used.",
    )
    with pytest.raises(InputError, match="more than"):
        explore(
            CLIQUE,
            "ce",
            AssociationSettings(diameter=found.settings.diameter + 1, min_count=1, **limit),
        )


def test_a_far_and_lonely_connection_is_shown_unless_the_parameters_were_given():
    graph = graph_from_triples([(a, "p", b) for a, b in pairwise("abcdef")])
    found = explore(graph, "af", AssociationSettings())
    assert (found.settings.diameter, found.summaries["div"], len(found.notices)) == (5, (0,), 2)
    for given in ({"diameter": 4}, {"min_count": 5}):
        found = explore(graph, "af", AssociationSettings(**given))
        assert (found.mined.associations, found.notices) == (0, ())


@pytest.mark.parametrize(("relation", "links", "notices"), [("resembles", 2, 1), ("treats", 3, 0)])
def test_mirrored_arcs_are_told_once_if_they_read_the_same(relation, links, notices):
    graph = graph_from_triples([(a, relation, b) for a, b in ("ab", "ba", "ac", "ca", "cb")])
    found = explore(graph, "ab", AssociationSettings(min_count=1))
    read = found.for_reading(Lexicon())
    assert (len(found.closest), len(read.closest), len(read.notices)) == (3, links, notices)
    assert read.summaries == found.summaries


def test_entities_too_far_apart_for_a_summary_get_a_shortest_path():
    grid = nx.relabel_nodes(nx.grid_2d_graph(9, 9), lambda cell: f"r{cell[0]}c{cell[1]}")
    graph = graph_from_triples([("x", "p", "y"), *((a, "p", b) for a, b in grid.edges)])
    corners = ["r0c8", "r8c0", "r8c8"]
    found = explore(graph, [*corners, "x"], AssociationSettings())
    assert len(found.closest) == 3
    for link, pair in zip(found.closest, combinations(corners, 2), strict=True):
        assert len(link.edges) == nx.shortest_path_length(grid, *pair)
        assert nx.has_path(nx.Graph((s, o) for s, _, o in link.edges), *pair)
        assert all(grid.has_edge(s, o) for s, _, o in link.edges)


def test_progress_moves_while_mining_and_choosing():
    said = []
    explore(CLIQUE, "ce", AssociationSettings(min_count=1), said.append)
    for stage in ("Finding", "Counting", "Choosing"):
        assert len({line for line in said if line.startswith(stage)}) > 1


def test_a_person_is_told_what_a_name_means_and_what_it_misses():
    triples = [("Alzheimers Disease", "type", "Pathway"), ("Alzheimer's disease", "p", "Asthma")]
    graph = graph_from_triples([*triples, ("Alzheimers Disease", "p", "asthma")])
    assert meaning_of_name(graph, "Alzheimers") == (
        '"Alzheimers" means Alzheimers Disease (Pathway), and not Alzheimer\'s disease.'
    )
    assert meaning_of_name(graph, "asthma") == '"asthma" means asthma, and not Asthma.'
    assert meaning_of_keyword(graph, "asthma") == '"asthma" matches Asthma, asthma.'
