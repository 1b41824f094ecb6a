import re
from pathlib import Path
from typing import get_args

import pytest
from pydantic import BaseModel

from study.design.experiments import KINDS
from study.design.sources import DataSettings
from study.design.study_file import parse_study_file
from study.model.settings import Outcome, StudySettings

DOCS = Path(__file__).parents[4] / "docs"
PAGES = [
    (DOCS / f"{name}.md").read_text("utf-8")
    for name in ("study-file", "experiments", "own-methods")
]


def keys_of(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for key, field in annotation.model_fields.items():
            yield key
            yield from keys_of(field.annotation)
    for inner in get_args(annotation):
        yield from keys_of(inner)


def test_every_key_kind_and_outcome_is_named_in_the_docs():
    keys = {
        key for model in (StudySettings, DataSettings, *KINDS.values()) for key in keys_of(model)
    }
    named = set(re.findall(r"`([\w-]+)(?:`| =)", "".join(PAGES)))
    assert {"separator", "reference_tree", "target"} <= keys
    assert keys.union(KINDS, get_args(Outcome)) - named == set()


@pytest.mark.parametrize(
    "snippet", re.findall(r"(?s)```toml\n(.*?)```", "".join(PAGES)), ids=lambda s: s.split()[0]
)
def test_every_snippet_is_part_of_a_valid_study_file(snippet):
    start = 'name = "s"\n[[experiments]]\nkind = "choice"\nitems = "a.csv"\nname = "first"\n'
    assert parse_study_file(
        snippet if snippet.startswith("name") else start + snippet, DOCS
    ).experiments
