"""A point of a scale. Each point has a label, which may be empty."""

from dataclasses import dataclass, field, replace
from typing import Self

from study.model.questions.question import Opinion, Question


@dataclass(frozen=True)
class Scale(Question):
    kind: str = field(default="scale", init=False)
    lowest: int = 1
    """The value of its first point."""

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
