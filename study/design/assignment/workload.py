"""How many people a study needs, and for how long."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean, median_high

from db import items, participants
from db.database import Transaction
from db.places import Place
from study.design.assignment.shares import all_shares
from study.model.settings import StudySettings
from study.model.stored import StoredExperiment
from study.model.studies import REAL, Study

_CONSENT_SECONDS, _INSTRUCTION_SECONDS, _QUESTION_SECONDS = 20, 20, 10


@dataclass(frozen=True)
class Workload:
    items: int
    people: int
    """If nobody drops out."""
    minutes: int
    """For a typical share."""
    trials: tuple[int, int]
    """In the smallest share and in the largest."""

    @property
    def trials_each(self) -> str:
        return " to ".join(f"{size:,}" for size in dict.fromkeys(self.trials))


def workload_of(tx: Transaction, study: Study) -> Workload:
    settings = study.settings
    if team := participants.named(tx, study.id, REAL):
        sizes = [each.answered if each.handed_over else each.trial_count for each in team]
        count = sum(items.item_count(tx, id_) for id_ in study.experiments)
        minutes = annotators_minutes(study, median_high(sizes))
        return Workload(count, len(team), minutes, (min(sizes), max(sizes)))
    blocks = {id_: items.blocks_of(tx, id_) for id_ in study.experiments}
    shares = all_shares(study, blocks, settings.raters_per_item)
    minutes = median_high(minutes_for(share, study.experiments, settings) for share in shares)
    sizes = [sum(place.size for place in share) for share in shares]
    count = sum(sizes) // settings.raters_per_item
    return Workload(count, len(shares), minutes, (min(sizes), max(sizes)))


def annotators_minutes(study: Study, trials: int) -> int:
    seconds = fmean(each.task.seconds for each in study.experiments.values())
    return max(2, math.ceil(trials * seconds / 60))


def minutes_for(
    share: Sequence[Place], experiments: Mapping[int, StoredExperiment], settings: StudySettings
) -> int:
    """A guess, from each task's `seconds`."""
    met = [experiments[id_] for id_ in {place.experiment_id for place in share}]
    questions = len(settings.before) + len(settings.after) + settings.attention_checks
    seconds = (
        _CONSENT_SECONDS
        + _QUESTION_SECONDS * questions
        + sum(_INSTRUCTION_SECONDS + each.warm_up * each.task.seconds for each in met)
        + sum(place.size * experiments[place.experiment_id].task.seconds for place in share)
    )
    return max(2, math.ceil(seconds / 60))
