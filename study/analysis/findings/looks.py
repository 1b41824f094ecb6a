"""Looking at a study before it is complete: what the plan allows, and the log of what was done."""

import time
from collections.abc import Sequence
from contextlib import suppress

import pandas as pd

from db import looks
from db.database import Database
from db.errors import StorageError
from db.looks import Look
from study.analysis.collected import Collected
from study.analysis.findings.comparisons import comparisons_of, planned_for
from study.analysis.findings.experiment import Answered, trial_count
from study.analysis.findings.results import Looks
from study.analysis.stats.looks import look_levels
from study.fieldwork.progress import progress_of
from study.model.settings import StudySettings


def log_look(database: Database, name: str) -> None:
    """Before verdicts on real answers are shown. To see the same ones again is no new look."""
    progress = progress_of(database, name)
    study, answers = progress.study, progress.answered
    if not answers or not study.compares or study.row.state == "closed":
        return
    with database.read() as tx:
        if any(look.answers == answers for look in looks.logged(tx, study.id)):
            return
    with suppress(StorageError), database.write() as tx:  # It may be a copy that is read-only.
        looks.add(tx, study.id, Look(time.time(), answers))


def looks_of(collected: Collected, answers: pd.DataFrame, experiments: Sequence[Answered]) -> Looks:
    settings, counted = collected.study.settings, answers[answers["counts"]]
    plan, count, needed = settings.plan, trial_count(counted), max(collected.needed, 1)
    reached, levels = min(plan.looks, plan.looks * count // needed), look_levels(plan.looks)
    may_stop = False
    if 0 < reached < plan.looks:
        times = counted.drop_duplicates(["participant", "position"])["answered_at"]
        then = times.nsmallest(-(-needed * reached // plan.looks)).max()
        moments = (then, times.max())
        may_stop = all(_is_decided(experiments, settings, levels[reached - 1], t) for t in moments)
    # A study that ends a few answers short of a look has all but reached it.
    in_force = reached if collected.collecting or may_stop else round(plan.looks * count / needed)
    last = needed if collected.collecting else count
    logged = collected.looks
    return Looks(
        plan.looks,
        count,
        needed,
        reached,
        level=levels[min(max(in_force, 1), plan.looks) - 1],
        may_stop=may_stop,
        early=tuple(each.answers for each in logged if each.answers and each.answers < last),
        logged_since=next((each.at for each in logged if each.answers is None), None),
    )


def _is_decided(
    experiments: Sequence[Answered], settings: StudySettings, level: float, until: float
) -> bool:
    # The first to answer speaks neither for other people, nor for the rest of a fixed panel.
    plan, panel = settings.plan, max(len(settings.annotators), settings.raters_per_item)
    fewest_raters = panel if plan.raters == "fixed" else 2
    for each in experiments:
        if not (planned := planned_for(each.experiment, plan)):
            continue
        by_then = each.answers["counts"] & (each.answers["answered_at"] <= until)
        measures = each.measures(each.judgements_where(by_then), plan, level)
        for c in comparisons_of(measures, planned, only_planned=True):
            if c.raters < fewest_raters or not (
                c.winner or (c.equivalence and c.equivalence.shown)
            ):
                return False
    return True
