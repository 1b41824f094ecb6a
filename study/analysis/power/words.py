"""A power analysis in plain words."""

from core.plurals import many
from study.analysis.power.results import WANTED, Need, Power


def advice(power: Power) -> str:
    """What it takes to reach the power wanted."""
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
