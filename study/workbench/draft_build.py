"""Builds the draft in a database of its own, to see its size and power before it is opened."""

from contextlib import closing, suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from secrets import token_hex
from typing import Self

from db.database import Database
from study.design.assignment.workload import Workload
from study.design.building import build_study
from study.design.study_file import StudyFile, parse_study_file
from study.workbench.draft import Draft
from study.workbench.folder import Folder
from study.workbench.uploads import Version, version_of
from study.workbench.worker_process import tell

KEPT = 4


@dataclass(frozen=True)
class Snapshot:
    """The draft and the uploads, as they were at one moment."""

    folder: Folder
    source: str
    version: Version

    @classmethod
    def of(cls, draft: Draft) -> Self:
        return cls(draft.folder, draft.checked().source, version_of(draft.folder))

    def file(self) -> StudyFile:
        return parse_study_file(self.source, self.folder.uploads / "study.toml")


@dataclass(frozen=True)
class DraftBuild:
    name: str
    database: Path
    workload: Workload
    notices: tuple[str, ...]


@dataclass(frozen=True)
class Chance:
    """A comparison's power, in plain values, so that showing it needs no statistics library."""

    comparison: str
    difference: float
    power: float
    """After Holm's correction."""
    enough: bool
    advice: str


def build_draft(snapshot: Snapshot) -> DraftBuild:
    if not _build(snapshot).database.exists():
        _build.cache_clear()
    return _build(snapshot)


@lru_cache(maxsize=KEPT)
def chances(snapshot: Snapshot) -> tuple[Chance, ...]:
    from study.analysis.power import advice, power_of
    from study.analysis.power.results import WANTED

    build = build_draft(snapshot)
    with closing(Database(build.database)) as database:
        powers = power_of(database, build.name, progress=tell)
    return tuple(
        Chance(
            f"{each.experiment}, {each.measure}: {each.a} against {each.b}",
            each.difference,
            each.power_after_holm,
            each.power_after_holm >= WANTED,
            advice(each),
        )
        for each in powers
    )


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
    return DraftBuild(built.name, path, built.workload, built.notices)
