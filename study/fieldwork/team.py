"""What the lead of a team of annotators does. Each change is logged."""

import time
from collections.abc import Collection

from pydantic import ValidationError

from core.errors import InputError, suggest
from core.plurals import many
from db import participants, places, studies
from db.database import Database, Transaction
from db.participants import Participant
from study.design.assignment.annotators import give_out, locked_study, seat, tokens_of
from study.fieldwork.participation import new_token
from study.model.stored import SETTINGS
from study.model.studies import REAL, Study, load_study


def tokens(database: Database, name: str) -> dict[str, str]:
    """By annotator. Whoever has one can answer as that person."""
    with database.read() as tx:
        return tokens_of(tx, _with_team(load_study(tx, name)).id)


def add_annotator(database: Database, name: str, annotator: str) -> None:
    with database.write() as tx:
        study = _with_team(locked_study(tx, name))
        if annotator.strip() in study.settings.annotators:
            raise InputError(f'"{annotator.strip()}" is an annotator already. Choose another name.')
        try:
            settings = study.settings.with_annotators([annotator])
        except ValidationError as error:
            cause = error.errors()[0]["msg"].removeprefix("Value error, ")
            raise InputError(f'"{annotator}" cannot be added: {cause}.') from None
        studies.change(tx, study.id, settings=SETTINGS.dump(settings))
        seat(tx, load_study(tx, name), REAL)
        studies.log(tx, study.id, time.time(), f"{settings.annotators[-1]} became an annotator")


def replace_link(database: Database, name: str, annotator: str) -> None:
    """The old link stops working. Their answers stay."""
    with database.write() as tx:
        study = locked_study(tx, name)
        person = _annotator(tx, study, annotator)
        participants.change(tx, person.id, token=new_token(), resume_token=new_token())
        studies.log(tx, study.id, time.time(), f"the link of {annotator} was replaced")


def hand_over(database: Database, name: str, annotator: str, to: Collection[str] = ()) -> str:
    """Gives what they have not answered to others, and says who got what. They get no more."""
    with database.write() as tx:
        study = locked_study(tx, name)
        person, *_ = (_annotator(tx, study, each) for each in (annotator, *to))
        if annotator in to:
            raise InputError(f"The work of {annotator} must go to someone else.")
        places.release(tx, person.id, keep_finished=True)
        state = "completed" if person.state == "active" else person.state
        done = {"position": person.trial_count + 1, "state": state, "handed_over": True}
        participants.change(tx, person.id, **done)
        given = give_out(tx, study, REAL, to=to)
        listed = ", ".join(f"{many(count, 'item')} to {who}" for who, count in given.items())
        outcome = f"{annotator} was relieved of their remaining work: " + (
            listed or "no other annotator lacks any of it"
        )
        studies.log(tx, study.id, time.time(), outcome)
    return outcome


def _with_team(study: Study) -> Study:
    if not study.settings.annotators:
        raise InputError(
            f'"{study.name}" has no annotators. Name them in its study file: annotators = ["ana"]. '
            "For links that each admit one participant, use `treejury invite`."
        )
    return study


def _annotator(tx: Transaction, study: Study, name: str) -> Participant:
    team = {str(each.name): each for each in participants.named(tx, _with_team(study).id, REAL)}
    if name not in team:
        raise InputError(f'"{study.name}" has no annotator "{name}". {suggest(name, team)}')
    return team[name]
