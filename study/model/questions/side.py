"""One of two stimuli. The value is its index in the item, wherever it was shown, or `TIE`."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from study.model.questions.question import Opinion, Question

TIE = "tie"
_TOO_CLOSE_TO_CALL = 0.25
"""For a simulated person, a lead that is smaller than this."""


@dataclass(frozen=True)
class Side(Question):
    kind: str = field(default="side", init=False)
    ties: bool = False
    """Whether people may call the two about the same."""

    picks_side = True

    @property
    def values(self) -> tuple[str, ...]:
        return ("0", "1", TIE) if self.ties else ("0", "1")

    @property
    def named_values(self) -> dict[str, str]:
        return dict(zip(self.labels, ("0", "1"), strict=True))

    @property
    def hotkeys(self) -> tuple[str, ...]:
        return ()

    def read(self, written: str) -> str:
        return TIE if self.ties and written.strip().casefold() == TIE else super().read(written)

    def turned(self, value: str, order: Sequence[int]) -> str:
        return TIE if value == TIE else str(order[int(value)])

    def number(self, value: str) -> float:
        """The second stimulus's share of the win."""
        return 0.5 if value == TIE else int(value)

    def exported(self, value: str, sides: Sequence[str]) -> str:
        return TIE if value == TIE else sides[int(value)]

    def side_taken(self, value: str, flipped: bool) -> str:
        return "" if value == TIE else ("left", "right")[int(value) ^ flipped]

    @property
    def in_codebook(self) -> str:
        return "the condition chosen" + f", or {TIE}" * self.ties

    @property
    def in_methods(self) -> str:
        return " and could call a tie, which counts half for each side" * self.ties

    def simulated(self, opinion: Opinion) -> str:
        lead = opinion.lead()
        if self.ties and abs(lead) < _TOO_CLOSE_TO_CALL:
            return TIE
        return "1" if lead < 0 else "0"
