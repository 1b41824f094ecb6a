"""The balance of sides and order, as it was measured."""

from collections.abc import Iterator

from study.analysis.findings.results import Balance, ExperimentFindings
from study.reporting.report.document import Table

_FIRST = {"side": "stood on the left", "order": "came first"}


def measured_balance(found: ExperimentFindings) -> Iterator[str]:
    if found.balance:
        worst = max(found.balance, key=lambda each: each.gap)
        lead = (
            "Of the pair shown least evenly" if found.balance[1:] else "In the answers that count"
        )
        yield f"{lead}, {_in_words(worst)}."


def balance_warning(found: ExperimentFindings) -> Iterator[str]:
    if uneven := [each for each in found.balance if each.is_uneven]:
        worst = max(uneven, key=lambda each: each.gap)
        more = f" The same goes for {len(uneven) - 1} more of its pairs." if uneven[1:] else ""
        yield (
            f"{found.name} is not balanced: {_in_words(worst)}.{more} People lean towards a "
            "position, so a difference here may come from that alone."
        )


def balance_table(found: ExperimentFindings) -> Table:
    first = _FIRST[found.balance[0].of] if found.balance else ""
    rows = [(each.a, each.b, each.a_first, each.b_first) for each in found.balance]
    header = ("A", "B", f"A {first}", f"B {first}")
    return Table("balance", f"How often each of a pair {first}.", header, rows)


def _in_words(pair: Balance) -> str:
    trials = pair.a_first + pair.b_first
    return f"{pair.a} {_FIRST[pair.of]} in {pair.a_first:,} of {trials:,} meetings with {pair.b}"
