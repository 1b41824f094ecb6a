"""What a valid answer is. The server holds every answer against its trial's questions."""

from collections.abc import Mapping, Sequence

from study.model.items import Question
from study.model.wording import Wording, fill

Given = dict[str, str]
"""A value per question: a scale's point, an option, a text, or the index of a stimulus."""

CANNOT_JUDGE = "cannot_judge"
"""In place of all other keys, with the reason as its value. It is never a score."""
MAX_TEXT_LENGTH = 5_000


class InvalidAnswerError(ValueError):
    """Its message is for the participant."""


def choices(question: Question) -> tuple[str, ...]:
    """The values that a question takes, in the order shown. A text has none."""
    if question.kind == "scale":
        return tuple(map(str, question.points))
    if question.kind == "side":
        return tuple(map(str, range(len(question.labels))))
    return question.labels


def validated(questions: Sequence[Question], given: Mapping[str, str], wording: Wording) -> Given:
    if not set(given) <= {question.key for question in questions}:
        raise InvalidAnswerError(wording.not_saved)
    answer = {}
    for question in questions:
        value = given.get(question.key, "")
        if question.kind == "text":
            value = _storable(value, wording)
        elif value and value not in choices(question):
            raise InvalidAnswerError(wording.not_saved)
        if value:
            answer[question.key] = value
        elif question.required:
            raise InvalidAnswerError(fill(wording.please_answer, question=question.text))
    return answer


def unflipped(questions: Sequence[Question], answer: Given) -> Given:
    """Turns sides as they were shown, the wrong way round, into indexes of stimuli."""
    sides = {question.key for question in questions if question.kind == "side"}
    return {key: str(1 - int(value)) if key in sides else value for key, value in answer.items()}


def is_expected(expected: Mapping[str, tuple[str, ...]], answer: Given) -> bool:
    return all(answer.get(key) in right for key, right in expected.items())


def _storable(text: str, wording: Wording) -> str:
    if len(text) > MAX_TEXT_LENGTH:
        raise InvalidAnswerError(fill(wording.too_long, limit=f"{MAX_TEXT_LENGTH:,}"))
    return text.replace("\0", "").encode(errors="replace").decode().strip()
