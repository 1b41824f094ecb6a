"""The power of an experiment's planned comparisons, or else of its first condition's."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from math import comb

import numpy as np
import pandas as pd

from core.errors import InputError
from study.analysis.findings.comparisons import planned_for
from study.analysis.findings.scoring import Scoring
from study.analysis.power.calculation import Calculation
from study.analysis.power.design import Design
from study.analysis.power.results import WANTED, Power
from study.analysis.power.variances import SOURCES, Layout, variances_at
from study.analysis.power.variation import (
    Variation,
    simulated_runs,
    variation_in_pilot,
    variation_in_simulation,
)
from study.analysis.stats import Measure
from study.analysis.stats.looks import look_levels
from study.fieldwork.simulation.crowd import Crowd
from study.model.items import Menu
from study.model.stored import StoredExperiment

_SIMULATED_RATERS, _QUERIES_EACH, _SIMULATED_EFFECT = 3, 8, 0.5
_SIMULATED_ANSWERS = 36_000
"""For the whole study."""
_FEWEST_RUNS, _MOST_RUNS = 2, 400


@dataclass(frozen=True, eq=False)
class PlannedExperiment:
    design: Design
    items: pd.DataFrame
    menus: Mapping[int, Menu]
    pilot: Mapping[str, Measure]
    seed: int
    _simulations: dict[str, dict[str, Measure]] = field(default_factory=dict)

    @property
    def experiment(self) -> StoredExperiment:
        return self.design.experiment

    @cached_property
    def measures(self) -> dict[str, Measure]:
        """With a row for each score that the study will have."""
        questions = pd.DataFrame({"question": range(len(self.experiment.task.scored))})
        trials = self.design.seats.merge(self.items[["item", "block"]], on="block")
        return self._scored(trials.merge(questions, how="cross").assign(value=1.0))

    def comparisons(self) -> Iterator[tuple[str, str, str]]:
        conditions = self.experiment.conditions
        usual = [(name, conditions[0], b) for name in self.measures for b in conditions[1:]]
        for name, a, b in planned_for(self.experiment, self.design.study.settings.plan) or usual:
            measure = self.measures[name]
            if Layout.of(measure.rows, a, b).rows["side"].nunique() == 2 - measure.is_choice:
                yield name, a, b

    def power(self, name: str, a: str, b: str, difference: float | None) -> Power:
        measure, design, plan = self.measures[name], self.design, self.design.study.settings.plan
        piloted = variation_in_pilot(self.pilot[name], a, b) if name in self.pilot else None
        variation = piloted or self._assumed(name, a, b)
        variances = variation.variances
        sd = 1 if measure.is_choice else variances.sum() ** 0.5
        difference = difference or float(f"{sd / 2:.2g}")
        self._check(measure, difference)
        if measure.is_choice:
            variances = variances_at(difference, variation.seen_at, variances)
        if plan.raters == "fixed":  # Their own leanings are then part of the difference.
            variances = variances * [source != "advantage by person" for source in SOURCES]
        rows = Layout.of(measure.rows, a, b).rows
        rows = rows.assign(difference=variation.differences(rows["query"].to_numpy(), difference))
        calculation = Calculation(design, Layout(rows), variances, self.seed)
        alone = look_levels(plan.looks)[-1]
        level = alone / self._family_size()
        after_holm = 0 if variation.alike else calculation.power(level)
        # One query tells nothing of how queries differ, and so nothing of any other size.
        scales = design.queries > 1 and not variation.alike
        ceiling = max(after_holm, calculation.ceiling(level) if scales else 0)
        by_people, by_queries, cheapest = calculation.needs(level) if scales else (None,) * 3
        return Power(
            *(self.experiment.name, name, a, b, difference),
            from_pilot=piloted is not None,
            sds=dict(zip(SOURCES, np.sqrt(variances).tolist(), strict=True)),
            size=calculation.need(design.queries, design.raters_per_item),
            power=0 if variation.alike else calculation.power(alone),
            power_after_holm=after_holm,
            ceiling=ceiling,
            by_people=by_people if ceiling >= WANTED else None,
            by_queries=by_queries,
            cheapest=cheapest,
            alike=variation.alike,
        )

    def simulated(self, seats: pd.DataFrame, crowds: Iterable[Crowd]) -> dict[str, Measure]:
        return self._scored(simulated_runs(self.experiment, self.items, self.menus, seats, crowds))

    def _family_size(self) -> int:
        """How many comparisons Holm's correction is over."""
        plan = self.design.study.settings.plan
        planned = planned_for(self.experiment, plan) if plan.test == "adjusted" else ()
        return len(planned) or len(self.measures) * comb(len(self.experiment.conditions), 2)

    def _check(self, measure: Measure, difference: float) -> None:
        if difference >= 1 and (measure.is_choice or measure.scale == (0, 1)):
            raise InputError(
                f"{self.experiment.name}: {measure.name} runs from 0 to 1, so it cannot differ by "
                f"{difference:g}. Give it a difference of its own, such as {measure.name}=0.1."
            )

    def _assumed(self, name: str, a: str, b: str) -> Variation:
        """From teams of simulated people who all answer the same, which tells the sources apart."""
        if a not in self._simulations:
            blocks = self.design.seats[["block", "query"]].drop_duplicates()
            seats = pd.DataFrame({"rater": range(_SIMULATED_RATERS)}).merge(blocks, how="cross")
            seats["rater"] += _SIMULATED_RATERS * (seats["query"] // _QUERIES_EACH)
            answers = _SIMULATED_RATERS * len(self.items) * len(self.experiment.task.scored)
            runs = _SIMULATED_ANSWERS // (answers * len(self.design.study.experiments))
            seeds = (
                f"{self.seed}/{run}" for run in range(min(max(runs, _FEWEST_RUNS), _MOST_RUNS))
            )
            crowds = (Crowd(seed, [a], _SIMULATED_EFFECT) for seed in seeds)
            self._simulations[a] = self.simulated(seats, crowds)
        return variation_in_simulation(self._simulations[a][name], a, b)

    def _scored(self, judgements: pd.DataFrame) -> dict[str, Measure]:
        measures = Scoring(self.experiment, self.items).measures(judgements)
        return {each.name: each for each in measures}
