"""From the draft to a study that takes participants."""

from contextlib import closing
from typing import Literal

from db import participants, studies
from db.database import Database
from study.design.building import Build, build_study
from study.design.building.differences import differences
from study.fieldwork.running import set_state
from study.model.studies import REAL
from study.workbench.draft_build import Snapshot
from study.workbench.worker_process import tell

Standing = Literal["new", "open", "unused", "frozen"]


def standing(snapshot: Snapshot, location: str) -> Standing:
    """How the study of the draft's name stands. It is "open" only if it is this very draft."""
    file, database = snapshot.file(), Database(location)
    if not database.exists:
        return "new"
    with closing(database), database.read() as tx:
        row = studies.named(tx, file.settings.name)
        if row is None:
            return "new"
        is_begun = participants.count(tx, row.id, REAL)
    if row.state == "open" and not differences(row, file, trusted=False):
        return "open"
    return "frozen" if is_begun else "unused"


def open_study(snapshot: Snapshot, location: str) -> Build:
    with closing(Database(location)) as database:
        built = build_study(database, snapshot.file(), trusted=False, progress=tell)
        set_state(database, built.name, "open")
    return built
