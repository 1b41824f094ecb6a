"""An experiment's card: its question, the answer in a sentence, a chart, and the detail folded."""

from collections.abc import Iterator
from dataclasses import replace

from core.plurals import many
from study.analysis.findings.results import ExperimentFindings
from study.analysis.stats import judge_verdict, side_verdict
from study.model.tasks.task import Task
from study.reporting.report import tables
from study.reporting.report.cells import number
from study.reporting.report.charts import charts
from study.reporting.report.details import details
from study.reporting.report.document import Part, Section, Table, Text, folded
from study.reporting.report.headline import headline
from study.reporting.report.naming import experiment_title
from study.reporting.report.planted import Planted
from study.reporting.report.published import Published, published_for, published_table
from study.reporting.report.sentences import sentence, verdicts

_MOST_VERDICTS = 12


def experiment_section(found: ExperimentFindings, task: Task, planted: Planted | None) -> Section:
    nothing = Text(f"{experiment_title(found)}: No answers count yet.")
    parts = tuple(_card(found, planted)) if found.answers else (nothing,)
    return Section(question_of(task), parts, experiment=found.name)


def question_of(task: Task) -> str:
    """What people were asked. The title has to stand for several questions, or for a statement."""
    asked = [each.text for each in task.judged if each in task.own]
    return asked[0] if len(asked) == 1 and not task.layout.has_statements else task.title


def _card(found: ExperimentFindings, planted: Planted | None) -> Iterator[Part]:
    paper = published_for(found)
    yield from headline(found)
    yield from _changed_by_exclusions(found)
    yield from charts(found, paper)
    about = [f"{experiment_title(found)}: {_extent(found)}"]
    about += [planted.in_experiment(found)] if planted and found.comparisons else []
    yield Text(" ".join([*about, *([paper.credit] if paper else [])]), "note")
    yield from (Text(judge_verdict(each), label="Machine judge") for each in found.judge)
    yield from folded("Means and tests", *_means_and_tests(found, paper), printed=True)
    if len(found.comparisons) > _MOST_VERDICTS:
        exploratory = [c for c in found.comparisons if not c.planned]
        yield from folded("The exploratory comparisons in words", *verdicts(exploratory))
    yield from details(found)


def _means_and_tests(found: ExperimentFindings, paper: Published | None) -> Iterator[Part]:
    too_many = len(found.comparisons) > _MOST_VERDICTS
    yield from verdicts([c for c in found.comparisons if c.planned or not too_many])
    if too_many:
        exploratory = [c for c in found.comparisons if not c.planned]
        clear = sum(c.winner is not None for c in exploratory)
        yield Text(f"Clear differences: {clear} of {many(len(exploratory), 'exploratory test')}.")
        if panel := [c.claiming(c.these_raters) for c in exploratory if c.these_raters]:
            yield Text(f"For these raters only: {sum(c.winner is not None for c in panel)}.")
    yield tables.means_table(found.measures, found.figures)
    yield tables.comparisons_table(found.comparisons, found.measures)
    if paper:
        yield published_table(found, paper)
    yield tables.panel_table(found.comparisons, found.measures)
    yield from _adjusted_beside(found)
    yield tables.ranking_table(found.ranking)
    if found.side_effect:
        yield Text(side_verdict(found.side_effect), "note")
    yield replace(
        tables.comparisons_table(found.with_excluded_by_hand, found.measures),
        name="comparisons with excluded",
        caption="The same differences, with the people excluded by hand put back.",
    )
    yield from _merged(found)
    yield from (Text(notice, "note") for notice in found.notices)


def _extent(found: ExperimentFindings) -> str:
    extent = (
        f"{many(found.answers, 'answer')} by {many(found.raters, 'person', 'people')} "
        f"on {many(found.queries, 'query', 'queries')}."
    )
    if found.cannot_judge:
        extent += f' That includes {found.cannot_judge:,} of "cannot judge", which is no score.'
    if found.ties:
        extent += f" A tie counts half for each side, and there were {found.ties:,}."
    return extent


def _adjusted_beside(found: ExperimentFindings) -> Iterator[Part]:
    yield replace(
        tables.comparisons_table(found.adjusted, found.measures),
        name="comparisons adjusted",
        caption="The same differences by the adjusted test, which allows for lenient raters and "
        "unequal loads. The plan fixed the clustered test, so the verdicts stay with that.",
    )
    for planned, c in zip(found.comparisons, found.adjusted, strict=False):
        if c.winner != planned.winner:
            yield Text(f"The adjusted test gives another verdict. {sentence(c)}", "note")


def _merged(found: ExperimentFindings) -> Iterator[Table]:
    if scores := found.merged_ndcg:
        name = f"NDCG@{scores[0].at}" if scores[0].at else "NDCG"
        yield Table(
            "merged grades",
            f"{name} on merged grades: a result's grade is the lead's ruling, or else the raters' "
            "lower median. The tests rest on each rater's own grades.",
            ("Condition", "Queries", name),
            [(each.condition, len(each.queries), number(each.mean, 4)) for each in scores],
        )


def _changed_by_exclusions(found: ExperimentFindings) -> Iterator[Text]:
    winners = {(c.measure, c.a, c.b): c.winner for c in found.comparisons}
    for c in found.with_excluded_by_hand:
        if c.winner != winners.get((c.measure, c.a, c.b)):
            text = f"With the people excluded by hand put back, a verdict changes. {sentence(c)}"
            yield Text(text, "warning")
