import tomllib

from tests.command_line import treejury

GRAPH = """s,p,o
Ann,actedIn,Up
Bob,actedIn,Up
Bob,actedIn,[b]Heat
Up,creator,Cy
[b]Heat,maker,Cy
Up,zq9,Bob
"""
STUDY = """name = "films"
[[experiments]]
kind = "summary-choice"
queries = [["Ann", "Bob"]]
[data.films]
files = ["g.csv"]
[data.films.phrases]
"""


def test_inspect_gives_each_relation_both_ways_with_the_doubtful_first(tmp_path):
    (tmp_path / "g.csv").write_text(GRAPH)
    found = treejury("inspect", tmp_path / "g.csv", "--json").json["sentences"]
    assert [(each["relation"], each["doubt"]) for each in found] == [
        ("creator", "It has the same words as maker."),
        ("maker", "It has the same words as creator."),
        ("zq9", "The name is not English words."),
        ("actedIn", ""),
    ]
    assert found[-1]["sentences"] == ["Bob acted in Up.", "Up features Bob."]


def test_the_line_that_inspect_prints_can_be_reworded_in_a_study(tmp_path):
    (tmp_path / "g.csv").write_text(GRAPH)
    out = treejury("inspect", tmp_path / "g.csv").out
    assert "Cy created [b]Heat." in out
    line = out.partition("[data.NAME.phrases]:\n")[2].splitlines()[0]
    assert tomllib.loads(line) == {"creator": ["was created by", "created"]}
    (tmp_path / "study.toml").write_text(STUDY + line.replace("created", "dreamt up"))
    found = treejury("inspect", tmp_path / "study.toml", "--json").json["sentences"]
    assert [each["relation"] for each in found if each["doubt"]] == ["zq9"]
    assert ["Up was dreamt up by Cy.", "Cy dreamt up Up."] in [each["sentences"] for each in found]
