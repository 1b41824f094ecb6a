import os
import uuid
from pathlib import Path

import pytest
from hypothesis import settings

from db.database import Database

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption(
        "--all", action="store_true", help="with the browser, PostgreSQL and slow ones"
    )


def pytest_collection_modifyitems(config, items):
    """A file that is named on the command line runs whole."""

    def is_slow(item):
        on_postgresql = "postgresql" in item.nodeid
        return on_postgresql or "browser" in item.path.parts or item.get_closest_marker("slow")

    if not config.getoption("all") and not config.getoption("file_or_dir"):
        config.hook.pytest_deselected(items=[item for item in items if is_slow(item)])
        items[:] = [item for item in items if not is_slow(item)]


@pytest.fixture(scope="session")
def datasets():
    """The folder of public data."""
    folder = os.environ.get("TREEJURY_DATASETS")
    if not folder:
        pytest.skip("set TREEJURY_DATASETS to the folder of public data")
    return Path(folder).resolve()


@pytest.fixture(scope="session", autouse=True)
def _cache_of_its_own(tmp_path_factory):
    os.environ["TREEJURY_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """In CI, a test that skips has failed."""
    report = yield
    if report.skipped and os.environ.get("TREEJURY_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"Skipped where nothing may be: {report.longrepr[2]}"
    return report


@pytest.fixture(params=["sqlite", "postgresql"])
def location(request, tmp_path):
    """Of an empty database, once for each kind."""
    if request.param == "sqlite":
        yield str(tmp_path / "treejury.db")
        return
    url = os.environ.get("TREEJURY_TEST_POSTGRES")
    if not url:
        pytest.skip("run `./run test --all` to test on PostgreSQL too")
    import psycopg

    name = f"test_{uuid.uuid4().hex}"
    with psycopg.connect(url, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        yield f"{url.rpartition('/')[0]}/{name}"
        server.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def either_database(location):
    database = Database(location)
    yield database
    database.close()
