import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.errors import InputError
from core.graph import graph_from_triples

WORDS = st.lists(st.sampled_from(["x", "y", "xy", "z"]), min_size=1, max_size=4).map(" ".join)
PEOPLE = ["Tim Burton", "Richard Burton", "Burton", "Penélope Cruz", "Ed Wood (1994)"]
GRAPH = graph_from_triples((name, "knows", "Johnny Depp") for name in PEOPLE)


@given(st.sets(WORDS, min_size=1), WORDS)
def test_a_keyword_matches_the_labels_that_hold_its_words_in_a_row(labels, keyword):
    graph = graph_from_triples((label, "type", "Film") for label in labels)
    if holding := sorted(label for label in labels if f" {keyword} " in f" {label} "):
        assert [graph.labels[entity] for entity in graph.match_keyword(keyword)] == holding
    else:
        with pytest.raises(InputError, match="Nothing in the graph matches"):
            graph.match_keyword(keyword)


@pytest.mark.parametrize(
    ("name", "label"),
    [("Burton", "Burton"), ("PENELOPE", "Penélope Cruz"), (" ed wood", "Ed Wood (1994)")],
)
def test_an_entity_is_found_by_its_exact_name_else_a_unique_match(name, label):
    assert GRAPH.labels[GRAPH.find_entity(name)] == label


def test_namesakes_are_listed_by_identifier():
    graph = graph_from_triples([("p1", "name", "Ann Lee"), ("p2", "name", "Ann Lee")])
    with pytest.raises(InputError, match='any of 2 entities: "p1", "p2"'):
        graph.find_entity("Ann Lee")
    assert graph.find_entity("p2") == 1
    with pytest.raises(InputError, match='give its name: "Ann Lee"'):
        graph.match_keyword("p2")


@pytest.mark.parametrize("name", ["Jonny Depp", "Depp Johnny"])
def test_a_near_miss_is_offered_the_right_name(name):
    with pytest.raises(InputError, match='Did you mean "Johnny Depp"'):
        GRAPH.find_entity(name)
