"""What every kind of screen has: instructions, an example and questions."""

from dataclasses import dataclass
from typing import Literal

from study.model.items import Content, Question

TaskKind = Literal["similarity", "relevance", "choice", "triplet", "questionnaire", "navigation"]


@dataclass(frozen=True)
class Task:
    kind: TaskKind
    title: str
    instructions: str
    """Plain text. An empty line starts a paragraph."""
    questions: tuple[Question, ...]
    captions: tuple[str, ...] = ()
    """The headings above the stimuli, from left to right."""
    reference_caption: str = ""
    query_label: str = "Search"
    """The word before an item's heading. It may be empty."""
    example: Content | None = None
    """Its `feedback` says how one might answer it."""
    seconds: float = 15
    """A guess at a trial's length, for the minutes that a study announces."""

    @property
    def stimuli(self) -> int:
        """How many stand side by side."""
        return 2 if self.kind in ("similarity", "choice", "triplet") else 1
