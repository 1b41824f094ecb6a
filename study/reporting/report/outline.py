"""Puts the report together."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from core.plurals import listed, many
from study.analysis.collected import Collected
from study.analysis.findings.results import ExperimentFindings, StudyFindings
from study.reporting.report.balance import balance_warning
from study.reporting.report.cells import number
from study.reporting.report.document import Chart, Part, Report, Section, Table, Text, has_content
from study.reporting.report.experiment import experiment_section
from study.reporting.report.looks import stopping_notice
from study.reporting.report.methods import methods_section
from study.reporting.report.naming import experiment_title, with_names
from study.reporting.report.overview import overview
from study.reporting.report.people import participants_section, raters_table, turnout
from study.reporting.report.planted import Planted
from study.reporting.report.published import OTHER_DATA, published_for
from study.reporting.report.sentences import reach_of
from study.reporting.report.tables import title_of

_SIMULATED = "These answers are simulated, and no evidence for any method."


def report_of(findings: StudyFindings, collected: Collected) -> Report:
    findings, planted = with_names(findings, collected.study), Planted.of(collected)
    tasks = {each.name: each.task for each in collected.study.experiments.values()}
    answers = sum(experiment.answers for experiment in findings.experiments)
    parts: tuple[Part, ...] = (
        *_warnings(findings, planted),
        *overview(findings.experiments, planted),
        *_reach(findings.experiments),
        Text(
            turnout(findings) + f" The findings rest on {many(answers, 'answer')}." * (answers > 0)
        ),
        *(Text(notice, "note") for notice in findings.notices),
        *([Text(OTHER_DATA, "note")] if any(map(published_for, findings.experiments)) else []),
        *(experiment_section(found, tasks[found.name], planted) for found in findings.experiments),
        participants_section(findings),
        methods_section(findings, collected),
    )
    parts = _explained_once(parts, set())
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


def _warnings(findings: StudyFindings, planted: Planted | None) -> Iterator[Text]:
    has_verdicts = any(found.answers and found.comparisons for found in findings.experiments)
    if findings.simulated:
        sown = planted.in_study(findings.experiments) if planted else ""
        yield Text(f"{_SIMULATED} {sown}".strip(), "warning")
    elif findings.collecting and has_verdicts and findings.looks.planned > 1:
        yield Text(f"The study is still open. {stopping_notice(findings.looks)}", "warning")
    elif findings.collecting and any(found.answers for found in findings.experiments):
        advice = " Stopping once they look good makes false findings far more likely."
        words = "The study is still open, so these findings may change."
        yield Text(words + advice * has_verdicts, "warning")
    for experiment in findings.experiments:
        yield from (Text(warning, "warning") for warning in balance_warning(experiment))


def _reach(experiments: Sequence[ExperimentFindings]) -> Iterator[Text]:
    """Each caveat once, with the experiments that it holds for unless that is all of them."""
    holds_for = defaultdict(list)
    for found in experiments:
        for caveat in reach_of(found.comparisons):
            holds_for[caveat].append(experiment_title(found))
    for caveat, titles in holds_for.items():
        yield Text(f"{listed(titles)}: " * (len(titles) < len(experiments)) + caveat, "note")


def _explained_once(parts: Sequence[Part], explained: set[str]) -> tuple[Part, ...]:
    """What follows a caveat's first sentence explains it, and once is enough."""
    kept: list[Part] = []
    for part in parts:
        if isinstance(part, Section):
            kept.append(replace(part, parts=_explained_once(part.parts, explained)))
        elif isinstance(part, Text) and part.tone == "caveat":
            point, _, explanation = part.text.partition(". ")
            is_known = explanation and explanation in explained
            kept.append(replace(part, text=f"{point}.") if is_known else part)
            explained.add(explanation)
        else:
            kept.append(part)
    return tuple(kept)


def _marked_simulated(part: Part) -> Part:
    """Whatever might be copied out of the report says so itself."""
    match part:
        case Section():
            return replace(part, parts=tuple(map(_marked_simulated, part.parts)))
        case Table():
            return replace(part, caption=f"Simulated study. {part.caption}")
        case Chart():
            return replace(part, spec={**part.spec, "title": "Simulated answers"})
        case Text(tone="answer" | "finding"):
            return replace(part, label=f"{part.label}, simulated" if part.label else "Simulated")
    return part
