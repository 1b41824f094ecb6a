"""Prolific's and MTurk's rules, and that nobody who has worked leaves unpaid."""

import time

import pytest

from study.analysis.collected import collect
from study.fieldwork import pay
from study.fieldwork.participation import End, TurnedAwayError, arrive, current_screen, withdraw
from study.fieldwork.progress import progress_of
from tests.command_line import treejury
from tests.plain_study import good_answer, join, plain_study, work
from tests.study.fieldwork.participation.test_leaving import counted

CODES = {"completed": {"code": "DONE"}, "screened_out": {"code": "OUT"}}
QUIZ = [{"question": "What do you rate?", "options": ["results", "cats"], "answer": "results"}]


@pytest.fixture
def database(either_database):
    return either_database


def member(name):
    return {"PROLIFIC_PID": name}


def test_every_comprehension_question_comes_before_any_work(database):
    tasks = [{"kind": kind, "comprehension": QUIZ} for kind in ("relevance", "choice", "triplet")]
    plain_study(database, *tasks, raters_per_item=4)
    for _ in range(4):
        roles = [trial.role for trial in work(database, join(database))]
        assert roles == ["comprehension"] * 3 + ["main"] * 12


def test_a_replacement_is_admitted_at_once_and_the_first_to_finish_counts(database):
    settings = {"entry": "panel", "trials_per_participant": 4, "completion": CODES}
    plain_study(database, "relevance", raters_per_item=2, **settings)
    start = time.time()
    quiet, busy = (join(database, link=member(name), now=start) for name in "ab")
    work(database, quiet, 1, now=start + 1)
    work(database, busy, 2, now=start + 2)
    assert not isinstance(arrive(database, member("c")), End)
    assert len(work(database, join(database, link=member("c"), now=start + 3))) == 3
    work(database, busy)
    work(database, quiet)
    assert counted(database) == {1: (1, 3), 2: (4, 0), 3: (3, 0)}
    assert current_screen(database, quiet).completion.code == "DONE"
    assert arrive(database, member("d")).outcome == "full"


def test_a_panel_id_continues_but_cannot_erase(database):
    plain_study(database, "relevance", entry="panel")
    own = join(database, link=member("a"))
    work(database, own, 2)
    by_id = arrive(database, member("a"))
    assert (by_id.position, by_id.may_erase) == (3, False)
    assert own not in (by_id.token, join(database, link=member("a")))
    withdraw(database, by_id.token)
    assert len(work(database, by_id.token)) == 2
    assert arrive(database, member("a")).token == ""
    assert counted(database) == {1: (4, 0)}


def test_mturks_preview_enrols_nobody(database):
    plain_study(database, "relevance")
    link = {"assignmentId": "ASSIGNMENT_ID_NOT_AVAILABLE", "hitId": "3X"}
    assert arrive(database, link).outcome == "preview"
    with pytest.raises(TurnedAwayError):
        join(database, link=link)
    assert not progress_of(database, "plain").people


@pytest.mark.parametrize(("trials", "code"), [(4, "DONE"), (2, "")])
def test_erasing_after_the_end_keeps_the_code(database, trials, code):
    plain_study(database, "relevance", completion=CODES)
    token = join(database, link=member("a"))
    work(database, token, trials)
    withdraw(database, token)
    assert collect(database, "plain").answers.empty
    assert current_screen(database, token).completion.code == code
    assert arrive(database, member("a")).completion.code == code


def test_prolifics_boxes_get_those_who_completed_and_the_rest_are_named(database, location):
    plain_study(database, "relevance", cannot_judge=True, completion=CODES)
    for name, given in [("a", good_answer), ("b", lambda _: {"cannot_judge": "no"})]:
        work(database, token := join(database, link=member(name)), given=given)
        assert current_screen(database, token).completion.code == "DONE"
    join(database, link=member("c"))
    assert [each.state for each in pay.payees(database, "plain")][:2] == [
        "completed",
        "passed_over",
    ]

    def listed(*flags):
        return treejury("pay-list", "plain", "--db", location, *flags)

    assert listed("--approve").out == "a\n"
    assert "passed_over (1 person), unfinished (1 person)" in listed("--approve").err
    both = ("--outcome", "completed", "--outcome", "passed_over")
    assert listed("--bonus", "0.5", *both).out == "a,0.50\nb,0.50\n"
    assert '"completed"' in listed("--outcome", "complete").err
