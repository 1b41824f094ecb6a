import time
from collections import Counter
from unittest import mock

import pytest

from core.errors import InputError
from db import flags
from study.analysis.collected import collect
from study.fieldwork import keeping, running, team
from study.fieldwork.participation import (
    End,
    Entry,
    Welcome,
    answer,
    arrive,
    deliver,
    join,
    look_ahead,
)
from study.fieldwork.participation.annotating import listed_items
from study.fieldwork.progress import progress_of
from study.fieldwork.simulation import simulate
from study.model.studies import REAL
from tests.command_line import treejury
from tests.plain_study import plain_study, trial_of, work

TEAM = ("ana", "ben", "cy")
MONTH = 30 * 24 * 3600


@pytest.fixture
def database(either_database):
    return either_database


def start(database, items=10, kind="relevance", **settings):
    plain_study(database, {"kind": kind, "queries": items}, annotators=TEAM, **settings)
    return agreed(database)


def agreed(database):
    tokens = team.tokens(database, "plain")
    for token in tokens.values():
        join(database, "plain", token, {"token": token})
    return tokens


def counted(database):
    """The items that count, by annotator."""
    collected = collect(database, "plain")
    answers = collected.answers.query("role == 'main' and not excluded and not surplus")
    names = answers.participant.map(collected.participants.set_index("participant")["name"])
    return {name: set(items) for name, items in answers["item"].groupby(names)}


def raters_per_item(database):
    return Counter(Counter(item for items in counted(database).values() for item in items).values())


@pytest.mark.parametrize(
    ("settings", "raters", "loads"),
    [
        ({}, {3: 45}, [45, 45, 45]),
        ({"raters_per_item": 2}, {2: 45}, [30, 30, 30]),
        ({"overlap": 0.2}, {3: 9, 1: 36}, [21, 21, 21]),
    ],
)
@pytest.mark.parametrize("location", ["sqlite"], indirect=True)
def test_the_work_is_shared_out_as_asked_with_no_ceiling(database, settings, raters, loads):
    for token in start(database, 45, **settings).values():
        work(database, token)
    assert raters_per_item(database) == raters
    assert sorted(map(len, counted(database).values())) == loads
    progress = progress_of(database, "plain")
    assert progress.answered == progress.needed == sum(loads)


def test_work_is_kept_over_a_break_and_a_closing(database):
    tokens = start(database)
    work(database, tokens["ana"], 3, now=time.time() - MONTH)
    work(database, tokens["ben"])
    running.set_state(database, "plain", "closed")
    assert progress_of(database, "plain").people[0].status == "active"
    assert arrive(database, {"token": tokens["ana"]}).position == 4
    work(database, tokens["ana"])
    assert raters_per_item(database) == {2: 10}


def test_nobody_counts_before_agreeing_and_links_outlive_a_rebuild(database):
    plain_study(database, "relevance", annotators=TEAM)
    tokens = team.tokens(database, "plain")
    assert arrive(database, {"study": "plain"}).outcome == "bad_link"
    assert isinstance(arrive(database, {"token": tokens["ana"]}), Welcome)
    assert collect(database, "plain").participants.empty
    assert simulate(database, "plain", 9) == 3
    with mock.patch("study.design.building.build.differences", return_value=[]):
        assert plain_study(database, "choice", annotators=TEAM, fresh=True).action == "built"
    work(database, agreed(database)["ana"], 2)
    keeping.discard_participants(database, "plain", 3).unlink()
    assert agreed(database) == tokens
    assert len(work(database, tokens["ana"])) == 4
    assert raters_per_item(database) == {1: 4}


