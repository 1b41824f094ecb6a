"""Comparisons in words."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from study.analysis.stats import Comparison, caveats, verdict
from study.reporting.report.document import Text
from study.reporting.report.tables import in_a_sentence


def sentence(c: Comparison) -> str:
    words = verdict(replace(c, measure=in_a_sentence(c.measure)))
    untestable = c.difference is not None and c.p is None
    return f"{c.a} against {c.b}: {words[0].lower()}{words[1:]}" if untestable else words


def verdicts(comparisons: Sequence[Comparison]) -> Iterator[Text]:
    """A caveat that holds for every test is given once, at the end."""
    notes = [caveats(c) for c in comparisons]
    tested = [own for c, own in zip(comparisons, notes, strict=True) if c.p is not None]
    shared = [note for note in tested[0] if all(note in own for own in tested)] if tested else []
    explained = set()
    for c, own in zip(comparisons, notes, strict=True):
        yield Text(sentence(c), "finding", "Planned" if c.planned else "Exploratory")
        for note in (note for note in own if note not in shared):
            # What follows a caveat's first sentence explains it, and once is enough.
            point, _, explanation = note.partition(". ")
            yield Text(f"{point}." if explanation and explanation in explained else note, "note")
            explained.add(explanation)
    yield from (Text(note, "note") for note in shared)
