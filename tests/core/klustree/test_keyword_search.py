from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.errors import InputError
from core.graph import graph_from_triples
from core.klustree import search
from core.klustree.keyword_search import best_answers
from tests.core.klustree.plain_versions import every_answer, small_graphs


@pytest.mark.parametrize("patience", [best_answers.PATIENCE, 0])
@settings(max_examples=100)
@given(small_graphs(), st.data())
def test_best_answers_and_their_roots_are_those_of_brute_force(patience, triples, data):
    present = sorted({word for s, _, o in triples for word in f"{s} {o}".split()})
    keywords = data.draw(st.lists(st.sampled_from(present), min_size=2, max_size=4, unique=True))
    top = data.draw(st.sampled_from([25, 1, 3, 500]))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(best_answers, "PATIENCE", patience)
        found = search(graph_from_triples(triples), keywords, top)
    expected = [(arcs, root) for _, arcs, root in every_answer(triples, keywords)[:top]]
    assert [(tree.edges, tree.root) for tree in found] == expected


def test_a_shared_film_ranks_above_a_shared_director(burton):
    answers = search(burton, ["Depp", "Carter"])
    assert [len(answer.edges) for answer in answers] == [2, 2, 4, 4, 4]
    assert {node.label for node in answers[0].nodes if node.query} == {
        "Johnny Depp",
        "Helena Bonham Carter",
    }


def test_an_ambiguous_keyword_brings_out_several_entities(films):
    answers = search(films, ["Carter", "Depp"])
    assert len(answers) == 25
    assert len({n.label for tree in answers for n in tree.nodes if "Carter" in n.label}) > 1


def test_all_seven_films_of_depp_and_bonham_carter_are_found(films):
    answers = search(films, ["Helena Bonham Carter", "Johnny Depp"])
    assert sum(len(answer.edges) == 2 for answer in answers) == 7


def test_the_order_of_keywords_does_not_matter(music):
    keywords = ["John Lennon", "Paul McCartney", "Ringo Starr"]
    answers = search(music, keywords)
    assert len(answers) == 25
    assert search(music, keywords[::-1]) == answers


def test_one_keyword_gives_its_matches_in_order(burton):
    assert [tree.root for tree in search(burton, ["Tim"])] == ["Tim Burton"]


def test_keywords_that_nothing_joins_have_no_answer():
    assert search(graph_from_triples([("a", "p", "b"), ("c", "p", "d")]), ["a", "d"]) == ()


def test_a_far_answer_is_found():
    chain = [(f"n{a}", "p", f"n{b}") for a, b in pairwise(range(91))]
    (answer,) = search(graph_from_triples(chain), ["n0", "n90"])
    assert len(answer.edges) == 90


def test_a_lone_answer_beside_countless_dead_ends_is_found():
    clique = [(f"n{a}", "p", f"n{b}") for a, b in combinations(range(20), 2)]
    graph = graph_from_triples([*clique, ("x", "p", "n0"), ("y", "p", "n0")])
    assert [len(answer.edges) for answer in search(graph, ["x", "y"])] == [2]


def test_a_search_that_explodes_stops_and_names_a_top_that_works(monkeypatch):
    monkeypatch.setattr(best_answers, "MAX_STEPS", 20_000)
    layers = [["x"], *([f"n{layer}n{i}" for i in range(30)] for layer in range(3)), ["y"]]
    paths = [(a, "p", b) for near, far in pairwise(layers) for a in near for b in far]
    graph = graph_from_triples([*paths, ("x", "p", "y")])
    with pytest.raises(InputError, match=r"limit of 20,000 steps.*set top to 1\."):
        search(graph, ["x", "y"])
    assert len(search(graph, ["x", "y"], top=1)) == 1


@pytest.mark.parametrize("count", [0, 7])
def test_too_few_or_too_many_keywords_are_refused(burton, count):
    with pytest.raises(InputError, match="1 to 6 keywords"):
        search(burton, ["Depp"] * count)
