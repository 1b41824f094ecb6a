import pytest

from db.database import Database
from tests.plain_study import join, plain_study, work


@pytest.mark.parametrize("kind", ["relevance", "choice", "questionnaire"])
def test_checks_fall_inside_a_block_and_look_like_its_trials(tmp_path, kind):
    database = Database(tmp_path / "study.db")
    block = {"kind": kind, "queries": 1, "size": 24}
    plain_study(database, block, attention_checks=2, raters_per_item=6)
    positions, expected = set(), set()
    for _ in range(6):
        trials = work(database, join(database))
        early, late = checks = [trial for trial in trials if trial.role == "check"]
        assert 2 < early.position <= 14 <= late.position < 26
        for check in checks:
            judged = trials[: check.position - 2]
            assert check.content.stimuli in [each.content.stimuli for each in judged]
            assert [q.labels for q in check.questions] == [q.labels for q in trials[0].questions]
            positions.add(check.position)
            expected.add(check.content.expected["check"])
    assert len(positions) > 5
    assert len(expected) > 1
