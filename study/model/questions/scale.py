"""A point of a scale. Each point has a label, which may be empty."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, Self

from pydantic import Field

from study.model.questions.question import Opinion, Question, QuestionTable


@dataclass(frozen=True)
class Scale(Question):
    kind: str = field(default="scale", init=False)
    lowest: int = 1
    """The value of its first point."""
    is_named: bool = False
    """Whether its points go by their labels in reports and the export."""

    level = "ordinal"

    @property
    def points(self) -> range:
        return range(self.lowest, self.lowest + len(self.labels))

    @property
    def values(self) -> tuple[str, ...]:
        return tuple(map(str, self.points))

    def rescaled(self, labels: tuple[str, ...] | None, lowest: int) -> Self:
        return replace(self, labels=labels or self.labels, lowest=lowest)

    def number(self, value: str) -> float:
        return float(value)

    def read(self, written: str) -> str:
        named = dict(zip(map(str.casefold, self.labels), self.values, strict=True))
        name = written.strip().casefold()
        return named[name] if self.is_named and name in named else super().read(written)

    def exported(self, value: str, sides: Sequence[str]) -> str:
        return self.labels[int(value) - self.lowest] if self.is_named else value

    @property
    def in_codebook(self) -> str:
        points = zip(self.values, self.labels, strict=True)
        return "; ".join(f"{point} = {label}" if label else point for point, label in points)

    @property
    def in_methods(self) -> str:
        ends = ((self.points[at], self.labels[at]) for at in (0, -1))
        low, high = (f"{point} ({label})" if label else point for point, label in ends)
        return f" with a scale from {low} to {high}"

    def simulated(self, opinion: Opinion) -> str:
        last = len(self.labels) - 1
        return str(self.lowest + min(max(round(last * opinion.rating()), 0), last))


class ScaleTable(QuestionTable):
    """A point of a scale."""

    type: Literal["scale"]
    options: tuple[str, ...] = Field(
        default=("",) * 5, min_length=2, max_length=11, title="A label for each point"
    )
    scale_from: int = Field(default=1, title="The first point's value")

    def asked(self) -> Question:
        first, count = self.options[0], len(self.options)
        if first.removeprefix("-").isdecimal():
            numbered = Scale(**self.fields(), labels=("",) * count, lowest=int(first))
            if numbered.values == self.options:
                return numbered
        is_named = len({label.strip().casefold() for label in self.options} - {""}) == count
        return Scale(
            **self.fields(), labels=self.options, lowest=self.scale_from, is_named=is_named
        )
