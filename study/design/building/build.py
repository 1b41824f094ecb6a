"""Builds a study. Once people have begun it, only adds to it or changes how it is run."""

import gc
import json
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass
from functools import partial
from typing import Literal

from core.errors import InputError
from db import items, participants, studies
from db.database import Database, Transaction
from db.studies import Provenance, StudyRow
from study import VERSION
from study.design.assignment.annotators import give_out, locked_study, seat, tokens_of
from study.design.assignment.dealing import fill_pool
from study.design.assignment.workload import Workload, workload_of
from study.design.building.differences import Difference, differences
from study.design.building.experiment_items import (
    Progress,
    StudyItems,
    check_method_names,
    study_items,
)
from study.design.building.growth import Addition, ChangedError, addition_to
from study.design.building.storing import Rows
from study.design.study_file import StudyFile
from study.model.stored import SETTINGS, StoredExperiment
from study.model.studies import REAL, SIMULATED, Study, load_study, short_hash

Action = Literal["built", "updated", "unchanged"]
_Run = Callable[[Iterable[StoredExperiment], Mapping[str, str]], StudyItems]


@dataclass(frozen=True)
class Build:
    name: str
    action: Action
    workload: Workload
    notices: tuple[str, ...]
    """Of a build, what was skipped or left out. Of an update, what changed."""


@contextmanager
def _no_garbage_collection() -> Iterator[None]:
    """A large build makes millions of objects that all stay, and walking them doubles its time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_no_garbage_collection()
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
    run = partial(study_items, file, trusted, workers, progress)
    action: Action
    if row and keeps_items and (frozen or row.version == VERSION):
        action = "updated" if changes else "unchanged"
        notices = _update(database, row, file, changes)
    elif row and frozen:
        refused = [each.description for each in changes if not (each.allowed or each.may_add)]
        if not refused and file.settings.plan.looks > 1:
            refused = ["it has planned looks, whose stopping rule rests on its size"]
        if refused or fresh:
            raise _frozen(name, refused)
        action, notices = "updated", _grow(database, row, file, changes, run)
    else:
        action, notices = "built", _build(database, file, run)
    with database.read() as tx:
        return Build(name, action, workload_of(tx, load_study(tx, name)), notices)


def _stored(database: Database, name: str) -> tuple[StudyRow | None, bool]:
    if not database.exists:
        return None, False
    with database.read() as tx:
        row = studies.named(tx, name)
        return row, row is not None and participants.count(tx, row.id, REAL) > 0


def _build(database: Database, file: StudyFile, run: _Run) -> tuple[str, ...]:
    made = run((), {})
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
        study_id = _study_to_fill(tx, file.settings.name, provenance)
        links_sent = tokens_of(tx, study_id)
        rows.replace_items(tx, study_id)
        study = load_study(tx, file.settings.name)
        seat(tx, study, REAL, links_sent)
        fill_pool(tx, study, REAL)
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
        _apply(tx, _as_compared(tx, row), file, changes)
    return tuple(change.description for change in changes)


def _grow(
    database: Database, row: StudyRow, file: StudyFile, changes: list[Difference], run: _Run
) -> tuple[str, ...]:
    """All is compared before anything is locked, so that nobody is kept waiting."""
    with database.read() as tx:
        study = load_study(tx, row.name)
    try:
        made, additions = _additions(database, study, run)
    except ChangedError as error:
        refused = [each.description for each in changes if not each.allowed][:4]
        raise _frozen(row.name, [*refused, f"{error}, and only additions are possible"]) from None
    added = [line for addition in additions for line in addition.described()]
    added = added or [f"{each.description}, which adds nothing" for each in changes if each.may_add]
    allowed, now = [change for change in changes if change.allowed], time.time()
    with database.write() as tx:
        study = _as_compared(tx, row)
        last_block = items.last_block(tx, study.experiments)
        for addition in additions:
            addition.store(tx, study.id, now)
        studies.change(tx, row.id, file_hashes=json.dumps(made.hashes, sort_keys=True))
        for line in added:
            studies.log(tx, row.id, now, line)
        study = load_study(tx, row.name)
        for pool in (REAL, SIMULATED):
            give_out(tx, study, pool, last_block)
        _apply(tx, study, file, allowed)
    left_out = (notice for addition in additions for notice in addition.notices)
    return (*(change.description for change in allowed), *added, *left_out)


def _additions(database: Database, study: Study, run: _Run) -> tuple[StudyItems, list[Addition]]:
    """It first tries to read only the rows at the end of a file that has grown."""

    def compared(stored_hashes: Mapping[str, str]) -> tuple[StudyItems, list[Addition]]:
        made = run(study.experiments.values(), stored_hashes)
        by_name = {each.stored.name: each for each in made.experiments}
        with database.read() as tx:
            stored = study.experiments.items()
            return made, [addition_to(tx, id_, each, by_name[each.name]) for id_, each in stored]

    if not any(each.conditions for each in study.experiments.values()):
        with suppress(InputError):
            return compared(json.loads(study.row.file_hashes))
    return compared({})


def _as_compared(tx: Transaction, row: StudyRow) -> Study:
    study = locked_study(tx, row.name)
    if (study.row.source, study.row.file_hashes) != (row.source, row.file_hashes):
        raise InputError(f'"{row.name}" was changed by someone else just now. Build it again.')
    return study


def _apply(tx: Transaction, study: Study, file: StudyFile, changes: list[Difference]) -> None:
    check_method_names(file, study.experiments.values())
    changed = {c.key: getattr(file.settings, c.key) for c in changes if c.key != "annotators"}
    settings = study.settings.model_copy(update=changed).with_annotators(file.settings.annotators)
    studies.change(tx, study.id, source=file.source, settings=SETTINGS.dump(settings))
    for change in changes:
        studies.log(tx, study.id, time.time(), change.description)
    study = load_study(tx, study.name)
    seat(tx, study, REAL)
    fill_pool(tx, study, REAL)
    if "raters_per_item" in changed:
        give_out(tx, study, REAL)


def _frozen(name: str, changes: Sequence[str]) -> InputError:
    listed = "; ".join(changes[:5])
    more = f"; and {len(changes) - 5} more" if len(changes) > 5 else ""
    return InputError(
        f'People have agreed to take part in "{name}", so it cannot be built again'
        f"{f': {listed}{more}' if changes else ''}. Give the study a new name. "
        f"If they were only your own trial run, `treejury discard {name}` clears that away."
    )
