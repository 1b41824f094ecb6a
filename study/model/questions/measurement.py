"""What a screen records without asking. With two labels it is a share, and with none a cost."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from study.model.questions.question import Question


@dataclass(frozen=True)
class Measurement(Question):
    kind: str = field(default="measurement", init=False)

    level = "interval"

    @property
    def ends(self) -> tuple[float, float] | None:
        return (0, 1) if self.labels else None

    def number(self, value: str) -> float:
        return float(value)

    def in_words(self, value: str, sides: Sequence[str]) -> str:
        return self.labels[int(value)] if self.labels else value
