"""What a valid answer is. The server holds every answer against its trial's questions."""

from collections.abc import Mapping, Sequence

from study.model.questions.question import InvalidAnswerError, Question, Shown
from study.model.wording import Wording, fill

Given = dict[str, str]
"""A value per question: a scale's point, an option, a text, or the index of a stimulus."""

CANNOT_JUDGE = "cannot_judge"
"""In place of all other keys, with the reason as its value. It is never a score."""


def validated(
    questions: Sequence[Question],
    given: Mapping[str, str],
    wording: Wording,
    shown: Sequence[Shown] = (),
) -> Given:
    if not set(given) <= {question.key for question in questions}:
        raise InvalidAnswerError(wording.not_saved)
    answer = {}
    for question in questions:
        value = question.checked(given.get(question.key, ""), wording, shown)
        if value:
            answer[question.key] = value
        elif question.required:
            raise InvalidAnswerError(fill(wording.please_answer, question=question.text))
    return answer


def turned(questions: Sequence[Question], answer: Given, order: Sequence[int]) -> Given:
    """Turns spots on the screen into indexes of stimuli, or back if given the inverse order."""
    if not order:
        return answer
    return answer | {q.key: q.turned(answer[q.key], order) for q in questions if answer.get(q.key)}


def is_expected(expected: Mapping[str, tuple[str, ...]], answer: Given) -> bool:
    return all(answer.get(key) in right for key, right in expected.items())
