"""Storing what a participant does. Each function returns only after the commit."""

import json
import time
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from db import flags, participants, studies, trials
from db.database import Database, Transaction
from db.participants import Participant
from db.trials import Timing
from study.fieldwork.participation import leaving
from study.fieldwork.participation.annotating import may_jump
from study.fieldwork.participation.claims import settle
from study.fieldwork.participation.screens import (
    FAILED_CHECKS,
    UNDER_WAY,
    Instructions,
    Trial,
    is_changeable,
    may_answer,
    may_go_back,
    screen_at,
    trial_id_of,
    trial_screen,
)
from study.model.items import Menu
from study.model.measures import OF_A_SEARCH
from study.model.questions import Text
from study.model.studies import Study, study_of
from study.model.tasks.answers import CANNOT_JUDGE, Given, is_expected, turned, validated
from study.model.tasks.navigation import Walk

MOVE = "move"
"""The one key of an entry that is a step through a menu."""
FLAG = "flag"
"""The one key, and the end of the screen's id, of an entry that flags an item."""

Receipt = Literal["done", "found", "superseded", "early"]
""""found" ends a search. With "superseded", another answer to the trial stands. "early" stores
nothing: the entry must wait for one before it, or for the database that it belongs to."""


@dataclass(frozen=True)
class Entry:
    """What a participant did on one screen."""

    token: str
    screen: str
    position: int
    given: Mapping[str, str]
    """By the questions' numbers, with sides as they were shown."""
    timing: Timing | None = None
    """By the browser's clock. Without it, the server's counts."""


def begin(database: Database, seen: Instructions, now: float | None = None) -> None:
    """Leaves the instructions, and starts the trial's clock."""
    deliver(database, Entry(seen.token, seen.id, seen.position, {}), now)


def answer(
    database: Database, seen: Trial, given: Mapping[str, str], now: float | None = None
) -> None:
    """By the questions' keys. Sides count as they were shown, from 0."""
    deliver(database, Entry(seen.token, seen.id, seen.position, seen.numbered(given)), now)


def move(database: Database, seen: Trial, made: str, now: float | None = None) -> None:
    """One step through a menu. Finding the target or giving up answers the trial."""
    deliver(database, Entry(seen.token, seen.id, seen.position, {MOVE: made}), now)


def deliver(database: Database, entry: Entry, now: float | None = None) -> Receipt:
    """A second delivery changes nothing. Raises InvalidAnswerError, and then stores nothing."""
    with database.write() as tx:
        participant = participants.by_token(tx, entry.token, lock=True)
        if participant is None:
            return "early"
        is_under_way = may_answer(participant)
        is_ahead = entry.position > participant.position
        if is_under_way and is_ahead and not may_jump(tx, participant):
            return "early"
        trial = next(iter(trials.onward(tx, participant.id, entry.position, 1)), None)
        if trial is None or str(trial.id) != trial_id_of(entry.screen):
            return "done"
        study = study_of(tx, studies.by_id(tx, participant.study_id))
        turn = _Turn(tx, study, participant, trial, entry, now or time.time())
        if entry.screen == f"{trial.id}.{FLAG}":
            return turn.flag()
        screen = screen_at(tx, study, participant, trial, entry.token)
        is_open = not trial.is_answered or (
            is_changeable(study, trial) and may_go_back(study, participant, entry.token)
        )
        if is_under_way and is_open and screen.id == entry.screen:
            return turn.take(screen)
        if is_under_way and isinstance(screen, Instructions):
            return "early"
        return "superseded" if turn.is_superseded() else "done"


