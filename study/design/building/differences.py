"""How a study file differs from the one that a stored study was built from."""

import json
import re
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

_MAY_EXTEND = re.compile(
    r"experiments\..+\.(queries|items|conditions|runs|topics|documents|questions\[\d+\]\.options)"
)
_brief = reprlib.Repr()
_brief.maxstring = 60


@dataclass(frozen=True)
class Difference:
    key: str
    description: str
    allowed: bool
    """Whether it may be made once people have answered, and leaves the items alone."""
    may_add: bool = False
    """Whether it may be made then if it turns out only to add items or labels."""


def differences(row: StudyRow, file: StudyFile, trusted: bool) -> list[Difference]:
    # As written, since a graph from Python may stand in for a table. Its hash is compared below.
    before, after = (_values(parse_study_file(each.source, file.path)) for each in (row, file))
    # A study that was begun under an earlier default keeps it, until its file names the key.
    kept = SETTINGS.load(row.settings)
    if "test" in file.settings.plan.model_fields_set:
        before["plan"]["test"] = kept.plan.test
    before |= kept.model_dump(
        include=file.settings.model_fields_set & {"go_back", "shared_computer"}
    )
    found = [
        Difference(key, description, _may_change(key, before[key], after[key]), may_add)
        for key in before
        for description, may_add in _changes(key, before[key], after[key])
    ]
    sources = Sources(file.path.parent, file.data, trusted)
    stored, given = json.loads(row.file_hashes), set(sources.hashes)
    found += [Difference(name, f"{name} is new", False) for name in sorted(given - set(stored))]
    data_files = {name for data in file.data.values() for name in data.files}
    for name, digest in stored.items():
        may_add = name not in {*data_files, *given} and not name.endswith(".py")
        try:
            if name not in given:
                sources.path(name)
        except InputError:
            found.append(Difference(name, f"the file {name} is gone", False, may_add))
            continue
        if sources.hashes[name] != digest:
            found.append(Difference(name, f"the file {name} has changed", False, may_add))
    return found


def _values(file: StudyFile) -> dict[str, Any]:
    return {
        **file.settings.model_dump(mode="json"),
        "data": {name: data.model_dump(mode="json") for name, data in file.data.items()},
        "experiments": {each.label: each.model_dump(mode="json") for each in file.experiments},
    }


def _may_change(key: str, before: Any, after: Any) -> bool:
    if key == "annotators":
        return bool(before) == bool(after) and _extends(before, after)
    return key in MAY_CHANGE and not (key == "raters_per_item" and after < before)


def _extends(before: Any, after: Any) -> bool:
    """Another file's name may stand for a longer file."""
    if isinstance(before, dict) and isinstance(after, dict):
        return before.items() <= after.items()
    if isinstance(before, list) and isinstance(after, list):
        return all(each in after for each in before)
    return isinstance(before, str) and isinstance(after, str)


def _changes(key: str, before: Any, after: Any) -> Iterator[tuple[str, bool]]:
    """Each in words, and whether it may only add something."""
    if before == after:
        return
    if _MAY_EXTEND.fullmatch(key) and _extends(before, after):
        yield f"{key} has changed", True
    elif isinstance(before, dict) and isinstance(after, dict):
        for inner in {**before, **after}:
            yield from _changes(f"{key}.{inner}", before.get(inner), after.get(inner))
    elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        for number, pair in enumerate(zip(before, after, strict=True), 1):
            yield from _changes(f"{key}[{number}]", *pair)
    elif isinstance(before, list) and isinstance(after, list):
        yield f"{key} had {len(before)} entries and now has {len(after)}", False
    elif before is None or after is None:
        yield f"{key} was {'added' if before is None else 'removed'}", False
    else:
        yield f"{key} was {_brief.repr(before)} and is now {_brief.repr(after)}", False
