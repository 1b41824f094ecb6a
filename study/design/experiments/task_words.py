"""The keys with which any experiment rewords its task, and warms people up for it."""

from dataclasses import replace
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from core.errors import InputError, suggest
from study.design.sources import Sources
from study.design.stimuli.reading import read_stimulus
from study.model.items import Content, Item
from study.model.questions import AnyQuestionTable, Option, Question, Side, Text
from study.model.questions.question import InvalidAnswerError
from study.model.section import Name, Section
from study.model.tasks.answers import CANNOT_JUDGE
from study.model.tasks.standard import REASON, statement
from study.model.tasks.task import Format, Task
from study.model.wording import Wording

_Values = Annotated[
    tuple[str, ...],
    BeforeValidator(
        lambda value: value if isinstance(value, list) else [value],
        json_schema_input_type=list[str | int] | str | int,
    ),
]
_ENTRIES = {1: "one entry", 2: "two entries"}
_RESERVED = (REASON, CANNOT_JUDGE, "separation")
"""Answers or findings give these names a meaning of their own."""
_MEASURES = ("check", "cohesion", "separation", "ndcg")


class Example(Section):
    heading: str = ""
    reference: Any = None
    stimuli: tuple[Any, ...] = Field(min_length=1, title="What is shown")
    feedback: str = ""

    def content(self, task: Task, sources: Sources, place: str) -> Content:
        most = task.layout.stimuli
        if not (2 if task.layout.is_ordered else most) <= len(self.stimuli) <= most:
            entries = _ENTRIES.get(most, f"2 to {most} entries")
            raise InputError(f"{place}: `stimuli` must have {entries} in a {task.kind} task.")
        stimuli = tuple(read_stimulus(each, sources, place) for each in self.stimuli)
        reference = self.reference and read_stimulus(self.reference, sources, place)
        return Content(stimuli, reference or None, self.heading, feedback=self.feedback)


class Practice(Example):
    expected: _Values = Field(default=(), title="Good answers")
    """The good answers to the task's first question: points of its scale, or sides."""

    def item(self, task: Task, sources: Sources, place: str) -> Item:
        if not task.questions:
            raise InputError(f"{place}: a {task.kind} task has no practice trials. Remove it.")
        question, content = task.questions[0], self.content(task, sources, place)
        try:
            good = tuple(
                question.checked(question.read(each), Wording(), content.stimuli)
                for each in self.expected
            )
        except InputError as error:
            raise InputError(f"{place}: {error}") from None
        except InvalidAnswerError:
            raise InputError(f"{place}: `expected` does not fit its `stimuli`.") from None
        good = good or (() if question.categories else question.values)
        expected = {question.key: good} if good else {}
        return Item(replace(content, expected=expected), role="practice")


class Comprehension(Section):
    question: str
    options: tuple[str, ...] = Field(min_length=2)
    answer: str

    def item(self, place: str) -> Item:
        if self.answer not in self.options:
            advice = suggest(self.answer, self.options)
            raise InputError(f"{place}: the answer must be one of the options. {advice}")
        question = Option("comprehension", self.question, self.options)
        content = Content(questions=(question,), expected={question.key: (self.answer,)})
        return Item(content, role="comprehension")


class TaskWords(Section):
    title: str | None = Field(default=None, title="Heading")
    instructions: str | None = None
    format: Format | None = None
    question: str | None = None
    statements: dict[Name, str] | None = Field(None, min_length=1)
    questions: tuple[AnyQuestionTable, ...] = Field(default=(), title="More questions")
    scale: tuple[str, ...] | None = Field(
        None, min_length=2, max_length=11, title="Scale, a line for each point"
    )
    """A label for each point. Any may be empty."""
    scale_from: int = Field(1, ge=0, title="The first point's value")
    ties: bool = Field(default=False, title="Offer “About the same”")
    reason: str | None = Field(default=None, title="Question that asks for a written reason")
    """The question that asks for a written reason. Empty for none."""
    captions: tuple[str, ...] | None = Field(default=None, title="Captions, from left to right")
    reference_caption: str | None = None
    query_label: str | None = Field(default=None, title="Word before the query")
    example: bool | Example = True
    seconds: float | None = Field(None, gt=0, title="Seconds a trial takes")
    practice: tuple[Practice, ...] = Field(default=(), title="Practice trials")
    comprehension: tuple[Comprehension, ...] = Field(
        default=(), title="Questions on the instructions"
    )

    def reworded(self, task: Task, sources: Sources) -> Task:
        keys = {"title", "instructions", "captions", "reference_caption", "query_label", "seconds"}
        task = replace(task, **self.model_dump(include={"format", *keys}, exclude_none=True))
        if isinstance(self.example, Example):
            task = replace(task, example=self.example.content(task, sources, "the example"))
        example = task.example if self.example else None
        own = self._questions(task)
        listed = self._listed_questions(task, own)
        added = len(listed) if own else 0
        return replace(task, example=example, questions=(*own, *listed), added=added)

    def warm_up(self, task: Task, sources: Sources) -> list[Item]:
        return [
            *(each.item(f"comprehension {n}") for n, each in enumerate(self.comprehension, 1)),
            *(each.item(task, sources, f"practice {n}") for n, each in enumerate(self.practice, 1)),
        ]

    def _questions(self, task: Task) -> tuple[Question, ...]:
        self._refuse_keys_without_effect(task)
        questions = list(task.questions)
        if self.statements:
            questions = [statement(key, text) for key, text in self.statements.items()]
        if self.question:
            questions[0] = replace(questions[0], text=self.question)
        if self.ties and isinstance(questions[0], Side):
            questions[0] = replace(questions[0], ties=True)
        if self.reason is not None:
            questions = [question for question in questions if not question.is_written]
            questions += [Text(REASON, self.reason)] if self.reason else []
        return tuple(question.rescaled(self.scale, self.scale_from) for question in questions)

    def _listed_questions(self, task: Task, own: tuple[Question, ...]) -> tuple[Question, ...]:
        taken = {*(question.key for question in own), CANNOT_JUDGE, *_MEASURES}
        for table in self.questions:
            if table.name in taken:
                raise InputError(f'The name "{table.name}" is taken. Rename the question.')
            taken.add(table.name)
        asked = [table.asked() for table in self.questions]
        if (drawn := [each.key for each in asked if each.draws_on_stimuli])[1:]:
            raise InputError(
                f'"{drawn[0]}" and "{drawn[1]}" would both draw on the item. Make them one '
                "question, with the labels of both."
            )
        if asked and all(each.is_written and not each.required for each in (*own, *asked)):
            asked[0] = replace(asked[0], required=True)  # Or nothing at all might be said.
        return tuple(asked)

    def _refuse_keys_without_effect(self, task: Task) -> None:
        has_scale = any(question.points for question in task.questions)
        applies = {
            "statements": task.layout.has_statements,
            "question": bool(task.questions) and not task.layout.has_statements,
            "questions": not task.layout.recorded,
            "scale": has_scale,
            "scale_from": has_scale,
            "ties": task.is_choice,
            "reason": bool(task.questions),
        }
        for key in sorted(self.model_fields_set):
            if not applies.get(key, True):
                raise InputError(f"A {task.kind} task has no `{key}`. Remove that key.")
        for name in self.statements or ():
            if name in _RESERVED:
                raise InputError(f'The name "{name}" is reserved. Rename the statement.')
