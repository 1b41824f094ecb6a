"""A comparison in plain words: what won, by how much, how sure."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from study.analysis.stats.comparison import Comparison, Interval
from study.analysis.stats.estimate import LEVEL
from study.analysis.stats.ranking import SideEffect

FEW_CLUSTERS = 5
"""With fewer people or queries than this, a test has little to go on."""


def verdict(c: Comparison) -> str:
    """The claim that counts comes first. A small panel's other claim and equivalence follow."""
    if c.difference is None:
        missing = " or ".join(name for name, n in ((c.a, c.n_a), (c.b, c.n_b)) if not n)
        return f"There are no answers yet on {c.measure} for {missing}."
    if c.p is None:
        return (
            f"No test of {c.measure} is possible between {c.a} and {c.b} ({_means(c)}): "
            f"{_why_no_test(c)}."
        )
    return " ".join([_main_claim(c), *_second_claim(c), *_own_differences(c), *_equivalence(c)])


def caveats(c: Comparison) -> tuple[str, ...]:
    """What a reader of the verdict should also know, such as why the two tests disagree."""
    if c.p is None or c.p_holm is None:
        return ()
    notes = [limited_reach(c), _unanimity(c), _adjustment(c), _disagreement(c, c.p)]
    if c.level <= c.p_holm < LEVEL:
        notes.append(f"The plan allows for looking early, so it takes p < {c.level:.2g} to win.")
    elif c.p < LEVEL and c.winner is None:
        notes.append(
            f"Alone it would be significant ({_p(c.p)}), which is why its interval leaves out 0, "
            "but not once the other comparisons made with it are allowed for."
        )
    return tuple(filter(None, notes))


def overview(family: Sequence[Comparison]) -> Iterator[str]:
    """Who beat whom, in a line for each winner. For a small panel, under both claims."""
    widest = max(family, key=lambda c: c.raters)
    yield from _wins(family, _whom(widest))
    if widest.raters > 1 and widest.these_raters:
        second = [c.claiming(s) if (s := c.other_raters or c.these_raters) else c for c in family]
        yield from _wins(second, f" for {_whom_else(widest)}")


def _wins(family: Sequence[Comparison], whom: str) -> Iterator[str]:
    beaten = defaultdict(list)
    for c in family:
        if c.winner:
            beaten[c.winner].append(_loser(c))
    yield (
        f"Clear differences{whom}, after Holm's correction: "
        f"{sum(map(len, beaten.values())):,} of {len(family):,}."
    )
    for winner in sorted(beaten, key=lambda each: -len(beaten[each])):
        yield f"  {winner} beat {', '.join(beaten[winner])}."


def side_verdict(side: SideEffect) -> str:
    interval = f" (95% interval {side.ci[0]:.0%} to {side.ci[1]:.0%})" if side.ci else ""
    return (
        f"Of two equally strong conditions, the left one is chosen {side.left_wins:.0%} of the "
        f"time{interval}."
    )


def _main_claim(c: Comparison) -> str:
    whom, difference = _whom(c), c.difference or 0
    adjusted = " after adjustment" if _amount(c, difference) != _amount(c, _raw(c)) else ""
    if c.winner is None:
        return (
            f"No clear difference between {c.a} and {c.b} on {c.measure}{whom} ({_means(c)}): "
            f"{c.a} − {c.b} is {_amount(c, difference)}{_unit(c)}{adjusted} ({_sureness(c)})."
        )
    direction = ", where lower is better," if c.lower_is_better else ""
    return (
        f"{c.winner} beat {_loser(c)} on {c.measure}{direction}{whom} by "
        f"{_amount(c, abs(difference))}{_unit(c)}{adjusted} "
        f"({_means(c, c.winner)}; {_sureness(c)})."
    )


def _second_claim(c: Comparison) -> Iterator[str]:
    claim = c.other_raters or c.these_raters
    if claim and claim.p is not None and c.raters > 1:
        c = c.claiming(claim)
        won = f"{c.winner} beat {_loser(c)} by {_amount(c, abs(c.difference or 0))}{_unit(c)}"
        outcome = won if c.winner else "there is no clear difference"
        yield f"For {_whom_else(c)}, {outcome} ({_sureness(c)})."