@dataclass(frozen=True)
class _Turn:
    """An entry and its trial, in a transaction that holds the participant's lock."""

    tx: Transaction
    study: Study
    participant: Participant
    trial: trials.Trial
    entry: Entry
    now: float

    def take(self, screen: Instructions | Trial) -> Receipt:
        back = {"state": "active"} if self.participant.state == "lapsed" else {}
        participants.change(self.tx, self.participant.id, last_seen_at=self.now, **back)
        if back:
            leaving.reclaim(self.tx, self.study, self.participant)
        if isinstance(screen, Instructions):
            trials.show(self.tx, self.trial.id, self.now)
        elif screen.content.menu:
            return self._move(screen, screen.content.menu)
        elif screen.given is None:
            self._answer(screen)
        else:
            trials.revise(
                self.tx, self.trial.id, _text(self._value(screen)), self.entry.timing, self.now
            )
        return "done"

    def flag(self) -> Receipt:
        if self.participant.name:
            wording = self.study.settings.wording
            note = Text(FLAG, "").checked(self.entry.given.get(FLAG, ""), wording)
            flags.put(self.tx, self.trial.id, note, self.now)
            participants.change(self.tx, self.participant.id, last_seen_at=self.now)
        return "done"

    def is_superseded(self) -> bool:
        """Whether it would be an answer, and is not one that was stored before."""
        screen = trial_screen(self.tx, self.study, self.participant, self.trial, self.entry.token)
        is_answer = self.entry.given and screen.given is not None and not screen.has_steps
        if not is_answer:
            return False
        return _text(self._value(screen)) not in trials.all_given(self.tx, self.trial.id)

    def _answer(self, screen: Trial) -> None:
        expected = screen.content.expected
        if screen.role == "practice" and screen.moves:
            tried = json.loads(screen.moves[0])
            self._store(screen, tried, is_expected(expected, tried))
            return
        value = self._value(screen)
        passed = is_expected(expected, value) if expected and CANNOT_JUDGE not in value else None
        second_try_left = screen.role == "comprehension" and not passed and not screen.moves
        if screen.role == "practice" or second_try_left:
            self._add_step(screen, _text(value), self.entry.timing)
        else:
            self._store(screen, value, passed)

    def _move(self, screen: Trial, menu: Menu) -> Receipt:
        walk, made = Walk.after(menu, screen.moves), self.entry.given.get(MOVE, "")
        if made not in walk.moves:
            return "done"
        walk.make(made)
        if walk.found or walk.gave_up:
            values = (int(walk.found), walk.entries_passed, self._timing(screen).seconds)
            measured = {q.key: str(v) for q, v in zip(OF_A_SEARCH, values, strict=True)}
            self._store(screen, measured, None)
        self._add_step(screen, made, self.entry.timing)
        return "found" if walk.found else "done"

    def _value(self, screen: Trial) -> Given:
        wording, given = screen.settings.wording, screen.keyed(self.entry.given)
        if screen.may_abstain and CANNOT_JUDGE in given:
            return validated([Text(CANNOT_JUDGE, wording.cannot_judge_why)], given, wording)
        value = validated(screen.questions, given, wording, screen.content.stimuli)
        return turned(screen.questions, value, screen.order)

    def _add_step(self, screen: Trial, move: str, timing: Timing | None) -> None:
        trials.add_step(self.tx, self.trial.id, len(screen.moves) + 1, move, timing, self.now)

    @property
    def _server_seconds(self) -> float:
        return round(max(0.0, self.now - (self.trial.shown_at or self.now)), 3)

    def _timing(self, screen: Trial) -> Timing:
        """Over all its steps, without the waits between them: a slow line lengthens no search."""
        steps = trials.step_timings(self.tx, self.trial.id) if screen.moves else []
        timings = [each for each in (*steps, self.entry.timing) if each]
        if len(timings) <= len(steps):
            return Timing(self._server_seconds, 0)
        return Timing(*(round(sum(column), 3) for column in zip(*timings, strict=True)))

    def _store(self, screen: Trial, value: Given, passed: bool | None) -> None:
        tx, study, participant, trial = self.tx, self.study, self.participant, self.trial
        times = (self._timing(screen), self._server_seconds, self.now)
        trials.add_answer(tx, trial.id, _text(value), passed, *times)
        position = self._next_position()
        participants.change(
            tx, participant.id, position=position, answered=participant.answered + 1
        )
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
        if position <= participant.trial_count:
            trials.reach(tx, participant.id, position, self.now)
        elif participant.state in UNDER_WAY:
            leaving.finish(tx, study, participant)

    def _next_position(self) -> int:
        who = self.participant
        if not who.name:
            return who.position + 1
        due = trials.of_annotator(self.tx, who.id, who.position, 1, "unanswered")
        return due[0].position if due else who.trial_count + 1


def _text(value: Given) -> str:
    return json.dumps(value, ensure_ascii=False)
