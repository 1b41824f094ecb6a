"""An experiment's detail, which folds away under its main findings."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from core.plurals import many
from study.analysis.findings.results import Breakdown, ExperimentFindings
from study.model.names import code_of
from study.model.tasks.standard import REASON
from study.reporting.report import tables
from study.reporting.report.balance import balance_table
from study.reporting.report.cells import Cell, number, percent
from study.reporting.report.document import Part, Table, Text, folded
from study.reporting.report.questions import question_tables, written_tables
from study.reporting.report.tables import amount, title_of

_FACETS = {"entities": "number of entities"}
_FEW_ITEMS = 25
_LEVELS = {"masi": "sets (MASI)"}
_NO_ALPHAS = {
    "overlap": (
        "Overlap",
        "The share of what one rater marked that another marked too, with the same label (F1 over "
        "characters, nodes and arcs), with its 95% bootstrap interval. It is not corrected for "
        "chance.",
    ),
    "kendall": (
        "Tau",
        "The mean of Kendall's tau between two raters' orders of an item, with its 95% bootstrap "
        "interval. 1 is the same order, 0 is chance, and −1 is the reverse.",
    ),
}


def details(found: ExperimentFindings) -> Iterator[Part]:
    agreement, by_item = list(_agreement(found)), _consensus(found)
    # With nothing to compare, these are the findings, and a terminal prints them.
    is_annotation, has_few = not found.comparisons, len(found.consensus) <= _FEW_ITEMS
    distributions = list(_distributions(found))
    own = distributions if is_annotation else []
    yield from folded("Each question", *question_tables(found), *own, printed=True)
    yield from folded(
        "Counts and test statistics",
        tables.spread_table(found.measures),
        tables.tests_table(found.comparisons, found.measures),
        *([] if is_annotation else distributions),
        balance_table(found),
    )
    yield from folded("Agreement between raters", *agreement, printed=is_annotation)
    for facet, group in groupby(found.breakdowns, key=lambda breakdown: breakdown.facet):
        yield from folded(f"By {_FACETS.get(facet, facet)}", *_breakdowns(facet, list(group)))
    yield from folded("By query", _by_query(found))
    yield from folded("By item", by_item, printed=is_annotation and has_few)
    yield from folded("Written reasons", *_reasons(found))
    yield from folded("Written answers", *written_tables(found))


def _distributions(found: ExperimentFindings) -> Iterator[Table]:
    by_scale: dict[tuple[str, ...], list[tuple[Cell, ...]]] = defaultdict(list)
    for each in found.distributions:
        by_scale[each.points].append((title_of(each.measure), each.condition, *each.counts))
    for points, rows in by_scale.items():
        header = ("Measure", "Condition", *points)
        yield Table("ratings", "How often each point of the scale was given.", header, rows)


def _agreement(found: ExperimentFindings) -> Iterator[Part]:
    alphas = [(title_of(each.question), each.alpha) for each in found.agreement]
    yield Table(
        "agreement",
        "Krippendorff's alpha, with its 95% bootstrap interval, over the items with two answers "
        "or more. 1 is perfect agreement and 0 is chance.",
        ("Question", "Level", "Items", "Alpha"),
        [
            (name, _LEVELS.get(a.level, a.level), a.items, number(a.value, 2, a.ci))
            for name, a in alphas
            if a.level not in _NO_ALPHAS
        ],
    )
    for level, (header, caption) in _NO_ALPHAS.items():
        rows = [(n, a.items, number(a.value, 2, a.ci)) for n, a in alphas if a.level == level]
        yield Table(f"agreement by {level}", caption, ("Question", "Items", header), rows)
    yield from (Text(note, "note") for note in dict.fromkeys(a.note for _, a in alphas) if note)


def _breakdowns(facet: str, breakdowns: Sequence[Breakdown]) -> Iterator[Table]:
    means: list[dict[str, Cell]] = []
    compared: list[tuple[Cell, ...]] = []
    for each in breakdowns:
        header, rows = tables.means_grid(each.measures, each.figures)
        known: dict[str, Cell] = {title_of(facet): each.value, "Queries": each.queries}
        means += [known | dict(zip(header, row, strict=True)) for row in rows]
        table = tables.comparisons_table(each.comparisons, each.measures)
        compared += [(each.value, *row) for row in table.rows]
    columns = tuple(dict.fromkeys(column for row in means for column in row))
    words = _FACETS.get(facet, facet)
    caption = f"Means by {words}, with 95% intervals in brackets."
    yield Table(f"means by {facet}", caption, columns, [tuple(map(r.get, columns)) for r in means])
    yield replace(
        table,
        name=f"comparisons by {facet}",
        caption=f"Exploratory differences by {words}. Holm's correction is over this whole table.",
        header=(title_of(facet), *table.header),
        rows=compared,
    )


def _by_query(found: ExperimentFindings) -> Table:
    measures = {measure.measure: measure for measure in found.measures}
    conditions = tuple(dict.fromkeys(each.condition for each in found.by_query))
    cells: dict[tuple[str, str], dict[str, Cell]] = defaultdict(dict)
    for each in found.by_query:
        cells[each.query, each.measure][each.condition] = amount(measures[each.measure], each.mean)
    rows = [
        (query, title_of(measure), *map(means.get, conditions))
        for (query, measure), means in cells.items()
    ]
    header = ("Query", "Measure", *(condition or "Mean" for condition in conditions))
    return Table("by query", "Each query's means.", header, rows)


def _consensus(found: ExperimentFindings) -> Table:
    rows = [
        (
            each.name or str(each.item),
            title_of(each.question),
            "(a tie)" if each.label is None and each.answers else each.label,
            percent(each.votes / each.answers if each.answers else None),
            each.answers,
            number(each.mean),
        )
        for each in found.consensus
    ]
    header = ("Item", "Question", "Consensus", "Given by", "Answers", "Mean")
    return Table("by item", "What raters said of each item.", header, rows)


def _reasons(found: ExperimentFindings) -> Iterator[Table]:
    by_choice: dict[str, list[tuple[Cell, ...]]] = defaultdict(list)
    for each in (each for each in found.reasons if each.question == REASON):
        by_choice[each.choice].append((str(each.participant), each.query, each.text))
    for choice, rows in by_choice.items():
        deed = "choosing" if found.is_choice else "a rating of"
        caption = many(len(rows), "reason") + (f" for {deed} {choice}." if choice else ".")
        yield Table(f"reasons {code_of(choice)}", caption, ("Participant", "Query", "Reason"), rows)
