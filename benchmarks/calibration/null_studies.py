"""Each kind of experiment with no true difference between its two conditions.

Ratings are 1 to 5 with a residual sd of 0.8. A method's advantage varies by person and by query
with sd 0.4, and people, queries and items have levels of their own.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.random import Generator

from study.analysis.stats.scores import Floats
from study.model.items import Hidden, Tag
from study.model.tasks import standard
from study.model.tasks.task import Task

CONDITIONS = A, B = "a", "b"


class Size(NamedTuple):
    people: int
    queries: int
    ratings: int


class NullItem(NamedTuple):
    block: int
    """Within its query."""
    hidden: Hidden
    lean: float
    """How much of a's advantage its rating gets."""


def _pairs(random: Generator, level: float) -> Iterator[NullItem]:
    """Method a makes more clusters where ratings are high, and b where they are low."""
    tagged: list[tuple[tuple[Tag, ...], float]] = []
    for condition, sign in ((A, 1), (B, -1)):
        clusters = int(np.clip(round(random.normal(4 + 3 * sign * level, 1)), 2, 8))
        tagged += [((Tag(condition, "cohesion"),), sign / 2)] * int(
            random.integers(1, clusters) * 2
        )
        tagged += [((Tag(condition, "separation"),), -sign / 2)] * (clusters * (clusters - 1) // 2)
    tagged += [((Tag(A, "cohesion"), Tag(B, "cohesion")), 0.0)] * int(random.integers(3))
    for block, (tags, lean) in enumerate(tagged):
        yield NullItem(block, Hidden(tags), lean)


def _representatives(random: Generator, level: float) -> Iterator[NullItem]:
    clusters = int(random.integers(3, 9))
    for a, b in enumerate(random.permutation(clusters).tolist()):
        hidden = Hidden((Tag(A, "ndcg"), Tag(B, "ndcg")), ranks={A: a + 1, B: b + 1})
        yield NullItem(0, hidden, (b - a) / (clusters - 1))


def _choices(measure: str, most: int) -> Callable[[Generator, float], Iterator[NullItem]]:
    def items(random: Generator, level: float) -> Iterator[NullItem]:
        for block in range(random.integers(most) + 1):
            yield NullItem(block, Hidden.choice(A, B, measure), 1)

    return items


def _texts(random: Generator, level: float) -> Iterator[NullItem]:
    yield NullItem(0, Hidden((Tag(A, "accuracy"),)), 0.5)
    yield NullItem(0, Hidden((Tag(B, "accuracy"),)), -0.5)


def _menus(random: Generator, level: float) -> Iterator[NullItem]:
    yield NullItem(0, Hidden((Tag(A),)), 0.5)
    yield NullItem(1, Hidden((Tag(B),)), -0.5)


def _rating(merit: Floats, level: Floats) -> Floats:
    return np.clip(np.round(3.3 + merit + level), 1, 5)


@dataclass(frozen=True)
class Kind:
    task: Task
    items: Callable[[Generator, float], Iterator[NullItem]]
    values: dict[int, Callable[[Floats, Floats], Floats]]
    """Per question, its value from an answer's merit with noise, and from its level."""


_SIDE = {0: lambda merit, _: (merit < 0).astype(float)}
KINDS = {
    "cluster-similarity": Kind(standard.SIMILARITY, _pairs, {0: _rating}),
    "cluster-relevance": Kind(standard.RELEVANCE, _representatives, {0: _rating}),
    "summary-choice": Kind(standard.CHOICE, _choices("preference", 1), _SIDE),
    "pattern-triplet": Kind(standard.TRIPLET, _choices("agreement", 3), _SIDE),
    "verbalization": Kind(standard.QUESTIONNAIRE, _texts, {3: _rating}),
    "xml-navigation": Kind(
        standard.NAVIGATION,
        _menus,
        {
            0: lambda merit, level: (merit + level > -1).astype(float),
            1: lambda merit, level: np.ceil(8 * np.exp(-(merit + level) / 1.5)),
            2: lambda merit, level: 30 * np.exp(-(merit + level) / 2),
        },
    ),
}


def null_items(kind: Kind, size: Size, random: Generator) -> pd.DataFrame:
    rows = [
        (query, level, *item)
        for query, level in enumerate(random.normal(0, 0.4, size.queries))
        for item in kind.items(random, level)
    ]
    items = pd.DataFrame(rows, columns=["query", "level", "arm", "hidden", "lean"])
    return items.assign(item=items.index, block=items.groupby(["query", "arm"]).ngroup())


def null_judgements(
    kind: Kind, size: Size, items: pd.DataFrame, runs: int, random: Generator
) -> pd.DataFrame:
    """Many runs with the same seats: a rater is `run × people + person`."""
    run, item, seat = np.indices((runs, len(items), size.ratings)).reshape(3, -1)
    query, block = items["query"].to_numpy()[item], items["block"].to_numpy()[item]
    draw = block
    if kind.task.layout.recorded:
        draw, seat = query, seat + size.ratings * items["arm"].to_numpy()[item]
    person = random.random((draw.max() + 1, size.people)).argsort()[draw, seat]

    def varying(sd: float, by: pd.Series) -> Floats:
        return np.asarray(random.normal(0, sd, (runs, by.max() + 1))[run, by])

    advantage = varying(0.4, person) + varying(0.4, query)
    merit = items["lean"].to_numpy()[item] * advantage + random.normal(0, 0.8, len(run))
    level = items["level"].to_numpy()[item] + varying(0.4, person) + varying(0.3, item)
    who = {"rater": run * size.people + person, "item": item, "block": block, "query": query}
    return pd.concat(
        pd.DataFrame(who | {"question": question, "value": value(merit, level)})
        for question, value in kind.values.items()
    )
