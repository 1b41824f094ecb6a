"""Puts the report together."""

from collections.abc import Iterator
from dataclasses import replace

from core.plurals import many
from study.analysis.collected import Collected
from study.analysis.findings.results import ExperimentFindings, StudyFindings
from study.reporting.report.balance import balance_warning
from study.reporting.report.cells import number
from study.reporting.report.document import Chart, Part, Report, Section, Table, Text, has_content
from study.reporting.report.experiment import experiment_section
from study.reporting.report.looks import stopping_notice
from study.reporting.report.methods import methods_section
from study.reporting.report.people import participants_section, raters_table, turnout
from study.reporting.report.sentences import verdicts
from study.reporting.report.tables import title_of

_SIMULATED = (
    "These answers are simulated. A program gave them: they are no evidence for any method."
)
_UNTESTED = "The answers so far allow no test."
_MOST_HEADLINES = 4


def report_of(findings: StudyFindings, collected: Collected) -> Report:
    parts: tuple[Part, ...] = (
        *_opening(findings),
        *_main_findings(findings),
        *map(experiment_section, findings.experiments),
        participants_section(findings),
        methods_section(findings, collected),
    )
    if not findings.simulated:
        return Report(findings.title, False, parts)
    return Report(f"{findings.title} (simulated)", True, tuple(map(_marked_simulated, parts)))


def data_quality(findings: StudyFindings) -> Iterator[Part]:
    """What can be read of a running study without learning which condition is ahead."""
    yield Text(turnout(findings))
    yield from (Text(notice, "note") for notice in findings.notices)
    for found in findings.experiments:
        yield from (Text(warning, "warning") for warning in balance_warning(found))
    rows = [
        (found.name, title_of(each.question), number(each.alpha.value, 2, each.alpha.ci))
        for found in findings.experiments
        for each in found.agreement
    ]
    caption = "Agreement so far, as Krippendorff's alpha: 1 is perfect and 0 is chance."
    agreement = Table("agreement", caption, ("Experiment", "Question", "Alpha"), rows)
    yield from filter(has_content, (agreement, raters_table(findings)))


def _opening(findings: StudyFindings) -> Iterator[Text]:
    answers = sum(experiment.answers for experiment in findings.experiments)
    if findings.simulated:
        yield Text(_SIMULATED, "warning")
    elif findings.collecting and answers and findings.looks.planned > 1:
        yield Text(f"The study is still open. {stopping_notice(findings.looks)}", "warning")
    elif findings.collecting and answers:
        yield Text(
            "The study is still open, so these findings may change. Stopping as soon as a result "
            "looks good makes false findings far more likely: collect all that you planned.",
            "warning",
        )
    for experiment in findings.experiments:
        yield from (Text(warning, "warning") for warning in balance_warning(experiment))
    basis = f" The findings rest on {many(answers, 'answer')}." if answers else ""
    yield Text(turnout(findings) + basis)
    yield from (Text(notice, "note") for notice in findings.notices)


def _main_findings(findings: StudyFindings) -> Iterator[Section]:
    """With one experiment, its own section comes first anyway."""
    texts = tuple(text for experiment in findings.experiments for text in _headlines(experiment))
    if texts and len(findings.experiments) > 1:
        yield Section("Main findings", texts)


def _headlines(found: ExperimentFindings) -> Iterator[Text]:
    """What was planned, or the only comparison. Otherwise the clear differences."""
    if not found.answers or not found.comparisons:
        return
    chosen = [c for c in found.comparisons if c.planned or len(found.comparisons) == 1]
    clear = [c for c in found.comparisons if c.winner]
    for text in verdicts(chosen or clear[:_MOST_HEADLINES]):
        yield replace(text, label=text.label and f"{found.name}, {text.label.lower()}")
    if not chosen and len(clear) > _MOST_HEADLINES:
        yield Text(f"Of its {len(clear)} clear differences, the others are below.", "note")
    if not chosen and not clear:
        tested = any(c.p is not None for c in found.comparisons)
        outcome = "No clear difference: see the intervals below." if tested else _UNTESTED
        yield Text(outcome, "finding", f"{found.name}, exploratory")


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
