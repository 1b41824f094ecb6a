import pytest

from study.analysis.collected import collect
from study.fieldwork import participation, pay, running
from study.fieldwork.participation import End, TurnedAwayError, Welcome, arrive, current_screen
from study.fieldwork.progress import progress_of
from study.fieldwork.simulation import simulate
from study.model.studies import short_hash
from tests.plain_study import join, plain_study, trial_of, work

PROLIFIC = {"study": "plain", "PROLIFIC_PID": "5f3a", "STUDY_ID": "s1", "SESSION_ID": "first"}


@pytest.fixture
def database(either_database):
    return either_database


def people(database):
    return collect(database, "plain").participants


def test_link_opened_ten_times_without_consent_uses_no_place(database):
    plain_study(database, "relevance", raters_per_item=1)
    assert all(isinstance(arrive(database, PROLIFIC), Welcome) for _ in range(10))
    assert people(database).empty
    assert pay.payees(database, "plain") == []
    assert len(work(database, join(database))) == 4


def test_consenting_twice_enrols_once_and_records_the_text_agreed_to(database):
    plain_study(database, "relevance")
    for _ in range(2):
        participation.join(database, "plain", "a" * 32, consent="As it was on the screen", now=50)
    recorded = people(database)[["consent_version", "consented_at"]].to_numpy().tolist()
    assert recorded == [[short_hash("As it was on the screen"), 50]]


def test_same_panel_id_with_a_new_session_is_one_participant(database):
    plain_study(database, "relevance", entry="panel")
    token = join(database, link=PROLIFIC)
    work(database, token, 2)
    again = PROLIFIC | {"SESSION_ID": "second"}
    assert arrive(database, again).position == 3
    assert current_screen(database, join(database, link=again)).position == 3
    assert len(people(database)) == 1
    assert pay.pay_list_csv(database, "plain").splitlines()[1:] == ["5f3a,s1,first,unfinished"]


def test_another_panels_names_can_be_used(database):
    plain_study(database, "relevance", entry="panel", panel={"participant": "workerId"})
    assert arrive(database, PROLIFIC).outcome == "bad_link"
    assert isinstance(arrive(database, {"workerId": "A1B2"}), Welcome)


@pytest.mark.parametrize(
    "link",
    [
        {"study": "other"},
        {"token": "guess"},
        {"token": "\0"},
        {"PROLIFIC_PID": "{{%PROLIFIC_PID%}}"},
    ],
)
def test_a_bad_link_is_told_so(database, link):
    plain_study(database, "relevance", entry="panel")
    assert arrive(database, link).outcome == "bad_link"


def test_the_bare_address_never_guesses_between_studies(database):
    for name, reached in [
        ("demo", "demo"),
        ("demo-short", "demo"),
        ("mine", "mine"),
        ("more", None),
    ]:
        plain_study(database, "relevance", name=name)
        settings = arrive(database, {}).settings
        assert (settings and settings.name) == reached


def test_an_invitation_admits_one_person(database):
    plain_study(database, "relevance", entry="invitation")
    (token,) = running.invite(database, "plain", 1)
    assert arrive(database, {"study": "plain"}).outcome == "bad_link"
    with pytest.raises(TurnedAwayError):
        join(database)
    assert isinstance(arrive(database, {"token": token}), Welcome)
    assert [join(database, link={"token": token}) for _ in range(2)] == [token, token]
    assert len(people(database)) == 1


@pytest.mark.parametrize("state", ["paused", "closed"])
def test_only_newcomers_are_turned_away_from_a_study_that_is_not_open(database, state):
    plain_study(database, "relevance")
    working = join(database)
    running.set_state(database, "plain", state)
    assert arrive(database, {}).outcome == state
    with pytest.raises(TurnedAwayError):
        join(database)
    assert len(work(database, working)) == 4
    running.set_state(database, "plain", "open")
    assert isinstance(arrive(database, {}), Welcome)


def test_a_share_under_the_ceiling_or_none_both_reach_a_proper_end(database):
    codes = {"completed": {"code": "DONE"}, "full": {"code": "FULL"}}
    plain_study(
        database, "relevance", raters_per_item=1, trials_per_participant=3, completion=codes
    )
    first, second = join(database), join(database)
    assert [len(work(database, token)) for token in (first, second)] == [2, 2]
    assert current_screen(database, second).completion.code == "DONE"
    assert arrive(database, {}).completion.code == "FULL"
    with pytest.raises(TurnedAwayError) as refusal:
        join(database)
    assert refusal.value.end.outcome == "full"


def test_simulated_people_take_no_real_place(database):
    plain_study(database, "relevance", raters_per_item=1)
    work(database, join(database, pool="simulated"))
    assert collect(database, "plain").answers.empty
    assert not isinstance(trial_of(database, join(database)), End)


def test_a_study_with_no_cap_is_never_full_and_keeps_its_sides_even(database):
    plain_study(database, {"kind": "choice", "queries": 1}, raters_per_item=2, no_cap=True)
    for _ in range(8):
        assert isinstance(arrive(database, {"study": "plain"}), Welcome)
        assert len(work(database, join(database))) == 1
        progress = progress_of(database, "plain")
        assert progress.answered < progress.needed
    choices = collect(database, "plain").answers.query("question == 'choice'")
    assert (len(choices), choices.surplus.sum(), choices.flipped.sum()) == (8, 0, 4)
    assert simulate(database, "plain", 8) == 2
