"""Many simulated runs of one experiment, without the database: the pilot for a study with none."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

import pandas as pd

from study.fieldwork.simulation.crowd import Crowd, Known, Person
from study.fieldwork.simulation.searching import search
from study.model.items import Menu
from study.model.stored import StoredExperiment
from study.model.tasks.navigation import Walk

RUN = 2**16
"""More than the people in any run."""


def simulated_runs(
    experiment: StoredExperiment,
    items: pd.DataFrame,
    menus: Mapping[int, Menu],
    seats: pd.DataFrame,
    crowds: Iterable[Crowd],
) -> pd.DataFrame:
    """Judgements, from a run for each crowd. A rater is `run × RUN + person`."""
    in_block = defaultdict(list)
    for item, block, query, hidden in items[["item", "block", "query", "hidden"]].to_numpy():
        in_block[block].append(Known(experiment, item, query, hidden))
    trials = [
        (rater, known, block, query)
        for rater, block, query in seats.to_numpy().tolist()
        for known in in_block[block]
    ]

    def rows() -> Iterator[tuple[float, ...]]:
        for run, crowd in enumerate(crowds):
            people = {rater: Person.of(crowd, rater) for rater in {trial[0] for trial in trials}}
            for rater, known, block, query in trials:
                values = _values(people[rater], known, menus.get(known.item))
                for question, value in enumerate(values):
                    yield run * RUN + rater, known.item, block, query, question, value

    columns = ["rater", "item", "block", "query", "question", "value"]
    return pd.DataFrame(rows(), columns=columns).astype({"value": float})


def _values(person: Person, known: Known, menu: Menu | None) -> Sequence[float]:
    task = known.experiment.task
    if menu is None:
        return [question.number(person.answer(known, question)) for question in task.judged]
    made = search(person, known, menu, task.seconds)
    walk = Walk.after(menu, made.moves)
    return walk.found, walk.entries_passed, made.seconds
