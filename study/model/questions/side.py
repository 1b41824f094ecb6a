"""One of two stimuli. The value is its index in the item, wherever it was shown."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from study.model.questions.question import Opinion, Question


@dataclass(frozen=True)
class Side(Question):
    kind: str = field(default="side", init=False)

    picks_side = True

    @property
    def values(self) -> tuple[str, ...]:
        return ("0", "1")

    @property
    def named_values(self) -> dict[str, str]:
        return dict(zip(self.labels, self.values, strict=True))

    def turned(self, value: str) -> str:
        return str(1 - int(value))

    def exported(self, value: str, sides: Sequence[str]) -> str:
        return sides[int(value)]

    def side_taken(self, value: str, flipped: bool) -> str:
        return ("left", "right")[int(value) ^ flipped]

    @property
    def in_codebook(self) -> str:
        return "the condition chosen"

    def simulated(self, opinion: Opinion) -> str:
        return "1" if opinion.lead() < 0 else "0"
