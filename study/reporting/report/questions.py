"""The tables for questions on which no conditions are compared: labels, means and texts."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from core.plurals import many
from study.analysis.findings.results import ExperimentFindings
from study.model.names import Named, code_of
from study.model.tasks.standard import REASON
from study.reporting.report.cells import Cell, number, percent
from study.reporting.report.document import Table
from study.reporting.report.tables import title_of

_FEW_LABELS = 20
"""Of more, those that nobody gave are left out."""


def question_tables(found: ExperimentFindings) -> Iterator[Table]:
    yield from _labels(found)
    if means := found.question_means:
        rows = [(title_of(m.question), m.condition, m.answers, number(m.mean)) for m in means]
        header = ("Question", "Condition", "Answers", "Mean")
        at = (0, 1, 2, 3) if any(each.condition for each in means) else (0, 2, 3)
        yield Table(
            "question means",
            "Means of the questions that enter no comparison.",
            tuple(header[i] for i in at),
            [tuple(row[i] for i in at) for row in rows],
        )


def _labels(found: ExperimentFindings) -> Iterator[Table]:
    for question, group in groupby(found.labels, key=lambda each: each.question):
        counts = list(group)
        cells: dict[str, list[Cell]] = defaultdict(list)
        for each in counts:
            cells[each.label] += [each.given, percent(each.given / each.answers)]
        given = {each.label for each in counts if each.given or len(cells) <= _FEW_LABELS}
        header = ["Label"]
        for condition in dict.fromkeys(each.condition for each in counts):
            share = Named(f"Share of {condition}", f"Share of {code_of(condition)}")
            header += [condition, share] if condition else ["Answers", "Share"]
        caption = f"{title_of(question)}: the answers that hold each label."
        if unused := len(cells) - len(given):
            caption += f" Nobody gave the other {unused:,}."
        rows = [(label, *row) for label, row in cells.items() if label in given]
        yield Table(f"labels {question}", caption, tuple(header), rows)


def written_tables(found: ExperimentFindings) -> Iterator[Table]:
    by_question: dict[str, list[tuple[Cell, ...]]] = defaultdict(list)
    for each in found.reasons:
        if each.question != REASON:
            by_question[each.question].append((each.item, str(each.participant), each.text))
    for question, rows in by_question.items():
        caption = f"{title_of(question)}: {many(len(rows), 'written answer')}."
        yield Table(f"written {question}", caption, ("Item", "Participant", "Answer"), rows)
