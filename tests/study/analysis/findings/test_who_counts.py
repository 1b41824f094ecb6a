import pytest

from study.fieldwork import running
from tests.study.analysis.findings.made_up import built, found, take_part, texts

STATEMENT = 'statements = {clear = "It is clear."}'


def prefers(condition):
    return lambda text: 5 if text[0] == condition else 1


def difference(findings):
    return findings.experiments[0].comparisons[0].raw_difference


def test_an_exclusion_by_hand_is_listed_with_the_result_both_ways(tmp_path):
    database = built(tmp_path, "questionnaire", texts(), keys=STATEMENT)
    for condition in "xxy":
        take_part(database, prefers(condition))
    running.exclude(database, "s", 3, "A co-author.")
    findings = found(database)
    assert [(e.participant, e.reason, e.by_hand) for e in findings.exclusions] == [
        (3, "A co-author.", True)
    ]
    assert difference(findings) == difference(found(database, include_surplus=True)) == 4
    assert findings.experiments[0].with_excluded_by_hand[0].difference == pytest.approx(4 / 3)
    agreements = [(rater.agreement, rater.excluded) for rater in findings.raters]
    assert agreements[:2] == [(1, False)] * 2
    assert agreements[2][0] < 0


def test_someone_too_fast_never_counts(tmp_path):
    top = "plan = {min_median_seconds = 2}"
    database = built(tmp_path, "questionnaire", texts(), top, STATEMENT)
    take_part(database, prefers("x"))
    take_part(database, prefers("y"), seconds=1)
    findings = found(database)
    assert (findings.started, findings.finished, difference(findings)) == (2, 2, 4)
    assert findings.exclusions[0].reason == "answered too fast"
    assert findings.experiments[0].with_excluded_by_hand == ()
    assert [rater.median_seconds for rater in findings.raters] == [5, 1]


def test_surplus_answers_count_only_if_asked_for(tmp_path):
    database = built(tmp_path, "questionnaire", texts(1), keys=STATEMENT, raters=1)
    take_part(database, lambda _: 3, leave_after=1)
    take_part(database, prefers("x"), now=100_000)
    without, with_it = found(database), found(database, include_surplus=True)
    assert (without.started, without.finished, without.surplus) == (2, 1, 1)
    assert (without.experiments[0].answers, difference(without)) == (2, 4)
    assert (with_it.experiments[0].answers, difference(with_it)) == (3, 3)


def test_planned_comparisons_come_first_and_the_way_round_they_were_planned(tmp_path):
    top = 'plan.primary = [{experiment = "questionnaire", measure = "clear", a = "z", b = "y"}]'
    database = built(tmp_path, "questionnaire", texts(1, "xyz"), top, STATEMENT)
    take_part(database, prefers("z"))
    assert [
        (c.a, c.b, c.difference, c.planned) for c in found(database).experiments[0].comparisons
    ] == [
        ("z", "y", 4, True),
        ("x", "y", 0, False),
        ("x", "z", -4, False),
    ]


def test_runs_and_side_bias_go_by_what_was_on_the_screen(tmp_path):
    database = built(tmp_path, "choice", texts(6), keys='reason = ""')
    take_part(database, lambda *_: 0)
    sides = iter([0, 1, 1, 1, 0, 1])
    take_part(database, lambda *_: next(sides))
    signs = [(r.answers, r.left_share, r.longest_run) for r in found(database).raters]
    assert signs == [(6, 1, 6), (6, pytest.approx(1 / 3), 3)]
