import tomllib
from pathlib import Path

import treejury as package
from tests.command_line import treejury

DEMO = Path(package.__file__).parent / "demo/films.tsv"
STUDY = """name = "films"
title = "Films"
[data.films]
files = ["g.csv"]
inverses = [["actedIn", "starring"]]
[[experiments]]
kind = "summary-choice"
queries = [["a", "b"]]
"""


def mirrored(folder):
    rows = [f"{actor},actedIn,[b]Up\n[b]Up,starring,{actor}\n" for actor in "abc"]
    (folder / "g.csv").write_text("s,p,o\na,type,Actor\na,likes,a\n" + "".join(rows))
    return folder / "g.csv"


def test_it_shows_what_was_read_and_skipped(tmp_path):
    seen = treejury("inspect", "-g", mirrored(tmp_path), "--json").json
    assert (seen["entities"], seen["arcs"]) == (4, 6)
    assert seen["classes"] == [{"name": "Actor", "entities": 1, "parents": ["Thing"]}]
    assert seen["relations"][0] == {"name": "actedIn", "arcs": 3, "example": ["a", "[b]Up"]}
    assert seen["hubs"][0] == {"label": "[b]Up", "type": "Thing", "arcs": 6}
    assert seen["notices"] == ["Arcs skipped because they lead from an entity to itself: 1."]
    assert seen["queries"] == {"clusters": [], "associations": []}


def test_the_inverses_that_it_prints_can_be_pasted_into_a_study(tmp_path):
    out = treejury("inspect", mirrored(tmp_path)).out
    printed = out[out.index("inverses =") :].partition("\n\n")[0]
    assert tomllib.loads(printed)["inverses"] == tomllib.loads(STUDY)["data"]["films"]["inverses"]
    (tmp_path / "study.toml").write_text(STUDY)
    seen = treejury("inspect", tmp_path / "study.toml", "--json").json
    assert (seen["arcs"], seen["inverses"]) == (3, [])


def test_suggested_queries_have_enough_results():
    queries = treejury("inspect", DEMO, "--queries", 2, "--json").json["queries"]
    assert len(queries["clusters"]) == len(queries["associations"]) == 2
    for query in queries["clusters"]:
        assert len(treejury("clusters", "-g", DEMO, *query, "--json").json["answers"]) == 25
    for query in queries["associations"]:
        assert len(treejury("associations", "-g", DEMO, *query, "--json").json["patterns"]) >= 10


def test_it_says_what_to_name():
    outcome = treejury("inspect")
    assert outcome.code == 1
    assert "Name a graph or a study file" in outcome.err
