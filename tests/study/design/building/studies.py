"""Small studies, written into a folder as a researcher would write them."""

import json
import shutil
import sqlite3
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import pytest

import treejury
from core.errors import InputError
from db.database import Database
from study.design.building import build_study
from study.design.building.experiment_items import study_items
from study.design.study_file import read_study_file
from study.fieldwork import participation

DEMO = Path(treejury.__file__).parent / "demo"
FILMS = '[data.films]\nfiles = ["films.tsv"]\n'
PAIR = ["Johnny Depp", "Helena Bonham Carter"]
KEYWORDS = ["Nolan", "Oscar"]
TEXTS = "query,condition,text\nq1,ours,one\nq1,theirs,two\nq2,ours,three\nq2,theirs,four\n"


def toml(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{json.dumps(k)} = {toml(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(toml, value)) + "]"
    return json.dumps(value, ensure_ascii=False)


def experiment(kind, **keys):
    lines = (f"{key} = {toml(value)}\n" for key, value in {"kind": kind, **keys}.items())
    return "[[experiments]]\n" + "".join(lines)


def items_of(made):
    return [item for each in made.materials for block in each.blocks for item in block.items]


@dataclass(frozen=True)
class Folder:
    path: Path

    @classmethod
    def with_demo_data(cls, path):
        path.mkdir(exist_ok=True)
        for name in ("films.tsv", "courses.xml"):
            shutil.copy(DEMO / name, path)
        return cls(path)

    @property
    def database(self):
        return Database(self.path / "study.db")

    def write(self, name, content):
        (self.path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return self.path / name

    def study(self, *parts):
        return self.write("study.toml", 'name = "s"\n' + "\n".join(parts))

    def make(self, *parts, trusted=True):
        """The first experiment, without a database."""
        return study_items(
            read_study_file(self.study(*parts)), trusted, 1, lambda _: None
        ).experiments[0]

    def build(self, *parts, **options):
        return build_study(self.database, read_study_file(self.study(*parts)), **options)

    def refusal(self, *parts, **options):
        with pytest.raises(InputError) as raised:
            self.build(*parts, **options)
        return str(raised.value).replace(f"{self.path}/", "")

    def dump(self):
        if not self.database.exists:
            return None
        with closing(sqlite3.connect(self.path / "study.db")) as connection:
            return list(connection.iterdump())

    def take_part(self, answer=lambda trial, question: question.values[0]):
        """A real participant does all their trials. Returns the screens that they saw."""
        database, seen = self.database, []
        token = participation.join(database, "s", participation.new_token())
        while True:
            screen = participation.current_screen(database, token)
            seen.append(screen)
            if isinstance(screen, participation.End):
                return seen
            if isinstance(screen, participation.Instructions):
                participation.begin(database, screen)
            else:
                given = {question.key: answer(screen, question) for question in screen.questions}
                participation.answer(database, screen, given)


@pytest.fixture
def folder(tmp_path):
    return Folder.with_demo_data(tmp_path / "study")