def _own_differences(c: Comparison) -> Iterator[str]:
    own = {name: d for name, d in (c.rater_differences or {}).items() if d is not None}
    if own and c.raters > 1:
        sign, order = (-1, f"{c.b} − {c.a}") if _is_turned(c) else (1, f"{c.a} − {c.b}")
        listed = ", ".join(
            f"{_amount(c, sign * d)} for {'rater ' * name.isdigit()}{name}"
            for name, d in own.items()
        )
        yield f"By rater, {order} is {listed}."


def _equivalence(c: Comparison) -> Iterator[str]:
    if (test := c.equivalence) and test.ci and test.p is not None:
        outcome = "are equivalent" if test.shown else "are not shown to be equivalent"
        yield (
            f"They {outcome} within ±{_amount(c, test.margin)}{_unit(c)} "
            f"(90% interval of {c.a} − {c.b} {_interval(c, test.ci)}, {_p(test.p)})."
        )


def _whom(c: Comparison) -> str:
    """Whom the main claim is about. It goes without saying where there is no second one."""
    if not c.these_raters:
        return ""
    return f" for {_these(c) if c.other_raters or c.raters == 1 else 'raters in general'}"


def _whom_else(c: Comparison) -> str:
    return "other raters like them" if c.other_raters else _these(c)


def _these(c: Comparison) -> str:
    return "this rater" if c.raters == 1 else f"these {c.raters} raters"


def _loser(c: Comparison) -> str:
    return c.b if c.winner == c.a else c.a


def _sureness(c: Comparison) -> str:
    p = _p(c.p_holm or 0) + ("" if c.p_holm == c.p else " after Holm's correction")
    if c.ci is None:
        return p
    return f"95% interval {_interval(c, (-c.ci[1], -c.ci[0]) if _is_turned(c) else c.ci)}, {p}"


def _is_turned(c: Comparison) -> bool:
    """A winner's figures are those of its lead, which is positive."""
    return c.winner is not None and (c.difference or 0) < 0


def limited_reach(c: Comparison) -> str:
    """The caveat that too few people or queries call for. Empty if there are enough."""
    if c.queries == 1:
        return "There is one query, so the result holds for that query only."
    if c.raters == 1:
        return "There is one rater, so the result holds for that person only."
    if c.rater_differences and set(c.rater_differences.values()) == {None}:
        return "No rater met both conditions, so the difference may be one between the raters."
    if c.dominated:
        return "Nearly all the weight is on one rater or one query, so p may be too small."
    if c.raters < FEW_CLUSTERS and c.raters <= c.queries and not c.other_raters:
        if c.these_raters:
            return (
                f"With only {c.raters} raters, little can be said of raters in general. What holds "
                "for these raters is no evidence that others would agree."
            )
        return f"With only {c.raters} raters, the interval is wide and itself uncertain."
    if c.queries < FEW_CLUSTERS:
        return f"With only {c.queries} queries, the interval is wide and itself uncertain."
    return ""


def _unanimity(c: Comparison) -> str:
    if not c.is_unanimous:
        return ""
    return (
        "The result is the same throughout, so p is the sign test's. "
        "It takes at least six raters and six queries for that to be more than chance."
    )


def _adjustment(c: Comparison) -> str:
    difference, raw = c.difference or 0, _raw(c)
    apart = difference * raw < 0 or abs(difference - raw) > (c.se or 0) / 2
    if not apart or _amount(c, difference) == _amount(c, raw):
        return ""
    cause = (
        "A few raters gave many of the answers, and the adjustment limits their say."
        if _unit(c)
        else "The conditions did not meet the same raters and queries equally often, and the "
        "adjustment takes out what lenient or busy raters and easy queries add."
    )
    return (
        f"Between the raw means, {c.a} − {c.b} is {_amount(c, raw)}{_unit(c)}, "
        f"not {_amount(c, difference)}. {cause}"
    )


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


def _raw(c: Comparison) -> float:
    return (c.difference or 0) if c.raw_difference is None else c.raw_difference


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


def _interval(c: Comparison, ends: Interval) -> str:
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
