import pytest

from core.errors import InputError
from db.database import Database
from study.analysis.collected import collect
from study.fieldwork.keeping import discard_participants
from study.fieldwork.pay import payees
from study.fieldwork.simulation import simulate
from tests.plain_study import join
from tests.study.design.building.studies import TEXTS, experiment

STUDY = experiment("questionnaire", items="texts.csv")


@pytest.fixture
def built(folder):
    folder.write("texts.csv", TEXTS)
    assert folder.build(STUDY).action == "built"
    return folder


@pytest.fixture
def answered(built):
    built.take_part()
    return built


def test_building_an_unchanged_study_again_does_nothing(answered):
    before = answered.dump()
    assert answered.build("# A new comment.\nseed = 1", STUDY).action == "unchanged"
    assert answered.dump() == before


@pytest.mark.parametrize(
    ("source", "difference"),
    [
        ("seed = 2\n" + STUDY, "seed was 1 and is now 2"),
        ("raters_per_item = 4\n" + STUDY, "raters_per_item was 5 and is now 4"),
        ("thanks = 'Bye'\n" + STUDY + "title = 'New'", "experiments.questionnaire.title was added"),
        (STUDY + experiment("choice", items="texts.csv"), "experiments.choice was added"),
        ("[plan]\nmax_failed_checks = 1\n" + STUDY, "plan.max_failed_checks was added"),
    ],
)
def test_a_changed_study_with_real_answers_is_refused_with_the_difference(
    answered, source, difference
):
    before = answered.dump()
    assert f"built again: {difference}. Give the study a new name." in answered.refusal(source)
    assert answered.dump() == before


def test_a_changed_file_or_a_fresh_build_is_refused_too(answered):
    assert "cannot be built again" in answered.refusal(STUDY, fresh=True)
    answered.write("texts.csv", TEXTS.replace("four", "five"))
    assert "the file texts.csv has changed" in answered.refusal(STUDY)


def test_how_a_study_is_run_may_change_and_is_logged(answered):
    before = collect(answered.database, "s")
    changes = (
        "raters_per_item = 7\nidle_minutes = 5\nthanks = 'Bye'\ncompletion.completed.code = 'X'"
    )
    build = answered.build(changes, STUDY)
    after = collect(answered.database, "s")
    assert (build.action, build.workload.people) == ("updated", 7)
    assert after.answers.equals(before.answers)
    logged = [description for _, description in after.changes]
    assert [line.split()[0] for line in logged] == [
        "raters_per_item",
        "idle_minutes",
        "thanks",
        "completion.completed",
    ]
    assert answered.take_part()[-1].completion.code == "X"
    assert answered.build(changes, STUDY).action == "unchanged"


def test_simulated_answers_freeze_nothing(built):
    simulate(built.database, "s", 2)
    assert built.build("seed = 2", STUDY).action == "built"
    assert collect(built.database, "s", simulated=True).answers.empty


def test_an_answer_given_while_the_algorithms_run_stops_the_build(built):
    message = built.refusal("seed = 2", STUDY, progress=lambda _: built.take_part())
    collected = collect(built.database, "s")
    assert "cannot be built again" in message
    assert (collected.study.settings.seed, len(collected.answers)) == (1, 4)


def test_consent_alone_freezes_a_study_until_the_run_is_discarded(built):
    join(built.database, "s", link={"PROLIFIC_PID": "member"})
    assert "treejury discard s" in built.refusal("seed = 2", STUDY)
    with pytest.raises(InputError, match="has 1 real participant, not 2"):
        discard_participants(built.database, "s", 2)
    backup = discard_participants(built.database, "s", 1)
    assert [payee.outside_id for payee in payees(Database(backup), "s")] == ["member"]
    assert built.build("seed = 2", STUDY).action == "built"
    assert "a trial run by 1 participant was discarded" in str(collect(built.database, "s").changes)
