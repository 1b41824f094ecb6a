"""A number between two ends. Its labels stand evenly along the line."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from random import Random
from statistics import median_low
from typing import Literal, Self

from pydantic import Field, model_validator

from core.errors import InputError
from study.model.questions.question import (
    InvalidAnswerError,
    Opinion,
    Question,
    QuestionTable,
    Shown,
)
from study.model.wording import Wording

_MOST_STEPS, _FARTHEST = 10_000, 1e9


@dataclass(frozen=True)
class Slider(Question):
    kind: str = field(default="slider", init=False)
    lowest: float = 0
    highest: float = 100
    step: float = 1

    level = "interval"

    @property
    def values(self) -> tuple[str, ...]:
        return ()

    @property
    def ends(self) -> tuple[float, float]:
        return self.lowest, self.highest

    def checked(self, value: str, wording: Wording, shown: Sequence[Shown] = ()) -> str:
        try:
            return value and self.read(value)
        except InputError:
            raise InvalidAnswerError(wording.not_saved) from None

    def read(self, written: str) -> str:
        with suppress(ValueError):
            nearest = self._at((float(written) - self.lowest) / (self.highest - self.lowest))
            if abs(float(nearest) - float(written)) < self.step / 1000:
                return nearest
        raise InputError(f'"{written}" is no answer. Give {self._range}.')

    def number(self, value: str) -> float:
        return float(value)

    def consensus(self, values: Sequence[str]) -> str | None:
        """The lower median, since people seldom give the very same number."""
        return self.read(str(median_low(map(float, values)))) if values else None

    @property
    def in_codebook(self) -> str:
        return self._range + f" ({' … '.join(self.labels)})" * any(self.labels)

    @property
    def in_methods(self) -> str:
        return f" with a slider, which had no starting value, for {self.in_codebook}"

    def guessed(self, random: Random, shown: Sequence[Shown] = ()) -> str:
        return self._at(random.random())

    def simulated(self, opinion: Opinion) -> str:
        return self._at(opinion.rating())

    @property
    def _range(self) -> str:
        return f"a number from {self._at(0)} to {self._at(1)} in steps of {self.step:g}"

    def _at(self, share: float) -> str:
        """The value nearest to that share of the way along. In decimals, 3 × 0.1 is 0.3."""
        steps = round(min(max(share, 0), 1) * (self.highest - self.lowest) / self.step)
        return f"{(_exact(self.lowest) + steps * _exact(self.step)).normalize():f}"


def _exact(number: float) -> Decimal:
    return Decimal(str(number))


class SliderTable(QuestionTable):
    """A number, chosen on a line."""

    type: Literal["slider"]
    options: tuple[str, ...] = Field(default=(), max_length=5, title="Labels along the line")
    scale_from: float = Field(default=0, ge=-_FARTHEST, le=_FARTHEST, title="The lowest value")
    scale_to: float = Field(default=100, ge=-_FARTHEST, le=_FARTHEST, title="The highest value")
    step: float = Field(default=1, ge=1e-6, title="Step")

    @model_validator(mode="after")
    def _has_whole_steps(self) -> Self:
        lowest, highest = self._ends
        steps = (_exact(highest) - _exact(lowest)) / _exact(self.step)
        if not 2 <= steps <= _MOST_STEPS or steps % 1:
            raise ValueError(
                f"from {lowest:g} to {highest:g} there must be 2 to {_MOST_STEPS:,} whole steps of "
                f"{self.step:g}. Change `scale_from`, `scale_to` or `step`"
            )
        return self

    @property
    def _ends(self) -> tuple[float, float]:
        """Labels such as 1 and 7 would belie any other ends."""
        with suppress(ValueError, IndexError):
            ends = float(self.options[0]), float(self.options[-1])
            if all(abs(end) <= _FARTHEST for end in ends):
                return ends
        return self.scale_from, self.scale_to

    def asked(self) -> Question:
        lowest, highest = self._ends
        return Slider(
            **self.fields(), labels=self.options, lowest=lowest, highest=highest, step=self.step
        )
