"""The items that enter no finding: attention checks, and the questions before and after."""

from itertools import cycle, islice

from study.items import Content, Item, Question, Role
from study.settings import StudySettings, SurveyQuestion
from study.wording import fill


def attention_checks(settings: StudySettings, like: Content) -> list[Item]:
    """They show the same stimuli as `like`, and say outright what to answer."""

    def check(point: str) -> Item:
        question = Question("check", fill(settings.wording.check, answer=point), "scale", ("",) * 5)
        content = Content(
            like.stimuli,
            like.reference,
            like.heading,
            questions=(question,),
            expected={question.key: (point,)},
        )
        return Item(content, role="check")

    return [check(point) for point in islice(cycle("24153"), settings.attention_checks)]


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
    return Question(
        asked.name,
        asked.question,
        "option" if asked.options else "text",
        asked.options,
        required=asked.required,
    )
