"""From the draft to a study that takes participants."""

import json
from contextlib import closing, suppress
from typing import Literal

from core.errors import InputError
from db import participants, studies
from db.database import Database
from db.studies import StudyRow
from study.design.building import Build, build_study
from study.design.sources import Sources
from study.fieldwork.running import set_state
from study.model.studies import REAL
from study.workbench.draft_build import Snapshot
from study.workbench.worker_process import tell

Standing = Literal["new", "open", "unused", "frozen"]


def standing(snapshot: Snapshot, location: str) -> Standing:
    """How the study of the draft's name stands. It is "open" only if it is this very draft."""
    name = snapshot.file().settings.name
    database = Database(location)
    if not database.exists:
        return "new"
    with closing(database), database.read() as tx:
        row = studies.named(tx, name)
        if row is None:
            return "new"
        if row.source == snapshot.source and row.state == "open" and _is_current(row, snapshot):
            return "open"
        return "frozen" if participants.count(tx, row.id, REAL) else "unused"


def open_study(snapshot: Snapshot, location: str) -> Build:
    with closing(Database(location)) as database:
        built = build_study(database, snapshot.file(), trusted=False, progress=tell)
        set_state(database, built.name, "open")
    return built


def _is_current(row: StudyRow, snapshot: Snapshot) -> bool:
    """Whether its files are still those that it was built from."""
    sources = Sources(snapshot.folder.uploads, {}, trusted=False)
    stored = json.loads(row.file_hashes)
    with suppress(InputError):
        for name in stored:
            sources.path(name)
    return bool(sources.hashes == stored)
