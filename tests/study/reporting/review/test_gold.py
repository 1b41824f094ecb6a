"""From disagreements, through rulings, to the gold files."""

import json
import time
from collections import Counter
from itertools import combinations
from random import Random
from statistics import fmean

import pytest

from core.errors import InputError
from db import rulings
from db.database import Database
from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.analysis.findings.gold import gold_of
from study.design.building import build_study
from study.design.study_file import read_study_file
from study.fieldwork import keeping, running, team
from study.fieldwork.participation import Entry, answer, deliver, join
from study.fieldwork.participation.leaving import withdraw
from study.fieldwork.ruling import FLAGS, NO_GOLD, rule
from study.fieldwork.simulation import simulate
from study.model.questions.label import Label
from study.model.questions.labels import Labels
from study.model.questions.order import Order
from study.model.questions.scale import Scale
from study.model.tasks.standard import CHOSEN
from study.reporting.export import export_files
from study.reporting.review.analysis import analysis_of
from study.reporting.review.disputes import docket_of
from study.reporting.review.offers import offers
from tests.command_line import treejury
from tests.plain_study import trial_of
from tests.study.design.building.studies import experiment
from tests.study.design.experiments.test_annotation import question
from tests.study.reporting.report.studies import HOSTILE, rows_of

TEAM = ("ana", "ben", "cy")
TONE = question("label", "tone", options=["good", "bad", "mixed"])
TOPICS = question("labels", "topics", options=["food", "price", "staff"], required=False)
_OF_TEXTS = ("annotation", "questionnaire")


class Project:
    """Each row's text is its id, so that an annotator can look up what to say."""

    def __init__(self, folder, database):
        self.folder, self.database = folder, database

    def build(self, rows, *questions, top="", kind="annotation", **keys):
        rows = [{"text": row["id"], **row} for row in rows] if kind in _OF_TEXTS else rows
        lines = (json.dumps(row) + "\n" for row in rows)
        (self.folder / "items.jsonl").write_text("".join(lines))
        keys |= {"questions": list(questions)} if questions else {}
        source = f'name = "s"\nannotators = {json.dumps(TEAM)}\n{top}\n'
        source += experiment(kind, items="items.jsonl", **keys)
        (self.folder / "study.toml").write_text(source)
        built = build_study(self.database, read_study_file(self.folder / "study.toml"))
        self.tokens = team.tokens(self.database, "s")
        return built

    def label(self, say, who=TEAM, flags=None, most=10**9):
        """`say` gets the annotator's index and the first text shown."""
        for name in who:
            token = join(self.database, "s", self.tokens[name], {"token": self.tokens[name]})
            for _ in range(most):
                if not hasattr(trial := trial_of(self.database, token), "questions"):
                    break
                text = trial.content.stimuli[0].text
                if note := (flags or {}).get((name, text)):
                    screen = f"{trial.id.partition('.')[0]}.flag"
                    deliver(self.database, Entry(token, screen, trial.position, {"flag": note}))
                answer(self.database, trial, say(TEAM.index(name), text))

    def rule(self, id_, key, value):
        rule(self.database, "s", docket_of(self.database, "s").found(id_)[0][0], key, value)

    def open(self):
        docket = docket_of(self.database, "s")
        cases = docket.open_cases(docket.rulings())
        items = docket.items([item for item, _ in cases])
        return [(items[item].name, key) for item, key in cases]

    def file(self, name, simulated=False):
        content = export_files(self.database, "s", simulated)[name]
        is_csv = name.endswith(".csv")
        return rows_of(content) if is_csv else [json.loads(each) for each in content.splitlines()]

    def gold(self):
        return {row["id"]: (row["value"], row["source"]) for row in self.file("gold.csv")}


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path, Database(tmp_path / "s.db"))


SAID = {"same": "good good good", "two": "bad good bad", "three": "good bad mixed"}


def three_items(project, **options):
    project.build([{"id": id_} for id_ in SAID], TONE)
    project.label(lambda who, text: {"tone": SAID[text].split()[who]}, **options)


