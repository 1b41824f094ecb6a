from itertools import pairwise

import pytest

from core.graph import graph_from_triples
from core.klustree import ClusterSettings, overview, search, search_and_merge
from core.verbalize import Lexicon


def overview_of(graph, *keywords, top=25):
    _, merged = search_and_merge(graph, keywords, top)
    return overview(graph, merged, ClusterSettings(top=top), Lexicon())


def test_answers_are_merged_before_the_top_is_taken():
    triples = {(end, "knows", via) for via in "pqrs" for end in "ab"}
    triples |= {("a", "likes", "p"), ("b", "likes", "p"), ("p", "knows", "a")}
    triples |= {(f"fan{n}", "knows", via) for n in range(9) for via in "qrs"}
    graph = graph_from_triples(sorted(triples))
    assert len({frozenset(tree.node) for tree in search(graph, ["a", "b"], 3)}) < 3
    answers = [tree for group in overview_of(graph, "a", "b", top=3) for tree in group.answers]
    edges = {"".join(sorted(tree.node)): set(tree.edges) for tree in answers}
    assert sorted(edges) == ["abp", "abq", "abr"]
    assert set().union(*edges.values()) == {t for t in triples if {t[0], t[2]} <= set("abpqr")}


@pytest.mark.parametrize(
    "keywords", [("Carter", "Depp"), ("Brad Pitt", "Fincher"), ("Carter",), ("Comedy", "Drama")]
)
def test_at_most_seven_groups_with_different_captions_hold_the_top_answers(films, keywords):
    groups = overview_of(films, *keywords)
    assert 2 <= len(groups) == len({group.caption for group in groups}) <= 7
    entities = [sorted(tree.node) for group in groups for tree in group.answers]
    assert sorted(entities) == sorted(sorted(t.node) for t in search(films, keywords, 25, True))


def test_the_films_that_two_actors_share_come_first(films):
    first = overview_of(films, "Johnny Depp", "Helena Bonham Carter")[0]
    assert [len(tree.nodes) for tree in first.answers] == [3] * 7
    assert first.caption.startswith("via ")
    assert "or 5 more" in first.caption


def test_a_caption_names_the_direct_link_and_a_class_that_tells():
    triples = [("drug", "treats", "flu"), ("g1", "type", "Gene"), ("g2", "type", "Gene")]
    triples += [(x, p, g) for x, p in (("drug", "binds"), ("flu", "alters")) for g in ("g1", "g2")]
    captions = [group.caption for group in overview_of(graph_from_triples(triples), "drug", "flu")]
    assert captions == [
        "linked directly; relation: treats",
        "via g1 or g2 (Gene); relations: alters, binds",
    ]


def test_the_caption_of_a_long_path_stays_short():
    graph = graph_from_triples([(a, "knows", b) for a, b in pairwise("abcdefghij")])
    assert overview_of(graph, "a", "j")[0].caption == "via b, c, d and 5 more; relation: knows"
