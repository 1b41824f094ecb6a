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
from study.analysis.power.choices import variances_at
from study.analysis.power.design import Design, Seating, Size
from study.analysis.power.results import WANTED, Power
from study.analysis.power.scatter import Scatter, scatter_in_pilot, scatter_in_simulation
from study.analysis.power.simulated_runs import simulated_runs
from study.analysis.power.supposition import Supposition
from study.analysis.power.variances import SOURCES, Layout
from study.analysis.stats import LEVEL, Measure
from study.fieldwork.simulation.crowd import Crowd
from study.model.items import Menu
from study.model.stored import StoredExperiment

_SIMULATED_RATERS, _SIMULATED_ANSWERS, _SIMULATED_EFFECT = 4, 60_000, 0.5
_FEWEST_RUNS, _MOST_RUNS = 10, 500


@dataclass(frozen=True, eq=False)
class Prospect:
    """An experiment that is yet to be run."""

    design: Design
    items: pd.DataFrame
    menus: Mapping[int, Menu]
    pilot: Mapping[str, Measure]
    seed: int
    _simulations: dict[str, dict[str, Measure]] = field(default_factory=dict)

    @property
    def built(self) -> StoredExperiment:
        return self.design.study.experiments[self.design.experiment_id]

    @cached_property
    def templates(self) -> dict[str, Measure]:
        """What one person would give, by answering every item."""
        questions = pd.DataFrame({"question": range(len(self.built.task.scored))})
        asked = self.items[["item", "block"]].assign(query=pd.factorize(self.items["query"])[0])
        return self._measures(asked.merge(questions, how="cross").assign(rater=0, value=1.0))

    def comparisons(self) -> Iterator[tuple[str, str, str]]:
        conditions = self.built.conditions
        usual = [(name, conditions[0], b) for name in self.templates for b in conditions[1:]]
        for name, a, b in planned_for(self.built, self.design.study.settings.plan) or usual:
            measure = self.templates[name]
            if Layout.of(measure.rows, a, b).rows["side"].nunique() == 2 - measure.is_choice:
                yield name, a, b

    def power(self, name: str, a: str, b: str, difference: float | None) -> Power:
        measure, size = self.templates[name], self.design.size
        piloted = scatter_in_pilot(self.pilot[name], a, b) if name in self.pilot else None
        scatter = piloted or self._assumed(name, a, b)
        sd = 1 if measure.is_choice else scatter.variances.sum() ** 0.5
        difference = difference or float(f"{sd / 2:.2g}")
        self._check(measure, difference)
        variances = scatter.variances
        if measure.is_choice:
            variances = variances_at(difference, scatter.seen_at, variances)
        level = LEVEL / (len(self.templates) * comb(len(self.built.conditions), 2))
        template = scatter.expecting(Layout.of(measure.rows, a, b), difference)
        supposed = Supposition(self.design, template, variances, level, self.seed)
        found = np.ones(1) if scatter.alike else supposed.p_values(size)
        after_holm = float((found < level).mean())
        # One query tells nothing of how queries differ, and so nothing of any other size.
        scales = size.queries > 1 and not scatter.alike
        ceiling = max(after_holm, supposed.ceiling() if scales else 0)
        return Power(
            self.built.name,
            name,
            a,
            b,
            difference,
            from_pilot=piloted is not None,
            sds=dict(zip(SOURCES, np.sqrt(variances).tolist(), strict=True)),
            size=supposed.need(size),
            power=float((found < LEVEL).mean()),
            power_after_holm=after_holm,
            ceiling=ceiling,
            by_people=supposed.by_people() if scales and ceiling >= WANTED else None,
            by_queries=supposed.by_queries() if scales else None,
            alike=scatter.alike,
        )

    def simulated(self, seating: Seating, crowds: Iterable[Crowd]) -> dict[str, Measure]:
        return self._measures(simulated_runs(self.built, self.items, self.menus, seating, crowds))

    def _check(self, measure: Measure, difference: float) -> None:
        is_success = self.built.task.is_share(measure.name)
        if difference >= 1 and (measure.is_choice or is_success or "chance" in measure.rows):
            raise InputError(
                f"{self.built.name}: {measure.name} runs from 0 to 1, so it cannot differ by "
                f"{difference:g}. Give it a difference of its own, such as {measure.name}=0.1."
            )

    def _assumed(self, name: str, a: str, b: str) -> Scatter:
        seating = self.design.seating(Size(self.design.size.queries, _SIMULATED_RATERS))
        if a not in self._simulations:
            answers = _SIMULATED_RATERS * len(self.items) * len(self.built.task.scored)
            runs = min(max(_SIMULATED_ANSWERS // answers, _FEWEST_RUNS), _MOST_RUNS)
            crowds = (Crowd(f"{self.seed}/{run}", [a], _SIMULATED_EFFECT) for run in range(runs))
            self._simulations[a] = self.simulated(seating, crowds)
        return scatter_in_simulation(self._simulations[a][name], a, b, seating.people)

    def _measures(self, judgements: pd.DataFrame) -> dict[str, Measure]:
        return {each.name: each for each in Scoring(self.built, self.items).measures(judgements)}
