"""What the lead has to settle: disagreements and flags. It reads no more than that needs."""

import json
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from statistics import fmean
from typing import NamedTuple

from db import flags, rulings, votes
from db.database import Database, Transaction
from db.flags import Flag
from db.rulings import Ruling
from db.votes import Subject, Voters
from study.analysis.collected import excluded_now, name_of
from study.fieldwork.ruling import FLAGS, NO_GOLD, ruled_on
from study.model.items import Content, Hidden
from study.model.questions import Question
from study.model.stored import CONTENT, HIDDEN
from study.model.studies import SIMULATED, Study, load_study, pool_of
from study.model.tasks.answers import CANNOT_JUDGE, Given
from study.model.tasks.task import Task

Case = tuple[int, str]
"""An item's number, and a question's key."""

_LETTERS = tuple("ABCDEFGH")


class Said(NamedTuple):
    who: str
    answer: Given


@dataclass(frozen=True)
class Disputed:
    """An item, with all that the lead needs to rule on it."""

    number: int
    hidden: Hidden
    content: Content
    task: Task | None
    questions: dict[str, Question]
    answers: Sequence[Said]
    flags: Sequence[Flag]

    @property
    def name(self) -> str:
        return self.hidden.name or f"item {self.number}"

    @property
    def letters(self) -> tuple[str, ...]:
        """What its stimuli go by, where people chose among them or put them in order."""
        is_among = self.task and (self.task.is_choice or self.task.layout.is_ordered)
        return _LETTERS if is_among else ()

    def in_words(self, key: str, value: str) -> str:
        if key == FLAGS:
            return "flag dismissed"
        if value == NO_GOLD:
            return "no right answer"
        question = self.questions[key]
        words = question.in_words(value, _LETTERS)
        label = dict(zip(map(str, question.points), question.labels, strict=False)).get(words)
        return f"{words} = {label}" if label else words

    def who(self, key: str, value: str) -> list[str]:
        return [each.who for each in self.answers if each.answer.get(key) == value]

    def values(self, key: str) -> list[str]:
        return [each.answer[key] for each in self.answers if key in each.answer]


@dataclass(frozen=True, eq=False)
class Docket:
    """The disagreements as they stood when it was made, so that new answers do not move the list.

    Rulings, flags and the answers shown are read anew each time.
    """

    database: Database
    study: Study
    voters: Voters
    disputes: Sequence[Case]
    """The worst first, settled or not."""

    @property
    def simulated(self) -> bool:
        return self.voters.pool == SIMULATED

    def rulings(self) -> dict[Case, Ruling]:
        """The latest first."""
        with self.database.read() as tx:
            made = rulings.in_pool(tx, self.study.id, self.voters.pool)
        return {each[:2]: each for each in sorted(made, key=lambda each: -each.at)}

    def open_cases(self, ruled: dict[Case, Ruling]) -> list[Case]:
        """Flagged items come first. Any ruling on an item settles the flags from before it."""
        latest = {each.item: each.at for each in reversed(ruled.values())}
        with self.database.read() as tx:
            made = self._flags(tx)
        flagged = {flag.item for flag in made}
        unseen = {flag.item for flag in made if flag.at > latest.get(flag.item, 0)}
        unsettled = [case for case in self.disputes if case not in ruled]
        first = [case for case in unsettled if case[0] in flagged]
        rest = [case for case in unsettled if case[0] not in flagged]
        only_flagged = sorted(unseen - {item for item, _ in first})
        return [*first, *((item, FLAGS) for item in only_flagged), *rest]

    def found(self, name: str) -> list[Case]:
        """The items with this id of the researcher's, or else the item with this number."""
        with self.database.read() as tx:
            near = votes.subjects_with(tx, self.study.id, json.dumps(name, ensure_ascii=False))
            named = [s for s in near if name in (row.id for row in HIDDEN.load(s.hidden).own_rows)]
            number = name.removeprefix("item").strip()
            if not named and number.isdecimal() and len(number) < 10:
                named = votes.subjects(tx, self.study.id, [int(number)])
        return [(each.number, key) for each in named for key in ruled_on(self.study, each)]

    def items(self, numbers: Collection[int]) -> dict[int, Disputed]:
        with self.database.read() as tx:
            subjects, flagged = votes.subjects(tx, self.study.id, numbers), self._flags(tx)
            return {each.number: self._disputed(tx, each, flagged) for each in subjects}

    def _flags(self, tx: Transaction) -> list[Flag]:
        return flags.in_pool(tx, self.study.id, self.voters.pool)

    def _disputed(self, tx: Transaction, subject: Subject, flagged: Sequence[Flag]) -> Disputed:
        experiment = self.study.experiments.get(subject.experiment_id or 0)
        answers = [
            Said(name_of(vote.participant, vote.name), json.loads(vote.given))
            for vote in votes.on_item(tx, self.voters, subject.id)
        ]
        return Disputed(
            subject.number,
            HIDDEN.load(subject.hidden),
            CONTENT.load(subject.content),
            experiment.task if experiment else None,
            ruled_on(self.study, subject),
            answers,
            [each for each in flagged if each.item == subject.number],
        )


def docket_of(database: Database, name: str, simulated: bool = False) -> Docket:
    pool = pool_of(simulated)
    with database.read() as tx:
        study = load_study(tx, name)
        voters = Voters(study.id, pool, excluded_now(tx, study, pool))
        differing = votes.differing(tx, voters, also_with=f'"{CANNOT_JUDGE}"')

    @cache  # Most items have one of a few patterns of answers.
    def disputed(experiment_id: int, lines: str) -> list[tuple[float, int, str]]:
        answers = json.loads("[" + lines.replace("\n", ",") + "]")
        return list(_disputed_questions(study.experiments[experiment_id].task, answers))

    ranked = sorted(
        (-spread, -count, item, key)
        for item, experiment_id, lines in differing
        for spread, count, key in disputed(experiment_id, lines)
    )
    return Docket(database, study, voters, [(item, key) for _, _, item, key in ranked])


def _disputed_questions(task: Task, answers: Sequence[Given]) -> Iterator[tuple[float, int, str]]:
    """Each with the mean distance between two of its answers, and their number."""
    nobody_could_judge = all(CANNOT_JUDGE in answer for answer in answers)
    for question in task.judged:
        values = [answer[question.key] for answer in answers if question.key in answer]
        if len(set(values)) > 1:
            spread = fmean(question.distance(a, b) for a, b in combinations(values, 2))
            yield round(spread, 9), len(values), question.key
        elif nobody_could_judge:
            yield 1, 0, question.key
