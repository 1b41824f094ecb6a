"""A study as the database holds it."""

import hashlib
from dataclasses import dataclass

from core.errors import InputError, suggest
from db import items, studies
from db.database import Database, Transaction
from db.studies import StudyRow
from study.model.names import Named, names_of
from study.model.settings import StudySettings
from study.model.stored import EXPERIMENT, SETTINGS, StoredExperiment

REAL, SIMULATED = "real", "simulated"
"""The two pools of participants. Each has places of its own."""


@dataclass(frozen=True)
class Study:
    row: StudyRow
    settings: StudySettings
    experiments: dict[int, StoredExperiment]
    """By id, in the study file's order."""

    @property
    def id(self) -> int:
        return self.row.id

    @property
    def name(self) -> str:
        return self.row.name

    @property
    def compares(self) -> bool:
        """Plain annotation has no verdicts."""
        return any(len(each.conditions) > 1 for each in self.experiments.values())

    def method_names(self, experiment: str) -> dict[str, Named]:
        """By condition."""
        stored = next(each for each in self.experiments.values() if each.name == experiment)
        return names_of(stored.kind, stored.conditions, self.settings.method_names)


def study_names(database: Database) -> list[str]:
    if not database.exists:
        return []
    with database.read() as tx:
        return studies.names(tx)


def load_study(tx: Transaction, name: str, lock: bool = False) -> Study:
    row = studies.named(tx, name, lock)
    if row is None:
        names = studies.names(tx)
        advice = suggest(name, names) if names else "Build it first with `treejury build`."
        raise InputError(f'There is no study "{name}" in the database. {advice}')
    return study_of(tx, row)


def study_of(tx: Transaction, row: StudyRow) -> Study:
    definitions = items.definitions(tx, row.id)
    experiments = {id_: EXPERIMENT.load(text) for id_, text in definitions.items()}
    return Study(row, SETTINGS.load(row.settings), experiments)


def pool_of(simulated: bool) -> str:
    return SIMULATED if simulated else REAL


def short_hash(text: str) -> str:
    """Names a version of a consent text or a plan."""
    return hashlib.sha256(text.encode()).hexdigest()[:12]
