"""Builds the draft in a database of its own, to see its size and power before it is opened."""

from contextlib import closing, suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from secrets import token_hex
from typing import Any, Self

from db.database import Database
from study.design.assignment.workload import Workload
from study.design.building import build_study
from study.design.study_file import StudyFile, parse_study_file
from study.model.studies import load_study
from study.workbench.draft import Draft, KeyPath, edited
from study.workbench.folder import Folder
from study.workbench.uploads import Version, version_of
from study.workbench.worker_process import tell

KEPT = 4
PAIRS_WHEN_CAPPED = 5
_CAP = "max_pairs_per_query"
_WORTH = 0.8
"""A cheaper design is offered if it needs less than this share of the people."""


@dataclass(frozen=True)
class Snapshot:
    """The draft and the uploads, as they were at one moment."""

    folder: Folder
    source: str
    version: Version

    @classmethod
    def of(cls, draft: Draft) -> Self:
        return cls(draft.folder, draft.checked().source, version_of(draft.folder))

    def with_(self, *changes: tuple[KeyPath, Any]) -> Self:
        source = self.source
        for path, value in changes:
            source = edited(source, path, value)
        return replace(self, source=source)

    def file(self) -> StudyFile:
        return parse_study_file(self.source, self.folder.uploads / "study.toml")


@dataclass(frozen=True)
class DraftBuild:
    name: str
    database: Path
    workload: Workload
    notices: tuple[str, ...]
    compares: bool
    """Whether any experiment has conditions to compare."""

    @property
    def left_out(self) -> list[str]:
        return [notice for notice in self.notices if ": Left out the query " in notice]


@dataclass(frozen=True)
class Saving:
    """A design with fewer items, on the same queries."""

    changes: tuple[tuple[KeyPath, int], ...]
    workload: Workload


def build_draft(snapshot: Snapshot) -> DraftBuild:
    if not _build(snapshot).database.exists():
        _build.cache_clear()
    return _build(snapshot)


def cheaper(snapshot: Snapshot) -> Saving | None:
    """With a cap on the pairs of clusters, which otherwise grow with the square of their number."""
    changes = tuple(
        (("experiments", index, _CAP), PAIRS_WHEN_CAPPED)
        for index, experiment in enumerate(snapshot.file().experiments)
        if getattr(experiment, _CAP, 0) is None
    )
    if not changes:
        return None
    people, capped = build_draft(snapshot).workload.people, build_draft(snapshot.with_(*changes))
    return Saving(changes, capped.workload) if capped.workload.people < _WORTH * people else None


@lru_cache(maxsize=KEPT)
def _build(snapshot: Snapshot) -> DraftBuild:
    folder = snapshot.folder.builds
    folder.mkdir(parents=True, exist_ok=True)
    with suppress(OSError):  # Another server may be tidying too.
        for old in sorted(folder.glob("*.db"), key=lambda path: -path.stat().st_mtime)[KEPT - 1 :]:
            for part in folder.glob(f"{old.name}*"):
                part.unlink()
    path = folder / f"{token_hex(8)}.db"
    with closing(Database(path)) as database:
        built = build_study(database, snapshot.file(), trusted=False, progress=tell)
        with database.read() as tx:
            experiments = load_study(tx, built.name).experiments.values()
    compares = any(each.conditions[1:] for each in experiments)
    return DraftBuild(built.name, path, built.workload, built.notices, compares)
