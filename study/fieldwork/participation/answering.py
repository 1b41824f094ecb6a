"""Storing what a participant does. Each function returns only after the commit."""

import json
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass

from db import participants, studies, trials
from db.database import Database, Transaction
from db.participants import Participant
from study.fieldwork.participation import leaving
from study.fieldwork.participation.claims import settle
from study.fieldwork.participation.screens import (
    FAILED_CHECKS,
    UNDER_WAY,
    Instructions,
    Trial,
    screen_at,
)
from study.model.measures import OF_A_SEARCH
from study.model.questions import Text
from study.model.studies import Study, study_of
from study.model.tasks.answers import CANNOT_JUDGE, Given, is_expected, unflipped, validated
from study.model.tasks.navigation import Walk


@dataclass(frozen=True)
class _Turn:
    """A participant's current trial, in a transaction that holds their lock."""

    tx: Transaction
    study: Study
    participant: Participant
    trial: trials.Trial
    now: float

    def add_step(self, screen: Trial, move: str) -> None:
        trials.add_step(self.tx, self.trial.id, len(screen.moves) + 1, move, self.now)

    @property
    def seconds(self) -> float:
        return round(max(0.0, self.now - (self.trial.shown_at or self.now)), 3)


def begin(database: Database, seen: Instructions, now: float | None = None) -> None:
    """Leaves the instructions, and starts the trial's clock."""
    with _turn(database, seen, now) as turn:
        if turn:
            trials.show(turn.tx, turn.trial.id, turn.now)


def answer(
    database: Database, seen: Trial, given: Mapping[str, str], now: float | None = None
) -> None:
    """Sides count as they were shown, from 0. Raises InvalidAnswerError, and stores nothing."""
    with _turn(database, seen, now) as turn:
        if turn is None or seen.content.menu:
            return
        if seen.role == "practice" and seen.moves:
            tried = json.loads(seen.moves[0])
            _store(turn, tried, is_expected(seen.content.expected, tried))
            return
        value = _validated(seen, given)
        value = unflipped(seen.questions, value) if turn.trial.flipped else value
        is_tested = seen.content.expected and CANNOT_JUDGE not in value
        passed = is_expected(seen.content.expected, value) if is_tested else None
        second_try_left = seen.role == "comprehension" and not passed and not seen.moves
        if seen.role == "practice" or second_try_left:
            turn.add_step(seen, json.dumps(value, ensure_ascii=False))
        else:
            _store(turn, value, passed)


def move(database: Database, seen: Trial, made: str, now: float | None = None) -> None:
    """One step through a menu. Finding the target or giving up answers the trial."""
    with _turn(database, seen, now) as turn:
        if turn is None or seen.content.menu is None:
            return
        walk = Walk.after(seen.content.menu, seen.moves)
        if made not in walk.moves:
            return
        walk.make(made)
        turn.add_step(seen, made)
        if walk.found or walk.gave_up:
            values = (int(walk.found), walk.entries_passed, turn.seconds)
            _store(turn, {q.key: str(v) for q, v in zip(OF_A_SEARCH, values, strict=True)}, None)


@contextmanager
def _turn(
    database: Database, seen: Instructions | Trial, now: float | None
) -> Iterator[_Turn | None]:
    """None if what they saw is not, or no longer, their screen."""
    with database.write() as tx:
        participant = participants.by_token(tx, seen.token, lock=True)
        if participant is None or participant.state not in UNDER_WAY:
            yield None
            return
        study = study_of(tx, studies.by_id(tx, participant.study_id))
        trial = trials.at(tx, participant.id, participant.position)
        if _identity(screen_at(tx, study, participant, trial, seen.token)) != _identity(seen):
            yield None
            return
        now = now or time.time()
        participants.change(tx, participant.id, state="active", last_seen_at=now)
        if participant.state == "lapsed":
            leaving.reclaim(tx, study, participant)
        yield _Turn(tx, study, participant, trial, now)


def _identity(screen: Instructions | Trial) -> tuple[object, ...]:
    if isinstance(screen, Instructions):
        return (screen.trial_id,)
    return screen.trial_id, screen.role, screen.moves, screen.content, screen.questions


def _validated(seen: Trial, given: Mapping[str, str]) -> Given:
    wording = seen.settings.wording
    if seen.may_abstain and CANNOT_JUDGE in given:
        why = Text(CANNOT_JUDGE, wording.cannot_judge_why)
        return validated([why], given, wording)
    return validated(seen.questions, given, wording)


def _store(turn: _Turn, value: Given, passed: bool | None) -> None:
    tx, study, participant, trial = turn.tx, turn.study, turn.participant, turn.trial
    given = json.dumps(value, ensure_ascii=False)
    trials.add_answer(tx, trial.id, given, passed, turn.seconds, turn.now)
    participants.change(tx, participant.id, position=participant.position + 1)
    if trial.block_id and trial.holder_id != participant.id:
        settle(tx, study, participant.pool, [trial.block_id])
    if trial.role == "comprehension" and not passed:
        leaving.screen_out(tx, study, participant)
        return
    is_failed_check = trial.role == "check" and passed is False
    if is_failed_check and leaving.failed_too_many(
        study.settings.plan, trials.results(tx, participant.id)
    ):
        leaving.exclude(tx, study, participant, FAILED_CHECKS)
    if participant.position == participant.trial_count:
        leaving.finish(tx, study, participant)
    else:
        trials.reach(tx, participant.id, participant.position + 1, turn.now)
