"""How far a study has got. Nothing here tells which condition is ahead."""

import time
from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

from db import bulk, looks, places, rulings, studies, trials
from db.database import Database, Transaction
from study.fieldwork.participation.leaving import BY_HAND
from study.fieldwork.participation.screens import COMPLETED, FAILED_CHECKS, UNDER_WAY
from study.model.studies import Study, load_study, pool_of


@dataclass(frozen=True)
class Coverage:
    experiment: str
    items: int
    needed: int
    """Ratings: every item's, from all its raters."""
    answered: int
    """Those that count."""
    under_way: int


@dataclass(frozen=True)
class Person:
    number: int
    name: str | None
    status: str
    """ "invited", "active", "stalled", "finished", "passed over", "screened out" or "withdrawn"."""
    answered: int
    trials: int
    failed_checks: int
    idle_minutes: int
    excluded: str
    """The rule, with the reason if by hand. Empty if they count."""
    excluded_by_hand: bool

    @property
    def label(self) -> str:
        return f"{self.number} ({self.name})" if self.name else str(self.number)


@dataclass(frozen=True)
class Progress:
    study: Study
    coverage: tuple[Coverage, ...]
    people: tuple[Person, ...]
    changes: tuple[tuple[float, str], ...]

    @property
    def answered(self) -> int:
        return sum(each.answered for each in self.coverage)

    @property
    def needed(self) -> int:
        return sum(each.needed for each in self.coverage)

    @property
    def statuses(self) -> Counter[str]:
        return Counter(person.status for person in self.people)


def progress_of(database: Database, name: str, simulated: bool = False) -> Progress:
    pool = pool_of(simulated)
    with database.read() as tx:
        study = load_study(tx, name)
        coverage = coverage_of(tx, study, pool)
        columns, rows = bulk.all_participants(tx, study.id, pool)
        people = (_person(dict(zip(columns, row, strict=True)), study) for row in rows)
        return Progress(study, tuple(coverage), tuple(people), tuple(studies.logged(tx, study.id)))


def coverage_of(tx: Transaction, study: Study, pool: str) -> list[Coverage]:
    coverage, settings = [], study.settings
    for experiment_id, experiment in study.experiments.items():
        items, assigned, answered = bulk.coverage(tx, experiment_id, pool)
        needed = assigned if settings.annotators else items * settings.raters_per_item
        if settings.no_cap:  # It is never complete: there are always places left.
            needed = max(needed, items * places.seats_of_last(tx, experiment_id, pool))
        coverage.append(Coverage(experiment.name, items, needed, answered, assigned - answered))
    return coverage


def has_answers(database: Database, name: str, simulated: bool = False) -> bool:
    with database.read() as tx:
        return trials.any_answered(tx, load_study(tx, name).id, pool_of(simulated))


def stamp_of(database: Database, name: str, simulated: bool = False) -> Hashable:
    """It changes with all that findings rest on: the study, each answer and ruling, who counts."""
    with database.read() as tx:
        study = load_study(tx, name)
        columns, rows = bulk.all_participants(tx, study.id, pool_of(simulated))
        changes = len(studies.logged(tx, study.id)), len(looks.logged(tx, study.id))
        ruled = rulings.stamp(tx, study.id, pool_of(simulated))
    standing = itemgetter(*map(columns.index, ("position", "last_seen_at", "state", "excluded")))
    return study.row, changes, ruled, tuple(map(standing, rows))


def _person(row: dict[str, Any], study: Study) -> Person:
    idle_minutes = max(0.0, time.time() - row["last_seen_at"]) / 60
    if row["state"] in UNDER_WAY:
        stalled = row["state"] == "lapsed" or idle_minutes > study.settings.idle_minutes
        status = "stalled" if stalled and not row["name"] else "active"
    else:
        status = "finished" if row["state"] in (COMPLETED, FAILED_CHECKS) else row["state"]
    rule = (row["excluded"] or "").replace("_", " ")
    return Person(
        number=row["number"],
        name=row["name"],
        status="handed over" if row["handed_over"] else status.replace("_", " "),
        answered=row["answered"],
        trials=row["trial_count"],
        failed_checks=row["failed_checks"],
        idle_minutes=int(idle_minutes),
        excluded=f"{rule}: {row['excluded_reason']}" if row["excluded_reason"] else rule,
        excluded_by_hand=row["excluded"] == BY_HAND,
    )
