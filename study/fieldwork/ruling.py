"""The lead's last word on an item. It decides gold and merged grades, and no other finding."""

import time

from core.errors import InputError
from db import rulings, votes
from db.database import Database
from db.votes import Subject
from study.model.questions import Question
from study.model.questions.question import InvalidAnswerError
from study.model.stored import CONTENT
from study.model.studies import Study, load_study, pool_of

FLAGS = ""
"""In place of a question's key: the lead has seen the item's flags, and leaves it as it is."""
NO_GOLD = ""
"""As a value: the item has no right answer."""


def rule(
    database: Database,
    name: str,
    item: int,
    key: str,
    value: str | None,
    simulated: bool = False,
    seen_at: float | None = None,
) -> None:
    """`key` names the question. A value of None takes the ruling back."""
    with database.write() as tx:
        study = load_study(tx, name, lock=True)
        subject = next(iter(votes.subjects(tx, study.id, [item])), None)
        questions = ruled_on(study, subject) if subject else {}
        if subject is None or key not in (FLAGS, *questions):
            raise InputError(f'"{name}" has no item {item} with a question "{key}".')
        if value and key != FLAGS:
            shown = CONTENT.load(subject.content).stimuli
            try:
                value = questions[key].checked(value, study.settings.wording, shown)
            except InvalidAnswerError:
                raise InputError(f'That is no answer to "{key}" on item {item}.') from None
        rulings.put(tx, subject.id, pool_of(simulated), key, value, seen_at or time.time())


def ruled_on(study: Study, subject: Subject) -> dict[str, Question]:
    """By key, the item's questions that can have a gold value."""
    if subject.role != "main" or subject.experiment_id is None:
        return {}
    return {each.key: each for each in study.experiments[subject.experiment_id].task.judged}
