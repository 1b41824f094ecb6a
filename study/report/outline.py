"""Puts the report together."""

from collections.abc import Iterator
from dataclasses import replace

from study.collected import Collected
from study.findings.results import StudyFindings
from study.report.document import Chart, Part, Report, Section, Table, Text
from study.report.experiment import experiment_section, verdicts
from study.report.methods import methods_section
from study.report.people import participants_section, turnout

SIMULATED = "These answers are simulated. A program gave them: they are no evidence for any method."


def report_of(findings: StudyFindings, collected: Collected) -> Report:
    parts: tuple[Part, ...] = (
        *_opening(findings),
        *_planned(findings),
        *map(experiment_section, findings.experiments),
        participants_section(findings),
        methods_section(findings, collected),
    )
    if not findings.simulated:
        return Report(findings.title, False, parts)
    return Report(f"{findings.title} (simulated)", True, tuple(map(_marked_simulated, parts)))


def _opening(findings: StudyFindings) -> Iterator[Text]:
    answers = sum(experiment.answers for experiment in findings.experiments)
    if findings.simulated:
        yield Text(SIMULATED, "warning")
    elif findings.collecting and answers:
        yield Text(
            "The study is still open, so these findings may change. Stopping as soon as a result "
            "looks good makes false findings far more likely: collect all that you planned.",
            "warning",
        )
    yield Text(f"Study {findings.name}: {turnout(findings)} Answers that count: {answers:,}.")
    yield from (Text(notice, "note") for notice in findings.notices)


def _planned(findings: StudyFindings) -> Iterator[Section]:
    texts = [
        replace(text, label=experiment.name) if text.label else text
        for experiment in findings.experiments
        for text in verdicts([c for c in experiment.comparisons if c.planned])
    ]
    if texts:
        yield Section("Planned comparisons", tuple(texts))


def _marked_simulated(part: Part) -> Part:
    """Whatever might be copied out of the report says so itself."""
    match part:
        case Section():
            return replace(part, parts=tuple(map(_marked_simulated, part.parts)))
        case Table():
            return replace(part, caption=f"Simulated study. {part.caption}")
        case Chart():
            return replace(part, spec={**part.spec, "title": "Simulated answers"})
        case Text(tone="finding"):
            return replace(part, label=f"{part.label}, simulated")
    return part
