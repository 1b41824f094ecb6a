"""What `clusters`, `associations` and `xml` share: a study file for data, and --dot."""

import subprocess

import pytest

import treejury as api
from tests.command_line import treejury

STUDY = """
[data.people]
files = ["people.tsv"]
inverses = [["knows", "knownBy"]]
phrases = { knows = ["greets", "is greeted by"] }
[data.notes]
files = ["notes.xml"]
"""


@pytest.fixture
def study(tmp_path):
    (tmp_path / "people.tsv").write_text("Ann\tknows\tBob\nBob\tknownBy\tAnn\nBob\tknows\tCy\n")
    (tmp_path / "notes.xml").write_text("<a><b>Ann Bob</b></a>")
    (tmp_path / "study.toml").write_text(STUDY)
    return tmp_path / "study.toml"


@pytest.mark.parametrize("flag", [["-g"], []])
def test_a_study_files_reading_keys_and_phrases_apply(study, flag):
    found = treejury("associations", *flag, study, "Ann", "Bob", "--json").json
    assert [link["text"] for link in found["closest"]] == ["Ann greets Bob."]
    assert found == api.associations(study, ["Ann", "Bob"])
    (group,) = treejury("clusters", *flag, study, "Ann", "Bob", "--json").json["overview"]
    assert group["caption"] == "linked directly; relation: greets"
    assert group["answers"][0]["edges"] == [["Ann", "knows", "Bob"]]


def test_xml_takes_the_study_files_document(study):
    found = treejury("xml", study, "Ann", "Bob", "--json").json
    assert found["groups"] == [{"path": "a/b", "collections": [0]}]


@pytest.mark.parametrize(
    ("more", "flags", "cause"),
    [
        ('[data.more]\nfiles = ["people.tsv"]', [], "add --data with one of: people, more."),
        ("", ["--data", "peple"], 'Did you mean "people"'),
        ("", ["-g", "other.tsv"], "or one study file"),
        ("file = 1", [], "line 8"),
    ],
)
def test_a_study_file_that_does_not_serve_says_why(study, more, flags, cause):
    study.write_text(STUDY + more)
    outcome = treejury("clusters", "-g", study, *flags, "Ann", "Bob")
    assert (outcome.code, cause in outcome.err) == (1, True), outcome.err


@pytest.mark.parametrize(
    ("command", "names"),
    [
        ("clusters", "answer-1 cluster-1 group-1"),
        ("associations", "div-1 freq-1 link-1 summary-1 summary-2"),
        ("xml", "collection-1 group-1"),
    ],
)
def test_drawings_are_saved_as_dot_that_graphviz_draws(study, tmp_path, command, names):
    assert treejury(command, study, "Ann", "Bob", "--dot", tmp_path / "new" / "dot").code == 0
    files = sorted((tmp_path / "new" / "dot").iterdir())
    assert [file.stem for file in files] == names.split()
    assert subprocess.check_output(["dot", "-Tsvg", *files], text=True).count("Ann") >= len(files)
