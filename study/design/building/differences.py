"""How a study file differs from the one that a stored study was built from."""

import json
import reprlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from core.errors import InputError
from db.studies import StudyRow
from study.design.sources import Sources
from study.design.study_file import StudyFile, parse_study_file
from study.model.settings import MAY_CHANGE
from study.model.stored import SETTINGS

_brief = reprlib.Repr()
_brief.maxstring = 60


@dataclass(frozen=True)
class Difference:
    key: str
    description: str
    allowed: bool
    """Whether it may be made once people have answered."""


def differences(row: StudyRow, file: StudyFile, trusted: bool) -> list[Difference]:
    # As written, since a graph from Python may stand in for a table. Its hash is compared below.
    before, after = (_values(parse_study_file(each.source, file.path)) for each in (row, file))
    # A study that was begun under an earlier default keeps that test, though its file names none.
    if "test" in file.settings.plan.model_fields_set:
        before["plan"]["test"] = SETTINGS.load(row.settings).plan.test
    found = [
        Difference(key, description, _may_change(key, before[key], after[key]))
        for key in before
        for description in _changes(key, before[key], after[key])
    ]
    sources = Sources(file.path.parent, file.data, trusted)
    stored, given = json.loads(row.file_hashes), set(sources.hashes)
    found += [Difference(name, f"{name} is new", False) for name in sorted(given - set(stored))]
    for name, digest in stored.items():
        try:
            if name not in given:
                sources.path(name)
        except InputError:
            found.append(Difference(name, f"the file {name} is gone", False))
            continue
        if sources.hashes[name] != digest:
            found.append(Difference(name, f"the file {name} has changed", False))
    return found


def _values(file: StudyFile) -> dict[str, Any]:
    return {
        **file.settings.model_dump(mode="json"),
        "data": {name: data.model_dump(mode="json") for name, data in file.data.items()},
        "experiments": {each.label: each.model_dump(mode="json") for each in file.experiments},
    }


def _may_change(key: str, before: Any, after: Any) -> bool:
    return key in MAY_CHANGE and not (key == "raters_per_item" and after < before)


def _changes(key: str, before: Any, after: Any) -> Iterator[str]:
    if isinstance(before, dict) and isinstance(after, dict):
        for inner in {**before, **after}:
            yield from _changes(f"{key}.{inner}", before.get(inner), after.get(inner))
    elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        for number, pair in enumerate(zip(before, after, strict=True), 1):
            yield from _changes(f"{key}[{number}]", *pair)
    elif isinstance(before, list) and isinstance(after, list):
        yield f"{key} had {len(before)} entries and now has {len(after)}"
    elif before is None or after is None:
        if before != after:
            yield f"{key} was {'added' if before is None else 'removed'}"
    elif before != after:
        yield f"{key} was {_brief.repr(before)} and is now {_brief.repr(after)}"
