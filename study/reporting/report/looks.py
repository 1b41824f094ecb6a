"""Looks at a running study, in words."""

from collections.abc import Iterator

from core.plurals import many
from study.analysis.findings.results import Looks
from study.analysis.stats.looks import look_levels
from study.model.times import day

_MOST_LISTED = 10


def stopping_notice(looks: Looks) -> str:
    """For a plan with several looks. It never says which condition is ahead."""
    if looks.reached == looks.planned:
        return "All the planned answers are in."
    at = f"look {looks.reached} of {looks.planned}"
    if looks.may_stop:
        return f"The study may stop: at {at}, every planned comparison is decided."
    coming = -(-looks.needed * (looks.reached + 1) // looks.planned)
    so_far = f"At {at}, a planned comparison is still undecided. " if looks.reached else ""
    return f"{so_far}Go on: the next planned look is at {many(coming, 'answer')}."


def in_methods(looks: Looks, collecting: bool) -> Iterator[str]:
    if looks.planned > 1:
        levels = ", ".join(f"{level:.2g}" for level in look_levels(looks.planned))
        yield (
            f"It allows {looks.planned} looks at even steps, with O'Brien and Fleming's levels "
            f"({levels}). The verdicts here take p < {looks.level:.2g}."
        )
    if not collecting and looks.answers < looks.needed:
        why = f", as look {looks.reached} allowed" if looks.may_stop else ""
        yield f"The study was closed at {looks.answers:,} of {looks.needed:,} planned answers{why}."
    if looks.logged_since:
        yield f"Looks at the verdicts before {day(looks.logged_since)} were not logged."
    if looks.early:
        listed = ", ".join(f"{count:,}" for count in looks.early)
        when = f"from {min(looks.early):,} to {max(looks.early):,}"
        yield (
            f"While answers were still to come, the verdicts were looked at "
            f"{'once' if len(looks.early) == 1 else f'{len(looks.early):,} times'}, "
            f"at {listed if len(looks.early) <= _MOST_LISTED else when} answers."
        )
    elif looks.answers:
        yield "No look at the verdicts was logged while answers were still to come."
