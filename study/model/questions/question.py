"""All that can depend on a question's type. The defaults suit a pick from a few values."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from random import Random
from typing import ClassVar, Literal, Protocol, Self

from study.model.wording import Wording


class InvalidAnswerError(ValueError):
    """Its message is for the participant."""


class Opinion(Protocol):
    """What a simulated person thinks of an item."""

    @property
    def random(self) -> Random: ...

    def rating(self) -> float:
        """Mostly from 0, for the worst, to 1."""

    def lead(self) -> float:
        """Of the first stimulus over the second."""


@dataclass(frozen=True)
class Question:
    """An answer to it is a text, called its value."""

    key: str
    text: str
    kind: str = field(init=False)
    """Names the type in the database, and the script that draws it."""
    labels: tuple[str, ...] = ()
    required: bool = True

    level: ClassVar[Literal["nominal", "ordinal", "interval"]] = "nominal"
    """How far apart two answers are, for agreement."""
    is_written: ClassVar[bool] = False
    """Then it is listed as a reason, and enters no statistic."""
    picks_side: ClassVar[bool] = False

    # Answering

    @property
    def values(self) -> tuple[str, ...]:
        """Those that it takes, in the order shown."""
        return self.labels

    @property
    def named_values(self) -> dict[str, str]:
        """By the names with which attention checks and practice trials ask for them."""
        return {value: value for value in self.values}

    def checked(self, value: str, wording: Wording) -> str:
        """As it is to be stored. It is empty if the question was left out."""
        if value and value not in self.values:
            raise InvalidAnswerError(wording.not_saved)
        return value

    def turned(self, value: str) -> str:
        """The same answer, with the stimuli the other way round."""
        return value

    def rescaled(self, labels: tuple[str, ...] | None, lowest: int) -> Self:
        """With an experiment's own `scale` and `scale_from`."""
        return self

    # Findings

    @property
    def points(self) -> range:
        """Of its scale, if it has one."""
        return range(0)

    @property
    def span(self) -> float | None:
        """From its lowest number to its highest. None if there is no highest."""
        return len(self.labels) - 1

    def number(self, value: str) -> float:
        """What stands for the value in a table of judgements."""
        return self.values.index(value)

    def score(self, value: str) -> float | None:
        """If it makes sense to take a mean of its answers."""
        return None if self.level == "nominal" else self.number(value)

    # Reports and the export

    def exported(self, value: str, sides: Sequence[str]) -> str:
        """`sides` names what stood behind each stimulus."""
        return value

    def in_words(self, value: str, sides: Sequence[str]) -> str:
        return self.exported(value, sides)

    def side_taken(self, value: str, flipped: bool) -> str:
        """Where the stimulus that was picked stood on the screen: "left" or "right"."""
        return ""

    @property
    def in_codebook(self) -> str:
        """What its exported values mean."""
        return "; ".join(self.labels)

    @property
    def in_methods(self) -> str:
        """Follows "Raters were given “…”"."""
        return ""

    # Simulation

    def guessed(self, random: Random) -> str:
        return random.choice(self.values)

    def simulated(self, opinion: Opinion) -> str:
        return self.guessed(opinion.random)
