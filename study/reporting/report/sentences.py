"""Comparisons in words."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from study.analysis.stats import Comparison, caveats, verdict
from study.analysis.stats.verdict import limited_reach
from study.reporting.report.document import Text
from study.reporting.report.tables import in_a_sentence


def sentence(c: Comparison) -> str:
    words = verdict(replace(c, measure=in_a_sentence(c.measure)))
    untestable = c.difference is not None and c.p is None
    return f"{c.a} against {c.b}: {words[0].lower()}{words[1:]}" if untestable else words


def verdicts(comparisons: Sequence[Comparison]) -> Iterator[Text]:
    """A caveat that holds for every test is given once: on its reach by `reach_of`, else last."""
    tested, said = [c for c in comparisons if c.p is not None], reach_of(comparisons)
    first = caveats(tested[0]) if tested else ()
    shared = [note for note in first if all(note in caveats(c) for c in tested)]
    for c in comparisons:
        yield Text(sentence(c), "finding", "Planned" if c.planned else "Exploratory")
        yield from (Text(note, "caveat") for note in caveats(c) if note not in (*shared, *said))
    yield from (Text(note, "caveat") for note in shared if note not in said)


def reach_of(comparisons: Sequence[Comparison]) -> tuple[str, ...]:
    """The caveat on too few people or queries, if it is the same for every test."""
    notes = {limited_reach(c) for c in comparisons if c.p is not None}
    return tuple(filter(None, notes)) if len(notes) == 1 else ()
