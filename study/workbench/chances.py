"""A study's power in plain values, so that showing it needs no statistics library."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby
from pathlib import Path

from db.database import Database
from study.model.studies import load_study
from study.workbench.draft_build import KEPT, Snapshot, build_draft
from study.workbench.worker_process import tell

HARDLY_ANY = 0.5


@dataclass(frozen=True)
class Chance:
    experiment: str
    measure: str
    a: str
    b: str
    difference: float
    power: float
    """After Holm's correction."""
    enough: bool
    advice: str


@dataclass(frozen=True)
class Pilot:
    location: str
    name: str
    answers: int
    """So that a power is worked out again once there are more."""


def chances_of_draft(
    snapshot: Snapshot, difference: float | None = None, pilot: Pilot | None = None
) -> tuple[Chance, ...]:
    build = build_draft(snapshot)
    return _remembered(build.database, build.name, difference, pilot)


def chances_of(
    location: Path | str, name: str, difference: float | None, pilot: Pilot | None
) -> tuple[Chance, ...]:
    from study.analysis.collected import collect
    from study.analysis.power import advice, power_of
    from study.analysis.power.results import WANTED

    piloted = None
    if pilot:
        with closing(Database(pilot.location)) as database:
            piloted = collect(database, pilot.name)
    with closing(Database(location)) as database:
        differences = {"": difference} if difference else None
        powers = power_of(database, name, differences, piloted, progress=tell)
        with database.read() as tx:
            study = load_study(tx, name)
    return tuple(
        Chance(
            each.experiment,
            each.measure,
            study.method_names(each.experiment)[each.a],
            study.method_names(each.experiment)[each.b],
            each.difference,
            each.power_after_holm,
            each.power_after_holm >= WANTED,
            advice(each),
        )
        for each in powers
    )


_remembered = lru_cache(maxsize=2 * KEPT)(chances_of)


def hardly_any(chances: Sequence[Chance]) -> Iterator[str]:
    """A warning for each experiment that would more likely miss every difference than find it."""
    for experiment, own in groupby(chances, lambda each: each.experiment):
        best = max(own, key=lambda each: each.power)
        if best.power < HARDLY_ANY:
            yield (
                f"The experiment “{experiment}” has little power: at best a {best.power:.0%} "
                f"chance of finding a true difference of half a standard deviation. "
                f"{best.advice}"
            )
