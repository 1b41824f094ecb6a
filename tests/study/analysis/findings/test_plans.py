"""The plan's test, raters, margins and looks, and a machine judge, on stored studies."""

import sqlite3
from contextlib import closing
from random import Random

import pytest

import treejury as api
from study.analysis.collected import collect
from study.reporting.report.looks import stopping_notice
from tests.command_line import treejury
from tests.study.analysis.findings.made_up import built, found, take_part, texts

CLEAR = 'statements = {clear = "It is clear."}'


def plan(*keys, margin=""):
    primary = f'{{experiment = "questionnaire", measure = "clear", a = "x", b = "y"{margin}}}'
    return "\n".join([f"plan.primary = [{primary}]", *(f"plan.{key}" for key in keys)])


def rate(database, people, lead, random=Random(0)):  # noqa: B008
    for _ in range(people):
        take_part(database, lambda text: random.choice([2, 3]) + lead * (text[0] == "x"))


def report(database, *flags):
    return treejury("report", "s", "--db", database.name, *flags)


def test_a_fixed_panel_makes_the_claim_about_these_raters_the_verdict(tmp_path):
    database = built(tmp_path, "questionnaire", texts(20), plan('raters = "fixed"'), CLEAR, 2)
    rate(database, 1, lead=1)
    rate(database, 1, lead=2)
    (c,) = report(database, "--json").json["experiments"][0]["comparisons"]
    assert (c["winner"], c["p"]) == ("x", c["these_raters"]["p"])
    assert c["other_raters"]["p"] > 0.05
    assert list(c["rater_differences"]) == ["participant 1", "participant 2"]
    assert "fixed panel" in " ".join(report(database).out.split())


def test_a_margin_belongs_to_its_planned_comparison(tmp_path):
    top = plan(margin=", equivalent_within = 0.6")
    database = built(tmp_path, "questionnaire", texts(12, "xyz"), top, CLEAR, 6)
    rate(database, 6, lead=0)
    planned, *others = found(database).experiments[0].comparisons
    assert (planned.equivalence.shown, planned.p_holm) == (True, planned.p)
    assert [c.equivalence for c in others] == [None, None]


@pytest.mark.parametrize(("lead", "may_stop"), [(2, True), (0, False)])
def test_a_study_may_stop_at_a_planned_look_that_decides_it(tmp_path, lead, may_stop):
    database = built(tmp_path, "questionnaire", texts(8), plan("looks = 4"), CLEAR, 12)
    rate(database, 2, lead)
    assert stopping_notice(found(database).looks).endswith("look is at 48 answers.")
    rate(database, 4, lead)
    looks = found(database).looks
    assert (looks.reached, looks.may_stop) == (2, may_stop)
    assert found(database).experiments[0].comparisons[0].level == pytest.approx(0.0042, abs=1e-4)
    treejury("close", "s", "--db", database.name)
    methods = report(database, "--json").json["methods"][-1]
    assert ("at 96 of 192 planned answers, as look 2 allowed" in methods) == may_stop


@pytest.mark.parametrize(("raters", "people"), [("sampled", 1), ("fixed", 3)])
def test_the_first_to_answer_do_not_stop_a_panel(tmp_path, raters, people):
    top = plan("looks = 4", f'raters = "{raters}"')
    database = built(tmp_path, "questionnaire", texts(16), top, CLEAR, 4)
    rate(database, people, lead=2)
    findings = found(database)
    assert (findings.looks.reached, findings.looks.may_stop) == (people, False)
    assert findings.experiments[0].comparisons[0].p < 1e-5


def test_looks_are_logged_once_for_each_state_of_the_answers(tmp_path):
    database = built(tmp_path, "questionnaire", texts(), keys=CLEAR)
    rate(database, 1, 1)
    assert "looked at once, at 6 answers" in report(database, "--json").json["methods"][-1]
    report(database)
    rate(database, 1, 1)
    api.comparisons("s", db=database.name)
    rate(database, 1, 1)
    assert "looked at 2 times, at 6, 12 answers" in report(database, "--json").json["methods"][-1]


