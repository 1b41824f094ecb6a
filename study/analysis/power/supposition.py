"""The power of one comparison, at the study's size and at others."""

from dataclasses import dataclass

import numpy as np

from study.analysis.power.design import Design, Size
from study.analysis.power.results import WANTED, Need
from study.analysis.power.trying import p_values, smallest
from study.analysis.power.variances import FROM_PEOPLE, Layout
from study.analysis.stats.scores import Floats

RUNS, _RUNS_IN_SEARCH, _FEWEST_RUNS, _MOST_DRAWS = 4000, 600, 100, 50_000_000
_FEWEST, _MOST_RATERS, _MOST_SCORES = 3, 200, 20_000


@dataclass(frozen=True, eq=False)
class Supposition:
    design: Design
    template: Layout
    """The rows that one person would give, by answering every item, with the scores `expected`."""
    variances: Floats
    level: float
    """Holm's strictest."""
    seed: int

    def layout(self, size: Size) -> Layout:
        template = self.template.rows.drop(columns=["rater", "query"])
        rows = self.design.seating(size).seats.merge(template, on="block")
        return Layout(rows.sort_values("side", kind="stable", ignore_index=True))

    def p_values(self, size: Size, runs: int = RUNS) -> Floats:
        layout = self.layout(size)
        return p_values(layout, self.variances, _runs(layout, runs), self.seed, layout.is_choice)

    def ceiling(self) -> float:
        """With no end of people, only what varies with the query is left."""
        left = np.where(FROM_PEOPLE, 0, self.variances)
        # A trace of noise, so that there is a test even if nothing else is left.
        left = left + 1e-9 * self.variances.sum()
        found = p_values(self.template, left, _runs(self.template, RUNS), self.seed, binary=False)
        return float((found < self.level).mean())

    def need(self, size: Size) -> Need:
        return Need(*size, self.design.seating(size).people)

    def by_people(self) -> Need | None:
        queries, raters = self.design.size
        most = min(_MOST_RATERS, self._room(raters))
        found = smallest(lambda n: self._is_enough(Size(queries, n)), raters, 1, most)
        return self.need(Size(queries, found)) if found else None

    def by_queries(self) -> Need | None:
        queries, raters = self.design.size
        most = self._room(queries)
        found = smallest(lambda n: self._is_enough(Size(n, raters)), queries, _FEWEST, most)
        return self.need(Size(found, raters)) if found else None

    def _room(self, present: int) -> int:
        """The most to try: what can be simulated quickly, and at least four times as many."""
        scores = len(self.template.rows) * self.design.size.raters_per_item
        return min(max(4 * present, present * _MOST_SCORES // scores), max(4 * present, 1000))

    def _is_enough(self, size: Size) -> bool:
        """A result that holds for one person only is never enough."""
        if self.design.seating(size).seats["rater"].nunique() < 2:
            return False
        runs = RUNS if size == self.design.size else _RUNS_IN_SEARCH
        return bool((self.p_values(size, runs) < self.level).mean() >= WANTED)


def _runs(layout: Layout, wanted: int) -> int:
    return min(wanted, max(_MOST_DRAWS // len(layout.rows), _FEWEST_RUNS))
