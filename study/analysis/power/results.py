"""What a power analysis yields."""

from dataclasses import dataclass

WANTED = 0.8


@dataclass(frozen=True)
class Need:
    """A size of study, as its study file would give it, and the people that it takes in all."""

    queries: int
    raters_per_item: int
    people: int


@dataclass(frozen=True)
class Power:
    experiment: str
    measure: str
    a: str
    b: str
    difference: float
    """The true difference supposed, in the measure's own units. 60% against 40% is 0.2."""
    from_pilot: bool
    """Otherwise the variances are those of simulated participants."""
    sds: dict[str, float]
    """By source of variation."""
    size: Need
    """The study as it stands."""
    power: float
    """Of the clustered test by itself."""
    power_after_holm: float
    """At the least: if no other comparison in the experiment shows a difference."""
    ceiling: float
    """The power after Holm's correction with these queries and no end of people."""
    by_people: Need | None
    """The fewest raters per item for `WANTED` after Holm's correction. None if out of reach."""
    by_queries: Need | None
    """The fewest queries for the same."""
    alike: bool
    """The two conditions give the same results on every query, so they cannot differ."""
