import io
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.cluster import hierarchy

from core.associations import AssociationSettings, mine, select
from core.errors import InputError
from core.klustree import ClusterSettings
from core.text import words
from core.xmlsearch import XmlSettings, cluster_results
from study.workbench.cluster_charts import curve, dendrogram
from study.workbench.clusters import Clustered, clusterings, find
from study.workbench.data import describe, document_of, graph_of
from study.workbench.drill_down import PAGE, Place, Search, page_at, top_level
from study.workbench.names import SUGGESTED, completions, corrections, suggest_names, understood
from study.workbench.summaries import summaries
from study.workbench.terms import join_terms, split_terms
from study.workbench.uploads import store

PAIR = ("Johnny Depp", "Helena Bonham Carter")


@pytest.fixture
def films(data_of):
    return data_of("demo-films.tsv")


@pytest.fixture
def courses(data_of):
    return data_of("demo-courses.xml")


@given(st.lists(st.text('ab ,"“”', min_size=1).map(lambda t: " ".join(t.split())).filter(bool)))
def test_any_terms_read_back_as_they_were_written(terms):
    assert split_terms(join_terms(terms)) == tuple(terms)


def test_a_typed_query_may_be_untidy():
    typed = ' Ann  Lee,, “Earth, Wind”\t12" single, "unfinished'
    assert split_terms(typed) == ("Ann Lee", "Earth, Wind", '12" single', '"unfinished')


@pytest.mark.parametrize("typed", ["jo", "Bonham c", "the", "DEPP", "best su"])
def test_suggestions_are_the_best_connected_names_that_go_on_from_the_typing(films, typed):
    graph, begun = graph_of(films), f" {' '.join(words(typed))}"
    matching = [e for e, label in enumerate(graph.labels) if begun in f" {' '.join(words(label))}"]
    best = sorted(matching, key=lambda entity: -graph.degrees[entity])[:SUGGESTED]
    assert suggest_names(films, typed, False) == tuple(graph.labels[entity] for entity in best)


def test_a_misspelt_name_is_suggested_too(films):
    assert suggest_names(films, "Jonny Depp", False) == ("Johnny Depp",)
    assert suggest_names(films, "qqq zz", False) == suggest_names(films, "?", False) == ()


def test_namesakes_are_told_apart_where_one_entity_is_needed(folder, data_of):
    label = "<http://www.w3.org/2000/01/rdf-schema#label>"
    text = f'<a:1> {label} "Help" . <a:2> {label} "Help" . <a:1> <a:track> <a:2> .'
    data = data_of(store(folder, "g.ttl", io.BytesIO(text.encode())))
    assert suggest_names(data, "hel", False) == ("Help",)
    assert suggest_names(data, "hel", True) == ("a:1", "a:2")


def test_a_document_suggests_element_names_and_then_texts(folder, data_of):
    text = b"<r><river>Old Rhine</river><lake>Rio Rhin</lake><lake>Aar</lake></r>"
    data = data_of(store(folder, "d.xml", io.BytesIO(text)))
    assert suggest_names(data, "ri", False) == ("river", "Rio Rhin")
    assert suggest_names(data, "old r", False) == ("Old Rhine",)


@pytest.mark.parametrize(
    ("typed", "names"),
    [
        ("johnny depp Tim Burton", ("johnny depp", "Tim Burton")),
        ("Carter and Depp, Tim Burton", ("Carter", "Depp", "Tim Burton")),
        ("Charlie and the Chocolate Factory Depp", ("Charlie and the Chocolate Factory", "Depp")),
        ("Jonny Depp", ("Jonny Depp",)),
        ("Meryl Streep Tom Crusie", ("Meryl Streep", "Tom Crusie")),
        ("brad pit morgan freeman", ("brad pit", "morgan freeman")),
        ("Leonardo di Caprio and Kate Winslet", ("Leonardo di Caprio", "Kate Winslet")),
        ("Meryl Streep Qqqq Zzzz", ("Meryl Streep", "Qqqq Zzzz")),
    ],
)
def test_names_need_no_commas(films, typed, names):
    assert understood(films, split_terms(typed)) == names


def test_words_that_stand_together_only_in_an_identifier_are_two_names(folder, data_of):
    text = b'<r><land><n>Peru</n><city id="c-Peru-Lima">Lima</city></land></r>'
    data = data_of(store(folder, "d.xml", io.BytesIO(text)))
    assert understood(data, ("Peru Lima",)) == ("Peru", "Lima")


