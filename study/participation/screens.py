"""What a participant sees next. Nothing here names a condition."""

from dataclasses import dataclass, replace

from db import items, participants, studies, trials
from db.database import Database, Transaction
from db.participants import Participant
from study.items import Content, Question
from study.settings import Completion, StudySettings
from study.stored import CONTENT
from study.studies import Study, study_of
from study.tasks.task import Task
from study.wording import Wording

UNDER_WAY = ("active", "lapsed")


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
    task: Task


@dataclass(frozen=True)
class Trial:
    settings: StudySettings
    token: str
    trial_id: int
    position: int
    count: int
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
        return self.settings.cannot_judge and self.role == "main" and not self.content.menu


@dataclass(frozen=True)
class End:
    settings: StudySettings | None
    """None if the link leads to no study."""
    outcome: str
    """One of `settings.Outcome`, or "paused", "closed" or "bad_link"."""
    token: str = ""
    """If there are answers to withdraw."""

    @property
    def message(self) -> str:
        if self.settings and self.outcome in ("completed", "failed_checks"):
            return self.settings.thanks
        return str(getattr(self.settings.wording if self.settings else Wording(), self.outcome))

    @property
    def completion(self) -> Completion:
        """Whoever did all the work is never left without a code."""
        named = self.settings.completion.items() if self.settings else ()
        codes: dict[str, Completion] = dict(named)
        fallback = codes.get("completed") if self.outcome == "failed_checks" else None
        return codes.get(self.outcome) or fallback or Completion()


Screen = Welcome | Instructions | Trial | End


def current_screen(database: Database, token: str) -> Screen:
    with database.read() as tx:
        participant = participants.by_token(tx, token)
        return screen_of(tx, participant) if participant else End(None, "bad_link")


def screen_of(tx: Transaction, participant: Participant) -> Screen:
    study = study_of(tx, studies.by_id(tx, participant.study_id))
    if participant.state not in UNDER_WAY:
        token = "" if participant.state == "withdrawn" else participant.token
        return End(study.settings, participant.state, token)
    return screen_at(tx, study, participant, trials.at(tx, participant.id, participant.position))


def screen_at(
    tx: Transaction, study: Study, participant: Participant, trial: trials.Trial
) -> Instructions | Trial:
    task = study.experiments[trial.experiment_id].task if trial.experiment_id else None
    where = (participant.token, trial.id, participant.position, participant.trial_count)
    if task and trial.shown_at is None:
        return Instructions(study.settings, *where, task)
    content = CONTENT.load(items.content(tx, trial.item_id))
    if trial.flipped:
        content = replace(content, stimuli=content.stimuli[::-1])
    has_steps = content.menu or trial.role in ("practice", "comprehension")
    moves = tuple(trials.moves(tx, trial.id)) if has_steps else ()
    return Trial(study.settings, *where, task, trial.role, content, moves)
