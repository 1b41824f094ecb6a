"""What a participant's browser and the server say to each other."""

import csv
import io
import json
from itertools import count

import pytest

from db.database import Database
from pages.participant.exchange import Request, exchange
from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.fieldwork.progress import stamp_of
from study.reporting.export.files import export_files
from study.reporting.review.analysis import analysis_of
from tests.plain_study import plain_study

QUIZ = {"question": "Judge?", "options": ["looks", "sense"], "answer": "sense"}
_ids = count()


class Browser:
    def __init__(self, database, remembered=(), **link):
        self.database, self.link = database, link or {"study": "plain"}
        self.remembered = list(remembered)
        self.send()

    def send(self, *entries, **more):
        body = {"link": self.link, "remembered": self.remembered, "entries": entries, **more}
        reply = exchange(self.database, Request.read(json.dumps(body).encode()))
        self.reply = json.loads(json.dumps(reply, ensure_ascii=False).encode())
        self.link = self.link | ({"token": reply["token"]} if reply["token"] else {})
        return [reply["receipts"].get(entry["id"]) for entry in entries]

    @property
    def screen(self):
        return self.reply["screens"][0]

    def entry(self, *values, screen=None, seconds=2):
        screen = screen or self.screen
        return {
            **{"id": str(next(_ids)), "token": self.link["token"], "screen": screen["id"]},
            **{"position": screen["position"], "seconds": seconds, "hidden_seconds": 1},
            "given": {str(number): value for number, value in enumerate(values)},
        }

    def start(self):
        self.send(agree={key: self.screen[key] for key in ("token", "consent")})
        self.send(self.entry())
        return self

    def answer(self, *values):
        return self.send(self.entry(*values))[0]

    def go_back(self):
        self.send(before=self.screen["position"])
        return self.screen


@pytest.fixture
def database(tmp_path):
    return Database(tmp_path / "study.db")


def stored(database, *columns):
    return collect(database, "plain").answers[list(columns)].to_numpy().tolist()


def exported(database, file):
    return list(csv.DictReader(io.StringIO(export_files(database, "plain")[file].decode())))


def test_an_outbox_sent_twice_is_stored_once_with_the_browsers_times(either_database):
    plain_study(either_database, {"kind": "relevance", "queries": 8})
    browser = Browser(either_database).start()
    ahead = browser.reply["screens"]
    assert [screen["position"] for screen in ahead] == [1, 2, 3, 4, 5]
    outbox = [browser.entry(str(n), screen=s, seconds=n) for n, s in enumerate(ahead, 1)]
    assert browser.send(*outbox[1:]) == [None] * 4
    for _ in range(2):
        assert browser.send(*outbox) == [{"refused": False, "note": None}] * 5
    rows = stored(either_database, "value", "seconds", "hidden_seconds")
    assert rows == [[str(n), n, 1] for n in range(1, 6)]
    browser.send(known=browser.reply["order"][:2])
    assert [screen["position"] for screen in browser.reply["screens"]] == [8]


def test_a_refused_answer_stops_those_behind_it_and_half_an_emoji_is_not_refused(database):
    plain_study(database, "choice")
    browser = Browser(database).start()
    second = browser.entry("0", "fine \ud83d", screen=browser.reply["screens"][1])
    refusal, behind = browser.send(browser.entry("0", "x" * 5001), second)
    assert (refusal["refused"], behind, browser.screen["position"]) == (True, None, 1)
    assert "shorten" in refusal["note"]["text"]
    browser.send(browser.entry("0", "short"), second)
    assert stored(database, "value")[1::2] == [["short"], ["fine ?"]]


def test_the_last_answer_counts_and_a_stale_tab_cannot_undo_it(either_database):
    database = either_database
    plain_study(database, "choice", raters_per_item=2)
    for browser in (Browser(database).start(), Browser(database).start()):  # one for each side
        side_1 = int(
            browser.screen["item"].index("side 1") > browser.screen["item"].index("side 0")
        )
        first = browser.entry(str(side_1), "first")
        browser.send(first)
        stamp = stamp_of(database, "plain")
        assert browser.go_back()["given"] == first["given"]
        stale, second = browser.entry(str(side_1), "stale"), browser.entry(str(1 - side_1), "last")
        notes = [receipt["note"] for receipt in browser.send(second, first, second, stale)]
        assert [bool(note) for note in notes] == [False, False, False, True]
        assert stamp_of(database, "plain") != stamp

    def values(file):
        return [(row["revision"], row["value"]) for row in exported(database, file)]

    assert values("answers.csv") == [("2", "alpha"), ("2", "last")] * 2
    assert values("earlier-answers.csv") == [("1", "beta"), ("1", "first")] * 2
    assert stored(database, "seconds") == [[4]] * 4
    browser.send(withdraw=True)
    assert len(values("earlier-answers.csv")) == 2


