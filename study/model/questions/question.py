"""All that can depend on a question's type. The defaults suit a pick from a few values."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Collection, Hashable, Sequence
from dataclasses import asdict, dataclass, field
from hashlib import blake2b
from random import Random
from string import digits
from typing import Any, ClassVar, Literal, Protocol, Self
from unicodedata import normalize

from pydantic import Field

from core.errors import InputError, suggest
from core.trees import Tree
from study.model.section import Name, Section
from study.model.wording import Wording


class InvalidAnswerError(ValueError):
    """Its message is for the participant."""


Level = Literal["nominal", "ordinal", "interval", "masi", "overlap", "kendall"]


class Shown(Protocol):
    """A stimulus."""

    @property
    def text(self) -> str: ...

    @property
    def trees(self) -> tuple[Tree, ...]: ...


class Opinion(Protocol):
    """What a simulated person thinks of an item."""

    @property
    def random(self) -> Random: ...

    @property
    def shown(self) -> Sequence[Shown]: ...

    def shared(self) -> Random:
        """It gives everyone the same draws for this item and question."""

    def rating(self) -> float:
        """Mostly from 0, for the worst, to 1."""

    def lead(self) -> float:
        """Of the first stimulus over the second."""

    def merits(self) -> Sequence[float]:
        """Of each stimulus in a ranking."""


@dataclass(frozen=True)
class Question:
    """An answer to it is a text, called its value."""

    key: str
    text: str
    kind: str = field(init=False)
    """Names the type in the database, and the script that draws it."""
    labels: tuple[str, ...] = ()
    required: bool = True

    level: ClassVar[Level] = "nominal"
    """How far apart two answers are, for agreement. The last three compare their `units`."""
    is_written: ClassVar[bool] = False
    """Then it is listed as a reason, and enters no statistic."""
    picks_side: ClassVar[bool] = False
    may_gain_labels: ClassVar[bool] = False
    """Once people have answered it. Their values must then mean what they did."""
    draws_on_stimuli: ClassVar[bool] = False
    """A trial has room for one such question."""

    # Answering

    @property
    def values(self) -> tuple[str, ...]:
        """Those that it takes, in the order shown."""
        return self.labels

    @property
    def named_values(self) -> dict[str, str]:
        """By the names with which attention checks and practice trials ask for them."""
        return {value: value for value in self.values}

    @property
    def hotkeys(self) -> tuple[str, ...]:
        """For each value, any key of its own. Digits are their own keys."""
        return self.values if set(self.values) <= set(digits) else ()

    def sent(self, shown: Sequence[Shown]) -> dict[str, Any]:
        """What its script gets."""
        return asdict(self)

    def checked(self, value: str, wording: Wording, shown: Sequence[Shown] = ()) -> str:
        """As it is to be stored. It is empty if the question was left out."""
        if value and value not in self.values:
            raise InvalidAnswerError(wording.not_saved)
        return value

    def read(self, written: str) -> str:
        """The value that a researcher means by it, in a study file or a column of answers."""
        names = self.named_values or {each: each for each in self.categories}
        name = " ".join(normalize("NFC", written).split())
        if name in names:
            return names[name]
        alike = [each for each in names if each.casefold() == name.casefold()]
        if len(alike) != 1:
            raise InputError(f'"{name}" is no answer. {suggest(name, names)}')
        return names[alike[0]]

    def turned(self, value: str, order: Sequence[int]) -> str:
        """The same answer, with `order[i]` in place of stimulus i."""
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
    def ends(self) -> tuple[float, float] | None:
        """Its lowest score and its highest, if there are such."""
        if not (self.has_score and self.values):
            return None
        return self.number(self.values[0]), self.number(self.values[-1])

    @property
    def span(self) -> float | None:
        return self.ends[1] - self.ends[0] if self.ends else None

    def number(self, value: str) -> float:
        """What stands for the value in a table of judgements."""
        return self.values.index(value)

    @property
    def has_score(self) -> bool:
        """Whether it makes sense to take a mean of its answers."""
        return self.level in ("ordinal", "interval")

    def score(self, value: str) -> float | None:
        return self.number(value) if self.has_score else None

    @property
    def categories(self) -> tuple[str, ...]:
        """If its answers are counted by name."""
        return ()

    def parts(self, value: str) -> tuple[str, ...]:
        """The categories that an answer holds."""
        return (value,)

    def units(self, value: str) -> Collection[Hashable]:
        """What two answers can have in common, if they are partly alike."""
        return self.parts(value)

    def distance(self, a: str, b: str) -> float:
        """From 0, for the same answer, to 1."""
        if self.has_score and self.span:
            return abs(self.number(a) - self.number(b)) / self.span
        one, other = set(self.units(a)), set(self.units(b))
        return len(one ^ other) / max(len(one) + len(other), 1)

    def consensus(self, values: Sequence[str]) -> str | None:
        """The answer that stands for them all: the commonest, or None if there is a tie."""
        top = Counter(values).most_common(2)
        return top[0][0] if top and (len(top) == 1 or top[0][1] > top[1][1]) else None

    # Reports and the export

    def exported(self, value: str, sides: Sequence[str]) -> str:
        """`sides` names what stood behind each stimulus."""
        return value

    def plain(self, value: str, sides: Sequence[str]) -> Any:
        """As `exported`, for JSON."""
        exported, score = self.exported(value, sides), self.score(value)
        if score is None or exported != value:
            return exported
        return int(score) if score == int(score) else score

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

    def guessed(self, random: Random, shown: Sequence[Shown] = ()) -> str:
        return random.choice(self.values)

    def simulated(self, opinion: Opinion) -> str:
        return self.guessed(opinion.random, opinion.shown)


class QuestionTable(Section, ABC):
    """An `[[experiments.questions]]` of the study file. Each type adds its own keys."""

    name: Name = Field(title="Name in the results")
    question: str = Field(min_length=1, title="Question")
    type: str
    required: bool = Field(default=True, title="It must be answered")

    def fields(self) -> dict[str, Any]:
        return {"key": self.name, "text": self.question, "required": self.required}

    @abstractmethod
    def asked(self) -> Question: ...


def fingerprint(value: str) -> float:
    """A `number` for answers that are too many to list. It tells only whether two are the same."""
    return int.from_bytes(blake2b(value.encode(), digest_size=6).digest()) / 2**48
