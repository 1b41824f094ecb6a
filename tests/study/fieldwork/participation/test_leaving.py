import time

import pytest

from core.errors import InputError
from db.database import Database
from study.analysis.collected import collect
from study.fieldwork import pay, running
from study.fieldwork.participation import TurnedAwayError, Welcome, arrive, current_screen, withdraw
from tests.plain_study import good_answer, join, plain_study, work

HOUR = 3600
PANEL = {"PROLIFIC_PID": "5f3a"}


@pytest.fixture
def database(either_database):
    return either_database


def counted(database):
    """How many answers of each participant count, and how many are surplus."""
    answers = collect(database, "plain").answers.query("role == 'main' and not excluded")
    by_person = answers.groupby("participant").surplus
    return {number: (int((~flags).sum()), int(flags.sum())) for number, flags in by_person}


def test_an_answer_after_its_place_was_refilled_is_kept_as_surplus(database):
    plain_study(database, "relevance", raters_per_item=1)
    earlier = time.time() - HOUR
    wanderer = join(database, now=earlier)
    work(database, wanderer, 1, now=earlier)
    assert isinstance(arrive(database, {}), Welcome)
    assert len(work(database, join(database))) == 3
    assert len(work(database, wanderer)) == 3
    assert current_screen(database, wanderer).outcome == "completed"
    assert counted(database) == {1: (1, 3), 2: (3, 0)}


def test_someone_who_comes_back_gets_the_places_that_are_still_free(database):
    plain_study(database, "relevance", raters_per_item=2, trials_per_participant=4)
    earlier = time.time() - HOUR
    first, second = join(database, now=earlier), join(database, now=earlier)
    work(database, join(database))
    work(database, first)
    work(database, second)
    totals = counted(database).values()
    assert [sum(column) for column in zip(*totals, strict=True)] == [8, 4]


def test_someone_still_working_is_never_cut_off(database):
    plain_study(database, "relevance", raters_per_item=1, idle_minutes=30)
    start = time.time()
    slow = join(database, now=start)
    for step in range(1, 5):
        with pytest.raises(TurnedAwayError):
            join(database, now=start + step * 1700)
        work(database, slow, 1, now=start + step * 1700)
    assert counted(database) == {1: (4, 0)}


def test_failing_checks_frees_the_places_and_gives_its_own_code(database):
    codes = {"completed": {"code": "DONE"}, "failed_checks": {"code": "CHECKS"}}
    settings = {"attention_checks": 2, "plan": {"max_failed_checks": 1}, "completion": codes}
    plain_study(database, "relevance", raters_per_item=1, **settings)
    careless = join(database)
    trials = work(database, careless, given=lambda t: {t.questions[0].key: "3"})
    assert [trial.role for trial in trials].count("check") == 2
    assert current_screen(database, careless).completion.code == "CHECKS"
    careful = join(database)
    work(database, careful, given=good_answer)
    assert current_screen(database, careful).completion.code == "DONE"
    assert counted(database) == {2: (4, 0)}


@pytest.mark.parametrize(
    ("plan", "trials", "rule"),
    [({"min_median_seconds": 2}, 4, "too_fast"), ({"exclude_unfinished": True}, 2, "unfinished")],
)
def test_a_planned_rule_excludes_and_returns_all_the_work(database, plan, trials, rule):
    plain_study(database, "relevance", raters_per_item=1, plan=plan)
    earlier = time.time() - HOUR
    work(database, join(database, now=earlier), trials, now=earlier)
    assert collect(database, "plain").participants.excluded.tolist() == [rule]
    assert current_screen(database, join(database)).count == 4


def test_exclusion_by_hand_needs_a_reason_and_can_be_undone(database):
    plain_study(database, "relevance", raters_per_item=1)
    work(database, join(database))
    with pytest.raises(InputError, match="needs a reason"):
        running.exclude(database, "plain", 1, " ")
    running.exclude(database, "plain", 1, "a colleague")
    assert counted(database) == {}
    running.undo_exclusion(database, "plain", 1)
    assert counted(database) == {1: (4, 0)}

    running.exclude(database, "plain", 1, "a colleague after all")
    work(database, join(database))
    running.undo_exclusion(database, "plain", 1)
    assert counted(database) == {1: (0, 4), 2: (4, 0)}
    assert len(collect(database, "plain").changes) == 4


@pytest.mark.parametrize(("leaves", "stays"), [(3, 2), (2, 3)], ids=["its own", "another"])
def test_a_place_that_falls_free_goes_to_an_answer_that_is_already_there(database, leaves, stays):
    plain_study(database, "relevance", raters_per_item=2)
    wanderer = join(database, now=time.time() - HOUR)
    work(database, join(database))
    work(database, join(database))
    work(database, wanderer)
    assert counted(database) == {1: (0, 4), 2: (4, 0), 3: (4, 0)}
    running.exclude(database, "plain", leaves, "a colleague")
    assert counted(database) == {1: (4, 0), stays: (4, 0)}
    assert arrive(database, {}).outcome == "full"


def test_withdrawing_erases_the_answers_but_not_the_pay(database):
    plain_study(database, "choice", raters_per_item=1)
    token = join(database, link=PANEL)
    work(database, token)
    withdraw(database, token)
    assert collect(database, "plain").answers.empty
    assert current_screen(database, token).outcome == "withdrawn"
    (payee,) = pay.payees(database, "plain")
    assert (payee.outside_id, payee.state, payee.number) == ("5f3a", "completed", None)
    assert arrive(database, PANEL).outcome == "withdrawn"
    assert len(work(database, join(database))) == 4
    assert pay.erase_pay_list(database, "plain") == 1
    assert pay.payees(database, "plain") == []


def test_what_was_erased_is_gone_from_the_files(tmp_path):
    database = Database(tmp_path / "study.db")
    plain_study(database, "choice")
    token = join(database, link={"PROLIFIC_PID": "an-outside-id"})
    work(database, token, given=lambda _: {"choice": "0", "reason": "a private remark"})

    def on_disk():
        return b"".join(file.read_bytes() for file in tmp_path.iterdir())

    assert b"a private remark" in on_disk()
    withdraw(database, token)
    assert b"a private remark" not in on_disk()
    assert b"an-outside-id" in on_disk()
    pay.erase_pay_list(database, "plain")
    assert b"an-outside-id" not in on_disk()
