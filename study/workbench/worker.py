"""One low-priority process for exploring and building, so that neither ever slows a trial.

It is a fresh interpreter. One from `multiprocessing` would import the server's main module, which
under Streamlit is app.py.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from core.errors import InputError
from study.workbench.worker_process import ERROR, PROGRESS

T = TypeVar("T")

QUEUED = "Waiting for earlier work to end"
_START = "from study.workbench.worker_process import serve; serve()"
_PATIENCE_SECONDS = 0.3


class Worker:
    """It starts with the first call, and again after it has crashed or been stopped."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._turn = threading.Lock()
        self._progress = ""

    def run(self, call: Callable[[], T], waiting: Callable[[str], None] = lambda _: None) -> T:
        """`waiting` hears the latest progress a few times a second, and may raise to give up.

        A call that was given up is dropped if it has not begun, and else runs to its end.
        """
        future: Future[T] = Future()
        threading.Thread(target=self._take_turn, args=(call, future), daemon=True).start()
        try:
            while not wait([future], _PATIENCE_SECONDS).done:
                waiting(self._progress if future.running() else QUEUED)
            return future.result()
        finally:
            future.cancel()

    def stop(self) -> None:
        """Ends the call that is running. A build is one transaction, so none is half stored."""
        if process := self._process:
            process.kill()
            process.wait()

    def _take_turn(self, call: Callable[[], T], future: Future[T]) -> None:
        with self._turn:
            if future.set_running_or_notify_cancel():
                try:
                    future.set_result(self._exchange(pickle.dumps(call)))
                except Exception as error:
                    future.set_exception(error)
                self._progress = ""

    def _exchange(self, call: bytes) -> Any:
        process = self._running()
        assert process.stdin
        assert process.stdout
        try:
            pickle.dump(call, process.stdin)
            process.stdin.flush()
            while (reply := pickle.loads(pickle.load(process.stdout)))[0] == PROGRESS:
                self._progress = reply[1]
        except (EOFError, OSError, pickle.UnpicklingError):
            self.stop()
            raise InputError(
                "The work stopped before it was done, perhaps for lack of memory. "
                "Try again, with less data or a narrower query."
            ) from None
        if reply[0] == ERROR:
            raise reply[1]
        return reply[1]

    def _running(self) -> subprocess.Popen[bytes]:
        if self._process and self._process.poll() is not None:
            with suppress(OSError), self._process:  # Leaving it closes its pipes.
                self._process = None
        self._process = self._process or _start()
        return self._process


def _start() -> subprocess.Popen[bytes]:
    path = filter(None, (str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH")))
    return subprocess.Popen(
        [sys.executable, "-P", "-c", _START],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(path), "OMP_NUM_THREADS": "1"},
        creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),
    )
