"""Each item's gold value, which labels get mixed up, and accuracy on items with a known answer."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial
from itertools import product
from typing import Literal, NamedTuple

import pandas as pd

from study.analysis.findings.experiment import Answered
from study.analysis.findings.results import Accuracy
from study.model.items import SIDES
from study.model.questions import Question

Source = Literal["unanimous", "majority", "adjudicated", "open"]
NO_LABEL = "(none)"


class Gold(NamedTuple):
    value: str | None
    source: Source
    answers: int


class MixUp(NamedTuple):
    experiment: str
    question: str
    given: str
    in_place_of: str
    by: Counter[int]
    """How often, by participant."""


def gold_of(question: Question, values: Sequence[str], ruling: str | None = None) -> Gold:
    """A majority is more than half, for each label, mark or pair that the value holds."""
    count = len(values)
    if ruling is not None:
        return Gold(ruling, "adjudicated", count) if ruling else Gold(None, "open", count)
    if len(set(values)) == 1:
        return Gold(values[0], "unanimous", count)
    if values and (agreed := question.consensus(values)) is not None:
        votes = Counter(unit for value in values for unit in question.units(value))
        if all(2 * votes[unit] > count for unit in question.units(agreed)):
            return Gold(agreed, "majority", count)
    return Gold(None, "open", count)


def golds_of(answered: Answered, question: Question) -> dict[int, Gold]:
    """By item, for every item."""
    given, remembered = _counted(answered, question), cache(partial(gold_of, question))
    return {
        item: remembered(
            tuple(given.get(item, {}).values()), answered.rulings.get((item, question.key))
        )
        for item in answered.items["item"].tolist()
    }


def mix_ups(answered: Answered) -> Iterator[MixUp]:
    """An answer is held against the gold value. While there is none, against the other answers."""
    for question in answered.experiment.task.judged:
        if not (question.categories or question.points):
            continue
        golds = golds_of(answered, question)
        found: dict[tuple[str, str], Counter[int]] = defaultdict(Counter)
        swaps = cache(partial(_swaps, question))
        for item, values in _counted(answered, question).items():
            gold = golds[item].value
            rights = frozenset(values.values() if gold is None else [gold])
            for participant, value in values.items():
                for pair in swaps(value, rights):
                    found[pair][participant] += 1
        for pair in sorted(found, key=lambda pair: (-found[pair].total(), pair)):
            yield MixUp(answered.experiment.name, question.key, *pair, found[pair])


def accuracies(answered: Answered, names: Mapping[int, str]) -> Iterator[Accuracy]:
    """Of everyone, since it may be why someone is excluded. Only the very answer is right."""
    hidden = zip(answered.items["item"].tolist(), answered.items["hidden"], strict=True)
    known = [(item, *pair) for item, each in hidden for pair in each.known.items()]
    if not known:
        return
    table = pd.DataFrame(known, columns=["item", "question", "known"])
    rows = answered.answers.merge(table, on=["item", "question"])
    is_right = (rows["value"] == rows["known"]).groupby([rows["question"], rows["participant"]])
    for (key, participant), count, right in is_right.agg(["size", "sum"]).itertuples():
        name = answered.experiment.name
        yield Accuracy(name, key, participant, names[participant], count, right, right / count)


def _counted(answered: Answered, question: Question) -> dict[int, dict[int, str]]:
    """Values by item and participant."""
    answers = answered.answers
    rows = answers[answers["counts"] & (answers["question"] == question.key)]
    given: dict[int, dict[int, str]] = defaultdict(dict)
    columns = (rows[name].tolist() for name in ("item", "participant", "value"))
    for item, participant, value in zip(*columns, strict=True):
        given[item][participant] = value
    return given


def _swaps(question: Question, value: str, rights: frozenset[str]) -> set[tuple[str, str]]:
    """Each a label that was given, and one that was missed."""

    def labels(value: str) -> set[str]:
        return (
            {*question.parts(value)} if question.categories else {question.in_words(value, SIDES)}
        )

    given = labels(value)
    return {
        pair
        for right in map(labels, rights)
        if right != given
        for pair in product(given - right or [NO_LABEL], right - given or [NO_LABEL])
    }
