"""Plain counts of the answers so far, for a room to watch. They are no test of anything."""

from dataclasses import dataclass

from study.analysis.findings.experiment import Answered, tie_count
from study.analysis.findings.spread import distributions_of
from study.model.items import SIDES
from study.model.measures import SUCCESS
from study.model.questions.side import TIE
from study.reporting.report.tables import row_label

Bars = dict[str, tuple[int, ...]]


@dataclass(frozen=True)
class Tally:
    title: str
    answers: int
    """Those in the bars, so without "cannot judge"."""
    segments: tuple[str, ...]
    """What a bar is divided into."""
    bars: Bars
    """By label, a count for each segment."""


def tally_of(answered: Answered) -> Tally:
    task = answered.experiment.task
    if task.layout.recorded:
        segments, bars = _searches(answered)
    elif task.is_choice:
        segments, bars = _choices(answered)
    else:
        segments, bars = _ratings(answered)
    answers = len(answered.counted[["rater", "item"]].drop_duplicates())
    return Tally(task.title, answers, segments, bars)


def _searches(answered: Answered) -> tuple[tuple[str, ...], Bars]:
    measures = answered.scoring.measures(answered.counted)
    scores = next(each for each in measures if each.name == SUCCESS).scores
    return answered.experiment.task.scored[SUCCESS].labels, {
        condition: (int((each.values == 0).sum()), int((each.values == 1).sum()))
        for condition, each in scores.items()
    }


def _choices(answered: Answered) -> tuple[tuple[str, ...], Bars]:
    if answered.experiment.conditions:
        measures = answered.scoring.measures(answered.counted)
        wins = {
            row_label(measure.name if len(measures) > 1 else "", condition): each.values == 1
            for measure in measures
            for condition, each in measure.scores.items()
        }
    else:
        values = answered.counted.query("question == 0")["value"].to_numpy()
        wins = {side: values == at for at, side in enumerate(SIDES)}
    bars: Bars = {label: (int(won.sum()),) for label, won in wins.items()}
    ties = tie_count(answered.experiment.task, answered.counted)
    return ("chosen",), bars | ({TIE: (ties,)} if ties else {})


def _ratings(answered: Answered) -> tuple[tuple[str, ...], Bars]:
    measures = answered.scoring.measures(answered.counted)
    spreads = list(distributions_of(answered.experiment.task, answered.counted, measures))
    points = sorted({point for each in spreads for point in each.question.points})
    bars = {}
    for each in spreads:
        counts = dict(zip(each.question.points, each.counts, strict=True))
        bars[row_label(each.measure, each.condition)] = tuple(counts.get(at, 0) for at in points)
    return tuple(map(str, points)), bars
