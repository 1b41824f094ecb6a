"""How a comparison's scores vary, as a pilot or a simulation shows it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from study.analysis.power.variances import Layout, variances_of
from study.analysis.stats import Measure
from study.analysis.stats.scores import Codes, Floats, renumbered, sums_by
from study.fieldwork.simulation.crowd import Crowd, Known, Person
from study.fieldwork.simulation.searching import search
from study.model.items import Menu
from study.model.stored import StoredExperiment
from study.model.tasks.navigation import Walk

RUN = 2**16
"""More than the people in any run."""
_FEWEST_IN_PILOT = 3
_MOST_STRETCH = 3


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


@dataclass(frozen=True, eq=False)
class Variation:
    variances: Floats
    seen_at: float
    """The difference in the answers that they come from."""
    by_query: dict[int, float] | None = None
    """How far each query's difference lies from that, run after run.

    A difference does not fall evenly: none shows on a query where both conditions give the same.
    """
    alike: bool = False

    def differences(self, queries: Codes, difference: float) -> Floats:
        """On each of those queries, if it is `difference` on average."""
        if not self.by_query or not self.seen_at:
            return np.full(len(queries), difference)
        stretch = np.clip(difference / self.seen_at, -_MOST_STRETCH, _MOST_STRETCH)
        offsets = np.array([self.by_query.get(query, 0) for query in queries.tolist()])
        return np.asarray(difference + stretch * offsets)


def variation_in_pilot(measure: Measure, a: str, b: str) -> Variation | None:
    """None if the pilot has too little to tell."""
    if not {a, b} <= set(measure.conditions):
        return None
    pilot = measure.compare(a, b)
    if not pilot.se or min(pilot.raters, pilot.queries) < _FEWEST_IN_PILOT:
        return None
    layout = Layout.of(measure.rows, a, b)
    return Variation(variances_of(layout, layout.rows[["score"]].to_numpy()), pilot.difference or 0)


def variation_in_simulation(measure: Measure, a: str, b: str) -> Variation:
    rows = Layout.of(measure.rows, a, b).rows
    run = rows["rater"].to_numpy() // RUN
    runs, layout = int(run.max()) + 1, Layout(rows[run == 0])
    scores = rows["score"].to_numpy()[np.argsort(run, kind="stable")].reshape(runs, -1).T
    queries, sides = layout.rows["query"].to_numpy(), layout.rows["side"].to_numpy()
    cells = renumbered(2 * queries + sides)
    means = (sums_by(cells) @ scores / np.bincount(cells)[:, None])[cells]
    residuals = scores - means.mean(axis=1, keepdims=True)
    variances = variances_of(layout, residuals) * runs / (runs - 1)

    # A query's difference in each run. One that has a single side has none.
    names, query = np.unique(queries, return_inverse=True)
    signs = (1 - 2 * sides) / np.bincount(cells)[cells]
    whole = np.abs(np.bincount(query, signs) - layout.is_choice) < 0.5
    if not whole.any():
        return Variation(variances, 0)
    differences = (sums_by(query) @ (signs[:, None] * scores))[whole]
    offsets = differences - differences.mean(axis=0)
    lasting, by_chance = offsets.mean(axis=1), offsets.var(axis=1, ddof=1).mean() / runs
    lasting *= np.sqrt(max(0, 1 - by_chance / max(lasting.var(), 1e-300)))
    by_query = dict(zip(names[whole].tolist(), lasting.tolist(), strict=True))
    alike = not layout.is_choice and np.array_equal(scores[sides == 0], scores[sides == 1])
    return Variation(variances, float(differences.mean()), by_query, alike)
