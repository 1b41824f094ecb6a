"""The study file's keys, apart from its data and experiments: all that serving needs."""

from collections.abc import Collection
from statistics import median
from typing import Literal, Self

from pydantic import Field, model_validator

from study.model.section import Name, Section
from study.model.wording import Wording

Outcome = Literal["completed", "failed_checks", "screened_out", "declined", "full", "withdrawn"]

_RIGHT_TO_LEFT = {
    *("ar", "arc", "arz", "ckb", "dv", "fa", "he", "iw", "ks", "nqo", "prs", "ps", "sd", "syr"),
    *("ug", "ur", "yi", "adlm", "arab", "hebr", "nkoo", "rohg", "syrc", "thaa"),
}


class PlannedComparison(Section):
    experiment: str
    measure: str
    a: str
    b: str
    equivalent_within: float | None = Field(default=None, gt=0, allow_inf_nan=False)


class Plan(Section):
    """What was decided before any answer was seen."""

    primary: tuple[PlannedComparison, ...] = ()
    max_failed_checks: int | None = Field(default=None, ge=0)
    min_median_seconds: float | None = Field(default=None, gt=0)
    exclude_unfinished: bool = False
    test: Literal["adjusted", "clustered"] = "adjusted"
    raters: Literal["sampled", "fixed"] = "sampled"
    looks: int = Field(default=1, ge=1, le=5)

    @model_validator(mode="after")
    def _can_be_carried_out(self) -> Self:
        if self.raters == "fixed" and self.test == "clustered":
            raise ValueError('raters = "fixed" needs the adjusted test, so leave out `test`')
        if self.looks > 1 and not self.primary:
            raise ValueError("`looks` needs comparisons in `primary`, which decide when to stop")
        return self

    def is_too_fast(self, seconds: Collection[float]) -> bool:
        """Of one person's main trials."""
        return len(seconds) > 0 and median(seconds) < (self.min_median_seconds or 0)


class Completion(Section):
    code: str = ""
    url: str = Field(default="", pattern=r"^(https?://\S+)?$")


class Panel(Section):
    """The names under which a crowd panel puts its identifiers in the link."""

    participant: str = "PROLIFIC_PID"
    study: str = "STUDY_ID"
    session: str = "SESSION_ID"


class SurveyQuestion(Section):
    """A question about the participant. Without options it takes a text."""

    name: Name
    question: str
    options: tuple[str, ...] = ()
    required: bool = False

    @model_validator(mode="after")
    def _options_differ(self) -> Self:
        if len(set(self.options) - {""}) < len(self.options):
            raise ValueError(f'the options of "{self.name}" must all differ, and none be empty')
        return self


class StudySettings(Section):
    name: Name
    title: str = "A short study"
    seed: int = 1
    raters_per_item: int = Field(5, ge=1, le=1000)
    trials_per_participant: int = Field(40, ge=1, le=2000, title="Most trials per person")
    idle_minutes: float = Field(30, gt=0)
    entry: Literal["link", "panel", "invitation"] = Field(default="link", title="People come by")
    attention_checks: int = Field(0, ge=0, le=20)
    cannot_judge: bool = Field(default=False, title="Offer “I cannot judge this”")
    go_back: bool = Field(default=True, title="Let people go back to correct an answer")
    shared_computer: bool = Field(default=False, title="People take turns at one browser")
    language: str = Field(default="en", pattern=r"^[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*$")
    welcome: str = (
        "You will look at a few things and tell us what you think of them. "
        "You need no special knowledge, and it is your own opinion that we want."
    )
    consent: str = (
        "We store your answers and how long each took, and use them for research. "
        "We do not ask for your name or store your IP address.\n\n"
        "Taking part is voluntary. You can stop at any time, and erase your answers "
        "from your own link."
    )
    thanks: str = "Your answers are saved. Thank you for taking part!"
    wording: Wording = Wording()
    before: tuple[SurveyQuestion, ...] = ()
    after: tuple[SurveyQuestion, ...] = ()
    panel: Panel = Panel()
    completion: dict[Outcome, Completion] = {}
    plan: Plan = Plan()

    @property
    def is_right_to_left(self) -> bool:
        """A tag's script decides, as in "ku-Arab", and otherwise its language."""
        language, *rest = self.language.lower().split("-")
        script = next((part for part in rest[:1] if len(part) == 4 and part.isalpha()), language)
        return script in _RIGHT_TO_LEFT

    @model_validator(mode="after")
    def _questions_have_their_own_names(self) -> Self:
        names = [question.name for question in self.before + self.after]
        if len(set(names)) < len(names):
            raise ValueError("two questions in `before` and `after` have the same name")
        return self


MAY_CHANGE = frozenset(
    {"raters_per_item", "idle_minutes", "entry", "panel", "completion", "shared_computer"}
    | {"title", "welcome", "consent", "thanks"}
)
"""How a study is run, as against what it asks. Only these may change once people have answered."""