def test_rulings_settle_the_worst_first_and_never_change_a_finding(tmp_path, either_database):
    three_items(project := Project(tmp_path, either_database))
    before = analysis_of(project.database, "s").findings
    assert project.open() == [("three", "tone"), ("two", "tone")]
    assert project.gold() == {
        "same": ("good", "unanimous"),
        "two": ("bad", "majority"),
        "three": ("", "open"),
    }
    project.rule("three", "tone", "bad")
    project.rule("three", "tone", "mixed")
    project.rule("two", "tone", NO_GOLD)
    assert project.open() == []
    assert [*project.gold().values()][1:] == [("", "open"), ("mixed", "adjudicated")]
    after = analysis_of(project.database, "s")
    assert len(after.collected.rulings) == 2
    assert after.findings == before
    project.rule("two", "tone", None)
    assert project.open() == [("two", "tone")]
    with pytest.raises(InputError, match='no answer to "tone"'):
        project.rule("two", "tone", "great")


def test_a_flag_comes_first_until_any_ruling_after_it_and_is_exported(project):
    three_items(project, who=["ana", "ben"], flags={("ben", "same"): HOSTILE})
    assert project.open() == [("same", FLAGS), ("two", "tone"), ("three", "tone")]
    project.rule("same", FLAGS, "")
    project.rule("two", "tone", "bad")
    assert project.open() == [("three", "tone")]
    assert project.gold()["same"] == ("good", "unanimous")
    before_the_flag = time.time()
    project.label(lambda *_: {"tone": "good"}, ["cy"], {("cy", "two"): "sarcasm"})
    assert project.open() == [("two", FLAGS), ("three", "tone")]
    rule(project.database, "s", 2, "tone", "good", seen_at=before_the_flag)
    assert project.open()[0] == ("two", FLAGS)
    notes = [(row["annotator"], row["id"], row["note"]) for row in project.file("flags.csv")]
    assert notes == [("ben", "same", f"'{HOSTILE}"), ("cy", "two", "sarcasm")]


@pytest.mark.parametrize("plan", ["", "[plan]\nexclude_unfinished = true"], ids=["all", "finished"])
def test_the_list_and_the_gold_follow_from_the_answers_that_count(project, plan):
    random = Random(1)
    project.build([{"id": f"r{n}"} for n in range(20)], TONE, top=f"cannot_judge = true\n{plan}")

    def say(who, text):
        passes = text == "r0" or random.random() < 0.1
        tone = random.choice(["good"] * 3 + ["bad", "mixed"])
        return {"cannot_judge": "unclear"} if passes else {"tone": tone}

    project.label(say, TEAM[:2])
    project.label(say, TEAM[2:], most=12)
    for excluded in (None, 2):
        if excluded:
            running.exclude(project.database, "s", excluded, "hasty")
        names = {row["item"]: row["name"] for row in project.file("items.csv")}
        counted = [row for row in project.file("answers.csv") if row["counted"] == "true"]
        given = {name: [] for name in names.values()}
        for row in (row for row in counted if row["question"] == "tone"):
            given[names[row["item"]]].append(row["value"])
        seen = {names[row["item"]] for row in counted}
        spread = {
            id_: fmean(a != b for a, b in combinations(values, 2)) if values else 1
            for id_, values in given.items()
            if len(set(values)) != 1 and id_ in seen
        }
        listed = [id_ for id_, _ in project.open()]
        assert sorted(listed) == sorted(spread)
        assert [spread[id_] for id_ in listed] == sorted(spread.values(), reverse=True)
        for id_, (value, source) in project.gold().items():
            top, votes = (Counter(given[id_]).most_common(1) or [("", 0)])[0]
            expected = "unanimous" if votes == len(given[id_]) else "majority"
            is_clear = 2 * votes > len(given[id_])
            assert (value, source) == ((top, expected) if is_clear else ("", "open"))


