"""What a power analysis yields, and that in plain words."""

from dataclasses import dataclass

from core.plurals import many

WANTED = 0.8


@dataclass(frozen=True)
class Need:
    """A size of study, as its study file would give it, and the people that it takes in all."""

    queries: int
    raters_per_item: int
    people: int
    hours: float
    """Of all those people together."""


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
    """Of the planned test by itself."""
    power_after_holm: float
    """At the least: if no other comparison in the experiment shows a difference."""
    ceiling: float
    """The power after Holm's correction with these queries and no end of people."""
    by_people: Need | None
    """The fewest raters per item for `WANTED` after Holm's correction. None if out of reach."""
    by_queries: Need | None
    """The fewest queries for the same."""
    cheapest: Need | None
    """The queries and raters per item that reach it in the fewest hours."""
    alike: bool
    """The two conditions give the same results on every query, so they cannot differ."""


def advice(power: Power, hourly_rate: float | None = None) -> str:
    """What it takes to reach the power wanted."""
    if not (mix := power.cheapest):
        return _ways(power)
    cost = f", or {mix.hours * hourly_rate:,.2f} in pay" if hourly_rate else ""
    raters = many(mix.raters_per_item, "rater")
    return (
        f"{_ways(power)} Cheapest: {mix.queries:,} queries with {raters} per item, "
        f"which takes {_people(mix)} and {mix.hours:,.1f} hours in all{cost}."
    )


def _ways(power: Power) -> str:
    if power.alike:
        return "They give the same results on every query. Add queries on which they differ."
    if power.size.queries == 1:
        return "With one query, any result holds for that query only. Add queries."
    people, queries = power.by_people, power.by_queries
    more_queries = f"{queries.queries:,} queries ({_people(queries)})" if queries else ""
    if power.ceiling < WANTED:
        return (
            f"More people cannot help: with {power.size.queries:,} queries, "
            f"the power stays at {power.ceiling:.0%} or less. Only more queries can reach "
            f"{WANTED:.0%}: it takes {more_queries or 'many times as many'}."
        )
    ways = [more_queries] if queries else []
    if people:
        raters = many(people.raters_per_item, "rater")
        ways.insert(0, f"{raters} per item ({_people(people)})")
    if not ways:
        return f"{WANTED:.0%} takes many times as many people and queries."
    if power.power_after_holm >= WANTED:
        return f"That is enough. {WANTED:.0%} takes {', or '.join(ways)}."
    return f"{WANTED:.0%} takes {', or '.join(ways)}."


def _people(need: Need) -> str:
    return many(need.people, "person", "people")