def test_an_annotator_jumps_flags_and_changes_an_answer_after_the_end(database):
    tokens = start(database, 8)
    token, link = tokens["ana"], {"token": tokens["ana"]}
    work(database, token, 1)
    ahead = look_ahead(database, link, at=7).screens
    assert [screen.position for screen in ahead] == [7, 8, 2, 3, 4]
    answer(database, ahead[0], {"relevance": "2"})
    deliver(database, Entry(token, f"{ahead[1].trial_id}.flag", 8, {"flag": "garbled"}))

    def positions(which, whose=token):
        return [each.position for each in listed_items(database, whose, which, 1)]

    assert positions("unanswered") == [2, 3, 4, 5, 6, 8]
    assert (positions("flagged"), positions("flagged", tokens["ben"])) == ([8], [])
    assert [trial.position for trial in work(database, token)] == [2, 3, 4, 5, 6, 8]
    again, last, end = look_ahead(database, link, at=7).screens
    assert (again.given, last.flag, end.outcome) == ({"relevance": "2"}, "garbled", "completed")
    answer(database, again, {"relevance": "5"})
    collected = collect(database, "plain")
    assert collected.answers.value.tolist() == [*"111111", "5", "1"]
    assert collected.participants.answered.tolist() == [8, 0, 0]
    with database.read() as tx:
        (flag,) = flags.in_pool(tx, collected.study.id, REAL)
    assert (flag.name, flag.item, flag.note) == ("ana", collected.answers["item"][7], "garbled")


def test_a_participant_cannot_answer_out_of_turn(database):
    plain_study(database, "relevance")
    token = join(database, "plain", "a" * 32)
    trial = trial_of(database, token)
    assert deliver(database, Entry(token, f"{trial.trial_id + 2}.0.0", 3, {"0": "1"})) == "early"
    assert listed_items(database, token, "all", 1) == []


def test_remaining_work_goes_to_others_and_a_late_answer_still_counts(database):
    tokens = start(database, 12, raters_per_item=1)
    work(database, tokens["ana"], 1)
    on_her_screen = trial_of(database, tokens["ana"])
    work(database, tokens["ben"])
    team.add_annotator(database, "plain", "dee")
    said = team.hand_over(database, "plain", "ana", ["ben", "dee"])
    assert said.endswith("1 item to ben, 2 items to dee")
    answer(database, on_her_screen, {"relevance": "4"})
    assert isinstance(look_ahead(database, {"token": tokens["ana"]}).screens[0], End)
    for token in agreed(database).values():
        work(database, token)
    sizes = {name: len(items) for name, items in counted(database).items()}
    assert sizes == {"ana": 2, "ben": 5, "cy": 4, "dee": 2}
    assert raters_per_item(database) == {1: 11, 2: 1}


def test_a_new_annotator_gets_what_everyone_gets_with_sides_still_even(database):
    start(database, 10, "choice")
    team.add_annotator(database, "plain", " dee ")
    for token in agreed(database).values():
        work(database, token)
    answers = collect(database, "plain").answers.query("question == 'choice'")
    assert answers.groupby("item").flipped.agg(["size", "sum"]).values.tolist() == [[4, 2]] * 10
    with pytest.raises(InputError, match="same name"):
        team.add_annotator(database, "plain", "DEE")


def test_undoing_an_exclusion_returns_the_unanswered_items_too(database):
    token = start(database, 5)["ana"]
    on_her_screen = trial_of(database, token)
    running.exclude(database, "plain", 1, "a mistake")
    answer(database, on_her_screen, {"relevance": "4"})
    running.undo_exclusion(database, "plain", 1)
    assert len(work(database, token)) == 4
    assert raters_per_item(database) == {1: 5}


def test_a_replaced_link_stops_working_and_the_new_one_goes_on(database, location):
    old = start(database)["ana"]
    work(database, old, 2)
    flags = ("--replace", "ana", "--url", "https://lab.example/jury/", "--json", "--db", location)
    links = treejury("links", "plain", *flags).json
    address, _, new = links["ana"].partition("?token=")
    assert (list(links), address) == (list(TEAM), "https://lab.example/jury/")
    assert arrive(database, {"token": old}).outcome == "bad_link"
    assert arrive(database, {"token": new}).position == 3
    assert '"ana"' in treejury("hand-over", "plain", "anna", "--db", location).err