@pytest.mark.parametrize(
    ("asked", "values", "gold"),
    [
        (Label("q", "", tuple("abc")), "a a b c", None),
        (Label("q", "", tuple("abc")), "a a b c a", "a"),
        (Labels("q", "", tuple("abc")), "a;b a;c b;c", "a;b;c"),
        (Labels("q", "", tuple("abc")), "a;b a", None),
        (Labels("q", "", tuple("abc")), "; ; a", ";"),
        (Scale("q", "", ("",) * 5), "1 2 3", None),
        (Order("q", "", tuple("ABC")), "0;1;2 0;2;1 1;0;2", "0;1;2"),
        (Order("q", "", tuple("ABC")), "0;1;2 1;2;0 2;0;1", None),
    ],
)
def test_a_majority_is_more_than_half_for_every_part(asked, values, gold):
    assert gold_of(asked, values.split())[:2] == (gold, "open" if gold is None else "majority")


def test_the_gold_files_carry_every_column_under_the_researchers_ids(project):
    rows = [
        {"id": "a;1", "source": HOSTILE, "meta": {"tags": ["x"]}, "note": "half \ud83d"},
        {"id": "007", "source": "web", "own_source": "taken"},
    ]
    project.build(rows, TONE, TOPICS)
    project.label(lambda _, text: {"tone": "bad", "topics": "price;food" * (text == "007")})
    table, objects = project.file("gold.csv"), project.file("gold.jsonl")
    assert [(row["id"], row["question"], row["value"]) for row in table] == [
        ("a;1", "tone", "bad"),
        ("a;1", "topics", ""),
        ("007", "tone", "bad"),
        ("007", "topics", "food;price"),
    ]
    assert [each["value"] for each in objects] == ["bad", [], "bad", ["food", "price"]]
    assert {row["source"] for row in (*table, *objects)} == {"unanimous"}
    first = objects[0]
    assert (first["own_own_source"], first["meta"]) == (HOSTILE, {"tags": ["x"]})
    assert (first["text"], first["note"], "meta.tags" in first) == ("a;1", "half ?", False)
    assert (table[0]["own_own_source"], table[3]["own_source"]) == (f"'{HOSTILE}", "taken")


def test_a_pair_that_stands_the_other_way_round_gets_the_other_letter(project):
    rows = [{"id": "p", "text_a": "x", "text_b": "y"}, {"id": "q", "text_a": "y", "text_b": "x"}]
    project.build(rows, kind="choice")
    project.label(lambda _, left: {CHOSEN: "0" if left == "x" else "1"})
    assert project.gold() == {"p": ("a", "unanimous"), "q": ("b", "unanimous")}


def test_known_answers_give_accuracy_and_the_confusion_names_who(project):
    known = {"same": ("Good", ["food"]), "two": ("good", None), "three": ("", None)}
    rows = [{"id": i, "gold": tone, "gold_topics": topics} for i, (tone, topics) in known.items()]
    assert project.build(rows, TONE, TOPICS).notices == ()
    topics = ("food", "food", "food;staff")
    project.label(lambda who, text: {"tone": SAID[text].split()[who], "topics": topics[who]})
    report = treejury("report", "s", "--json", "--db", project.database.file).json
    found = [(a["question"], a["name"], a["right"], a["known"]) for a in report["accuracy"]]
    assert found == [
        *(("tone", "ana", 1, 2), ("tone", "ben", 2, 2), ("tone", "cy", 1, 2)),
        *(("topics", "ana", 1, 1), ("topics", "ben", 1, 1), ("topics", "cy", 0, 1)),
    ]

    def confusion():
        columns = ("given", "in_place_of", "annotator", "times")
        return {" ".join(row[c] for c in columns) for row in project.file("confusion.csv")}

    assert {"good bad ben 1", "good bad ana 1", "bad good ben 1"} < confusion()
    project.rule("three", "tone", "bad")
    expected = {"good bad ana 1", "good bad ben 1", "mixed bad cy 1", "staff (none) cy 3"}
    assert confusion() == expected


