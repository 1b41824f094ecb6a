"""One person's trials, in order."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from random import Random

from db import items
from db.database import Transaction
from db.items import ItemRow
from db.places import Arrangement, Place
from db.trials import NewTrial
from study.model.studies import Study

_AROUND_THE_WORK = ("before", "comprehension", "practice", "check", "after")


def line_up(
    tx: Transaction,
    study: Study,
    share: Sequence[Place],
    arrangements: Mapping[int, Arrangement],
    random: Random,
    is_first: bool = True,
) -> list[NewTrial]:
    """An annotator's later work comes without instructions or anything else around it."""
    extras = items.with_roles(tx, study.id, _AROUND_THE_WORK if is_first else ["check"])

    def extra(role: str, places: Collection[Place] = ()) -> list[NewTrial]:
        wanted = {None, *(place.experiment_id for place in places)}
        return [NewTrial(e.id) for e in extras if e.role == role and e.experiment_id in wanted]

    first, *later = _by_task(study, share, random)
    trials = extra("before")
    # Nobody is screened out after doing real work, so all comprehension questions come first.
    for task in later:
        trials += _introduced(extra("comprehension", task))
    for task in (first, *later):
        warm_up = (extra("comprehension", task) if task is first else []) + extra("practice", task)
        work = [
            NewTrial(item, place.id, flipped)
            for place in task
            for item, flipped in arrangements[place.id]
        ]
        trials += _introduced(warm_up + work) if is_first else work
    checks = [item for item in extras if item.role == "check"]
    return [*_with_checks(study, trials, share, checks, random), *extra("after")]


def _by_task(study: Study, share: Sequence[Place], random: Random) -> list[list[Place]]:
    """Experiments with the same task, in the same words, share one set of instructions."""
    tasks = [experiment.task for experiment in study.experiments.values()]
    by_task = defaultdict(list)
    for place in random.sample(share, len(share)):
        by_task[tasks.index(study.experiments[place.experiment_id].task)].append(place)
    return random.sample(list(by_task.values()), len(by_task))


def _introduced(trials: list[NewTrial]) -> list[NewTrial]:
    return [trial._replace(opens_task=index == 0) for index, trial in enumerate(trials)]


def _with_checks(
    study: Study,
    trials: Sequence[NewTrial],
    share: Sequence[Place],
    checks: Sequence[ItemRow],
    random: Random,
) -> Iterator[NewTrial]:
    """A check repeats stimuli that were judged already, so that it cannot sway an answer."""
    place_of = {place.id: place for place in share}
    work = {at: place_of[trial.place_id] for at, trial in enumerate(trials) if trial.place_id}
    asking = [at for at in work if study.experiments[work[at].experiment_id].task.questions]
    spots = _spread(asking or list(work), study.settings.attention_checks, random)
    unused, position, seen = random.sample(checks, len(checks)), 0, {}
    for at, trial in enumerate(trials):
        yield trial
        position += 1
        if at not in work:
            continue
        place = seen[position] = work[at]
        for _ in range(spots.count(at)):
            check = next(each for each in unused if each.experiment_id == place.experiment_id)
            unused.remove(check)
            alike = [p for p in seen if seen[p].experiment_id == place.experiment_id]
            # Not the latest, if there is another: the screen would seem not to have moved on.
            earlier = [p for p in alike[:-1] if seen[p] is place] or alike[:-1] or alike
            yield NewTrial(check.id, repeats=random.choice(earlier))
            position += 1


def _spread(trials: Sequence[int], count: int, random: Random) -> list[int]:
    """The trials that a check follows: one in each equal stretch, and if possible not at an end."""
    inner = trials[1:-1] if len(trials) - 2 >= count else trials
    bounds = [len(inner) * part // max(count, 1) for part in range(count + 1)]
    return [inner[random.randrange(low, max(high, low + 1))] for low, high in pairwise(bounds)]
