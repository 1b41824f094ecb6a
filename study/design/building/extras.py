"""The items that enter no finding: attention checks, and the questions before and after."""

from dataclasses import replace
from itertools import cycle, islice

from study.model.items import Content, Item, Role
from study.model.questions import Option, Question, Scale, Text
from study.model.settings import StudySettings, SurveyQuestion
from study.model.tasks.task import Task
from study.model.wording import fill

_PLAIN_CHECK = Scale("check", "", ("",) * 5)
_MOST_ANSWERS = 20


def attention_checks(settings: StudySettings, task: Task) -> list[Item]:
    """The task's own questions, the first of which says outright what to answer.

    They have no stimuli: each borrows those of a trial before it. There is one for every answer,
    so that no habit passes them all. Where no answer has a name to ask for, a scale comes first.
    """
    first, *others = task.questions or [_PLAIN_CHECK]
    if not first.named_values:
        first, others = _PLAIN_CHECK, [replace(each, required=False) for each in task.questions]
    others = [replace(each, required=each.required and not each.is_written) for each in others]
    names = dict(islice(first.named_values.items(), _MOST_ANSWERS))

    def check(name: str, value: str) -> Item:
        question = replace(first, key="check", text=fill(settings.wording.check, answer=name))
        content = Content(questions=(question, *others), expected={question.key: (value,)})
        return Item(content, role="check")

    count = settings.attention_checks and max(settings.attention_checks, len(names))
    return [check(*each) for each in islice(cycle(names.items()), count)]


def survey(settings: StudySettings) -> list[Item]:
    parts: dict[Role, tuple[SurveyQuestion, ...]] = {
        "before": settings.before,
        "after": settings.after,
    }
    return [
        Item(Content(questions=tuple(map(_question, asked))), role=role)
        for role, asked in parts.items()
        if asked
    ]


def _question(asked: SurveyQuestion) -> Question:
    type_ = Option if asked.options else Text
    return type_(asked.name, asked.question, asked.options, asked.required)
