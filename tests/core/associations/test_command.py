import os
import random
import subprocess
import sys

import pytest

from core.associations import AssociationSettings, mine, select
from core.graph import graph_from_triples
from tests.command_line import treejury
from tests.core.associations.samples import random_triples

TRIPLES = [
    *((actor, "actedIn", film) for actor in ("Ann Lee", "Bob Lee") for film in ("One", "Two")),
    *((film, "type", "SilentFilm") for film in ("One", "Two")),
    ("Ann Lee", "knows", "Bob Lee"),
    ("Cy", "knows", "Di"),
]


def write(path, triples):
    path.write_text("".join("\t".join(triple) + "\n" for triple in triples), "utf-8")
    return path


@pytest.fixture
def run(tmp_path):
    path = write(tmp_path / "graph.tsv", TRIPLES)
    return lambda *arguments: treejury("associations", "-g", path, *arguments)


def test_json_holds_the_patterns_and_both_summaries(run):
    found = run("Ann", "Bob", "--min-count", 1, "--json").json
    assert list(found) == ["associations", "patterns", "div", "freq", "diameter", "closest"]
    assert (found["associations"], found["div"], found["freq"]) == (3, [0, 1], [0, 1])
    shared, direct = found["patterns"]
    assert shared["nodes"] == [
        {"id": "Ann Lee", "label": "Ann Lee", "query": True},
        {"id": "Bob Lee", "label": "Bob Lee", "query": True},
        {"id": "?1", "label": "SilentFilm", "query": False},
    ]
    assert shared["edges"] == [["Ann Lee", "actedIn", "?1"], ["Bob Lee", "actedIn", "?1"]]
    assert (shared["count"], direct["count"], direct["text"]) == (2, 1, "Ann Lee knows Bob Lee.")


def test_similarities_come_on_request(run):
    query = ("Ann", "Bob", "--min-count", 1, "--similarities")
    apart = pytest.approx(1 - (4 / 6) ** 0.5)
    assert run(*query, "--json").json["similarities"] == [[1, apart], [apart, 1]]
    assert run(*query).out.splitlines()[-1].split() == ["2", "0.18", "1.00"]


def test_the_text_starts_from_the_first_entity_named(run):
    outcome = run("Bob", "Ann", "--min-count", 1, "--k", 1)
    assert "\n3 associations of diameter up to 4; 2 patterns" in outcome.out
    assert outcome.out.count("Pattern 1: 2 associations\n    Bob Lee acted in a") == 2
    assert "Pattern 2" not in outcome.out


def test_the_diameter_leaves_out_longer_associations(run):
    assert run("Ann", "Bob", "--diameter", 1, "--json").json["associations"] == 1


def test_the_flags_default_to_the_settings_of_a_study(tmp_path):
    triples, query = random_triples(1, entities=16, arcs=120), ["e1", "e2"]
    found = treejury("associations", "-g", write(tmp_path / "g.tsv", triples), *query, "--json")
    graph, settings = graph_from_triples(triples), AssociationSettings()
    patterns = mine(graph, query, settings).patterns
    assert [p["count"] for p in found.json["patterns"]] == [p.count for p in patterns]
    assert tuple(found.json["div"]) == select(graph, patterns, "div", settings)
    assert len(found.json["freq"]) == settings.k


@pytest.mark.parametrize(("other", "advice"), [("Bob", "--min-count"), ("Cy", "--diameter")])
def test_an_empty_summary_says_what_to_change(run, other, advice):
    outcome = run("Ann", other, "--similarities", "--json")
    assert outcome.json["patterns"] == outcome.json["div"] == outcome.json["similarities"] == []
    assert advice in outcome.err
    assert advice in run("Ann", other, "--similarities", "--min-count", 5).err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["Ann"], "2 to 5 entities, and this one names 1"),
        (["Ann", "Bob", "Cy", "Di", "One", "Two"], "this one names 6"),
        (["Ann", "ann lee"], "are the same entity"),
        (["Lee", "Cy"], '"Ann Lee", "Bob Lee"'),
        (["Ann", "Zed"], 'matches "Zed"'),
        (["Ann", "Bob", "--diameter", 9], "--diameter"),
        (["Ann", "Bob", "--min-count", 0], "--min-count"),
        (["Ann", "Bob", "--k", 0], "--k"),
        (["Ann", "Bob", "-g", "missing.tsv"], "missing.tsv"),
    ],
)
def test_bad_input_names_its_cause(run, arguments, cause):
    outcome = run(*arguments)
    assert (outcome.code != 0, outcome.out) == (True, "")
    assert cause in outcome.err


def test_results_depend_on_neither_file_order_nor_hashing(tmp_path):
    triples, outputs = random_triples(2, entities=10, arcs=24), set()
    for seed in (1, 2):
        random.Random(seed).shuffle(triples)
        path = write(tmp_path / f"{seed}.tsv", triples)
        program = [sys.executable, "-c", "from treejury.cli import main; main()", "associations"]
        query = ["-g", path, "e0", "e1", "--min-count", "1", "--similarities", "--json"]
        environment = {**os.environ, "PYTHONHASHSEED": str(seed)}
        outputs.add(subprocess.check_output([*program, *query], env=environment, text=True))
    (output,) = outputs
    assert output.count('"count"') > 20


def test_the_order_of_the_entities_changes_no_pattern():
    graph, settings = (
        graph_from_triples(random_triples(1, 10, 30)),
        AssociationSettings(min_count=1),
    )
    one, other = (mine(graph, q, settings) for q in (["e1", "e2", "e3"], ["e3", "e1", "e2"]))
    assert one.patterns
    assert [p.tree.canonical for p in one.patterns] == [p.tree.canonical for p in other.patterns]
