"""Builds a study, or applies what has changed, or refuses because people have begun it."""

import json
import time
from dataclasses import asdict, dataclass
from typing import Literal

from core.errors import InputError
from db import participants, studies
from db.database import Database, Transaction
from db.studies import Provenance, StudyRow
from study import VERSION
from study.design.assignment.dealing import fill_pool
from study.design.assignment.workload import Workload, workload_of
from study.design.building.differences import Difference, differences
from study.design.building.experiment_items import Progress, study_items
from study.design.building.storing import Rows
from study.design.study_file import StudyFile
from study.model.stored import SETTINGS
from study.model.studies import REAL, load_study, short_hash

Action = Literal["built", "updated", "unchanged"]


@dataclass(frozen=True)
class Build:
    name: str
    action: Action
    workload: Workload
    notices: tuple[str, ...]
    """Of a build, what was skipped or left out. Of an update, what changed."""


def build_study(
    database: Database,
    file: StudyFile,
    *,
    trusted: bool = True,
    fresh: bool = False,
    workers: int = 1,
    progress: Progress = lambda _: None,
) -> Build:
    """With `fresh`, a study that nobody has begun is built again even if it is unchanged."""
    name = file.settings.name
    row, frozen = _stored(database, name)
    changes = differences(row, file, trusted) if row else []
    keeps_items = not fresh and all(change.allowed for change in changes)
    action: Action
    if row and keeps_items and (frozen or row.version == VERSION):
        action = "updated" if changes else "unchanged"
        notices = _update(database, row, file, changes)
    elif frozen:
        raise _frozen(name, [change for change in changes if not change.allowed])
    else:
        action, notices = "built", _build(database, file, trusted, workers, progress)
    with database.read() as tx:
        return Build(name, action, workload_of(tx, load_study(tx, name)), notices)


def _stored(database: Database, name: str) -> tuple[StudyRow | None, bool]:
    if not database.exists:
        return None, False
    with database.read() as tx:
        row = studies.named(tx, name)
        return row, row is not None and participants.count(tx, row.id, REAL) > 0


def _build(
    database: Database, file: StudyFile, trusted: bool, workers: int, progress: Progress
) -> tuple[str, ...]:
    made = study_items(file, trusted, workers, progress)
    rows = Rows.of(made)
    provenance = Provenance(
        source=file.source,
        settings=SETTINGS.dump(file.settings),
        file_hashes=json.dumps(made.hashes, sort_keys=True),
        version=VERSION,
        built_at=time.time(),
        plan_hash=short_hash(file.settings.plan.model_dump_json()),
    )
    with database.write() as tx:
        rows.replace_items(tx, _study_to_fill(tx, file.settings.name, provenance))
        fill_pool(tx, load_study(tx, file.settings.name), REAL)
    return made.notices


def _study_to_fill(tx: Transaction, name: str, provenance: Provenance) -> int:
    row = studies.named(tx, name, lock=True)
    if row is None:
        return studies.add(tx, name, provenance)
    if participants.count(tx, row.id, REAL):  # They consented while the algorithms ran.
        raise _frozen(name, [])
    studies.change(tx, row.id, **asdict(provenance))
    return row.id


def _update(
    database: Database, row: StudyRow, file: StudyFile, changes: list[Difference]
) -> tuple[str, ...]:
    if not changes:
        return ()
    with database.write() as tx:
        study = load_study(tx, row.name, lock=True)
        if study.row.source != row.source:
            raise InputError(f'"{row.name}" was changed by someone else just now. Build it again.')
        changed = {change.key: getattr(file.settings, change.key) for change in changes}
        settings = SETTINGS.dump(study.settings.model_copy(update=changed))
        studies.change(tx, row.id, source=file.source, settings=settings)
        for change in changes:
            studies.log(tx, row.id, time.time(), change.description)
        fill_pool(tx, load_study(tx, row.name), REAL)
    return tuple(change.description for change in changes)


def _frozen(name: str, changes: list[Difference]) -> InputError:
    listed = "; ".join(change.description for change in changes[:5])
    more = f"; and {len(changes) - 5} more" if len(changes) > 5 else ""
    return InputError(
        f'People have agreed to take part in "{name}", so it cannot be built again'
        f"{f': {listed}{more}' if changes else ''}. Give the study a new name. "
        f"If they were only your own trial run, `treejury discard {name}` clears that away."
    )
