"""A task is data: instructions, a layout of stimuli, and questions."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from study.model.items import Content
from study.model.measures import OF_A_SEARCH, SEPARATION
from study.model.questions import Question, StoredQuestion
from study.model.questions.measurement import Measurement

Format = Literal["plain", "markdown"]


@dataclass(frozen=True)
class Layout:
    stimuli: int = 1
    """How many stand side by side."""
    recorded: tuple[Measurement, ...] = ()
    has_statements: bool = False
    """A study file words its questions by `statements`, and not by `question`."""
    is_graded: bool = False
    """Its first question gives grades of relevance, which are also exported for trec_eval."""
    keeps_sides: bool = False
    """Its two stimuli have roles, as a premise and a hypothesis do, so they never change sides."""
    is_ordered: bool = False
    """Its first question puts the stimuli in order. An item may have fewer of them."""


LAYOUTS = {
    "similarity": Layout(stimuli=2),
    "relevance": Layout(is_graded=True),
    "choice": Layout(stimuli=2),
    "triplet": Layout(stimuli=2),
    "questionnaire": Layout(has_statements=True),
    "navigation": Layout(recorded=OF_A_SEARCH),
    "annotation": Layout(),
    "pair-annotation": Layout(stimuli=2, keeps_sides=True),
    "ranking": Layout(stimuli=8, is_ordered=True),
}


@dataclass(frozen=True)
class Task:
    kind: str
    """Its key in `LAYOUTS`."""
    title: str
    instructions: str
    """In plain text, an empty line starts a paragraph."""
    questions: tuple[StoredQuestion, ...]
    captions: tuple[str, ...] = ()
    """The headings above the stimuli, from left to right."""
    reference_caption: str = ""
    query_label: str = "Search"
    """The word before an item's heading. It may be empty."""
    example: Content | None = None
    """Its `feedback` says how one might answer it."""
    seconds: float = 15
    """A guess at a trial's length, for the minutes that a study announces."""
    format: Format = "plain"
    """Of its instructions, its queries and its texts."""
    added: int = 0
    """How many of its questions, at the end, are no part of the experiment's own measures."""

    @property
    def own(self) -> tuple[Question, ...]:
        return self.questions[: len(self.questions) - self.added]

    @cached_property
    def measured(self) -> tuple[str, ...]:
        """The keys on which conditions are compared, where a tag names no measure."""
        return tuple(each.key for each in (*self.own, *self.layout.recorded) if each.has_score)

    @property
    def layout(self) -> Layout:
        return LAYOUTS[self.kind]

    @cached_property
    def judged(self) -> tuple[Question, ...]:
        """The questions on which raters can agree or differ."""
        return tuple(question for question in self.questions if not question.is_written)

    @cached_property
    def scored(self) -> dict[str, Question]:
        """By key: all that enters a table of judgements, in the order in which it numbers them."""
        return {each.key: each for each in (*self.judged, *self.layout.recorded)}

    @property
    def is_choice(self) -> bool:
        return bool(self.judged) and self.judged[0].picks_side

    def is_share(self, measure: str) -> bool:
        return any(each.key == measure and each.labels for each in self.layout.recorded)

    def is_cost(self, measure: str) -> bool:
        costs = (each.key for each in self.layout.recorded if not each.labels)
        return measure in (SEPARATION, *costs)