def test_only_the_last_name_of_a_line_is_completed(films):
    assert completions(films, "Depp tim bur", False) == {"Tim Burton": "Depp, Tim Burton, "}
    assert completions(films, "Jonny Depp", False) == {"Johnny Depp": "Johnny Depp, "}


def test_a_misspelt_or_ambiguous_name_is_offered_others_in_its_place(films):
    assert corrections(films, ("Jonny Depp", "Hanks"), False) == {
        "Johnny Depp": "Johnny Depp, Hanks"
    }
    assert corrections(films, ("Coen Clooney",), False) == {}
    assert set(corrections(films, ("Coen Clooney",), True).values()) == {
        "Joel Coen, Clooney",
        "Ethan Coen, Clooney",
    }


def test_the_examples_are_people_and_not_the_better_connected_studios(films):
    assert describe(films).examples[0] == ("Hans Zimmer", "Christopher Nolan")


def test_every_example_query_finds_something_worth_showing(films, courses):
    assert len(describe(films).examples) == len(describe(courses).examples) == 4
    for terms in describe(films).examples:
        assert len(find(films, terms, ClusterSettings()).overview) > 1
    for terms in describe(courses).examples:
        assert not top_level(Search(courses, terms, XmlSettings()))[0][0].at_root


def test_each_method_divides_all_the_answers_and_heeds_the_parameters(films):
    found = clusterings(films, PAIR, ClusterSettings(top=12, max_clusters=2))
    assert [each.method for each in found] == ["lm", "ted", "isomorphism"]
    for each in found:
        assert sorted(sum(each.clusters, ())) == list(range(12))
        assert len(each.captions) == len(each.clusters)
    assert len(found[0].clusters) == 2


def test_the_dendrogram_joins_at_scipys_heights_and_marks_the_cut(films):
    found = clusterings(films, PAIR, ClusterSettings())[0]
    lines = dendrogram(found)["layer"][0]["data"]["values"]
    drawn = [(a["y"], b["y"], c["y"]) for a, b, c in zip(*[iter(lines)] * 3, strict=True)]
    expected = hierarchy.dendrogram([[*map(float, m)] for m in found.merges], no_plot=True)
    assert sorted(map(sorted, drawn)) == sorted(
        sorted([a, b, c]) for a, b, _, c in expected["dcoord"]
    )
    undone = Counter(line["colour"] for line in lines)[lines[-1]["colour"]] // 3
    assert undone == len(found.clusters) - 1


def test_an_infinite_index_is_drawn_apart_from_the_curve():
    found = Clustered("lm", ((0, 1), (2,), (3,)), (), (), {2: 1.5, 3: float("inf")})
    layers = curve(found, "calinski-harabasz")["layer"]
    values = {layer["mark"]["type"]: layer["data"]["values"] for layer in layers}
    assert values == {"rule": [{"k": 3}], "line": [{"k": 2, "score": 1.5}], "text": [{"k": 3}]}


def test_summaries_are_the_selectors_own_with_both_texts(films):
    settings, graph = AssociationSettings(k=3, min_count=3, similar_at=0.7), graph_of(films)
    patterns = mine(graph, PAIR, settings).patterns
    for selector in ("div", "freq"):
        told = summaries(films, PAIR, settings).lists[selector]
        chosen = [patterns[at].tree for at in select(graph, patterns, selector, settings)]
        assert [each.tree for each in told] == [*map(films.lexicon().readable, chosen)]
        assert [sum("Johnny Depp" in text for text in t.texts.values()) for t in told] == [2] * 3


def test_drilling_down_from_each_group_reaches_the_patterns_that_meet_there(courses):
    search = Search(courses, ("Advanced", "Database", "Systems"), XmlSettings())

    def reached(group, path=()):
        length = page_at(search, group, Place(path)).length
        pages = [page_at(search, group, Place(path, at)) for at in range(0, length, PAGE)]
        if len(path) == 3:
            return {(pages[0].pattern.outline, len([r for p in pages for r in p.results]))}
        entries = [entry for page in pages for entry in page.entries]
        below = [reached(group, (*path, entry.position)) for entry in entries]
        assert [e.counts["result"] for e in entries] == [sum(n for _, n in b) for b in below]
        return set().union(*below)

    expected = {}
    for pattern in cluster_results(document_of(courses), search.keywords).patterns:
        expected.setdefault("/".join(pattern.paths.to_lca), set()).add(
            (pattern.outline(), pattern.count)
        )
    assert {group.path: reached(group) for group in top_level(search)[0]} == expected


def test_a_keyword_that_matches_nothing_is_named(courses):
    with pytest.raises(InputError, match='matches "Zebra"'):
        top_level(Search(courses, ("Database", "Zebra"), XmlSettings()))
