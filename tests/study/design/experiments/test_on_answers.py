"""The two cluster experiments, held against what `treejury clusters` prints."""

import json
from itertools import combinations

import pytest

from core.graph import read_graph
from core.klustree import search
from core.verbalize import Lexicon
from study.model.items import Stimulus, Tag
from tests.command_line import treejury
from tests.study.design.building.studies import DEMO, FILMS, KEYWORDS, experiment, items_of


def clusters(method):
    films = DEMO / "films.tsv"
    return treejury("clusters", "-g", films, *KEYWORDS, "--method", method, "--json").json


@pytest.fixture(scope="module")
def rank_of():
    answers = search(read_graph([DEMO / "films.tsv"]), KEYWORDS, 25)
    return {Stimulus.of(Lexicon().readable(tree)): rank for rank, tree in enumerate(answers)}


@pytest.fixture
def pairs(folder, rank_of):
    def tagged(**keys):
        made = folder.make(FILMS, experiment("cluster-similarity", queries=[KEYWORDS], **keys))
        listed = [
            (tuple(sorted(map(rank_of.get, item.content.stimuli))), item.hidden.tags)
            for item in items_of(made)
        ]
        assert len(dict(listed)) == len(listed), "a pair is shown twice"
        by_tag = {}
        for pair, tags in listed:
            for tag in tags:
                by_tag.setdefault(str(tag), set()).add(pair)
        return by_tag, made.stored

    return tagged


@pytest.mark.parametrize("method", ["lm", "ted"])
def test_cohesion_is_each_clusters_closest_and_farthest_pair(pairs, method):
    printed, shown = clusters(method), pairs()[0][f"{method}:cohesion"]
    distance, accounted = printed["distances"], 0
    for members in (members for members in printed["clusters"] if len(members) > 1):
        every = [distance[a][b] for a, b in combinations(members, 2)]
        chosen = sorted(distance[a][b] for a, b in shown if {a, b} <= set(members))
        assert len(chosen) <= 2
        assert (chosen[0], chosen[-1]) == pytest.approx((min(every), max(every)))
        accounted += len(chosen)
    assert accounted == len(shown) > 0


def test_isomorphism_gives_one_pair_per_cluster(pairs):
    shown = pairs()[0]["isomorphism:cohesion"]
    larger = [set(members) for members in clusters("isomorphism")["clusters"] if len(members) > 1]
    assert [sum(set(pair) <= members for pair in shown) for members in larger] == [1] * len(shown)


def test_separation_is_every_pair_of_representatives_and_shared_pairs_count_for_each(pairs):
    by_tag, _ = pairs()
    for method in ("lm", "ted", "isomorphism"):
        representatives = sorted(map(min, clusters(method)["clusters"]))
        assert by_tag[f"{method}:separation"] == set(combinations(representatives, 2))
    assert sum(map(len, by_tag.values())) > len(set().union(*by_tag.values()))


def test_a_sample_of_pairs_is_capped_per_method_and_announced(pairs):
    everything, (sampled, built) = pairs()[0], pairs(max_pairs_per_query=2)
    for tag in (f"{method}:separation" for method in built.conditions):
        assert sampled[tag] <= everything[tag]
        assert len(sampled[tag]) == min(2, len(everything[tag]))
    assert "seeded sample of 2" in built.notices[0]


def test_relevance_is_one_block_of_representatives_with_each_rankings_place(folder, rank_of):
    made, printed = (
        folder.make(FILMS, experiment("cluster-relevance", queries=[KEYWORDS])),
        clusters("lm"),
    )
    (block,) = made.materials[0].blocks
    assert list(printed["rankings"]) == list(made.stored.conditions)
    for ranking, order in printed["rankings"].items():
        ranked = sorted(block.items, key=lambda item: item.hidden.ranks[ranking])
        assert [item.hidden.ranks[ranking] for item in ranked] == list(range(1, len(order) + 1))
        assert [rank_of[item.content.stimuli[0]] for item in ranked] == [
            min(printed["clusters"][at]) for at in order
        ]
        assert all(Tag(ranking, "ndcg") in item.hidden.tags for item in ranked)


def test_another_engines_answers_give_the_same_items_as_our_own(folder):
    folder.write("theirs.json", json.dumps(clusters("lm")))
    query = {"terms": KEYWORDS, "answers": "theirs.json"}
    ours = folder.make(FILMS, experiment("cluster-relevance", queries=[KEYWORDS]))
    theirs = folder.make(FILMS, experiment("cluster-relevance", data="films", queries=[query]))
    assert items_of(theirs) == items_of(ours)


@pytest.mark.parametrize("data", ["", FILMS + '[data.other]\nfiles = ["courses.xml"]\n'])
def test_another_engines_answers_need_no_graph(folder, data):
    def tree(relation, other):
        nodes = [{"id": 0, "label": "Rhine"}, {"id": 1, "label": other}]
        return {"nodes": nodes, "edges": [[0, relation, 1]], "root": 0}

    trees = [tree("flowsThrough", "France"), tree("flowsThrough", "Austria")]
    trees += [tree("passes", "Basel"), tree("passes", "Bonn")]
    folder.write("theirs.json", json.dumps(trees))
    query = {"terms": ["Rhine"], "answers": "theirs.json"}
    made = folder.make(data, experiment("cluster-relevance", queries=[query]))
    shown = [item.content.stimuli[0].trees[0].edges[0].relation for item in items_of(made)]
    assert shown == ["flows through", "passes"]


def test_a_study_may_ask_for_merged_answers(folder):
    rows = [f"Ann\t{did}\t{film}\n" for film in "ABCD" for did in ("directed", "produced")]
    folder.write("films.tsv", "".join(rows + [f"Bob\tactedIn\t{film}\n" for film in "ABCD"]))
    keys = {"queries": [["Ann", "Bob"]], "top": 4, "merge_answers": True}
    made = folder.make(FILMS, experiment("cluster-similarity", **keys))
    shown = {stimulus.trees[0] for item in items_of(made) for stimulus in item.content.stimuli}
    assert {tuple(sorted(edge.relation for edge in tree.edges)) for tree in shown} == {
        ("acted in", "directed", "produced")
    }
    assert len(shown) > 2
