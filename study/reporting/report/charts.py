"""The charts, as Vega-Lite. Altair would write the same, but takes a second longer to check it."""

from collections.abc import Iterator, Sequence
from typing import Any

from study.analysis.findings.results import Distribution, ExperimentFindings, MeasureFindings
from study.analysis.stats import Comparison
from study.model.tasks.task import LAYOUTS
from study.reporting.report import marks
from study.reporting.report.document import Chart
from study.reporting.report.marks import Point
from study.reporting.report.tables import in_a_sentence, is_ndcg, row_label

_MOST_DIFFERENCES = 100


def charts(found: ExperimentFindings) -> Iterator[Chart]:
    yield from _differences(found)
    yield from map(_against_chance, filter(is_ndcg, found.measures))
    rated = [each for each in found.distributions if any(each.counts)]
    for points in dict.fromkeys(each.points for each in rated):
        yield _ratings([each for each in rated if each.points == points])


def _differences(found: ExperimentFindings) -> Iterator[Chart]:
    # Ratings share an axis. What is measured in a search has units of its own.
    apart = LAYOUTS[found.task].recorded
    groups = [[measure] for measure in found.measures] if apart else [list(found.measures)]
    panels = []
    for measures in groups:
        names = [measure.measure for measure in measures]
        if tested := [c for c in found.comparisons if c.measure in names and c.ci]:
            tested.sort(key=lambda c: names.index(c.measure))
            panels.append(_difference_panel(tested, measures))
    if panels and len(found.comparisons) <= _MOST_DIFFERENCES:
        yield Chart(
            "Differences with their 95% intervals. A filled dot marks a clear difference, after "
            "Holm's correction.",
            marks.figure(panels),
        )


def _difference_panel(
    tested: Sequence[Comparison], measures: Sequence[MeasureFindings]
) -> dict[str, Any]:
    shares = all(measure.is_share for measure in measures)
    several = len(measures) > 1
    points = [
        Point(
            row_label(c.measure if several else "", f"{c.a} − {c.b}"),
            c.difference or 0,
            c.ci,
            filled=c.winner is not None,
        )
        for c in tested
    ]
    axis = "Difference in " + ("mean rating" if several else in_a_sentence(measures[0].measure))
    if shares:
        axis += " (percentage points)"
    elif not several and measures[0].lower_is_better:
        axis += " (lower is better)"
    return marks.intervals(points, axis, reference=0, scale=100 if shares else 1)


def _against_chance(measure: MeasureFindings) -> Chart:
    points = [Point(m.condition, m.mean, m.ci) for m in measure.means if m.mean is not None]
    return Chart(
        "Each ranking's NDCG with its 95% interval. The dashed line is what a random order gets.",
        marks.figure([marks.intervals(points, "NDCG", reference=measure.chance or 0)]),
    )


def _ratings(distributions: Sequence[Distribution]) -> Chart:
    question = distributions[0].question
    same_words = all(each.question.labels == question.labels for each in distributions)
    points = [
        f"{point} {label}" if label and same_words else str(point)
        for point, label in zip(question.points, question.labels, strict=True)
    ]
    bars = [(row_label(each.measure, each.condition), each.counts) for each in distributions]
    return Chart(
        "The share of ratings at each point of the scale, set off from its middle.",
        marks.figure([marks.diverging_bars(bars, points)]),
    )
