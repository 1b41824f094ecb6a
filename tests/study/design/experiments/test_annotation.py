"""Questions from the study file: on own items, and added to other experiments."""

import json
from collections import ChainMap
from dataclasses import replace

import pytest

from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.fieldwork.simulation import simulate
from study.model.questions.question import InvalidAnswerError
from study.reporting.export import export_files
from study.reporting.report.document import Table
from study.reporting.review.analysis import Analysis
from study.reporting.review.items import items_behind
from tests.study.design.building.studies import TEXTS, Folder, experiment, items_of
from tests.study.reporting.report.studies import rows_of


def question(type_, name=None, **keys):
    return {"name": name or type_, "question": f"{type_}?", "type": type_, **keys}


LABEL = question("label", options=["good", {"name": "bad", "key": "B", "description": "Not good"}])
LABELS = question("labels", options=["price", "food", "service"], required=False)
SCALE = question("scale", options=["low", "mid", "high"])
MARKS = question("marks", options=["wrong", "missing"])
SLIDER = question("slider", options=["cold", "hot"], scale_from=-1, scale_to=1, step=0.1)
ALL = [LABEL, LABELS, SCALE, question("text"), MARKS]


def annotation(folder, *questions, table="id,text\nr1,one\nr2,two\n", **keys):
    folder.write("items.csv", table)
    return experiment("annotation", items="items.csv", questions=list(questions), **keys)


def findings(folder, simulated=False):
    return findings_of(collect(folder.database, "s", simulated)).experiments[0]


def tables_in(part):
    inside = map(tables_in, getattr(part, "parts", ()))
    return ChainMap({part.name: part} if isinstance(part, Table) else {}, *inside)


def exported(folder, simulated=False):
    return rows_of(export_files(folder.database, "s", simulated=simulated)["answers.csv"])


def test_answers_go_by_name_from_the_screen_to_the_export(folder):
    folder.build("raters_per_item = 3", annotation(folder, *ALL[:4], table="id,text\nr1,one\n"))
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
    report = Analysis(folder.database, collect(folder.database, "s")).report
    table = tables_in(report)["ratings"]
    assert (table.header[-3:], table.rows[0][-3:]) == (("low", "mid", "high"), (1, 0, 2))


def test_labels_are_counted_by_name_and_by_condition(folder):
    folder.build("raters_per_item = 2", annotation(folder, LABEL, table=TEXTS))
    folder.take_part(lambda *_: "good")
    folder.take_part(lambda trial, _: "bad" if trial.content.stimuli[0].text == "two" else "good")
    analysis = Analysis(folder.database, collect(folder.database, "s"))
    table = tables_in(analysis.report)["labels label"]
    assert table.header == ("Label", "ours", "Share of ours", "theirs", "Share of theirs")
    assert [(row[0], row[1], row[3]) for row in table.rows] == [("good", 4, 3), ("bad", 0, 1)]
    assert [tally.bars for tally in analysis.tallies] == [{"good": (7,), "bad": (1,)}]
    assert [each.dispute for each in items_behind(analysis.experiments["annotation"])] == [
        1,
        0,
        0,
        0,
    ]


def test_marks_follow_their_text_when_sides_change(folder):
    def mark_the_word(trial, asked):
        on = [each.text for each in trial.content.stimuli].index("👩‍🔬 is here")
        marks = [{"on": on, "start": 4, "end": 6, "label": "wrong", "text": "ignored"}]
        return json.dumps(marks) if asked.key == "marks" else "0"

    folder.write("items.csv", "query,condition,text\nq,x,other\nq,y,👩‍🔬 is here\n")
    folder.build("raters_per_item = 2", experiment("choice", items="items.csv", questions=[MARKS]))
    folder.take_part(mark_the_word)
    folder.take_part(mark_the_word)
    rows = [row for row in exported(folder) if row["question"] == "marks"]
    assert {row["flipped"] for row in rows} == {"true", "false"}
    mark = {"on": "y", "start": 4, "end": 6, "text": "is", "label": "wrong"}
    assert [(json.loads(row["value"]), row["counts_for"]) for row in rows] == [([mark], "")] * 2
    assert findings(folder).consensus[0].label == "wrong: “is” in y"


@pytest.mark.parametrize(
    "mark",
    [
        {"start": 0, "end": 4, "label": "wrong"},
        {"start": 1, "end": 1, "label": "wrong"},
        {"start": 0, "end": 1, "label": "other"},
        {"on": 1, "start": 0, "end": 1, "label": "wrong"},
        {"node": "0", "label": "wrong"},
        {"colour": "red"},
    ],
)
def test_a_mark_must_lie_on_the_item(mark, folder):
    folder.build(annotation(folder, MARKS))
    with pytest.raises(InvalidAnswerError):
        folder.take_part(lambda *_: json.dumps([mark]))


def test_marks_are_refused_where_there_is_only_an_image(folder):
    folder.write("dot.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    assert "only an image" in folder.refusal(annotation(folder, MARKS, table="image\ndot.svg\n"))


def test_rows_that_look_alike_stay_apart_under_their_own_ids(folder):
    made = folder.make(annotation(folder, LABEL, table="id,text\na,x\nb,x\na,x\n"))
    assert [item.hidden.name for item in items_of(made)] == ["a", "b"]


def test_a_premise_and_its_hypothesis_never_change_sides(folder):
    folder.build(annotation(folder, LABEL, table="text_a,text_b\np,h\nq,i\n"))
    simulate(folder.database, "s", 5)
    assert {row["flipped"] for row in exported(folder, True)} == {"false"}


def test_a_sliders_numbers_are_compared_and_reported(folder):
    folder.build("raters_per_item = 3", annotation(folder, SLIDER, table=TEXTS))
    for said in ("-0.3", "0.30000000000000004", "0.9"):
        folder.take_part(lambda *_, said=said: said)
    assert {row["value"] for row in exported(folder)} == {"-0.3", "0.3", "0.9"}
    found = findings(folder)
    assert [mean.mean for mean in found.measures[0].means] == pytest.approx([0.3, 0.3])
    assert found.agreement[0].alpha.level == "interval"
    (stored,) = collect(folder.database, "s").study.experiments.values()
    assert stored.task.questions[0].consensus(["0.9", "-0.3", "0.3", "1"]) == "0.3"
    assert Analysis(folder.database, collect(folder.database, "s")).report.parts


@pytest.mark.parametrize("said", ["1.1", "0.25", "nan", "inf", "hot"])
def test_a_slider_takes_only_its_own_steps(said, folder):
    folder.build(annotation(folder, SLIDER))
    with pytest.raises(InvalidAnswerError):
        folder.take_part(lambda *_: said)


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


@pytest.mark.parametrize("asked", [*ALL, SLIDER], ids=lambda each: each["type"])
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
        ([question("lable")], 'no type "lable". Did you mean "label"?'),
        ([{"name": "a", "question": "?"}], "`type` is missing"),
        ([question("scale", scale_form=0)], 'Did you mean "scale_from"?'),
        ([question("slider", step=7)], "2 to 10,000 whole steps of 7"),
        ([MARKS, question("marks", "more")], "would both draw on the item"),
    ],
)
def test_a_faulty_question_is_refused_with_its_cause(questions, message, folder):
    assert message in folder.refusal(annotation(folder, *questions))
