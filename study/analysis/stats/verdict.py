"""A comparison in plain words: what won, by how much, how sure."""

import math

from study.analysis.stats.comparison import Comparison
from study.analysis.stats.estimate import LEVEL

FEW_CLUSTERS = 5
"""With fewer people or queries than this, the clustered test has little to go on."""


def verdict(c: Comparison) -> str:
    """One sentence."""
    if c.difference is None:
        missing = " or ".join(name for name, n in ((c.a, c.n_a), (c.b, c.n_b)) if not n)
        return f"There are no answers yet on {c.measure} for {missing}."
    if c.ci is None or c.p is None or c.p_holm is None:
        return f"No test of {c.measure} is possible ({_means(c)}): {_why_no_test(c)}."
    corrected = "" if c.p_holm == c.p else " after Holm's correction"
    sureness = f"{_p(c.p_holm)}{corrected}"
    if c.winner is None:
        return (
            f"No clear difference between {c.a} and {c.b} on {c.measure} ({_means(c)}): "
            f"{c.a} − {c.b} is {_amount(c, c.difference)}{_unit(c)} "
            f"(95% interval {_interval(c, c.ci)}, {sureness})."
        )
    loser = c.b if c.winner == c.a else c.a
    lead = c.ci if c.difference > 0 else (-c.ci[1], -c.ci[0])
    direction = ", where lower is better," if c.lower_is_better else ""
    return (
        f"{c.winner} beat {loser} on {c.measure}{direction} by "
        f"{_amount(c, abs(c.difference))}{_unit(c)} "
        f"({_means(c, c.winner)}; 95% interval {_interval(c, lead)}, {sureness})."
    )


def caveats(c: Comparison) -> tuple[str, ...]:
    """What a reader of the verdict should also know, such as why the two tests disagree."""
    if c.p is None:
        return ()
    notes = [_limited_reach(c), _disagreement(c, c.p)]
    if c.p < LEVEL and c.winner is None:
        notes.append(
            f"Alone it would be significant ({_p(c.p)}), which is why its interval leaves out 0, "
            "but not once the other comparisons made with it are allowed for."
        )
    return tuple(filter(None, notes))


def _limited_reach(c: Comparison) -> str:
    if c.queries == 1:
        return "There is one query, so the result holds for that query only."
    if c.raters == 1:
        return "There is one rater, so the result holds for that person only."
    if min(c.raters, c.queries) < FEW_CLUSTERS:
        few = f"{c.raters} raters" if c.raters <= c.queries else f"{c.queries} queries"
        return f"With only {few}, the interval is wide and itself uncertain."
    return ""


def _disagreement(c: Comparison, p: float) -> str:
    if c.p_plain is None or (c.p_plain < LEVEL) == (p < LEVEL):
        return ""
    if c.p_plain < LEVEL:
        return (
            f"The plain t-test finds a difference ({_p(c.p_plain)}) because it takes every answer "
            "as independent. Answers from one person, or about one query, are not, and with "
            "that allowed for the difference could be chance."
        )
    return (
        f"The plain t-test finds no difference ({_p(c.p_plain)}). It lets queries with more "
        "answers count for more, and what a person or a query adds to both conditions alike "
        "can pass there for noise."
    )


def _why_no_test(c: Comparison) -> str:
    if c.raters == c.queries == 1:
        return "all answers are by one person on one query"
    if max(c.n_a, c.n_b) == 1:
        return "there are too few answers"
    if c.effect is None and not c.difference:
        return "all answers are alike"
    if not c.difference and c.plain_test != "one-sample":
        return "the two scored the same with every person and on every query"
    return "the difference does not vary between people or queries"


def _means(c: Comparison, first: str | None = None) -> str:
    means = [(c.a, c.mean_a or 0.0), (c.b, c.mean_b or 0.0)]
    ordered = means[::-1] if first == c.b else means
    sign = "%" if _unit(c) else ""
    return " against ".join(f"{_amount(c, mean)}{sign}" for _, mean in ordered)


def _unit(c: Comparison) -> str:
    return " percentage points" if c.plain_test == "one-sample" else ""


def _interval(c: Comparison, ends: tuple[float, float]) -> str:
    return " to ".join(_amount(c, end) for end in ends)


def _amount(c: Comparison, value: float) -> str:
    """With two decimals, or as many as it takes to show the standard error."""
    if _unit(c):
        value, decimals = 100 * value, 1
    else:
        decimals = max(2, math.ceil(-math.log10(c.se or abs(c.difference or 1))))
    return f"{value:z.{decimals}f}".replace("-", "−")


def _p(p: float) -> str:
    return "p < 0.001" if p < 0.001 else f"p = {p:.3f}"
