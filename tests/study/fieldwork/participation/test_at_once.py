"""Many people at the same moment. Each `Database` stands for another app process."""

import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from threading import Barrier

from db.database import Database
from study.analysis.collected import collect
from study.fieldwork.participation import TurnedAwayError, answer, current_screen
from tests.browser.server import TREEJURY
from tests.plain_study import join, plain_study, trial_of, work


def at_once(location, count, task):
    barrier = Barrier(count)

    def run(number):
        with closing(Database(location)) as database:
            barrier.wait()
            return task(database, number)

    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(run, range(count)))


def test_twenty_claiming_at_once_overrun_no_quota(location, either_database):
    def take_part(database, _):
        try:
            return len(work(database, join(database)))
        except TurnedAwayError:
            return 0

    experiment = {"kind": "similarity", "queries": 10}
    plain_study(either_database, experiment, raters_per_item=3, trials_per_participant=2)
    assert sorted(at_once(location, 20, take_part)) == [0] * 5 + [2] * 15
    answers = collect(either_database, "plain").answers
    assert answers.groupby("item").participant.nunique().tolist() == [3] * 10
    assert not answers.surplus.any()


def test_one_panel_id_in_many_tabs_at_once_is_one_participant(location, either_database):
    plain_study(either_database, "similarity")
    tokens = at_once(location, 8, lambda database, _: join(database, link={"PROLIFIC_PID": "x"}))
    assert len({current_screen(either_database, token).trial_id for token in tokens}) == 1
    assert len(collect(either_database, "plain").participants) == 1


def test_one_trial_answered_from_many_tabs_at_once_has_one_answer(location, either_database):
    plain_study(either_database, "similarity")
    seen = trial_of(either_database, join(either_database))
    at_once(location, 5, lambda database, n: answer(database, seen, {"similarity": str(n + 1)}))
    assert collect(either_database, "plain").answers.position.tolist() == [1]
    assert trial_of(either_database, seen.token).position == 2


def test_several_processes_can_set_up_one_new_database(location):
    built = at_once(location, 4, lambda database, n: plain_study(database, "choice", name=f"s{n}"))
    assert [each.action for each in built] == ["built"] * 4


def test_export_backup_and_build_lock_out_none_of_twenty(location, either_database, tmp_path):
    experiment = {"kind": "similarity", "queries": 50, "blocks": 10}
    plain_study(either_database, experiment, raters_per_item=20, trials_per_participant=500)
    subprocess.run([*TREEJURY, "new", tmp_path / "other"], check=True)
    commands = [
        ["export", "plain", "--out", tmp_path / "export"],
        ["backup", tmp_path / "copy.db"],
        ["build", tmp_path / "other"],
    ]
    others = [subprocess.Popen([*TREEJURY, *command, "--db", location]) for command in commands]

    def answer_meanwhile(database, _):
        token, answered = join(database), 0
        while any(other.poll() is None for other in others):
            answered += len(work(database, token, 1))
            time.sleep(0.5)
        return answered

    answered = at_once(location, 20, answer_meanwhile)
    assert [other.returncode for other in others] == [0, 0, 0]
    assert min(answered) > 0
    assert len(collect(either_database, "plain").answers) == sum(answered)
    copy = collect(Database(tmp_path / "copy.db"), "plain")
    assert copy.participants.answered.sum() == len(copy.answers)
