import os
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import pytest

from core.errors import InputError
from core.files import read_text
from study.workbench.worker import QUEUED, Worker

HOME = Path(__file__).parents[3]


@pytest.fixture
def worker():
    worker = Worker()
    yield worker
    worker.stop()


def running(code):
    return partial(exec, code, {})


def test_calls_share_one_other_process_of_lower_priority(worker):
    assert worker.run(os.getpid) == worker.run(os.getpid) != os.getpid()
    assert worker.run(partial(os.nice, 0)) == min(os.nice(0) + 10, 19)


def test_the_worker_imports_neither_streamlit_nor_a_main_module(worker):
    assert worker.run(partial(eval, "'streamlit' in __import__('sys').modules")) is False
    assert worker.run(partial(eval, "hasattr(__import__('__main__'), '__file__')")) is False


def test_a_study_py_in_the_current_folder_does_not_hide_ours(worker, tmp_path, monkeypatch):
    (tmp_path / "study.py").write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path)
    assert worker.run(partial(abs, -2)) == 2


def test_errors_and_printing_leave_the_worker_running(worker, tmp_path):
    before = worker.run(os.getpid)
    with pytest.raises(InputError, match="no such file"):
        worker.run(partial(read_text, tmp_path / "missing"))
    with pytest.raises(RuntimeError, match="ZeroDivisionError"):
        worker.run(running("1 / 0"))
    worker.run(partial(print, "noise", flush=True))
    assert worker.run(os.getpid) == before


def test_a_crash_is_explained_and_the_next_call_works(worker):
    with pytest.raises(InputError, match="stopped before it was done"):
        worker.run(partial(os._exit, 1))
    assert worker.run(partial(abs, -2)) == 2


def test_progress_is_heard_and_a_long_call_can_be_stopped(worker):
    slow = "from study.workbench.worker_process import tell; import time\n"
    slow += "tell('half'); time.sleep(600)"
    with pytest.raises(InputError, match="stopped"):
        worker.run(running(slow), lambda progress: progress == "half" and worker.stop())
    assert worker.run(partial(abs, -2)) == 2


def test_stopping_work_that_was_given_up_lets_the_next_call_run(worker):
    def give_up(_):
        raise TimeoutError

    with pytest.raises(TimeoutError):
        worker.run(partial(time.sleep, 600), give_up)
    assert worker.run(partial(abs, -2), lambda said: said == QUEUED and worker.stop()) == 2


def test_a_busy_worker_ends_when_its_server_is_killed():
    script = (
        "from functools import partial; from study.workbench.worker import Worker\n"
        "Worker().run(partial(exec, 'print(1, flush=True); import time; time.sleep(300)'))"
    )
    with subprocess.Popen([sys.executable, "-c", script], cwd=HOME, stderr=-1) as server:
        assert server.stderr.readline() == b"1\n"
        server.kill()
        # The worker holds this pipe too, so it closes only once both are gone.
        assert server.communicate(timeout=60)[1] == b""
