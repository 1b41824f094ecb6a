import json
import os
import random
import subprocess
import sys

import pytest

from tests.command_line import treejury

CASTS = {"Up": ["Ann Lee", "Bob"], "Big": ["Ann Lee", "Bob", "Cy"], "Heat": ["Ann Roe", "Cy"]}
ROWS = [f"{actor}\tactedIn\t{film}\n" for film, cast in CASTS.items() for actor in cast]
ROWS += [f"{film}\tdirectedBy\tDee\n" for film in CASTS]


@pytest.fixture
def graph(tmp_path):
    (tmp_path / "films.tsv").write_text("".join(ROWS))
    return tmp_path / "films.tsv"


@pytest.fixture
def answers(graph, tmp_path):
    path = tmp_path / "answers.json"
    path.write_text(treejury("clusters", "-g", graph, "Ann", "Bob", "--json").out, "utf-8")
    return path


@pytest.mark.parametrize("method", ["lm", "ted", "isomorphism"])
def test_json_holds_answers_distances_clusters_and_rankings(graph, method):
    found = treejury(
        "clusters", "-g", graph, "Ann", "Bob", "--method", method, "--top", 4, "--json"
    ).json
    best = found["answers"][0]
    assert best["edges"] == [["Ann Lee", "actedIn", "Up"], ["Bob", "actedIn", "Up"]]
    assert best["root"] == "Ann Lee"
    assert sorted(index for cluster in found["clusters"] for index in cluster) == [0, 1, 2, 3]
    assert list(found["rankings"]) == ["best", "worst", "average", "size"]
    assert found["rankings"]["best"] == list(range(len(found["clusters"])))
    if method == "isomorphism":
        assert found["distances"] is None
    else:
        assert [len(row) for row in found["distances"]] == [4] * 4


def test_text_opens_with_the_overview_and_then_lists_the_clusters(graph):
    outcome = treejury("clusters", "-g", graph, "Lee", "Bob", "--top", 3)
    assert outcome.out.splitlines()[:6] == [
        "Overview: 3 answers over different entities, in 2 groups",
        "",
        "Group 1 (2 answers): via Up or Big",
        "       Up",
        "         <-acted in- Ann Lee",
        "         <-acted in- Bob",
    ]
    assert (
        "\nKlusTree: 3 answers in 2 clusters\nCluster 1 (2 answers): 2 links\nCluster"
        in outcome.out
    )
    assert '"Lee" matches Ann Lee.' in outcome.err


def test_a_method_that_is_asked_for_shows_each_clusters_representative(graph):
    arguments = "clusters", "-g", graph, "Lee", "Bob", "--method", "isomorphism", "--top", 3
    assert treejury(*arguments).out.partition("Isomorphism: ")[2].splitlines()[:7] == [
        "3 answers in 2 clusters",
        "",
        "Cluster 1 (2 answers): 2 links",
        "    1. Up",
        "         <-acted in- Ann Lee",
        "         <-acted in- Bob",
        "       (also 2)",
    ]
    assert "    2. Big\n" in treejury(*arguments, "--all").out


def test_printed_answers_cluster_the_same_when_read_back(graph, answers):
    again = treejury("clusters", "-g", graph, "--answers", answers, "--json").json
    assert again == json.loads(answers.read_text("utf-8"))


def test_answers_can_be_clustered_without_their_graph(answers):
    found = treejury("clusters", "--answers", answers, "--top", 3, "--json").json
    assert found["answers"] == json.loads(answers.read_text("utf-8"))["answers"][:3]
    assert found["distances"][0][2] > 0


def test_keywords_that_nothing_joins_give_no_answers_and_a_notice(graph):
    graph.write_text("".join([*ROWS, "Eve\tknows\tFay\n"]))
    outcome = treejury("clusters", "-g", graph, "Bob", "Eve", "--json")
    assert outcome.json["answers"] == outcome.json["clusters"] == outcome.json["distances"] == []
    assert "no tree joins them" in outcome.err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("-g GRAPH Bob Zorro", 'Nothing in the graph matches "Zorro"'),
        ("-g GRAPH", "Give a graph and some keywords"),
        ("Ann Bob", "Give a graph and some keywords"),
        ("-g missing.tsv Ann Bob", "missing.tsv"),
        ("-g GRAPH Ann Bob --top 501", "at most 500"),
        ("-g GRAPH Ann Bob --method magic", "'lm', 'ted', 'isomorphism'"),
        ("--answers GRAPH Ann", "not both"),
        ("--answers GRAPH", "films.tsv, line 1: not valid JSON"),
    ],
)
def test_bad_input_is_refused_with_its_cause(graph, arguments, message):
    outcome = treejury("clusters", *(graph if a == "GRAPH" else a for a in arguments.split()))
    assert outcome.code != 0
    assert message in outcome.err
    assert outcome.out == ""


def test_answers_from_another_graph_are_refused_by_file_and_tree(graph, answers):
    graph.write_text("Eve\tknows\tFay\nFay\tknows\tGus\n")
    outcome = treejury("clusters", "-g", graph, "--answers", answers)
    assert "answers.json, tree 1: the graph has no entity" in outcome.err


def test_results_depend_on_neither_file_order_nor_hash_seed(tmp_path):
    script = (
        "import sys; from pathlib import Path; from treejury.commands.clusters import clusters\n"
        "for method in ('lm', 'ted', 'isomorphism'):\n"
        "    clusters(['Ann', 'Bob', 'Cy'], [Path(sys.argv[1])], method, as_json=True)"
    )
    printed = set()
    for seed in ("1", "2"):
        path = tmp_path / f"{seed}.tsv"
        path.write_text("".join(random.Random(seed).sample(ROWS, len(ROWS))))
        environment = {**os.environ, "PYTHONHASHSEED": seed}
        command = [sys.executable, "-c", script, path]
        printed.add(
            subprocess.run(command, env=environment, capture_output=True, check=True).stdout
        )
    (only,) = printed
    assert only.count(b'"captions"') == 3


def test_labels_of_given_answers_lose_stray_spaces_and_control_characters(tmp_path):
    nodes = [{"id": "a", "label": " Ann\x1b\nLee "}, {"id": "b", "label": "Cafe\u0301"}]
    path = tmp_path / "answers.json"
    path.write_text(json.dumps([{"nodes": nodes, "edges": [["a", "owns\t", "b"]]}]))
    (answer,) = treejury("clusters", "--answers", path, "--json").json["answers"]
    assert [node["label"] for node in answer["nodes"]] == ["Ann Lee", "Caf\u00e9"]
    assert answer["edges"] == [["Ann Lee", "owns", "Caf\u00e9"]]


def test_half_a_character_in_a_given_answer_is_refused_with_its_place(tmp_path):
    path = tmp_path / "answers.json"
    path.write_text(json.dumps([{"nodes": [{"id": "a", "label": "x\ud83d"}]}]))
    refused = treejury("clusters", "--answers", path)
    assert refused.code == 1
    assert "tree 1: '\\ud83d' is half of a character" in refused.err