def test_a_check_looks_like_any_trial_and_cannot_be_redone(database):
    experiment = {"kind": "relevance", "queries": 3, "comprehension": [QUIZ]}
    plain_study(database, experiment, attention_checks=1, wording={"check": "Pick {answer}."})
    browser = Browser(database).start()
    assert len(browser.reply["screens"]) == 1
    browser.answer("sense")
    ahead = browser.reply["screens"]
    check = next(screen for screen in ahead if "Pick" in screen["questions"][0]["text"])

    def without_what_shows(screen):
        questions = [question | {"text": ""} for question in screen["questions"]]
        step = screen["id"].partition(".")[2]
        return screen | {"id": step, "position": 0, "item": "", "questions": questions}

    assert all(without_what_shows(each) == without_what_shows(check) for each in ahead)
    assert browser.reply["earliest"] == 2
    browser.send(*(browser.entry("1", screen=screen) for screen in ahead[:3]))
    assert check["position"] == 4
    assert [browser.go_back()["position"] for _ in range(2)] == [3, 2]
    assert [screen["position"] for screen in browser.reply["screens"]] == [2, 3, 5]
    again = check | {"id": check["id"][:-1] + "1"}
    browser.send(browser.entry("2", screen=again))
    assert stored(database, "value") == [["sense"], ["1"], ["1"], ["1"]]


def test_only_a_persons_own_token_goes_back_and_only_where_the_study_allows(database):
    plain_study(database, "relevance", entry="panel")
    plain_study(database, "relevance", name="forward", go_back=False)
    member = Browser(database, study="plain", PROLIFIC_PID="m").start()
    forward = Browser(database, study="forward").start()
    for browser in (member, forward):
        browser.answer("5")
    assert forward.go_back()["position"] == 2
    elsewhere = Browser(database, study="plain", PROLIFIC_PID="m")
    assert elsewhere.go_back()["position"] == 2
    elsewhere.send(elsewhere.entry("1", screen=member.go_back()))
    assert stored(database, "value") == [["5"]]
    same_browser = Browser(database, [member.link["token"]], study="plain", PROLIFIC_PID="m")
    assert same_browser.go_back()["position"] == 1


@pytest.mark.parametrize(("shared", "page"), [(False, "trial"), (True, "welcome")])
def test_one_browser_is_one_rater_unless_the_computer_is_shared(database, shared, page):
    plain_study(database, "relevance", shared_computer=shared)
    plain_study(database, "relevance", name="other")
    tokens = [Browser(database).start().link["token"]]
    assert Browser(database, tokens).screen["page"] == page
    assert Browser(database, tokens, study="other").screen["page"] == "welcome"
    member = Browser(database, tokens, study="plain", PROLIFIC_PID="another")
    assert (member.screen["page"], member.screen["one_per_browser"]) == ("welcome", False)


def test_nobody_is_enrolled_under_a_consent_text_that_they_did_not_see(database):
    plain_study(database, "relevance")
    browser = Browser(database)
    browser.send(agree={"token": "a" * 32, "consent": "an older version"})
    assert browser.screen["page"] == "welcome"
    assert collect(database, "plain").participants.empty


def test_a_tie_counts_half_for_each_side(database):
    plain_study(database, {"kind": "triplet", "ties": True}, raters_per_item=2)
    for browser in (Browser(database).start(), Browser(database).start()):
        while browser.screen["page"] == "trial":
            item = browser.screen["item"]
            alpha = str(int(item.index("side 0") > item.index("side 1")))
            browser.answer(alpha if "q0" in item else "tie")
    (found,) = findings_of(collect(database, "plain")).experiments
    assert (found.ties, found.comparisons[0].mean_a, found.comparisons[0].mean_b) == (
        6,
        0.625,
        0.375,
    )
    rows = exported(database, "answers.csv")
    assert sorted((row["value"], bool(row["side"])) for row in rows) == [
        *[("alpha", True)] * 2,
        *[("tie", False)] * 6,
    ]
    analysis = analysis_of(database, "plain")
    assert analysis.tallies[0].bars == {"alpha": (2,), "beta": (0,), "tie": (6,)}
    assert "counts half for each side, and there were 6" in str(analysis.report)

    plain_study(database, "triplet", name="forced")
    assert Browser(database, study="forced").start().answer("tie")["refused"]
