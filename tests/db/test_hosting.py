import os
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from filelock import FileLock

from db import database as module
from db.database import Database
from db.errors import StorageError
from study.fieldwork.participation import withdraw
from study.fieldwork.progress import progress_of
from tests.browser.server import free_port
from tests.command_line import treejury
from tests.plain_study import join, plain_study, work
from tests.postgres import pooler


@pytest.mark.parametrize("location", ["postgresql"], indirect=True)
@pytest.mark.parametrize("options", ["", "?prepare_threshold=0", "?pgbouncer=true"])
def test_people_answer_at_once_behind_a_transaction_pooler(location, options):
    with pooler(location) as url, closing(Database(url + options)) as database:
        plain_study(database, {"kind": "relevance", "queries": 8}, raters_per_item=6)
        with ThreadPoolExecutor(6) as people:
            list(people.map(lambda _: work(database, join(database)), range(6)))
        assert progress_of(database, "plain").answered == 48


@pytest.mark.parametrize(
    "written",
    [
        "postgresql://ana@127.0.0.1:{port}/x?password=s3cret",
        "postgresql://ana:s3cret@127.0.0.1:{port}/x?sslpassword=s3cret",
        "postgresql://ana:at@s3cret@127.0.0.1:{port}/x",
        "host=127.0.0.1 port={port} password=s3cret",
    ],
)
def test_no_error_shows_a_password(written):
    outcome = treejury("status", "--db", written.format(port=free_port()))
    assert outcome.code
    assert "database" in outcome.err
    assert "s3cret" not in outcome.out + outcome.err


def test_an_erasure_that_a_reader_holds_up_is_reported_and_then_finished(tmp_path):
    database = Database(file := tmp_path / "study.db")
    plain_study(database, "choice")
    work(database, token := join(database), given=lambda _: {"choice": "0", "reason": "private"})

    def is_on_disk():
        return any(b"private" in each.read_bytes() for each in tmp_path.iterdir())

    with closing(sqlite3.connect(file, isolation_level=None)) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT * FROM answers").fetchall()
        withdraw(database, token)
        assert "erasure is pending" in treejury("status", "--db", file).out
        assert is_on_disk()
    assert "erasure is pending" not in treejury("status", "--db", file).out
    assert not is_on_disk()


def test_no_commit_falls_within_the_checkpoint_of_another_process(tmp_path, monkeypatch):
    database = Database(tmp_path / "study.db")
    plain_study(database, "choice")
    monkeypatch.setattr(module, "_WAIT_FOR_LOCK_SECONDS", 0.01)
    with FileLock(f"{os.fspath(database.file)}-lock"), pytest.raises(StorageError, match="locked"):
        join(database)
    assert join(database)
