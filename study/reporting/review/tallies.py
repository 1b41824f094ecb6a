"""Plain counts of the answers so far, for a room to watch. They are no test of anything."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from random import Random

import numpy as np
import pandas as pd

from study.analysis.findings.experiment import Answered, tie_count
from study.analysis.findings.spread import by_question, distributions_of
from study.model.items import SIDES
from study.model.measures import SUCCESS, TIME
from study.model.questions import Question
from study.model.questions.side import TIE
from study.model.stored import StoredExperiment
from study.model.studies import Study
from study.reporting.report.tables import row_label

Bars = dict[str, tuple[int, ...]]
_ByMethod = dict[tuple[str, str], tuple[int, ...]]
"""By the words before a condition, and the condition. Either may be empty."""

_MOST_BARS, _STRETCHES = 15, 5


@dataclass(frozen=True)
class Tally:
    title: str
    answers: int
    """Those in the bars, so without "cannot judge"."""
    segments: tuple[str, ...]
    """What a bar is divided into."""
    bars: Bars
    """By label, a count for each segment."""
    remark: str = ""


def aliases(study: Study, experiment: StoredExperiment) -> dict[str, str]:
    """By condition, in an order that does not tell which is the method under test."""
    random = Random(f"{study.row.built_at}/{experiment.name}")
    shuffled = random.sample(experiment.conditions, len(experiment.conditions))
    return {code: f"Method {number}" for number, code in enumerate(shuffled, 1)}


def tallies_of(answered: Answered, names: Mapping[str, str] | None = None) -> Iterator[Tally]:
    """One for what the task is about, and one for each question that does not fit into that.

    The conditions go by their `names`, and stand in that order.
    """
    names = names or {code: code for code in answered.experiment.conditions}
    task, counted = answered.experiment.task, answered.counted
    rated = [each for each in task.own if each.points]
    main = _searches if task.layout.recorded else _ratings if rated else None
    main = _choices if task.is_choice else _first_places if task.layout.is_ordered else main
    if main:
        count, (segments, bars) = len(counted[["rater", "item"]].drop_duplicates()), main(answered)
        remark = _times(answered, names) if task.layout.recorded else ""
        yield Tally(task.title, count, segments, _labelled(bars, names), remark)
    for question, rows in by_question(task, counted):
        if question not in rated and (question.categories or question.has_score):
            yield Tally(question.text, len(rows), ("given",), _given(question, rows))


def _labelled(bars: _ByMethod, names: Mapping[str, str]) -> Bars:
    groups, places = [words for words, _ in bars], {code: at for at, code in enumerate(names)}
    ordered = sorted(bars, key=lambda key: (groups.index(key[0]), places.get(key[1], len(places))))
    return {row_label(words, names.get(code, code)): bars[words, code] for words, code in ordered}


def _times(answered: Answered, names: Mapping[str, str]) -> str:
    measures = answered.scoring.measures(answered.counted)
    scores = next(each for each in measures if each.name == TIME).scores
    medians = (
        f"{n} {np.median(scores[c].values):.0f} s" for c, n in names.items() if len(scores[c])
    )
    return f"Median time: {listed}." if (listed := ", ".join(medians)) else ""


def _given(question: Question, rows: pd.DataFrame) -> Bars:
    if question.points:
        counts = Counter(rows["given"])
        return {question.in_words(value, SIDES): (counts[value],) for value in question.values}
    if question.has_score:
        low, high = question.ends or (rows["value"].min(), rows["value"].max())
        heights, edges = np.histogram(rows["value"], _STRETCHES, (low, high))
        stretches = zip(pairwise(edges), heights.tolist(), strict=True)
        return {f"{start:g} to {end:g}": (height,) for (start, end), height in stretches}
    counts = Counter(label for value in rows["given"] for label in question.parts(value))
    commonest = set(sorted(question.categories, key=lambda label: -counts[label])[:_MOST_BARS])
    return {label: (counts[label],) for label in question.categories if label in commonest}


def _first_places(answered: Answered) -> tuple[tuple[str, ...], _ByMethod]:
    """Without conditions, the stimuli of different items have nothing in common to count."""
    hidden = dict(zip(answered.items["item"].tolist(), answered.items["hidden"], strict=True))
    _, rows = next(by_question(answered.experiment.task, answered.counted))
    counts = Counter[str]()
    for item, value in zip(rows["item"].tolist(), rows["given"], strict=True):
        counts.update(hidden[item].behind[int(value.partition(";")[0])])
    bars: _ByMethod = {("put first", c): (counts[c],) for c in answered.experiment.conditions}
    return ("put first",), bars or {("", "put in order"): (len(rows),)}


def _searches(answered: Answered) -> tuple[tuple[str, ...], _ByMethod]:
    measures = answered.scoring.measures(answered.counted)
    scores = next(each for each in measures if each.name == SUCCESS).scores
    return answered.experiment.task.scored[SUCCESS].labels, {
        ("", condition): (int((each.values == 0).sum()), int((each.values == 1).sum()))
        for condition, each in scores.items()
    }


def _choices(answered: Answered) -> tuple[tuple[str, ...], _ByMethod]:
    if answered.experiment.conditions:
        measures = answered.scoring.measures(answered.counted)
        wins = {
            (measure.name if len(measures) > 1 else "", condition): each.values == 1
            for measure in measures
            for condition, each in measure.scores.items()
        }
    else:
        values = answered.counted.query("question == 0")["value"].to_numpy()
        wins = {("", side): values == at for at, side in enumerate(SIDES)}
    bars: _ByMethod = {label: (int(won.sum()),) for label, won in wins.items()}
    ties = tie_count(answered.experiment.task, answered.counted)
    return ("chosen",), bars | ({("", TIE): (ties,)} if ties else {})


def _ratings(answered: Answered) -> tuple[tuple[str, ...], _ByMethod]:
    task, measures = answered.experiment.task, answered.scoring.measures(answered.counted)
    spreads = [
        d for d in distributions_of(task, answered.counted, measures) if d.question in task.own
    ]
    points = sorted({point for each in spreads for point in each.question.points})
    bars = {}
    for each in spreads:
        counts = dict(zip(each.question.points, each.counts, strict=True))
        bars[each.measure, each.condition] = tuple(counts.get(at, 0) for at in points)
    names = {each.points for each in spreads}
    return names.pop() if len(names) == 1 else tuple(map(str, points)), bars
