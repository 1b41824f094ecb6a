"""An item's stimuli, best first. The value is their indexes in the item, joined by `;`."""

import re
from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from random import Random

from core.errors import InputError
from study.model.questions.question import InvalidAnswerError, Opinion, Question, Shown
from study.model.wording import Wording


@dataclass(frozen=True)
class Order(Question):
    """Its labels are the stimuli's letters on the screen. An item may need only the first few."""

    kind: str = field(default="order", init=False)

    level = "kendall"

    @property
    def values(self) -> tuple[str, ...]:
        return ()

    def checked(self, value: str, wording: Wording, shown: Sequence[Shown] = ()) -> str:
        if value and sorted(value.split(";")) != [str(index) for index in range(len(shown))]:
            raise InvalidAnswerError(wording.not_saved)
        return value

    def read(self, written: str) -> str:
        letters = re.split(r"\s*[;>,]\s*", written.strip().upper())
        if len(letters) < 2 or sorted(letters) != list(self.labels[: len(letters)]):
            raise InputError(f'"{written}" is no order. Write it as "B > C > A", the best first.')
        return _joined(map(self.labels.index, letters))

    def turned(self, value: str, order: Sequence[int]) -> str:
        return _joined(order[index] for index in _indexes(value))

    def number(self, value: str) -> float:
        """Its digit for 10 ** i is the place of stimulus i, from 0."""
        return float(sum(place * 10**index for place, index in enumerate(_indexes(value))))

    def units(self, value: str) -> Collection[Hashable]:
        """Every two, the better one first."""
        return set(combinations(_indexes(value), 2))

    def consensus(self, values: Sequence[str]) -> str | None:
        """By mean place, unless two have the same."""
        orders = [_indexes(value) for value in values]
        totals = {sum(each.index(index) for each in orders): index for index in orders[0]}
        is_clear = len(totals) == len(orders[0])
        return _joined(totals[total] for total in sorted(totals)) if is_clear else None

    def exported(self, value: str, sides: Sequence[str]) -> str:
        return ";".join(self.plain(value, sides))

    def plain(self, value: str, sides: Sequence[str]) -> list[str]:
        return [sides[index] for index in _indexes(value)]

    def in_words(self, value: str, sides: Sequence[str]) -> str:
        return " > ".join(sides[index] for index in _indexes(value))

    @property
    def in_codebook(self) -> str:
        return "the names of the stimuli in items.csv, the best first, joined by semicolons"

    def guessed(self, random: Random, shown: Sequence[Shown] = ()) -> str:
        return _joined(random.sample(range(len(shown)), len(shown)))

    def simulated(self, opinion: Opinion) -> str:
        merits = opinion.merits()
        return _joined(sorted(range(len(merits)), key=lambda index: -merits[index]))


def _indexes(value: str) -> list[int]:
    return [int(index) for index in value.split(";")]


def _joined(indexes: Iterable[int]) -> str:
    return ";".join(map(str, indexes))
