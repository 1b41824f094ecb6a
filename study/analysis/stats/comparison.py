"""The result of comparing two conditions on one measure, and Holm's correction of several."""

import gc
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from study.analysis.stats.estimate import LEVEL

Test = Literal["adjusted", "clustered"]
PlainTest = Literal["paired", "one-sample", "Welch"]
Interval = tuple[float, float]


@dataclass(frozen=True)
class Claim:
    """How sure a difference is, for the raters at hand or for others like them."""

    se: float | None
    ci: Interval | None
    df: float | None
    p: float | None
    p_holm: float | None


@dataclass(frozen=True)
class Equivalence:
    margin: float
    ci: Interval | None
    """The 90% interval."""
    p: float | None
    """Of two one-sided tests."""
    shown: bool
    """Whether the difference is surely smaller than the margin."""


@dataclass(frozen=True)
class Comparison:
    """What cannot be computed from the answers so far is None."""

    measure: str
    a: str
    b: str
    n_a: int
    n_b: int
    raters: int
    queries: int
    plain_test: PlainTest
    mean_a: float | None = None
    mean_b: float | None = None
    difference: float | None = None
    """a − b, as `test` estimates it."""
    effect: float | None = None
    """The difference in standard deviations of a score: Cohen's d."""
    se: float | None = None
    ci: Interval | None = None
    df: float | None = None
    p: float | None = None
    p_holm: float | None = None
    t_plain: float | None = None
    df_plain: float | None = None
    p_plain: float | None = None
    lower_is_better: bool = False
    planned: bool = False
    test: Test = "adjusted"
    raw_difference: float | None = None
    """That of the two means. For a choice, the means are the two shares."""
    these_raters: Claim | None = None
    """For a small or a fixed panel."""
    other_raters: Claim | None = None
    """For a fixed panel, where se, ci and p are those of `these_raters`."""
    rater_differences: Mapping[str, float | None] | None = None
    """In a small panel, each rater's own. None for one who did not meet both conditions."""
    equivalence: Equivalence | None = None
    level: float = LEVEL
    """What `p_holm` must be below. Planned looks lower it."""
    dominated: bool = False
    """One rater or one query holds nearly all the weight."""

    @property
    def leader(self) -> str | None:
        """The condition that did better, whether or not that is more than chance."""
        if not self.difference:
            return None
        return self.a if (self.difference < 0) == self.lower_is_better else self.b

    @property
    def winner(self) -> str | None:
        """The leader, if the test bears it out after Holm's correction."""
        return self.leader if self.p_holm is not None and self.p_holm < self.level else None

    @property
    def is_unanimous(self) -> bool:
        """Nothing varies, so p is the sign test's."""
        return self.se is None and self.p is not None

    def claiming(self, claim: Claim) -> "Comparison":
        return replace(self, **vars(claim))


def with_holm(family: Sequence[Comparison]) -> tuple[Comparison, ...]:
    """Holm's step-down correction, over those of the family that could be tested.

    Each kind of claim is corrected apart. A comparison that lacks it stands in with its own p.
    """
    done = [replace(c, p_holm=p) for c, p in zip(family, holm([c.p for c in family]), strict=True)]
    for kind in ("these_raters", "other_raters"):
        claims: list[Claim | None] = [getattr(c, kind) for c in family]
        if any(claims):
            ps = holm([(claim or c).p for claim, c in zip(claims, family, strict=True)])
            done = [
                replace(c, **{kind: replace(claim, p_holm=p)}) if claim else c  # type: ignore[arg-type]
                for c, claim, p in zip(done, claims, ps, strict=True)
            ]
    return tuple(done)


def holm(ps: Sequence[float | None]) -> list[float | None]:
    tested = [p for p in ps if p is not None]
    if len(tested) < 2:
        return list(ps)
    from statsmodels.stats.multitest import multipletests

    # It collects garbage at every call, which would stall a server. Frozen objects are passed over.
    gc.freeze()
    try:
        raised = iter(multipletests(tested, method="holm")[1].tolist())
    finally:
        gc.unfreeze()
    return [None if p is None else next(raised) for p in ps]


def corrected(comparisons: Sequence[Comparison]) -> tuple[Comparison, ...]:
    """The planned ones first, corrected among themselves. The others are corrected over all.

    Under the clustered test the planned ones too are corrected over all.
    """
    over_all = with_holm(sorted(comparisons, key=lambda c: not c.planned))
    apart = [c for c in comparisons if c.planned and c.test != "clustered"]
    return with_holm(apart) + over_all[len(apart) :]
