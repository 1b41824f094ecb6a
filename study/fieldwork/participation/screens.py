"""What a participant sees next. Nothing here names a condition."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace

from db import flags, items, participants, studies, trials
from db.database import Database, Transaction
from db.participants import Participant
from study.model.items import Content
from study.model.orders import inverse, order_shown
from study.model.questions import Question
from study.model.settings import Completion, StudySettings
from study.model.stored import CONTENT
from study.model.studies import Study, short_hash, study_of
from study.model.tasks.answers import Given, turned
from study.model.tasks.task import Task
from study.model.wording import Wording

UNDER_WAY = ("active", "lapsed")
FINISHED = COMPLETED, FAILED_CHECKS, PASSED_OVER = "completed", "failed_checks", "passed_over"
"""The states of those who reached the end. The last is for passing over every trial."""
CHANGEABLE_ROLES = ("main", "before", "after")
_TRIED_TWICE = ("practice", "comprehension")


@dataclass(frozen=True)
class Welcome:
    settings: StudySettings
    minutes: int
    one_per_browser: bool = False
    """Whether only their browser can tell them from the next person."""

    @property
    def consent_version(self) -> str:
        return short_hash(self.settings.consent)

    @property
    def id(self) -> str:
        return f"welcome.{self.consent_version}"


@dataclass(frozen=True)
class Instructions:
    settings: StudySettings
    token: str
    trial_id: int
    position: int
    count: int
    may_erase: bool
    """Not for someone who is known only by their panel id. They may change no earlier answer."""
    task: Task

    @property
    def id(self) -> str:
        return f"{self.trial_id}.instructions"


@dataclass(frozen=True)
class Trial:
    settings: StudySettings
    token: str
    trial_id: int
    position: int
    count: int
    may_erase: bool
    task: Task | None
    """None for the questions before and after."""
    role: str
    content: Content
    """With the stimuli in the order shown."""
    moves: tuple[str, ...]
    """The steps made in it so far."""
    given: Given | None = None
    """The answer so far, if they have gone back to it, with sides as they are shown."""
    revision: int = 0
    """Of that answer."""
    order: tuple[int, ...] = ()
    """For each stimulus shown, its index in the item. No browser gets it."""
    flag: str | None = None
    """An annotator's note on it, which may be empty."""

    @property
    def id(self) -> str:
        return f"{self.trial_id}.{len(self.moves)}.{self.revision}"

    @property
    def has_steps(self) -> bool:
        return bool(self.content.menu) or self.role in _TRIED_TWICE

    @property
    def questions(self) -> tuple[Question, ...]:
        return self.content.questions or (self.task.questions if self.task else ())

    def numbered(self, given: Mapping[str, str]) -> Given:
        """A browser knows the questions by number, since a check's key would give it away."""
        numbers = {question.key: str(number) for number, question in enumerate(self.questions)}
        return {numbers.get(key, key): value for key, value in given.items()}

    def keyed(self, given: Mapping[str, str]) -> Given:
        keys = {str(number): question.key for number, question in enumerate(self.questions)}
        return {keys.get(number, number): value for number, value in given.items()}

    @property
    def may_abstain(self) -> bool:
        return (
            self.settings.cannot_judge and self.role in ("main", "check") and not self.content.menu
        )


@dataclass(frozen=True)
class End:
    settings: StudySettings | None
    """None if the link leads to no study."""
    outcome: str
    """One of `settings.Outcome`, or "paused", "closed", "preview" or "bad_link"."""
    token: str = ""
    """If there are answers that they may withdraw."""
    earned: str | None = None
    """The outcome that they had reached before they withdrew."""

    @property
    def id(self) -> str:
        return f"end.{self.outcome}"

    @property
    def message(self) -> str:
        if self.settings and self.outcome in FINISHED:
            return self.settings.thanks
        if self.settings and self.outcome == "preview":
            return f"{self.settings.welcome}\n\n{self.settings.wording.preview}"
        return str(getattr(self.settings.wording if self.settings else Wording(), self.outcome))

    @property
    def completion(self) -> Completion:
        """Whoever did all the work is never left without a code."""
        named = self.settings.completion.items() if self.settings else ()
        codes: dict[str, Completion] = dict(named)
        outcome = self.earned or self.outcome
        fallback = codes.get(COMPLETED) if outcome in FINISHED else None
        return codes.get(outcome) or fallback or Completion()


