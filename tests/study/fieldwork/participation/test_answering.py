from dataclasses import replace

import pytest

from db.database import Database
from study.analysis.collected import collect
from study.fieldwork.participation import End, answer, current_screen
from study.model.questions.question import InvalidAnswerError
from tests.plain_study import join, plain_study, trial_of, work

PRACTICE = {"stimuli": ["a cat", "a kitten"], "expected": [4, 5], "feedback": "Both are cats."}
QUIZ = {"question": "What do you judge?", "options": ["looks", "meaning"], "answer": "meaning"}


@pytest.fixture
def database(either_database):
    return either_database


def stored(database, *columns):
    return collect(database, "plain").answers[list(columns)].to_numpy().tolist()


def test_second_tab_cannot_answer_the_same_trial_or_the_next(database):
    plain_study(database, "similarity")
    token = join(database)
    seen = trial_of(database, token)
    answer(database, seen, {"similarity": "5"})
    answer(database, seen, {"similarity": "1"})
    assert stored(database, "position", "value") == [[1, "5"]]
    assert current_screen(database, token).position == 2


def test_a_token_opens_only_its_own_trials(database):
    plain_study(database, "similarity")
    mine, theirs = (trial_of(database, join(database)) for _ in range(2))
    answer(database, replace(theirs, token=mine.token), {"similarity": "5"})
    answer(database, replace(theirs, token="guess"), {"similarity": "5"})
    assert stored(database, "value") == []


@pytest.mark.parametrize(
    "given",
    [
        {},
        {"choice": "0"},
        {"choice": "0", "reason": "  "},
        {"choice": "2", "reason": "x"},
        {"choice": "0", "reason": "x", "other": "1"},
        {"choice": "0", "reason": "x" * 5001},
        {"cannot_judge": "not offered in this study"},
    ],
)
def test_an_answer_that_does_not_fit_its_trial_stores_nothing(tmp_path, given):
    database = Database(tmp_path / "study.db")
    plain_study(database, "choice")
    seen = trial_of(database, join(database))
    with pytest.raises(InvalidAnswerError):
        answer(database, seen, given)
    assert current_screen(database, seen.token) == seen


def test_a_choice_is_stored_as_the_stimulus_whichever_side_it_was_on(database):
    def pick_side_1(trial):
        texts = [stimulus.text for stimulus in trial.content.stimuli]
        return {"choice": str(int(texts[1].endswith("side 1"))), "reason": "'); DROP TABLE x; 中文"}

    plain_study(database, "choice", raters_per_item=2)
    for _ in range(2):
        work(database, join(database), given=pick_side_1)
    assert {tuple(row) for row in stored(database, "flipped", "value")} == {
        (flipped, value) for flipped in (True, False) for value in ("1", "'); DROP TABLE x; 中文")
    }


def test_time_on_the_instructions_is_not_time_on_the_trial(database):
    plain_study(database, "relevance")
    token = join(database, now=1000)
    answer(database, trial_of(database, token, now=1060), {"relevance": "3"}, now=1064.5)
    answer(database, trial_of(database, token), {"relevance": "3"}, now=1066.5)
    assert stored(database, "seconds") == [[4.5], [2.0]]


def test_cannot_judge_needs_a_reason_and_is_no_score(database):
    plain_study(database, "relevance", cannot_judge=True)
    seen = trial_of(database, join(database))
    with pytest.raises(InvalidAnswerError):
        answer(database, seen, {"cannot_judge": ""})
    answer(database, seen, {"cannot_judge": "I do not know these films"})
    assert stored(database, "question", "value") == [["cannot_judge", "I do not know these films"]]


def test_practice_waits_with_its_feedback_and_keeps_the_first_try(database):
    plain_study(database, {"kind": "similarity", "practice": [PRACTICE]})
    token = join(database)
    answer(database, trial_of(database, token), {"similarity": "2"})
    with_feedback = current_screen(database, token)
    assert (with_feedback.position, with_feedback.content.feedback) == (1, "Both are cats.")
    answer(database, with_feedback, {"similarity": "5"})
    assert stored(database, "role", "value") == [["practice", "2"]]


@pytest.mark.parametrize(
    ("second", "outcome"), [("meaning", "completed"), ("looks", "screened_out")]
)
def test_comprehension_has_two_tries(database, second, outcome):
    plain_study(database, {"kind": "similarity", "comprehension": [QUIZ]}, raters_per_item=1)
    token = join(database)
    first_try = trial_of(database, token)
    for _ in range(2):  # a double click is one try
        answer(database, first_try, {"comprehension": "looks"})
    answer(database, trial_of(database, token), {"comprehension": second})
    work(database, token)
    assert current_screen(database, token).outcome == outcome
    if outcome == "screened_out":
        assert len(work(database, join(database))) == 5


def test_questions_before_and_after_frame_the_work_and_may_be_skipped(database):
    age = {"name": "age", "question": "Your age?", "options": ["young", "old"], "required": True}
    remarks = {"name": "remarks", "question": "Any remarks?"}
    plain_study(database, "relevance", before=[age], after=[remarks])
    token = join(database)
    assert [trial.role for trial in work(database, token, 5)] == ["before", *["main"] * 4]
    answer(database, trial_of(database, token), {})
    assert isinstance(current_screen(database, token), End)
    assert stored(database, "question", "value")[0] == ["age", "young"]
