"""Any number of categories. The value is their names, sorted and joined by `;`."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import Literal, TypeVar

from pydantic import field_validator

from study.model.questions.label import Categories, CategoryTable, Label
from study.model.questions.question import InvalidAnswerError, Question, Shown, fingerprint
from study.model.wording import Wording

T = TypeVar("T")

NONE = ";"
"""That no label applies is an answer, unlike the empty value."""


@dataclass(frozen=True)
class Labels(Label):
    kind: str = field(default="labels", init=False)

    level = "masi"

    def parts(self, value: str) -> tuple[str, ...]:
        return tuple(filter(None, value.split(";")))

    def checked(self, value: str, wording: Wording, shown: Sequence[Shown] = ()) -> str:
        if not self._indexes.keys() >= set(self.parts(value)):
            raise InvalidAnswerError(wording.not_saved)
        return _joined(self.parts(value)) or self._none

    def read(self, written: str) -> str:
        names = (name for name in written.split(";") if name.strip())
        return _joined(map(super().read, names)) or self._none

    @property
    def _none(self) -> str:
        return "" if self.required else NONE

    def number(self, value: str) -> float:
        return fingerprint(value)

    def distance(self, a: str, b: str) -> float:
        """MASI (Passonneau, 2006): Jaccard's, and more unless one set holds the other."""
        one, other = set(self.parts(a)), set(self.parts(b))
        if one == other:
            return 0
        weight = 2 / 3 if one < other or other < one else 1 / 3
        return 1 - weight * len(one & other) / len(one | other)

    def consensus(self, values: Sequence[str]) -> str | None:
        agreed = agreed_on([self.parts(value) for value in values])
        return None if agreed is None else _joined(agreed) or NONE

    def exported(self, value: str, sides: Sequence[str]) -> str:
        return ";".join(self.parts(value))

    def plain(self, value: str, sides: Sequence[str]) -> list[str]:
        return list(self.parts(value))

    def in_words(self, value: str, sides: Sequence[str]) -> str:
        return "; ".join(self.parts(value)) or "(none)"

    @property
    def in_codebook(self) -> str:
        return f"those that apply, joined by semicolons, of: {super().in_codebook}"

    @property
    def in_methods(self) -> str:
        return f" with any number to choose from {self._listed}"

    def guessed(self, random: Random, shown: Sequence[Shown] = ()) -> str:
        return _joined(random.choices(self.labels, k=random.randint(self.required, 3))) or NONE


def agreed_on(answers: Sequence[Collection[T]]) -> list[T] | None:
    """All that more than half gave. None if just half gave something, or most gave other things."""
    votes, half = Counter(each for answer in answers for each in answer), len(answers) / 2
    agreed = [each for each in votes if votes[each] > half]
    is_settled = agreed or sum(not answer for answer in answers) > half
    return agreed if is_settled and half not in votes.values() else None


def _joined(names: Iterable[str]) -> str:
    return ";".join(sorted(set(names)))


class LabelsTable(CategoryTable):
    """Any number of labels for each item."""

    type: Literal["labels"]

    @field_validator("options")
    @classmethod
    def _can_be_joined(cls, options: Categories) -> Categories:
        for name in (each.name for each in options if ";" in each.name):
            raise ValueError(f'labels are joined by ";", so "{name}" cannot hold one. Use a comma')
        return options

    def asked(self) -> Question:
        return Labels(**self.fields())