Screen = Welcome | Instructions | Trial | End


def current_screen(database: Database, token: str) -> Screen:
    with database.read() as tx:
        participant = participants.by_token(tx, token)
        return screen_of(tx, participant, token) if participant else End(None, "bad_link")


def screen_of(tx: Transaction, participant: Participant, token: str) -> Screen:
    """`token` is the one that they came with. The screen holds no other."""
    study = study_of(tx, studies.by_id(tx, participant.study_id))
    if participant.state not in UNDER_WAY:
        may_erase = participant.state != "withdrawn" and token == participant.token
        return End(study.settings, participant.state, token * may_erase, participant.earned)
    trial = trials.at(tx, participant.id, participant.position)
    return screen_at(tx, study, participant, trial, token)


def screen_at(
    tx: Transaction, study: Study, participant: Participant, trial: trials.Trial, token: str
) -> Instructions | Trial:
    if trial.awaits_start and (task := _task(study, trial)):
        return Instructions(study.settings, *_where(participant, trial, token), task)
    return trial_screen(tx, study, participant, trial, token)


def trial_screen(
    tx: Transaction, study: Study, participant: Participant, trial: trials.Trial, token: str
) -> Trial:
    content, order = _content(tx, study, trial)
    if trial.repeats and not (content.stimuli or content.reference):
        shown, _ = _content(tx, study, trials.at(tx, participant.id, trial.repeats))
        content = replace(shown, menu=None, questions=content.questions, expected=content.expected)
    moves = tuple(trials.moves(tx, trial.id)) if has_steps(study, trial) else ()
    where = _where(participant, trial, token)
    screen = Trial(
        study.settings, *where, _task(study, trial), trial.role, content, moves, order=order
    )
    if participant.name:
        screen = replace(screen, flag=flags.notes(tx, [trial.id]).get(trial.id, ""))
    if trial.is_answered and (answer := trials.answer_to(tx, trial.id)):
        given = turned(screen.questions, json.loads(answer.given), inverse(order))
        return replace(screen, given=given, revision=answer.revision)
    return screen


def first_id(trial: trials.Trial) -> str:
    """Of its screen before any step or answer."""
    return f"{trial.id}.0.0"


def trial_id_of(screen_id: str) -> str:
    return screen_id.partition(".")[0]


def searches_of(study: Study) -> list[int]:
    """The experiments whose trials are timed walks through a menu."""
    return [id_ for id_, each in study.experiments.items() if each.task.layout.recorded]


def has_steps(study: Study, trial: trials.Trial) -> bool:
    is_search = trial.role == "main" and trial.experiment_id in searches_of(study)
    return is_search or trial.role in _TRIED_TWICE


def is_changeable(study: Study, trial: trials.Trial) -> bool:
    return trial.role in CHANGEABLE_ROLES and not has_steps(study, trial)


def may_answer(participant: Participant) -> bool:
    """An annotator who has finished can still change an answer."""
    return participant.state in UNDER_WAY or bool(
        participant.name and participant.state in FINISHED
    )


def may_go_back(study: Study, participant: Participant, token: str) -> bool:
    return study.settings.go_back and token == participant.token


def _task(study: Study, trial: trials.Trial) -> Task | None:
    return study.experiments[trial.experiment_id].task if trial.experiment_id else None


def _where(
    participant: Participant, trial: trials.Trial, token: str
) -> tuple[str, int, int, int, bool]:
    return token, trial.id, trial.position, participant.trial_count, token == participant.token


def _content(tx: Transaction, study: Study, trial: trials.Trial) -> tuple[Content, tuple[int, ...]]:
    content = CONTENT.load(items.content(tx, trial.item_id))
    task = _task(study, trial) if trial.role == "main" else None
    is_ordered = task is not None and task.layout.is_ordered
    if not (is_ordered or trial.flipped):
        return content, ()
    count, seat = len(content.stimuli), trial.seat or 0
    order = order_shown(count, is_ordered, trial.number, seat, trial.flipped)
    return replace(content, stimuli=tuple(content.stimuli[index] for index in order)), order
