"""What the analysis of a study yields. Nothing here is NaN: what cannot be computed is None."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from study.analysis.stats import Alpha, Comparison, JudgeAgreement, Mean, SideEffect, Strength
from study.model.items import Figure
from study.model.questions import Question


@dataclass(frozen=True)
class MeasureFindings:
    """A measure's mean for each condition."""

    measure: str
    means: tuple[Mean, ...]
    lower_is_better: bool = False
    is_share: bool = False
    """The means are shares from 0 to 1: of choices won, or of searches that succeeded."""
    chance: float | None = None
    """What guessing would get: a random order's NDCG, or a share of a half."""


@dataclass(frozen=True)
class Distribution:
    """How often each point of a scale was given. The condition is empty for plain annotation."""

    measure: str
    condition: str
    question: Question
    counts: tuple[int, ...]
    """One for each of `question.points`."""

    @property
    def points(self) -> tuple[str, ...]:
        """Their names, or else their numbers."""
        return tuple(self.question.in_words(value, ()) for value in self.question.values)


class LabelCount(NamedTuple):
    """The condition is empty where the items count for none, or for several as rivals."""

    question: str
    condition: str
    label: str
    given: int
    """The answers that hold the label."""
    answers: int


class QuestionMean(NamedTuple):
    """Of a question on which conditions are not compared."""

    question: str
    condition: str
    answers: int
    mean: float


@dataclass(frozen=True)
class Agreement:
    question: str
    alpha: Alpha


@dataclass(frozen=True)
class QueryMean:
    query: str
    measure: str
    condition: str
    n: int
    mean: float


@dataclass(frozen=True)
class Breakdown:
    """The findings on the queries that share a facet's value, such as a diameter of 3."""

    facet: str
    value: int
    queries: int
    measures: tuple[MeasureFindings, ...]
    comparisons: tuple[Comparison, ...]
    """Always exploratory. Holm's correction is over all values of the facet."""
    figures: tuple[Figure, ...]


@dataclass(frozen=True)
class Reason:
    choice: str
    """The condition chosen."""
    text: str
    participant: int
    query: str
    question: str = "reason"
    item: str = ""
    """The researcher's name for it, or else its number."""


@dataclass(frozen=True)
class Consensus:
    item: int
    name: str
    question: str
    label: str | None
    """The answer that stands for them all, such as the commonest. None if there is a tie."""
    votes: int
    """How many gave it, or else the commonest answer."""
    answers: int
    mean: float | None
    """For a scale."""


@dataclass(frozen=True)
class MergedNdcg:
    """A ranking's NDCG on one grade for each result."""

    condition: str
    at: int | None
    mean: float
    queries: dict[str, float]


@dataclass(frozen=True)
class Balance:
    """How often each of two conditions came first: on the left, or earlier in a block."""

    of: Literal["side", "order"]
    a: str
    b: str
    a_first: int
    b_first: int

    @property
    def gap(self) -> int:
        return abs(self.a_first - self.b_first)

    @property
    def is_uneven(self) -> bool:
        """By more than the people who are still at work would explain."""
        return self.gap > max(2, (self.a_first + self.b_first) / 10)


@dataclass(frozen=True)
class ExperimentFindings:
    name: str
    kind: str
    task: str
    method: str
    conditions: tuple[str, ...]
    answers: int
    """Trials answered, however many questions each has, and with those that could not be judged."""
    cannot_judge: int
    raters: int
    queries: int
    """Those with an answer."""
    measures: tuple[MeasureFindings, ...]
    comparisons: tuple[Comparison, ...]
    """The planned ones first. `study.analysis.stats.verdict` and `caveats` put one into words."""
    distributions: tuple[Distribution, ...]
    agreement: tuple[Agreement, ...]
    figures: tuple[Figure, ...]
    """Computed at build. Each is its mean over the queries."""
    breakdowns: tuple[Breakdown, ...]
    by_query: tuple[QueryMean, ...]
    reasons: tuple[Reason, ...]
    consensus: tuple[Consensus, ...]
    """For plain annotation."""
    notices: tuple[str, ...]
    labels: tuple[LabelCount, ...] = ()
    question_means: tuple[QuestionMean, ...] = ()
    is_choice: bool = False
    ties: int = 0
    """Choices that went to neither side."""
    balance: tuple[Balance, ...] = ()
    merged_ndcg: tuple[MergedNdcg, ...] = ()
    with_excluded_by_hand: tuple[Comparison, ...] = ()
    """The same comparisons with those people put back. Empty if nobody is excluded by hand."""
    adjusted: tuple[Comparison, ...] = ()
    """Under a plan with the clustered test, the same comparisons by the adjusted one."""
    ranking: tuple[Strength, ...] = ()
    """From choices, the best first."""
    side_effect: SideEffect | None = None
    judge: tuple[JudgeAgreement, ...] = ()


@dataclass(frozen=True)
class RaterQuality:
    participant: int
    answers: int
    median_seconds: float
    failed_checks: int
    agreement: float | None
    """With the others on the same items, on alpha's scale: 1 is perfect and 0 is chance."""
    left_share: float | None
    """Of their choices between two sides."""
    longest_run: int
    """Of trials in a row with the same answer on the screen."""
    excluded: bool


@dataclass(frozen=True)
class Accuracy:
    """One person's, on the items with a known answer to a question."""

    experiment: str
    question: str
    participant: int
    name: str
    known: int
    right: int
    share: float


@dataclass(frozen=True)
class Exclusion:
    participant: int
    reason: str
    by_hand: bool


@dataclass(frozen=True)
class Looks:
    planned: int
    """How many the plan allows, the one at the end included."""
    answers: int
    needed: int
    reached: int
    """The last planned look that the answers suffice for, or 0."""
    level: float
    """What a corrected p must be below."""
    may_stop: bool
    """Before the end, at the look reached and ever since, every planned comparison is decided."""
    early: tuple[int, ...]
    """The numbers of answers at which verdicts were shown, while more were still to come."""
    logged_since: float | None
    """For a study that is older than its log."""


@dataclass(frozen=True)
class StudyFindings:
    name: str
    title: str
    simulated: bool
    collecting: bool
    """Whether more answers may come, so that the findings may still change."""
    started: int
    finished: int
    exclusions: tuple[Exclusion, ...]
    surplus: int
    """Answers given in a place that has since gone to someone else."""
    surplus_included: bool
    experiments: tuple[ExperimentFindings, ...]
    raters: tuple[RaterQuality, ...]
    notices: tuple[str, ...]
    looks: Looks
    accuracy: tuple[Accuracy, ...] = ()
