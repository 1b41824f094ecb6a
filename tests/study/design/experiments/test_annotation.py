"""Questions from the study file: on own items, and added to other experiments."""

from dataclasses import replace

import pytest

from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.fieldwork.simulation import simulate
from study.reporting.export import export_files
from tests.study.design.building.studies import TEXTS, Folder, experiment, items_of
from tests.study.reporting.report.studies import rows_of


def question(type_, name=None, **keys):
    return {"name": name or type_, "question": f"{type_}?", "type": type_, **keys}


LABEL = question("label", options=["good", {"name": "bad", "key": "B", "description": "Not good"}])
LABELS = question("labels", options=["price", "food", "service"], required=False)
SCALE = question("scale", options=["low", "mid", "high"])
ALL = [LABEL, LABELS, SCALE, question("text")]


def annotation(folder, *questions, table="id,text\nr1,one\nr2,two\n", **keys):
    folder.write("items.csv", table)
    return experiment("annotation", items="items.csv", questions=list(questions), **keys)


def findings(folder, simulated=False):
    return findings_of(collect(folder.database, "s", simulated)).experiments[0]


def exported(folder, simulated=False):
    return rows_of(export_files(folder.database, "s", simulated=simulated)["answers.csv"])


def test_answers_go_by_name_from_the_screen_to_the_export(folder):
    folder.build("raters_per_item = 3", annotation(folder, *ALL, table="id,text\nr1,one\n"))
    for said in ("bad|service;food|3|hm", "bad||3|", "good|food;price|1|"):
        given = dict(zip(("label", "labels", "scale", "text"), said.split("|"), strict=True))
        folder.take_part(lambda _, asked, given=given: given[asked.key])
    found = findings(folder)
    assert [(c.name, c.label, c.mean) for c in found.consensus] == [
        ("r1", "bad", None),
        ("r1", "food", None),
        ("r1", "high", pytest.approx(7 / 3)),
    ]
    assert [a.alpha.level for a in found.agreement] == ["nominal", "masi", "ordinal"]
    values = [row["value"] for row in exported(folder)]
    assert values[:7] == ["bad", "food;service", "high", "hm", "bad", "", "high"]


def test_rows_that_look_alike_stay_apart_under_their_own_ids(folder):
    made = folder.make(annotation(folder, LABEL, table="id,text\na,x\nb,x\na,x\n"))
    assert [item.hidden.name for item in items_of(made)] == ["a", "b"]


def test_a_premise_and_its_hypothesis_never_change_sides(folder):
    folder.build(annotation(folder, LABEL, table="text_a,text_b\np,h\nq,i\n"))
    simulate(folder.database, "s", 5)
    assert {row["flipped"] for row in exported(folder, True)} == {"false"}


def test_conditions_are_compared_on_scales_and_never_on_labels(folder):
    folder.build(annotation(folder, *ALL, table=TEXTS))
    simulate(folder.database, "s", 5)
    assert [each.measure for each in findings(folder, True).measures] == ["scale"]


@pytest.mark.parametrize("kind", ["questionnaire", "choice", "relevance"])
def test_added_questions_leave_an_experiments_own_findings_as_they_were(kind, tmp_path):
    def run(name, **keys):
        folder = Folder.with_demo_data(tmp_path / name)
        folder.write("items.csv", TEXTS)
        folder.build(experiment(kind, items="items.csv", seconds=9, **keys))
        simulate(folder.database, "s", 5)
        return findings_of(collect(folder.database, "s", True))

    plain, added = run("plain"), run("added", questions=ALL)
    (before,), (after,) = plain.experiments, added.experiments
    assert before.comparisons
    assert (after.measures, after.comparisons) == (before.measures, before.comparisons)
    assert after.agreement[:1] == before.agreement
    assert len(after.agreement) > 3
    assert [replace(r, median_seconds=0) for r in added.raters] == [
        replace(r, median_seconds=0) for r in plain.raters
    ]


@pytest.mark.parametrize("asked", ALL, ids=lambda each: each["type"])
def test_each_type_is_simulated_with_practice_and_checks(asked, folder):
    practice = [{"stimuli": ["try"]}]
    folder.build("attention_checks = 1", annotation(folder, asked, practice=practice))
    simulate(folder.database, "s", 5)
    found = findings_of(collect(folder.database, "s", True))
    assert found.experiments[0].answers == 10
    assert [each.failed_checks for each in found.raters] == [0] * 5
    assert sum(row["question"] == "check" for row in exported(folder, True)) == 5


@pytest.mark.parametrize(
    ("questions", "message"),
    [
        ([LABEL, LABEL], 'The name "label" is taken'),
        ([question("label", options=["a", " a"])], 'the label "a" stands twice'),
        ([question("labels", options=["a;b", "c"])], '"a;b" cannot hold one'),
        ([question("label", options=["a", {"name": "b", "key": "F1"}])], '"F1" is no key'),
        ([question("label")], "`options` is missing"),
    ],
)
def test_a_faulty_question_is_refused_with_its_cause(questions, message, folder):
    assert message in folder.refusal(annotation(folder, *questions))
