"""What each released format stored still opens whole. The answers in it were given by a script."""

import csv
import gzip
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from random import Random

import pytest

from core.verbalize import lexicon
from core.verbalize.phrases import Wording
from db.database import Database
from study.fieldwork.participation import End, answer, move
from tests.command_line import treejury
from tests.plain_study import trial_of

UNDER_WAY = "b" * 32


@pytest.fixture(params=sorted(Path(__file__).parent.glob("[0-9]*")), ids=lambda path: path.name)
def release(request, tmp_path, monkeypatch):
    return restored(request.param, tmp_path, monkeypatch)


@pytest.fixture
def first(tmp_path, monkeypatch):
    return restored(Path(__file__).with_name("0001"), tmp_path, monkeypatch)


def restored(folder, tmp_path, monkeypatch):
    monkeypatch.setenv("TREEJURY_DB", str(tmp_path / "treejury.db"))
    dump = gzip.decompress((folder / "treejury.sql.gz").read_bytes()).decode()
    with closing(sqlite3.connect(tmp_path / "treejury.db")) as connection:
        connection.executescript(dump)
    return folder


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_its_answers_export_as_they_did(release, tmp_path):
    assert treejury("export", "released", "--out", tmp_path / "export").code == 0
    for file in (release / "answers.csv", *release.glob("gold.csv")):
        then, now = rows_of(file), rows_of(tmp_path / "export" / file.name)
        assert [{column: row[column] for column in then[0]} for row in now] == then
    assert all(
        each["answers"] for each in treejury("report", "released", "--json").json["experiments"]
    )


def test_it_keeps_its_pay_list(first):
    assert "member1" in treejury("pay-list", "released").out


def test_it_keeps_its_planned_test_and_gets_the_adjusted_one_beside_it(first, tmp_path):
    found = treejury("report", "released", "--json").json
    for key, test in (("comparisons", "clustered"), ("adjusted", "adjusted")):
        assert [c["test"] for each in found["experiments"] for c in each[key]] == [test] * 18
    assert "were not logged" in found["methods"][-1]

    source = shutil.copytree(first, tmp_path / "copy") / "study.toml"
    for test, outcome in (("clustered", "is unchanged"), ("adjusted", "cannot be built again")):
        text = (first / "study.toml").read_text("utf-8")
        source.write_text(text.replace("[plan]", f'[plan]\ntest = "{test}"'), "utf-8")
        built = treejury("build", source)
        assert outcome in built.out + built.err


def test_its_study_file_still_describes_it(release):
    assert "is unchanged" in treejury("build", release / "study.toml").out


def test_it_keeps_its_texts_however_relations_are_worded_later(first, tmp_path, monkeypatch):
    def contents(name):
        with closing(sqlite3.connect(tmp_path / name)) as connection:
            return connection.execute("select content from items order by id").fetchall()

    then = contents("treejury.db")
    monkeypatch.setattr(lexicon, "wording", lambda name, _: Wording(f"new {name}", f"old {name}"))
    assert "is unchanged" in treejury("build", first / "study.toml").out
    assert contents("treejury.db") == then
    monkeypatch.setenv("TREEJURY_DB", str(tmp_path / "new.db"))
    assert treejury("build", first / "study.toml").code == 0
    assert "new directedBy" in str(contents("new.db"))


def test_a_better_reader_does_not_change_an_answered_study(tmp_path, monkeypatch):
    folder = restored(Path(__file__).with_name("misread"), tmp_path, monkeypatch)
    assert "is unchanged" in treejury("build", folder / "study.toml").out
    with closing(sqlite3.connect(tmp_path / "treejury.db")) as connection:
        contents = str(connection.execute("select content from items").fetchall())
    assert all(text in contents for text in ("Describe the hill", "2,Rest", "No ferns"))
    anew = treejury("build", folder / "study.toml", "--db", tmp_path / "new.db")
    assert "swallows the rows below" in anew.err


def test_someone_halfway_through_can_finish(release):
    database = Database()
    assert trial_of(database, UNDER_WAY).position > 1
    while not isinstance(trial := trial_of(database, UNDER_WAY), End):
        if trial.content.menu:
            move(database, trial, "give_up")
        else:
            shown = trial.content.stimuli
            answer(database, trial, {q.key: q.guessed(Random(0), shown) for q in trial.questions})
    assert trial.completion.code == "DONE"


def test_it_keeps_its_way_of_running_until_its_file_says_otherwise(first, tmp_path):
    def built_with(line):
        (copy / "study.toml").write_text(f"{line}\n{(first / 'study.toml').read_text()}")
        code = treejury("build", copy).code
        settings = trial_of(Database(), UNDER_WAY).settings
        return code, settings.go_back, settings.shared_computer

    copy = shutil.copytree(first, tmp_path / "copy")
    assert built_with("idle_minutes = 7") == (0, False, True)
    assert built_with("shared_computer = false") == (0, False, False)
    assert built_with("go_back = true") == (1, False, False)
    assert built_with("go_back = false\nshared_computer = true") == (0, False, True)
