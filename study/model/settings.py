"""The study file's keys, apart from its data and experiments: all that serving needs."""

from collections.abc import Collection, Iterable
from statistics import median
from typing import Annotated, Any, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from study.model.section import Name, Section
from study.model.wording import Wording

Outcome = Literal["completed", "failed_checks", "screened_out", "declined", "full", "withdrawn"]

_RIGHT_TO_LEFT = {
    *("ar", "arc", "arz", "ckb", "dv", "fa", "he", "iw", "ks", "nqo", "prs", "ps", "sd", "syr"),
    *("ug", "ur", "yi", "adlm", "arab", "hebr", "nkoo", "rohg", "syrc", "thaa"),
}

_NO_CONTROLS = r"^[^\x00-\x1f\x7f-\x9f]*$"
_Line = Annotated[
    str,
    StringConstraints(strip_whitespace=True, min_length=1, max_length=80, pattern=_NO_CONTROLS),
]
_WORDS_FOR_A_TEAM = {
    "title": "Annotation",
    "welcome": "Your work is saved as you go. Take as many breaks as you like: your link always "
    "opens your first unanswered item.",
    "consent": "We store your answers under your name, with how long each took, and use them for "
    "research. The project's lead sees them, and other annotators do not.\n\n"
    "You can stop at any time, and erase your answers from your own link.",
    "thanks": "You have answered all your items. Thank you! You can still change any answer.",
}


class PlannedComparison(Section):
    experiment: str
    measure: str
    a: str = Field(title="Method")
    b: str = Field(title="Against")
    equivalent_within: float | None = Field(default=None, gt=0, allow_inf_nan=False)


class Plan(Section):
    """What was decided before any answer was seen."""

    primary: tuple[PlannedComparison, ...] = Field(default=(), title="Planned comparisons")
    max_failed_checks: int | None = Field(default=None, ge=0, title="Most failed checks")
    """Whoever fails more is excluded."""
    min_median_seconds: float | None = Field(default=None, gt=0, title="Least seconds a trial")
    """Whoever is faster, at the median, is excluded."""
    exclude_unfinished: bool = Field(default=False, title="Exclude those who do not finish")
    test: Literal["adjusted", "clustered"] = "adjusted"
    raters: Literal["sampled", "fixed"] = Field(default="sampled", title="The raters are")
    """"fixed" if the findings are to hold for these very people, as with a few experts."""
    looks: int = Field(default=1, ge=1, le=5, title="Planned looks")
    """With more than one, the study may stop early."""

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
    url: str = Field(default="", pattern=r"^(https?://\S+)?$", title="Link to return to")


class Panel(Section):
    """The names under which a crowd panel puts its identifiers in the link."""

    participant: str = "PROLIFIC_PID"
    study: str = "STUDY_ID"
    session: str = "SESSION_ID"


class SurveyQuestion(Section):
    """A question about the participant. Without options it takes a text."""

    name: Name = Field(title="Name in the results")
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
    annotators: tuple[_Line, ...] = Field(default=(), max_length=1000)
    """Named people, who have a link each and keep their work."""
    overlap: float | None = Field(default=None, ge=0, le=1, title="Share that all annotators get")
    idle_minutes: float = Field(30, gt=0, title="Idle after (minutes)")
    """Then a person's unfinished work can go to a newcomer."""
    entry: Literal["link", "panel", "invitation"] = Field(default="link", title="People come by")
    attention_checks: int = Field(0, ge=0, le=20)
    no_cap: bool = Field(default=False, title="Take everyone who comes")
    """Once every item has its raters, the study starts another round."""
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
    wording: Wording = Field(default=Wording(), title="Buttons and messages")
    before: tuple[SurveyQuestion, ...] = Field(
        default=(), title="Questions about the person, before the work"
    )
    after: tuple[SurveyQuestion, ...] = Field(default=(), title="Questions after the work")
    panel: Panel = Field(default=Panel(), title="A crowd panel's names in the link")
    """The defaults are Prolific's."""
    completion: dict[Outcome, Completion] = Field(default={}, title="Completion codes and links")
    plan: Plan = Plan()
    method_names: dict[str, _Line] = Field(default={}, title="Methods' names in the results")

    @property
    def is_right_to_left(self) -> bool:
        """A tag's script decides, as in "ku-Arab", and otherwise its language."""
        language, *rest = self.language.lower().split("-")
        script = next((part for part in rest[:1] if len(part) == 4 and part.isalpha()), language)
        return script in _RIGHT_TO_LEFT

    def with_annotators(self, names: Iterable[str]) -> "StudySettings":
        """Nobody is ever taken off the list."""
        team = tuple(dict.fromkeys((*self.annotators, *names)))
        quota = len(team) if self.overlap == 1 else self.raters_per_item
        return self.model_validate(dict(self) | {"annotators": team, "raters_per_item": quota})

    @model_validator(mode="before")
    @classmethod
    def _defaults_of_a_team(cls, written: Any) -> Any:
        team = written.get("annotators") if isinstance(written, dict) else None
        if not team or not isinstance(team, list | tuple):
            return written
        overlap = written.get("overlap", 0 if "raters_per_item" in written else 1)
        quota = len(team) if overlap == 1 else 1
        defaults = {"overlap": overlap, "raters_per_item": quota, "entry": "invitation"}
        return defaults | _WORDS_FOR_A_TEAM | written

    @model_validator(mode="after")
    def _a_team_can_do_the_work(self) -> Self:
        team = self.annotators
        faults = {
            "`overlap` needs `annotators`": not team and self.overlap is not None,
            "a team is no open crowd. Remove `no_cap`": team and self.no_cap,
            "`looks` needs a study of a set size. Remove `no_cap`": self.no_cap
            and self.plan.looks > 1,
            "two annotators have the same name": len({n.casefold() for n in team}) < len(team),
            "raters_per_item is more than there are annotators": self.raters_per_item
            > len(team)
            > 0,
            "annotators come by their own links. Remove `entry`": team
            and self.entry != "invitation",
        }
        if fault := next((fault for fault, found in faults.items() if found), None):
            raise ValueError(fault)
        return self

    @model_validator(mode="after")
    def _questions_have_their_own_names(self) -> Self:
        names = [question.name for question in self.before + self.after]
        if len(set(names)) < len(names):
            raise ValueError("two questions in `before` and `after` have the same name")
        return self


MAY_CHANGE = frozenset(
    {"raters_per_item", "idle_minutes", "entry", "panel", "completion", "shared_computer"}
    | {"title", "welcome", "consent", "thanks", "annotators", "method_names"}
)
"""How a study is run, as against what it asks. Only these may change once people have answered."""
