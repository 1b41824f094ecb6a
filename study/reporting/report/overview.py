"""The chart that the results open on: the differences, with their intervals, in one screen."""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, zip_longest

from study.analysis.findings.results import ExperimentFindings, MeasureFindings
from study.analysis.stats import Comparison
from study.model.names import BUILT_IN
from study.reporting.report import marks
from study.reporting.report.cells import Interval, shown
from study.reporting.report.document import Chart
from study.reporting.report.marks import Column, Margins, Point, once
from study.reporting.report.naming import experiment_title
from study.reporting.report.planted import Planted
from study.reporting.report.tables import amount, best_first, title_of

_MOST_ROWS, _MOST_DEVIATIONS, _LETTERS = 16, 3.0, 23


@dataclass(frozen=True)
class _Row:
    """A comparison, turned so that a positive lead favours the method on the right."""

    found: ExperimentFindings
    measure: MeasureFindings
    c: Comparison
    right: str

    @property
    def left(self) -> str:
        return self.c.b if self.right == self.c.a else self.c.a

    @property
    def lead(self) -> float:
        return self._sign * (self.c.difference or 0)

    @property
    def interval(self) -> Interval | None:
        ends = sorted(self._sign * end for end in self.c.ci or ())
        return (ends[0], ends[1]) if ends else None

    @property
    def unit(self) -> Hashable:
        name = self.measure.measure
        scale = next((d.question.points for d in self.found.distributions if d.measure == name), 0)
        return "share" if self.measure.is_share else scale or (self.found.name, name)

    @property
    def deviation(self) -> float:
        """Of a score, as in Cohen's d. A choice scores 1 or −1, so an even split has 1."""
        if self.found.is_choice and self.measure.is_share:
            return 1
        if self.c.effect:
            return (self.c.difference or 0) / self.c.effect
        sds = [m.sd or 0 for m in self.measure.means if m.condition in (self.c.a, self.c.b)]
        return math.hypot(*sds) / math.sqrt(2)

    @property
    def _sign(self) -> int:
        return 1 if (self.right == self.c.a) != self.c.lower_is_better else -1


def overview(experiments: Sequence[ExperimentFindings], planted: Planted | None) -> Iterator[Chart]:
    every = [[*_rows(found)] for found in experiments]
    rows = [row for own in every for row in own]
    if len(rows) > _MOST_ROWS:
        rows = _chosen(every)
    if not rows:
        return
    caption = (
        "Each dot lies towards the better method, and its line is the 95% interval. Here a filled "
        "dot is a clear difference, after Holm's correction."
    )
    if len(rows) < (total := sum(len(found.comparisons) for found in experiments)):
        caption += f" These are {len(rows)} of {total:,} comparisons; the tables have them all."
    if len({row.unit for row in rows}) > 1:
        points, unit, most = [*map(_in_deviations, rows)], "standard deviations", _MOST_DEVIATIONS
    else:
        scale, unit = (100, "percentage points") if rows[0].measure.is_share else (1, "")
        points, most = [_scaled(row, scale) for row in rows], math.inf
    reach = (
        min(most, 1.05 * max(abs(x) for p in points for x in (p.value, *(p.interval or ())))) or 1
    )
    axis = " · ".join(filter(None, ("← left is better", unit, "right is better →")))
    margins = _margins(rows, planted, len(experiments) > 1)
    yield Chart(caption, marks.figure([marks.intervals(points, margins, axis, 0, (-reach, reach))]))


def _rows(found: ExperimentFindings) -> Iterator[_Row]:
    for measure in found.measures:
        order = _order(found, measure)
        tested = [c for c in found.comparisons if c.measure == measure.measure and c.p is not None]
        for c in sorted(tested, key=lambda c: sorted(map(order.index, (c.a, c.b)))):
            yield _Row(found, measure, c, c.a if c.planned else min(c.a, c.b, key=order.index))


def _order(found: ExperimentFindings, measure: MeasureFindings) -> list[str]:
    """A paper's method comes first. Among a researcher's own systems, the best does."""
    if found.kind in BUILT_IN or len(found.conditions) == 2:
        return list(found.conditions)
    return [each.condition for each in best_first(found, measure)]


def _chosen(every: Sequence[Sequence[_Row]]) -> list[_Row]:
    """The planned ones, and the first method against the others. Never by their outcome."""
    planned = [row for rows in every for row in rows if row.c.planned]
    queues = [
        [r for r in rows if r.measure is measure and r.right == first and not r.c.planned]
        for rows in filter(None, every)
        for measure in rows[0].found.measures
        for first in _order(rows[0].found, measure)[:1]
    ]
    in_turn = (row for turn in zip_longest(*queues) for row in turn if row)
    kept = {*map(id, [*planned, *islice(in_turn, max(0, _MOST_ROWS - len(planned)))])}
    return [row for rows in every for row in rows if id(row) in kept]


def _scaled(row: _Row, by: float) -> Point:
    ci = row.interval and (by * row.interval[0], by * row.interval[1])
    return Point(by * row.lead, ci, row.c.winner is not None)


def _in_deviations(row: _Row) -> Point:
    if row.deviation:
        return _scaled(row, 1 / row.deviation)
    # No score differs from another, so any lead is off the scale.
    at = math.copysign(_MOST_DEVIATIONS, row.lead) if row.lead else 0
    return Point(at, None, row.c.winner is not None)


def _margins(rows: Sequence[_Row], planted: Planted | None, several: bool) -> Margins:
    titles = [experiment_title(row.found) * several for row in rows]
    measures = [title_of(r.measure.measure) + " ↓" * r.measure.lower_is_better for r in rows]
    leads = [shown(amount(r.measure, r.lead, r.interval, " points")) for r in rows]
    leads = [lead + ", planned" * row.c.planned for lead, row in zip(leads, rows, strict=True)]
    sown = [planted.in_brief(r.found, r.measure.measure) if planted else "" for r in rows]

    def methods(names: list[str]) -> Column:
        won = [name == row.c.winner for name, row in zip(names, rows, strict=True)]
        return Column(names, bold=won, letters=_LETTERS if several else 2 * _LETTERS - 10)

    return Margins(
        left=[
            Column(once(titles), bold=[True] * len(rows), letters=_LETTERS),
            Column(once(measures, titles), letters=_LETTERS),
            methods([row.left for row in rows]),
        ],
        right=[
            methods([row.right for row in rows]),
            Column(leads, "Its lead [95% interval]"),
            Column(once(sown, titles), "Planted", letters=_LETTERS),
        ],
        labels=[f"{m}: {r.left} or {r.right}" for m, r in zip(measures, rows, strict=True)],
    )
