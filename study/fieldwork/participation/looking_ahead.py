"""The screen to show and those that follow it, so that a browser need not wait between them."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from db import studies, trials
from db.database import Database, Transaction
from db.participants import Participant
from study.fieldwork.participation.annotating import may_jump, route
from study.fieldwork.participation.joining import Link, recognise
from study.fieldwork.participation.screens import (
    CHANGEABLE_ROLES,
    COMPLETED,
    UNDER_WAY,
    End,
    Screen,
    Welcome,
    first_id,
    has_steps,
    is_changeable,
    may_answer,
    may_go_back,
    screen_at,
    screen_of,
    searches_of,
    trial_screen,
)
from study.model.settings import StudySettings
from study.model.studies import Study, study_of

AHEAD = 5
"""Trials. So no more answers than this can be waiting in a browser."""


@dataclass(frozen=True)
class Outlook:
    settings: StudySettings | None
    screens: Sequence[Screen | str]
    """One that the browser has already is only its id."""
    token: str = ""
    count: int = 0
    may_erase: bool = False
    earliest: int | None = None
    """The first position that they may go back to."""
    at: int | None = None
    """The position that they have gone back to."""
    answered: int | None = None
    """How many, if they are an annotator who may jump to any trial."""

    @classmethod
    def of(cls, screen: Welcome | End, token: str = "") -> "Outlook":
        may_erase = isinstance(screen, End) and bool(screen.token)
        return cls(screen.settings, [screen], token, may_erase=may_erase)


def look_ahead(
    database: Database,
    link: Link,
    remembered: Sequence[str] = (),
    known: Collection[str] = (),
    at: int | None = None,
    before: int | None = None,
    onward: int = 1,
) -> Outlook:
    """From their next trial, or `at` an earlier one, or from the last to change `before` one.

    An annotator can be `at` any, and their next trial is the first unanswered from `onward`.
    """
    with database.read() as tx:
        met = recognise(tx, link, remembered)
        if isinstance(met, Welcome | End):
            return Outlook.of(met)
        participant, token = met
        if may_answer(participant) and may_jump(tx, participant):
            return _of_annotator(tx, participant, token, at, before, onward)
        if participant.state not in UNDER_WAY:
            end = screen_of(tx, participant, token)
            assert isinstance(end, End)
            return Outlook.of(end, token)
        study = study_of(tx, studies.by_id(tx, participant.study_id))
        earliest = None
        if may_go_back(study, participant, token):
            changeable = (tx, participant.id, CHANGEABLE_ROLES, searches_of(study))
            earliest = trials.first_of(*changeable)
            if before:
                at = trials.last_of(*changeable, min(before, participant.position)) or at
        at = at if earliest and at and at < participant.position else None
        screens = list(_screens(tx, study, participant, token, at or participant.position, known))
    may_erase = token == participant.token
    return Outlook(study.settings, screens, token, participant.trial_count, may_erase, earliest, at)


def _of_annotator(
    tx: Transaction, who: Participant, token: str, at: int | None, before: int | None, onward: int
) -> Outlook:
    study = study_of(tx, studies.by_id(tx, who.study_id))
    changeable = (tx, who.id, CHANGEABLE_ROLES, searches_of(study))
    earliest = trials.first_of(*changeable) if may_go_back(study, who, token) else None
    at = trials.last_of(*changeable, before) or at if before else at
    screens: list[Screen] = []
    for trial in route(tx, who, at, onward, AHEAD):
        if trial.is_answered and not (earliest and is_changeable(study, trial)):
            continue
        if trial.awaits_start:
            screens.append(screen_at(tx, study, who, trial, token))
        screens.append(trial_screen(tx, study, who, trial, token))
        if has_steps(study, trial):
            break
    if who.state not in UNDER_WAY and len(screens) < AHEAD:
        screens.append(screen_of(tx, who, token))
    screens = screens or [End(study.settings, COMPLETED)]  # Their places went with an exclusion.
    return Outlook(
        study.settings, screens, token, who.trial_count, True, earliest, at, who.answered
    )


def _screens(
    tx: Transaction,
    study: Study,
    participant: Participant,
    token: str,
    start: int,
    known: Collection[str],
) -> Iterator[Screen | str]:
    earlier = trials.onward(tx, participant.id, start, participant.position - start)
    earlier = [trial for trial in earlier if is_changeable(study, trial)][:AHEAD]
    for trial in earlier:
        yield trial_screen(tx, study, participant, trial, token)
    for trial in trials.onward(tx, participant.id, participant.position, AHEAD - len(earlier)):
        if trial.awaits_start:
            yield screen_at(tx, study, participant, trial, token)
        if has_steps(study, trial):
            # Only the server can tell what follows this one.
            yield trial_screen(tx, study, participant, trial, token)
            return
        id_ = first_id(trial)
        yield id_ if id_ in known else trial_screen(tx, study, participant, trial, token)
