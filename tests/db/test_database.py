import sqlite3
from contextlib import closing

import pandas as pd
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import text
from sqlalchemy.exc import IntegrityError

from db import studies, trials
from db.database import Database
from db.errors import StorageError
from db.schema import MIGRATIONS, REVISION, VERSION_TABLE
from db.tables import metadata
from study.analysis.collected import collect
from tests.browser.server import free_port
from tests.command_line import treejury
from tests.plain_study import join, plain_study, work


def test_the_migrations_make_todays_tables(either_database):
    assert ScriptDirectory(str(MIGRATIONS)).get_current_head() == REVISION
    with either_database.write() as tx:
        context = MigrationContext.configure(tx, opts={"version_table": VERSION_TABLE})
        assert compare_metadata(context, metadata) == []


def test_the_database_itself_refuses_a_second_answer(either_database):
    plain_study(either_database, "relevance")
    (trial,) = work(either_database, join(either_database), 1)
    with pytest.raises(StorageError) as refusal, either_database.write() as tx:
        trials.add_answer(tx, trial.trial_id, "{}", None, trials.Timing(1, 0), 1, 1)
    assert isinstance(refusal.value.__cause__, IntegrityError)


def test_a_failed_transaction_stores_nothing(either_database):
    def close_then_fail():
        with either_database.write() as tx:
            studies.change(tx, studies.named(tx, "plain").id, state="closed")
            raise KeyboardInterrupt

    plain_study(either_database, "relevance")
    with pytest.raises(KeyboardInterrupt):
        close_then_fail()
    assert collect(either_database, "plain").collecting


def test_a_newer_database_is_refused_untouched(location, either_database):
    plain_study(either_database, "relevance")
    with either_database.write() as tx:
        tx.execute(text(f"UPDATE {VERSION_TABLE} SET version_num = '9999'"))
    either_database.close()
    before = either_database.file and either_database.file.read_bytes()
    outcome = treejury("close", "plain", "--db", location)
    assert outcome.code == 1
    assert "newer TreeJury" in outcome.err
    assert before == (either_database.file and either_database.file.read_bytes())
    assert collect(either_database, "plain").collecting


def test_another_programs_file_is_refused_untouched(tmp_path):
    with closing(sqlite3.connect(tmp_path / "other.db")) as other:
        other.execute("CREATE TABLE notes (text)")
    (tmp_path / "notes.txt").write_text("not a database, but long enough to be taken for one")
    for file in list(tmp_path.iterdir()):
        before = file.read_bytes()
        with pytest.raises(StorageError, match=file.name):
            plain_study(Database(file), "relevance")
        assert file.read_bytes() == before


def test_reading_makes_no_database(tmp_path):
    outcome = treejury("report", "films", "--db", tmp_path / "typo.db")
    assert "There is no database at" in outcome.err
    assert list(tmp_path.iterdir()) == []


def test_an_error_never_shows_the_password():
    outcome = treejury("status", "--db", f"postgresql://me:secret@127.0.0.1:{free_port()}/study")
    assert outcome.code == 1
    assert "127.0.0.1" in outcome.err
    assert "secret" not in outcome.err


def test_a_backup_holds_everything_and_can_go_on(location, either_database, tmp_path):
    plain_study(either_database, "choice", "relevance")
    token = join(either_database, link={"PROLIFIC_PID": "5f3a"})
    work(either_database, token, 5)
    assert treejury("backup", tmp_path / "copy.db", "--db", location).code == 0
    assert "exists already" in treejury("backup", tmp_path / "copy.db", "--db", location).err
    copy = Database(tmp_path / "copy.db")
    pd.testing.assert_frame_equal(*(collect(d, "plain").answers for d in (either_database, copy)))
    assert len(work(copy, token)) == 3
    assert len(work(copy, join(copy))) == 8
