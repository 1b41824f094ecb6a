"""Many simulated runs of one experiment, without the database: the pilot for a study with none."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import pandas as pd

from study.built import BuiltExperiment
from study.findings.judgements import judged_questions, scored_keys
from study.items import Menu
from study.power.design import Seating
from study.simulation.crowd import Crowd, Known, Person
from study.simulation.searching import search
from study.tasks.navigation import Walk

_EFFECT = 0.5
_ANSWERS, _FEWEST_RUNS, _MOST_RUNS = 60_000, 10, 500


def rehearse(
    built: BuiltExperiment,
    items: pd.DataFrame,
    menus: Mapping[int, Menu],
    seating: Seating,
    favoured: str,
    seed: int,
) -> pd.DataFrame:
    """Judgements. A rater is `run × people + person`."""
    in_block = defaultdict(list)
    for item, block, query, hidden in items[["item", "block", "query", "hidden"]].to_numpy():
        in_block[block].append(Known(built, item, query, hidden))
    trials = [
        (rater, known, block, query)
        for rater, block, query in seating.seats.to_numpy().tolist()
        for known in in_block[block]
    ]
    runs = _ANSWERS // (len(trials) * len(scored_keys(built.task)))

    def rows() -> Iterator[tuple[float, ...]]:
        for run in range(min(max(runs, _FEWEST_RUNS), _MOST_RUNS)):
            crowd = Crowd(f"rehearsal {seed}/{run}", [favoured], _EFFECT)
            people = {rater: Person.of(crowd, rater) for rater in {trial[0] for trial in trials}}
            for rater, known, block, query in trials:
                values = _values(people[rater], known, menus.get(known.item))
                for question, value in enumerate(values):
                    yield run * seating.people + rater, known.item, block, query, question, value

    columns = ["rater", "item", "block", "query", "question", "value"]
    return pd.DataFrame(rows(), columns=columns).astype({"value": float})


def _values(person: Person, known: Known, menu: Menu | None) -> Sequence[float]:
    task = known.experiment.task
    if menu is None:
        return [person.opinion(known, question) for question in judged_questions(task)]
    made = search(person, known, menu, task.seconds)
    walk = Walk.after(menu, made.moves)
    return walk.found, walk.entries_passed, made.seconds