def test_the_best_of_three_models_is_known_only_for_its_own_pairs(project):
    row = {"id": "p", "prompt": "Hi", "gold": "model_b"}
    project.build([row | {f"model_{c}": c for c in "abc"}], kind="choice")
    hidden = collect(project.database, "s").items.hidden
    known = {each.sides: [each.sides[int(v)] for v in each.known.values()] for each in hidden}
    assert [*known.values()] == [["model_b"], [], ["model_b"]]


def test_a_faulty_known_answer_is_refused_unless_the_column_may_mean_something_else(project):
    rows = [{"id": "a", "gold": "good"}, {"id": "b", "gold": "godo", "gold_label": "x"}]
    with pytest.raises(
        InputError, match=r'line 2, "gold": "godo" is no answer. Did you mean "good'
    ):
        project.build(rows, TONE)
    assert "No known answers were read" in project.build(rows, kind="questionnaire").notices[-1]
    (notice,) = project.build([rows[1] | {"gold": ""}], TONE).notices
    assert 'columns = { gold = "gold_label" }' in notice
    project.build(rows, TONE, columns={"gold": ""})


def test_rulings_last_through_growth_and_withdrawal_and_go_with_the_answers(project):
    def stored(name="s"):
        return len(collect(project.database, name).rulings)

    three_items(project, flags={("cy", "same"): "mine"})
    project.rule("three", "tone", "mixed")
    project.build([{"id": id_, "batch": "1"} for id_ in (*SAID, "new")], TONE)
    withdraw(project.database, project.tokens["cy"])
    assert project.open() == [("two", "tone")]
    assert [*project.gold().values()][2:] == [("mixed", "adjudicated"), ("", "open")]
    assert {row["batch"] for row in project.file("gold.csv")} == {"1"}

    simulate(project.database, "s", 3)
    assert "adjudicated" not in {row["source"] for row in project.file("gold.csv", True)}
    keeping.copy_study(project.database, "s", "copy")
    assert (stored(), stored("copy")) == (1, 0)
    backup = keeping.discard_participants(project.database, "s", 3)
    assert stored() == 0
    assert len(collect(Database(backup), "s").rulings) == 1
    project.rule("two", "tone", "bad")
    keeping.delete_study(project.database, "s")
    with project.database.read() as tx:
        assert tx.execute(rulings.rulings.select()).all() == []
    assert findings_of(collect(project.database, "copy")).started == 0


@pytest.mark.parametrize(
    ("asked", "given", "expected"),
    [
        (Label("q", "", tuple("xyz"), keys=("2", "", "r")), "x y", "x:2 y:1 z:3"),
        (Scale("q", "", ("",) * 3, lowest=0), "0 2", "0:0 1:1 2:2"),
        (Scale("q", "", ("",) * 3, lowest=-1), "0 1", "-1:1 0:2 1:3"),
        (Label("q", "", tuple("abcdefghijkl")), "l k k", "k:1 l:2"),
        (Labels("q", "", tuple("abc")), "a;b a a;c", "a:1 a;b:2 a;c:3"),
    ],
)
def test_each_offer_has_a_key_of_its_own(asked, given, expected):
    assert " ".join(map(":".join, offers(asked, given.split()))) == expected


def test_a_ranking_and_marks_have_known_answers_and_gold_too(project):
    row = {"id": "p", "prompt": "Hi", "gold": "model_c > model_a > model_b"}
    project.build([row | {f"model_{c}": c for c in "abc"}], kind="ranking")
    assert collect(project.database, "s").items.hidden[0].known == {"ranking": "2;0;1"}
    project.rule("p", "ranking", "1;2;0")
    (gold,) = project.file("gold.jsonl")
    assert (gold["value"], gold["prompt"]) == (["model_b", "model_c", "model_a"], "Hi")

    marks = [{"start": 2, "end": 5, "label": "marked"}]
    project.build([{"id": "😀 a b", "gold": marks}], question("marks"))
    project.label(lambda who, _: {"marks": json.dumps(marks if who else [])})
    accuracy = findings_of(collect(project.database, "s")).accuracy
    assert [each.right for each in accuracy] == [0, 1, 1]
    assert project.file("gold.jsonl")[0]["value"] == [marks[0] | {"text": "a b"}]
