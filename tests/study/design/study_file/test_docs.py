import json
import re
import tomllib
from pathlib import Path
from typing import get_args

import jsonschema
import pytest
from pydantic import BaseModel

from study.design.experiments import KINDS
from study.design.sources import DataSettings
from study.design.study_file import parse_study_file
from study.model.settings import Outcome, StudySettings
from tests.command_line import treejury

DOCS = Path(__file__).parents[4] / "docs"
PAGES = [
    (DOCS / f"{name}.md").read_text("utf-8")
    for name in ("study-file", "experiments", "own-methods")
]


MODELS = (StudySettings, DataSettings, *KINDS.values())


@pytest.fixture(scope="module")
def schema():
    return jsonschema.Draft202012Validator(treejury("schema").json)


def fields_of(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for key, field in annotation.model_fields.items():
            yield key, field
            yield from fields_of(field.annotation)
    for inner in get_args(annotation):
        yield from fields_of(inner)


def test_every_key_kind_and_outcome_is_named_in_the_docs():
    keys = {key for model in MODELS for key, _ in fields_of(model)}
    named = set(re.findall(r"`([\w-]+)(?:`| =)", "".join(PAGES)))
    assert {"separator", "reference_tree", "target"} <= keys
    assert keys.union(KINDS, get_args(Outcome)) - named == set()


@pytest.mark.parametrize(
    "snippet", re.findall(r"(?s)```toml\n(.*?)```", "".join(PAGES)), ids=lambda s: s.split()[0]
)
def test_every_snippet_is_part_of_a_valid_study_file(snippet, schema):
    start = 'name = "s"\n[[experiments]]\nkind = "choice"\nitems = "a.csv"\nname = "first"\n'
    source = snippet if snippet.startswith("name") else start + snippet
    assert parse_study_file(source, DOCS).experiments
    schema.validate(tomllib.loads(source))


def test_the_schema_takes_our_study_files_and_marks_mistakes(schema):
    ours = [*DOCS.parent.glob("examples/*/*.toml"), *DOCS.parent.glob("treejury/demo/*.toml")]
    assert len(ours) > 4
    for path in ours:
        study = tomllib.loads(path.read_text("utf-8").replace("{name}", "s"))
        schema.validate(study)
    first = study["experiments"][0]
    for fault in ({"raters": 3}, {"seed": "x"}, {"experiments": [first | {"kind": "quiz"}]}):
        assert not schema.is_valid(study | fault)


def test_the_tables_of_keys_name_only_real_keys_with_their_real_defaults():
    fields = [each for model in MODELS for each in fields_of(model)]
    rows = [
        (re.findall(r"`(\w+)`", cells[0]), cells[1] if "Default" in header else "")
        for header, body in re.findall(r"(?m)^(\| Key.*)\n.*\n((?:\|.*\n)+)", "".join(PAGES))
        for cells in (line[2:].split(" | ") for line in body.splitlines())
    ]
    assert {key for keys, _ in rows for key in keys} <= {"experiments", *dict(fields)}
    plain = [
        (keys[0], json.loads(default.strip("`")))
        for keys, default in rows
        if len(keys) == 1 and re.fullmatch(r'`?([\d.]+|true|false|".*")`?', default)
    ]
    assert len(plain) > 10
    for key, default in plain:
        assert default in [field.default for name, field in fields if name == key], key
