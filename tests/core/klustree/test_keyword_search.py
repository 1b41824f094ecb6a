import random
from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.errors import InputError
from core.graph import graph_from_triples
from core.klustree import search
from core.klustree.keyword_search import best_answers, query
from tests.core.klustree.plain_versions import cost_in, every_answer, paths_up_to, small_graphs

# Small graphs would never run out of patience or allowance, or lack a dead end, as large ones do.
AS_IF_LARGE = [
    (best_answers, "PATIENCE", 0),
    (best_answers, "FIRST_ALLOWANCE", 0),
    (best_answers, "MAX_COST", 7),
    (query, "DEAD_END_ARCS", 8),
]


@pytest.mark.parametrize("limits", [[], AS_IF_LARGE], ids=["as it is", "as if large"])
@settings(max_examples=50)
@given(small_graphs(), st.data())
def test_best_answers_and_their_roots_are_those_of_brute_force(limits, triples, data):
    present = sorted({word for s, _, o in triples for word in f"{s} {o}".split()})
    keywords = data.draw(st.lists(st.sampled_from(present), min_size=2, max_size=4, unique=True))
    top = data.draw(st.sampled_from([25, 1, 3, 500]))
    graph = graph_from_triples(triples)
    with pytest.MonkeyPatch.context() as patch:
        for limit in limits:
            patch.setattr(*limit)
        found, distinct = (search(graph, keywords, top, each) for each in (False, True))
        resumed = best_answers.KeywordSearch(graph, keywords, top)
        assert (resumed.answers(), resumed.answers(distinct=True)) == (found, distinct)
        dearest = best_answers.MAX_COST
    best = [(arcs, root) for cost, arcs, root in every_answer(triples, keywords) if cost <= dearest]
    assert [(tree.edges, tree.root) for tree in found] == best[:top]
    firsts = {}
    for arcs, root in best:
        entities = frozenset([root, *(end for s, _, o in arcs for end in (s, o))])
        firsts.setdefault(entities, (arcs, root))
    assert [(tree.edges, tree.root) for tree in distinct] == [*firsts.values()][:top]


@pytest.mark.parametrize("seed", range(3))
def test_best_paths_among_hubs_and_namesakes_are_those_of_brute_force(seed, monkeypatch):
    monkeypatch.setattr(best_answers, "FIRST_ALLOWANCE", 0)
    draw = random.Random(seed)
    actors = [f"actor{n} {word}" for n, word in enumerate("aab" + "c" * 27)]
    triples = [(a, "actedIn", f"film{n}") for n in range(20) for a in draw.sample(actors, 3)]
    triples += [(f"film{n}", "hasGenre", f"genre{n % 2}") for n in range(20)]
    triples += [(actor, "actedIn", f"film{n}") for n, actor in enumerate(actors[:3])]
    triples = sorted(set(triples))
    found = search(graph_from_triples(triples), ["a", "b"], top=10)
    # A path of more arcs than the last answer's cost cannot beat it.
    longest = int(cost_in(triples, found[-1]))
    expected = [(arcs, root) for _, arcs, root in paths_up_to(longest, triples, "a", "b")[:10]]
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


@pytest.mark.parametrize("dead_end_arcs", [query.DEAD_END_ARCS, 0])
def test_a_lone_answer_beside_countless_dead_ends_is_found(monkeypatch, dead_end_arcs):
    monkeypatch.setattr(query, "DEAD_END_ARCS", dead_end_arcs)
    monkeypatch.setattr(best_answers, "MAX_COST", 30)
    clique = [(f"n{a}", "p", f"n{b}") for a, b in combinations(range(20), 2)]
    graph = graph_from_triples([*clique, ("x", "p", "n0"), ("y", "p", "n0")])
    assert [len(answer.edges) for answer in search(graph, ["x", "y"])] == [2]


def test_answers_that_are_shut_in_are_found_without_combing_the_graph(films, monkeypatch):
    monkeypatch.setattr(best_answers, "MAX_STEPS", 50_000)
    lone = (e for e in range(films.entity_count) if films.offsets[e + 1] - films.offsets[e] == 1)
    actor = next(e for e in lone if len(films.match_keyword(films.labels[e])) == 1)
    film = films.neighbours[films.offsets[actor]]
    assert len(search(films, [films.labels[actor], films.labels[film]])) == 1


def test_the_one_path_in_a_large_taxonomy_is_found_without_combing_it(monkeypatch):
    monkeypatch.setattr(best_answers, "MAX_STEPS", 100_000)
    taxonomy = graph_from_triples([(f"t{n}", "parent", f"t{n // 2}") for n in range(2, 2**12)])
    assert [len(answer.edges) for answer in search(taxonomy, ["t2048", "t4095"])] == [22]


def layered():
    """27,000 paths from x to y that cost the same, and one arc."""
    layers = [["x"], *([f"n{layer}n{i}" for i in range(30)] for layer in range(3)), ["y"]]
    paths = [(a, "p", b) for near, far in pairwise(layers) for a in near for b in far]
    return graph_from_triples([*paths, ("x", "p", "y")])


def test_thousands_of_ties_are_broken_without_listing_them(monkeypatch):
    monkeypatch.setattr(best_answers, "MAX_STEPS", 20_000)
    _, *tied = search(layered(), ["x", "y"])
    firsts = [{"x", "n0n0", "n1n0", last, "y"} for last in sorted(f"n2n{i}" for i in range(30))]
    assert [set(answer.node) for answer in tied] == firsts[:24]


def test_a_search_that_explodes_stops_and_names_a_top_that_works(monkeypatch):
    monkeypatch.setattr(best_answers, "MAX_STEPS", 20_000)
    monkeypatch.setattr(best_answers, "CLEAR_TIES_UP_TO", 0)
    graph = layered()
    with pytest.raises(InputError, match=r"limit of 20,000 steps.*set top to 1\."):
        search(graph, ["x", "y"])
    assert len(search(graph, ["x", "y"], top=1)) == 1


@pytest.mark.parametrize("count", [0, 7])
def test_too_few_or_too_many_keywords_are_refused(burton, count):
    with pytest.raises(InputError, match="1 to 6 keywords"):
        search(burton, ["Depp"] * count)
