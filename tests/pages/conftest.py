import pytest

from pages.researcher.bench.work import worker


@pytest.fixture(autouse=True)
def _no_worker_process(monkeypatch):
    """Starting one takes seconds. The browser tests use the real one."""
    monkeypatch.setattr(worker, "run", lambda call, waiting: call())
