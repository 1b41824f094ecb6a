"""Any number of categories. The value is their names, sorted and joined by `;`."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import Literal

from pydantic import field_validator

from study.model.questions.label import Categories, CategoryTable, Label
from study.model.questions.question import InvalidAnswerError, Question, fingerprint
from study.model.wording import Wording

NONE = ";"
"""That no label applies is an answer, unlike the empty value."""


@dataclass(frozen=True)
class Labels(Label):
    kind: str = field(default="labels", init=False)

    level = "masi"

    def parts(self, value: str) -> tuple[str, ...]:
        return tuple(filter(None, value.split(";")))

    def checked(self, value: str, wording: Wording) -> str:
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
        """Each label that more than half gave. A label that just half gave leaves it open."""
        votes = Counter(label for value in values for label in self.parts(value))
        if not values or len(values) / 2 in votes.values():
            return None
        agreed = _joined(label for label in votes if votes[label] > len(values) / 2)
        return agreed or (NONE if values.count(NONE) > len(values) / 2 else None)

    def exported(self, value: str, sides: Sequence[str]) -> str:
        return ";".join(self.parts(value))

    def in_words(self, value: str, sides: Sequence[str]) -> str:
        return "; ".join(self.parts(value)) or "(none)"

    @property
    def in_codebook(self) -> str:
        return f"those that apply, joined by semicolons, of: {super().in_codebook}"

    @property
    def in_methods(self) -> str:
        return f" with any number to choose from {self._listed}"

    def guessed(self, random: Random) -> str:
        return _joined(random.choices(self.labels, k=random.randint(self.required, 3))) or NONE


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
