"""What a participant sees next. Nothing here names a condition."""

from dataclasses import dataclass, replace

from db import items, participants, studies, trials
from db.database import Database, Transaction
from db.participants import Participant
from study.model.items import Content
from study.model.questions import Question
from study.model.settings import Completion, StudySettings
from study.model.stored import CONTENT
from study.model.studies import Study, study_of
from study.model.tasks.task import Task
from study.model.wording import Wording

UNDER_WAY = ("active", "lapsed")
FINISHED = COMPLETED, FAILED_CHECKS, PASSED_OVER = "completed", "failed_checks", "passed_over"
"""The states of those who reached the end. The last is for passing over every trial."""


@dataclass(frozen=True)
class Welcome:
    settings: StudySettings
    minutes: int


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

    @property
    def questions(self) -> tuple[Question, ...]:
        return self.content.questions or (self.task.questions if self.task else ())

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
    task = study.experiments[trial.experiment_id].task if trial.experiment_id else None
    may_erase = token == participant.token
    where = (token, trial.id, participant.position, participant.trial_count, may_erase)
    if task and trial.shown_at is None:
        return Instructions(study.settings, *where, task)
    content = _content(tx, trial)
    if trial.repeats and not (content.stimuli or content.reference):
        shown = _content(tx, trials.at(tx, participant.id, trial.repeats))
        content = replace(shown, menu=None, questions=content.questions, expected=content.expected)
    has_steps = content.menu or trial.role in ("practice", "comprehension")
    moves = tuple(trials.moves(tx, trial.id)) if has_steps else ()
    return Trial(study.settings, *where, task, trial.role, content, moves)


def _content(tx: Transaction, trial: trials.Trial) -> Content:
    content = CONTENT.load(items.content(tx, trial.item_id))
    return replace(content, stimuli=content.stimuli[::-1]) if trial.flipped else content
