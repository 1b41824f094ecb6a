"""Runs an experiment's jobs: here while they are quick, and on several cores once they are not."""

import signal
import sys
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import ExitStack, contextmanager
from multiprocessing import get_context
from pathlib import Path
from random import Random
from typing import Any

from core.errors import InputError
from study.design.experiments.experiment import Job
from study.design.sources import Sources
from study.model.items import Material

_WORTH_STARTING_WORKERS_SECONDS = 5.0
_WORTH_USING_WORKERS_SECONDS = 1.0

_worker_sources: Sources


class Workers(ExitStack):
    def __init__(self, sources: Sources, count: int) -> None:
        super().__init__()
        self._sources, self._count = sources, count
        self._pool: ProcessPoolExecutor | None = None

    def run(self, jobs: Sequence[Job], seed: str) -> Iterator[Material]:
        """In order. Each job has a random source of its own, so where it runs changes nothing."""
        seconds: list[float] = []
        for done, job in enumerate(jobs):
            # The first job is left out of the estimate, since it also reads the data.
            ahead = sum(seconds[1:]) / max(done - 1, 1) * (len(jobs) - done)
            worth = _WORTH_USING_WORKERS_SECONDS if self._pool else _WORTH_STARTING_WORKERS_SECONDS
            if self._count > 1 and ahead > worth:
                yield from self._in_pool(jobs[done:], seed)
                return
            start = time.perf_counter()
            material = _run(job, self._sources, seed)
            seconds.append(time.perf_counter() - start)
            yield material

    def _in_pool(self, jobs: Sequence[Job], seed: str) -> Iterator[Material]:
        if self._pool is None:
            sources = (self._sources.folder, self._sources.data, self._sources.trusted)
            self._pool = ProcessPoolExecutor(self._count, get_context("spawn"), _start, sources)
            self.callback(self._pool.shutdown, cancel_futures=True)
        batch = 1 + len(jobs) // 200
        try:
            with _our_packages_first():
                results = self._pool.map(_work, jobs, [seed] * len(jobs), chunksize=batch)
            for material, hashes in results:
                self._sources.hashes.update(hashes)
                yield material
        except BrokenProcessPool:
            raise InputError(
                "A worker process stopped, perhaps for lack of memory. Try --workers 1."
            ) from None


@contextmanager
def _our_packages_first() -> Iterator[None]:
    """A new worker copies the path, on which a researcher's study.py may come before ours."""
    home = str(Path(__file__).resolve().parents[3])
    sys.path.insert(0, home)
    try:
        yield
    finally:
        sys.path.remove(home)


def _run(job: Job, sources: Sources, seed: str) -> Material:
    try:
        return job.run(sources, Random(f"{seed}/{job.query}"))
    except InputError as error:
        raise InputError(f'query "{job.query}": {error}') from error


def _start(*arguments: Any) -> None:
    global _worker_sources
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends a worker at once, and quietly.
    _worker_sources = Sources(*arguments)


def _work(job: Job, seed: str) -> tuple[Material, dict[str, str]]:
    known = set(_worker_sources.hashes)
    material = _run(job, _worker_sources, seed)
    return material, {name: h for name, h in _worker_sources.hashes.items() if name not in known}
