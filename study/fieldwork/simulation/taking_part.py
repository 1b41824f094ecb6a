"""Simulated people go through a study by the same calls as real ones, on a clock of their own."""

import json
import math
import time
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

from core.errors import InputError, suggest
from db import bulk, items, participants, trials
from db.database import Database, Transaction
from study.fieldwork import participation
from study.fieldwork.participation import Instructions, Trial, TurnedAwayError
from study.fieldwork.simulation.crowd import EFFECT, Crowd, Known, Person
from study.fieldwork.simulation.searching import search
from study.model.orders import inverse
from study.model.questions import Question
from study.model.stored import HIDDEN
from study.model.studies import SIMULATED, Study, load_study
from study.model.tasks.answers import CANNOT_JUDGE, Given, turned

_READING_SECONDS, _ABSTAINS = 20, 0.02


def simulate(
    database: Database,
    name: str,
    participants: int,
    seed: int = 0,
    favour: Collection[str] = (),
    effect: float = EFFECT,
    dropout: float = 0,
    progress: Callable[[str], None] = lambda _: None,
) -> int:
    """Returns how many took part, which is fewer if the work ran out.

    `effect` is in points of a five-point scale, and `dropout` is the share who leave midway.
    """
    with database.read() as tx:
        study = load_study(tx, name)
        known = _main_items(tx, study)
    _check(study, favour, effect, dropout)
    crowd, now = Crowd(seed, favour, effect), time.time()
    for done in range(participants):
        progress(f"Simulated participant {done + 1:,} of up to {participants:,}")
        token = _join(database, name, now)
        if token is None:
            now = max(now, _when_all_have_lapsed(database, study))
            token = _join(database, name, now)
        if token is None:
            return done
        _Visit.of(database, token, crowd, known, now).run(dropout)
    return participants


def _main_items(tx: Transaction, study: Study) -> dict[int, Known]:
    """By id. This is the simulation's look behind the blinding."""
    ids = {row.number: row.id for row in items.with_roles(tx, study.id, ["main"])}
    columns, rows = bulk.all_items(tx, study.id)
    return {
        ids[row["item"]]: Known(
            study.experiments[row["experiment_id"]],
            row["item"],
            row["query"],
            HIDDEN.load(row["hidden"]),
        )
        for row in (dict(zip(columns, values, strict=True)) for values in rows)
        if row["role"] == "main"
    }


def _check(study: Study, favour: Collection[str], effect: float, dropout: float) -> None:
    conditions = dict.fromkeys(c for each in study.experiments.values() for c in each.conditions)
    for condition in favour:
        if condition not in conditions:
            advice = suggest(condition, conditions) if conditions else "It compares none."
            raise InputError(f'"{study.name}" has no condition "{condition}". {advice}')
    if not abs(effect) <= 10:
        raise InputError("The effect is in points of a five-point scale. Give at most 10.")
    if not 0 <= dropout <= 1:
        raise InputError("The dropout is a share of the participants. Give it from 0 to 1.")


def _join(database: Database, name: str, now: float) -> str | None:
    try:
        token = participation.new_token()
        return participation.join(database, name, token, pool=SIMULATED, now=now)
    except TurnedAwayError:
        return None


def _when_all_have_lapsed(database: Database, study: Study) -> float:
    with database.read() as tx:
        left = participants.idle_since(tx, study.id, SIMULATED, math.inf, lock=False)
    last_seen = max((each.last_seen_at for each in left), default=0)
    return last_seen + 60 * study.settings.idle_minutes + 1


@dataclass
class _Visit:
    database: Database
    token: str
    person: Person
    lineup: list[Known | None]
    """Each trial's item, if it is a main one."""
    now: float

    @classmethod
    def of(
        cls, database: Database, token: str, crowd: Crowd, known: Mapping[int, Known], now: float
    ) -> "_Visit":
        planted = dict.fromkeys(sorted(crowd.favour) if crowd.effect else (), float(crowd.effect))
        with database.write() as tx:
            who = participants.by_token(tx, token)
            if who is None:
                raise InputError("The study was built again meanwhile. Simulate it again.")
            participants.change(tx, who.id, planted=json.dumps(planted))
            ahead = [trials.at(tx, who.id, at + 1) for at in range(who.trial_count)]
        lineup = [known.get(trial.item_id) for trial in ahead]
        return cls(database, token, Person.of(crowd, who.number), lineup, now)

    def run(self, dropout: float) -> None:
        random = self.person.random
        leaves_at = random.randint(1, len(self.lineup)) if random.random() < dropout else None
        while isinstance(screen := self._look(), Instructions | Trial):
            if screen.position == leaves_at:
                return
            if isinstance(screen, Instructions):
                self.now += self.person.seconds(_READING_SECONDS)
                participation.begin(self.database, screen, self.now)
            else:
                self._answer(screen, self.lineup[screen.position - 1])

    def _look(self) -> participation.Screen:
        return participation.current_screen(self.database, self.token)

    def _answer(self, screen: Trial, known: Known | None) -> None:
        usual = screen.task.seconds if screen.task else _READING_SECONDS
        usual = max(usual, 3 * (screen.settings.plan.min_median_seconds or 0))
        if known and screen.content.menu:
            made = search(self.person, known, screen.content.menu, usual)
            for move in made.moves:
                self.now += made.seconds / len(made.moves)
                if isinstance(seen := self._look(), Trial):
                    participation.move(self.database, seen, move, self.now)
            return
        given: Given = {each.key: self._value(screen, known, each) for each in screen.questions}
        given = turned(screen.questions, given, inverse(screen.order))
        if screen.may_abstain and self.person.random.random() < _ABSTAINS:
            given = {CANNOT_JUDGE: "Simulated: I do not know these names."}
        self.now += self.person.seconds(usual)
        participation.answer(self.database, screen, given, self.now)

    def _value(self, screen: Trial, known: Known | None, question: Question) -> str:
        shown = screen.content.stimuli
        if known:
            stimuli = [shown[spot] for spot in inverse(screen.order)] or shown
            return self.person.answer(known, question, stimuli)
        right, random = screen.content.expected.get(question.key), self.person.random
        return random.choice(right) if right else question.guessed(random, shown)
