"""What simulated people think: a sum of normal draws, in points of a five-point scale."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from hashlib import blake2b
from random import Random
from statistics import NormalDist, fmean

from study.model.items import Hidden, Stimulus
from study.model.measures import NDCG, SEPARATION
from study.model.questions import Question
from study.model.stored import StoredExperiment

EFFECT = 1.0
"""How much better a favoured condition is."""
NOISE, ADVANTAGE = 0.8, 0.4
"""The sd of one answer, and of one condition's lead over another by person and by query."""
PERSON, QUERY, ITEM = 0.3, 0.3, 0.3
"""The sd of what each adds to all of its ratings."""

_NORMAL = NormalDist()


@dataclass(frozen=True)
class Known:
    """What the simulation knows of a main item, and a real participant never does."""

    experiment: StoredExperiment
    item: int
    query: str
    hidden: Hidden


@dataclass(frozen=True)
class Crowd:
    seed: int | str
    favour: Collection[str] = ()
    effect: float = EFFECT
    _draws: dict[tuple[object, ...], float] = field(default_factory=dict)

    def trait(self, *whose: object) -> float:
        """A standard normal draw that is the same whenever, and in whatever order, it is asked."""
        if whose not in self._draws:
            bits = int.from_bytes(blake2b(f"{self.seed}/{whose}".encode(), digest_size=6).digest())
            self._draws[whose] = _NORMAL.inv_cdf((bits + 0.5) / 2**48)
        return self._draws[whose]


@dataclass(frozen=True)
class Person:
    crowd: Crowd
    number: int
    random: Random

    @classmethod
    def of(cls, crowd: Crowd, number: int) -> "Person":
        return cls(crowd, number, Random(f"{crowd.seed}/{number}"))

    def answer(self, known: Known, question: Question, shown: Sequence[Stimulus] = ()) -> str:
        appeal = ITEM * self.crowd.trait("item", known.item, question.key)
        whose, random = f"{self.crowd.seed}/{known.item}/{question.key}", self.random
        if known.experiment.task.added and question not in known.experiment.task.own:
            random = Random(f"{whose}/{self.number}")  # The other answers stay as they would be.
        return question.simulated(_Opinion(self, known, appeal, random, whose, shown))

    def lift(self, known: Known) -> float:
        """How much the conditions behind an item raise its rating."""
        tags, ranks = known.hidden.tags, known.hidden.ranks
        if any(tag.measure == NDCG for tag in tags):
            return sum(self.merit(known, c) * _height(ranks.get(c, math.inf)) for c, _ in tags)
        # Half of the effect goes each way, so that the end of the scale does not swallow it.
        contested = any(each in self.crowd.favour for each in known.experiment.conditions)
        middle = contested * self.crowd.effect / 2
        lifts = [
            (self.merit(known, condition) - middle) * (-1 if measure == SEPARATION else 1)
            for condition, measure in tags
        ]
        return fmean(lifts or [0])

    def seconds(self, usual: float) -> float:
        pace = 0.25 * self.crowd.trait("pace", self.number)
        return usual * math.exp(pace + self.random.gauss(0, 0.3))

    def merit(self, known: Known, condition: str) -> float:
        whose = (known.experiment.name, condition)
        taste = self.crowd.trait(*whose, self.number) + self.crowd.trait(*whose, known.query)
        planted = self.crowd.effect if condition in self.crowd.favour else 0
        return planted + taste * ADVANTAGE / math.sqrt(2)


@dataclass(frozen=True)
class _Opinion:
    person: Person
    known: Known
    appeal: float
    random: Random
    seed: str
    shown: Sequence[Stimulus]

    def shared(self) -> Random:
        return Random(self.seed)

    def rating(self) -> float:
        crowd = self.person.crowd
        latent = (
            PERSON * crowd.trait("person", self.person.number)
            + QUERY * crowd.trait("query", self.known.query)
            + self.appeal
            + self.person.lift(self.known)
            + self.random.gauss(0, NOISE)
        )
        return 0.5 + latent / 4

    def lead(self) -> float:
        merits = [self.person.merit(self.known, each) for each in self.known.hidden.sides]
        lead = merits[0] - merits[1] if merits else 2 * self.appeal
        return lead + self.appeal + self.random.gauss(0, NOISE)

    def merits(self) -> list[float]:
        return [
            fmean([self.person.merit(self.known, condition) for condition in conditions] or [0])
            + ITEM * self.person.crowd.trait("stimulus", self.known.item, index)
            + self.random.gauss(0, NOISE / math.sqrt(2))
            for index, conditions in enumerate(self.known.hidden.behind)
        ]


def _height(rank: float) -> float:
    """1 for the first rank, 0 for the second, and −1 for a result left out."""
    return 2 / rank - 1