def test_a_database_that_cannot_be_written_still_gives_its_verdicts(tmp_path):
    database = built(tmp_path, "questionnaire", texts(), keys=CLEAR)
    rate(database, 1, 1)
    with closing(sqlite3.connect(database.name)) as connection:
        connection.execute(
            "CREATE TRIGGER no BEFORE INSERT ON looks BEGIN SELECT raise(FAIL, 'read-only'); END"
        )
    assert report(database, "--json").json["experiments"][0]["comparisons"]
    assert collect(database, "s").looks == ()


@pytest.mark.parametrize(
    ("keys", "words"),
    [("looks = 4", "needs comparisons"), ('raters = "fixed", test = "clustered"', "adjusted test")],
)
def test_a_plan_that_cannot_be_carried_out_is_refused(tmp_path, keys, words):
    with pytest.raises(api.InputError, match=words):
        built(tmp_path, "questionnaire", texts(), f"plan = {{{keys}}}", CLEAR)


def test_choices_are_ranked_with_the_side_and_a_judge_beside_them(tmp_path):
    database, random = built(tmp_path, "choice", texts(12, "xyz"), raters=6), Random(0)
    for _ in range(6):
        take_part(database, lambda left, right: int(left < right and random.random() < 0.6))
    items = api.items("s", db=database.name)
    best = items["counts_for"].map(lambda tags: max(tag[0] for tag in tags.split(";")))
    items[["item"]].assign(judge=best).to_csv(tmp_path / "judge.csv", index=False)
    (experiment,) = report(database, "--json", "--judge", tmp_path / "judge.csv").json[
        "experiments"
    ]
    assert [each["condition"] for each in experiment["ranking"]] == [*"zyx"]
    assert experiment["side_effect"]["ci"][0] > 0.5
    assert (experiment["raters"], experiment["judge"][0]["judge_order"]) == (6, [*"zyx"])

    items[["item"]].assign(judge="w").to_csv(tmp_path / "judge.csv", index=False)
    assert 'line 2, column "judge": "w"' in report(database, "--judge", tmp_path / "judge.csv").err


@pytest.mark.parametrize("condition", ["condition", "other"])
def test_a_judge_may_be_a_column_of_the_items_file(tmp_path, condition):
    rows = [f"i{n},q{n // 2},{'xy'[n % 2]},t{n % 5} {n},{1 + n % 5}" for n in range(10)]
    header = f"id,query,{condition},text,judge"
    database = built(tmp_path, "questionnaire", [header, *rows], keys=CLEAR)
    for _ in range(3):
        take_part(database, lambda text: 1 + int(text[1]))
    outcome = report(database, "--json", "--judge", tmp_path / "items.csv")
    (judge,) = outcome.json["experiments"][0]["judge"]
    assert (judge["items"], judge["with_people"], judge["among_people"]) == (10, 1, 1)


def test_a_judges_labels_are_compared_by_name_and_annotation_logs_no_look(tmp_path):
    rows = [f"i{n},{'abc'[n % 3]} {n},{'ABC'[n % 3] if n else 'C'}" for n in range(12)]
    question = '{name = "topic", question = "Which?", type = "label", options = ["a", "b", "c"]}'
    database = built(
        tmp_path, "annotation", ["id,text,topic", *rows], keys=f"questions = [{question}]"
    )
    for _ in range(3):
        take_part(database, lambda text: text[0])
    outcome = report(database, "--json", "--judge", tmp_path / "items.csv")
    (judge,) = outcome.json["experiments"][0]["judge"]
    # 3 of 36 pairs differ, and the 72 answers are 21 of a, 24 of b and 27 of c.
    by_chance = (72**2 - 21**2 - 24**2 - 27**2) / (72 * 71)
    assert (judge["with_people"], judge["correlation"]) == (
        pytest.approx(1 - 3 / 36 / by_chance),
        None,
    )
    assert collect(database, "s").looks == ()
