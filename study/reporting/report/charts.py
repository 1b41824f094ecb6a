"""An experiment's charts, as Vega-Lite. Altair would write the same, but takes a second longer."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from study.analysis.findings.results import Distribution, ExperimentFindings, MeasureFindings
from study.analysis.stats import Mean
from study.model.measures import TIME
from study.reporting.chart_style import Spec
from study.reporting.report import marks
from study.reporting.report.cells import number, percent, shown
from study.reporting.report.document import Chart
from study.reporting.report.marks import Column, Margins, Point, once
from study.reporting.report.published import Published
from study.reporting.report.tables import amount, best_first, is_ndcg, row_label, title_of

_MOST_LABELS, _FEW_METHODS = 12, 4


def charts(found: ExperimentFindings, paper: Published | None) -> Iterator[Chart]:
    """Each measure in the one that suits it."""
    rated = [each for each in found.distributions if any(each.counts)]
    measures = [m for m in found.measures if any(mean.mean is not None for mean in m.means)]
    if any(map(is_ndcg, measures)):
        rated = []  # The grades are the results', and no ranking's.
    if len(found.ranking) > 2:
        yield _ranking(found)
        measures = [each for each in measures if not each.is_share]
    if others := [m for m in measures if all(m.measure != each.measure for each in rated)]:
        caption = "Lines are 95% intervals."
        if any(map(is_ndcg, others)):
            caption += " The dashed line is what a random order gets."
        yield Chart(caption, marks.figure([_means(found, each, paper) for each in others]))
    for points in dict.fromkeys(each.points for each in rated):
        yield _ratings(found, [each for each in rated if each.points == points], paper)
    yield from _labels(found)


def _ranking(found: ExperimentFindings) -> Chart:
    names = [each.condition for each in found.ranking]
    strengths = [shown(number(each.strength, 2, each.ci)) for each in found.ranking]
    margins = Margins([Column(names)], [Column(strengths, "Strength")], names)
    points = [Point(each.strength, each.ci) for each in found.ranking]
    return Chart(
        "The best first, with 95% intervals. A lead of 1 means being chosen 73% of the time.",
        marks.figure([marks.intervals(points, margins, "Bradley–Terry strength", 0)]),
    )


def _means(found: ExperimentFindings, measure: MeasureFindings, paper: Published | None) -> Spec:
    means = [each for each in _in_order(found, measure) if each.mean is not None]
    names = [each.condition or "All items" for each in means]
    values = _values([(measure, each) for each in means], paper)
    margins = Margins([Column(names)], values, names)
    points = [Point(each.mean or 0, each.ci) for each in means]
    if measure.is_share:
        axis = "Chosen" if found.is_choice and not found.measures[1:] else title_of(measure.measure)
        return marks.shares(points, margins, axis, even=measure.chance == 0.5)
    axis = title_of(measure.measure) + " in seconds" * (measure.measure == TIME)
    axis += " (lower is better)" * measure.lower_is_better
    return marks.intervals(points, margins, axis, measure.chance)


def _ratings(
    found: ExperimentFindings, rated: Sequence[Distribution], paper: Published | None
) -> Chart:
    question = rated[0].question
    same_words = all(each.question.labels == question.labels for each in rated)
    points = [
        f"{point} {label}" if label and same_words else str(point)
        for point, label in zip(question.points, question.labels, strict=True)
    ]
    means = {(m.measure, x.condition): (m, x) for m in found.measures for x in _in_order(found, m)}
    order = {key: at for at, key in enumerate(means)}
    rated = sorted(rated, key=lambda each: order.get((each.measure, each.condition), len(order)))
    own = [means.get((each.measure, each.condition)) for each in rated]
    measures = [
        title_of(each.measure) + " ↓" * bool(mean and mean[0].lower_is_better)
        for each, mean in zip(rated, own, strict=True)
    ]
    margins = Margins(
        [Column(once(measures), letters=30), Column([each.condition for each in rated])],
        _values(own, paper),
        [row_label(each.measure, each.condition) for each in rated],
    )
    caption = "The share of ratings at each point of the scale, set off from its middle."
    caption += " ↓ marks where lower is better." * any("↓" in each for each in measures)
    bars = marks.diverging_bars([each.counts for each in rated], margins, points)
    return Chart(caption, marks.figure([bars]))


def _labels(found: ExperimentFindings) -> Iterator[Chart]:
    panels, is_cut = [], False
    for question, group in groupby(found.labels, key=lambda each: each.question):
        counts = [each for each in group if each.answers]
        totals = dict.fromkeys((each.label for each in counts), 0)
        for each in counts:
            totals[each.label] += each.given
        commonest = sorted(totals, key=lambda label: -totals[label])[:_MOST_LABELS]
        is_cut |= len(commonest) < len(totals)
        counts = [each for label in commonest for each in counts if each.label == label]
        labels, conditions = [each.label for each in counts], [each.condition for each in counts]
        margins = Margins(
            [Column(once(labels)), Column(conditions)],
            [Column([f"{shown(percent(c.given / c.answers))} ({c.given:,})" for c in counts])],
            [row_label(*pair) for pair in zip(labels, conditions, strict=True)],
        )
        points = [Point(each.given / each.answers, None) for each in counts]
        panels += [marks.shares(points, margins, title_of(question))] if points else []
    if panels:
        which = f"each of the {_MOST_LABELS} commonest labels" if is_cut else "each label"
        yield Chart(f"The share of answers that hold {which}.", marks.figure(panels))


def _in_order(found: ExperimentFindings, measure: MeasureFindings) -> Sequence[Mean]:
    """A few keep their order from one measure to the next. More make a league table."""
    return best_first(found, measure) if measure.means[_FEW_METHODS:] else measure.means


def _values(
    means: Sequence[tuple[MeasureFindings, Mean] | None], paper: Published | None
) -> list[Column]:
    ours = [shown(amount(x[0], x[1].mean, x[1].ci)) if x else "" for x in means]
    theirs = [paper.of(x[0].measure, x[1].condition) if x and paper else "" for x in means]
    is_share = all(x and x[0].is_share for x in means)
    heading = "This study" if any(theirs) else "Share" if is_share else "Mean"
    return [Column(ours, heading), Column(theirs, "Published")]
