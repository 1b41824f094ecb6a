"""The order of one person's trials, and the sides that their stimuli take."""

from collections import defaultdict
from collections.abc import Sequence
from random import Random

from db import items
from db.database import Transaction
from db.items import ItemRow
from db.places import Place
from db.trials import NewTrial
from study.studies import Study

_AROUND_THE_WORK = ("before", "comprehension", "practice", "check", "after")


def line_up(
    tx: Transaction, study: Study, share: Sequence[Place], random: Random
) -> list[NewTrial]:
    in_block = defaultdict(list)
    for item in items.in_blocks(tx, [place.block_id for place in share]):
        in_block[item.block_id].append(item)
    extras = items.with_roles(tx, study.id, _AROUND_THE_WORK)

    def extra(role: str, experiment_ids: set[int] | None = None) -> list[NewTrial]:
        chosen = (e for e in extras if experiment_ids is None or e.experiment_id in experiment_ids)
        return [NewTrial(item.id) for item in chosen if item.role == role]

    groups = _by_task(study, share, random)
    checks = extra("check", {place.experiment_id for place in share})
    checks = random.sample(checks, min(len(checks), study.settings.attention_checks))
    trials = extra("before")
    for group in groups:
        experiment_ids = {place.experiment_id for place in group}
        runs = [_block_trials(place, in_block[place.block_id], random) for place in group]
        for check in extra("check", experiment_ids):
            if check in checks:
                runs.insert(random.randint(1, len(runs)), [check])
        warm_up = extra("comprehension", experiment_ids) + extra("practice", experiment_ids)
        first, *rest = warm_up + [trial for run in runs for trial in run]
        trials += [first._replace(opens_task=True), *rest]
    return trials + extra("after")


def _by_task(study: Study, share: Sequence[Place], random: Random) -> list[list[Place]]:
    """Experiments with the same task, in the same words, share one set of instructions."""
    tasks = [experiment.task for experiment in study.experiments.values()]
    by_task = defaultdict(list)
    for place in random.sample(share, len(share)):
        by_task[tasks.index(study.experiments[place.experiment_id].task)].append(place)
    return random.sample(list(by_task.values()), len(by_task))


def _block_trials(place: Place, block: Sequence[ItemRow], random: Random) -> list[NewTrial]:
    """Sides and a pair's order go by the seat, so they stay balanced whoever drops out."""
    trials = [NewTrial(item.id, place.id, (place.seat + item.number) % 2 == 1) for item in block]
    if len(trials) == 2:
        return trials[::-1] if (place.seat + block[0].number // 2) % 2 else trials
    return random.sample(trials, len(trials))
