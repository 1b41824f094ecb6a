"""Whole studies, from the graph to the findings, with simulated participants."""

import json
from pathlib import Path

import pytest

import treejury
from db.database import Database
from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.design.building import build_study
from study.design.study_file.reading import parse_study_file
from study.fieldwork.simulation import simulate
from tests.study.analysis.findings.made_up import with_answers

FIVE_EXPERIMENTS = """
name = "s"
raters_per_item = 4
data.graph.files = {files}

[[experiments]]
kind = "cluster-similarity"
data = "graph"
queries = {keywords}
methods = ["lm", "isomorphism"]
max_clusters = 3
max_pairs_per_query = 2

[[experiments]]
kind = "cluster-relevance"
data = "graph"
queries = {keywords}
rankings = ["best", "worst"]

[[experiments]]
kind = "summary-choice"
data = "graph"
queries = {entities}

[[experiments]]
kind = "pattern-triplet"
data = "graph"
queries = {entities}
margin = 0.05

[[experiments]]
kind = "verbalization"
data = "graph"
queries = {entities}
"""
FILMS = {
    "files": ["films/films.tsv"],
    "keywords": [["Carter", "Depp"], ["Pitt", "Fincher"], ["Hanks", "Spielberg"]],
    "entities": [
        ["Johnny Depp", "Helena Bonham Carter"],
        ["Brad Pitt", "David Fincher"],
        ["Tom Hanks", "Steven Spielberg"],
        ["Johnny Depp", "Helena Bonham Carter", "Tim Burton"],
    ],
}
MUSIC = {
    "files": ["music/music.ttl.gz", "music/music_schema.ttl"],
    "keywords": [["Lennon", "McCartney"], ["Dylan", "Harrison"], ["Kiedis", "Flea"]],
    "entities": [
        ["John Lennon", "Paul McCartney"],
        ["Mick Jagger", "Keith Richards"],
        ["George Harrison", "Ringo Starr"],
        ["Anthony Kiedis", "Flea (musician)", "Hillel Slovak"],
    ],
}
NAVIGATION = """
name = "s"
raters_per_item = 6
data.courses.files = ["courses.xml"]

[[experiments]]
kind = "xml-navigation"
data = "courses"
queries = [["Advanced", "Database"], ["Library", "Algebra"], ["Ecology", "Field"]]
"""


def answered(source, folder, tmp_path, favour):
    database = Database(tmp_path / "s.db")
    build_study(database, parse_study_file(source, folder / "study.toml"))
    simulate(database, "s", 100, favour=favour, effect=2)
    return collect(database, "s", simulated=True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("study", "favour"),
    [
        (FILMS, ["lm", "best", "div", "pged", "paver"]),
        (MUSIC, ["isomorphism", "worst", "freq", "jaccard", "naturalowl-style"]),
    ],
    ids=["films", "music"],
)
def test_the_favoured_condition_leads_everywhere_on_either_side(datasets, tmp_path, study, favour):
    source = FIVE_EXPERIMENTS.format_map({key: json.dumps(value) for key, value in study.items()})
    collected = answered(source, datasets, tmp_path, favour)
    experiments = findings_of(collected).experiments
    assert [{c.leader for c in each.comparisons} for each in experiments] == [{c} for c in favour]
    assert [len(each.comparisons) for each in experiments] == [2, 1, 1, 1, 4]

    flipped = collected.answers["flipped"]
    for side in (flipped, ~flipped):
        sideless = ["cluster-relevance", "verbalization"]
        chosen = side | collected.answers["experiment"].isin(sideless)
        on_one_side = findings_of(with_answers(collected, chosen)).experiments
        assert [{c.leader for c in e.comparisons} for e in on_one_side] == [{c} for c in favour]

    two, three = experiments[4].breakdowns
    assert [(b.facet, b.value) for b in (two, three)] == [("entities", 2), ("entities", 3)]
    parts = sum(b.queries * b.comparisons[0].difference for b in (two, three))
    assert parts / experiments[4].queries == pytest.approx(experiments[4].comparisons[0].difference)


@pytest.mark.parametrize("favoured", ["three-level", "flat"])
def test_the_favoured_menu_is_searched_faster_and_given_up_less(tmp_path, favoured):
    collected = answered(NAVIGATION, Path(treejury.__file__).parent / "demo", tmp_path, [favoured])
    (experiment,) = findings_of(collected).experiments
    success, passed, time = experiment.comparisons
    assert (success.leader, time.leader) == (favoured, favoured)
    assert (success.lower_is_better, passed.lower_is_better) == (False, True)
    assert time.p_plain < 0.001
    reach = {figure.condition: figure.value for figure in experiment.figures}
    walked = {mean.condition: mean.mean for mean in experiment.measures[1].means}
    assert walked[favoured] == pytest.approx(reach[favoured], abs=1)
