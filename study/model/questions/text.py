"""A few words of the participant's own."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from random import Random
from typing import Literal

from pydantic import Field

from study.model.questions.question import InvalidAnswerError, Question, QuestionTable, Shown
from study.model.wording import Wording, fill

MAX_TEXT_LENGTH = 5_000

_SIMULATED = ("this one is clearer.", "it tells me more.", "a close call.")


@dataclass(frozen=True)
class Text(Question):
    kind: str = field(default="text", init=False)

    is_written = True

    def checked(self, value: str, wording: Wording, shown: Sequence[Shown] = ()) -> str:
        if len(value) > MAX_TEXT_LENGTH:
            raise InvalidAnswerError(fill(wording.too_long, limit=f"{MAX_TEXT_LENGTH:,}"))
        return value.replace("\0", "").encode(errors="replace").decode().strip()

    def read(self, written: str) -> str:
        return written.strip()

    @property
    def in_codebook(self) -> str:
        return "a text"

    def guessed(self, random: Random, shown: Sequence[Shown] = ()) -> str:
        return f"Simulated: {random.choice(_SIMULATED)}"


class TextTable(QuestionTable):
    """A few words of the participant's own."""

    type: Literal["text"]
    required: bool = Field(default=False, title="It must be answered")

    def asked(self) -> Question:
        return Text(**self.fields())
