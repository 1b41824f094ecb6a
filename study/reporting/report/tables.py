"""The tables of means and of comparisons."""

from collections.abc import Sequence

from study.analysis.findings.results import ExperimentFindings, MeasureFindings
from study.analysis.stats import Comparison, Mean, Strength
from study.model.items import Figure
from study.model.measures import TIME
from study.reporting.report.cells import Cell, Interval, Number, number, p_value, percent
from study.reporting.report.document import Table

Measures = Sequence[MeasureFindings]

COMPARISONS_KEY = (
    "Brackets hold 95% intervals, and d is Cohen's. {}, and the verdicts rest on Holm's correction "
    "of that p. Plain p is the usual t-test's, which takes every answer as independent."
)
_ABOUT_TESTS = {
    "clustered": "The intervals and p are clustered by person and query",
    "adjusted": "A − B is adjusted for who rated what, and Raw is the difference of the means. The "
    "intervals and p allow for how people and queries differ",
}


def title_of(measure: str) -> str:
    words = in_a_sentence(measure)
    return words[:1].upper() + words[1:]


def row_label(measure: str, conditions: str) -> str:
    """For a row of a chart. Either may be empty."""
    return ": ".join(filter(None, (title_of(measure), conditions)))


def in_a_sentence(measure: str) -> str:
    return "NDCG" if measure == "ndcg" else measure.replace("_", " ")


def is_ndcg(measure: MeasureFindings) -> bool:
    return measure.chance is not None and not measure.is_share


def best_first(found: ExperimentFindings, measure: MeasureFindings) -> list[Mean]:
    """Choices go by strength, since a share depends on the rivals that a method met."""
    strength = {each.condition: each.strength for each in found.ranking if measure.is_share}
    sign = 1 if measure.lower_is_better else -1
    return sorted(
        measure.means,
        key=lambda m: (m.mean is None, -strength.get(m.condition, 0), sign * (m.mean or 0)),
    )


def amount(
    measure: MeasureFindings, value: float | None, ci: Interval | None = None, unit: str = "%"
) -> Number | None:
    if measure.is_share:
        return percent(value, ci, unit)
    return number(value, 3 if is_ndcg(measure) else 2, ci)


def means_table(measures: Measures, figures: Sequence[Figure]) -> Table:
    """As papers print it: a row per condition, and a column per measure."""
    header, rows = means_grid(measures, figures)
    caption = "Means, with 95% intervals in brackets. Every query counts equally."
    if any(measure.lower_is_better for measure in measures):
        caption += " ↓ marks where lower is better."
    if any(measure.measure == TIME and measure.lower_is_better for measure in measures):
        caption += " Time is in seconds."
    if figures:
        computed = ", ".join(dict.fromkeys(title_of(figure.name) for figure in figures))
        caption += f" {computed}: computed, not rated."
    return Table("means", caption, header, rows)


def means_grid(
    measures: Measures, figures: Sequence[Figure]
) -> tuple[tuple[str, ...], list[tuple[Cell, ...]]]:
    columns: list[tuple[str, dict[str, Number | None]]] = []
    for measure in measures:
        cells = {mean.condition: amount(measure, mean.mean, mean.ci) for mean in measure.means}
        if is_ndcg(measure):
            cells["a random order"] = amount(measure, measure.chance)
        columns.append((title_of(measure.measure) + " ↓" * measure.lower_is_better, cells))
    for name in dict.fromkeys(figure.name for figure in figures):
        computed = {f.condition: number(f.value) for f in figures if f.name == name}
        columns.append((title_of(name), computed))
    conditions = dict.fromkeys(condition for _, cells in columns for condition in cells)
    return (
        ("Condition", *(title for title, _ in columns)),
        [(c or "all items", *(cells.get(c) for _, cells in columns)) for c in conditions],
    )


def spread_table(measures: Measures) -> Table:
    rows = [
        (title_of(m.measure), mean.condition, mean.n, amount(m, mean.mean), amount(m, mean.sd))
        for m in measures
        for mean in m.means
    ]
    caption = "The scores behind each mean, and their standard deviation."
    return Table("scores", caption, ("Measure", "Condition", "n", "Mean", "SD"), rows)


def comparisons_table(comparisons: Sequence[Comparison], measures: Measures) -> Table:
    header: tuple[str, ...] = ("Measure", "A", "B", "A − B", "d", "p", "Holm p", "Plain p")
    rows = [
        (
            *_named(c),
            difference(c, measures, c.difference, c.ci),
            number(c.effect),
            *map(p_value, (c.p, c.p_holm, c.p_plain)),
        )
        for c in comparisons
    ]
    test = comparisons[0].test if comparisons else "adjusted"
    if test == "adjusted":
        header = (*header, "Raw")
        raw = (difference(c, measures, c.raw_difference) for c in comparisons)
        rows = [(*row, cell) for row, cell in zip(rows, raw, strict=True)]
    if any(c.planned for c in comparisons):
        header = (*header, "Planned")
        rows = [(*r, "yes" if c.planned else "no") for r, c in zip(rows, comparisons, strict=True)]
    key = COMPARISONS_KEY.format(_ABOUT_TESTS[test])
    return Table("comparisons", f"Differences between conditions. {key}", header, rows)


def panel_table(comparisons: Sequence[Comparison], measures: Measures) -> Table:
    """The claim that the table of comparisons does not make, and each rater's own difference."""
    raters = dict.fromkeys(name for c in comparisons for name in c.rater_differences or ())
    rows = [
        (
            *_named(c),
            difference(c, measures, c.difference, claim.ci),
            *map(p_value, (claim.p, claim.p_holm)),
            *(difference(c, measures, (c.rater_differences or {}).get(name)) for name in raters),
        )
        for c in comparisons
        if c.raters > 1 and (claim := c.other_raters or c.these_raters)
    ]
    is_fixed = any(c.other_raters for c in comparisons)
    whom = "other raters like these" if is_fixed else "these raters only"
    own = ", and each rater's own" if raters else ""
    header = ("Measure", "A", "B", "A − B", "p", "Holm p", *raters)
    return Table("raters", f"The differences as they hold for {whom}{own}.", header, rows)


def ranking_table(ranking: Sequence[Strength]) -> Table:
    """With two conditions it would only repeat their comparison."""
    rows = [(each.condition, number(each.strength, 2, each.ci)) for each in ranking]
    caption = (
        "Bradley–Terry strengths, the best first, with 95% intervals. They add up to 0, and a lead "
        "of 1 means being chosen 73% of the time."
    )
    return Table("ranking", caption, ("Condition", "Strength"), rows if len(rows) > 2 else [])


def tests_table(comparisons: Sequence[Comparison], measures: Measures) -> Table:
    header = ("Measure", "A", "B", "n of A", "n of B", "SE", "df", "Plain test", "t", "Plain df")
    rows = [
        (
            *_named(c),
            c.n_a,
            c.n_b,
            difference(c, measures, c.se),
            c.df if isinstance(c.df, int) else number(c.df, 1),
            c.plain_test,
            number(c.t_plain),
            number(c.df_plain, 1 if c.plain_test == "Welch" else 0),
        )
        for c in comparisons
    ]
    caption = "The test's standard error and degrees of freedom, and the plain t-test."
    return Table("tests", caption, header, rows)


def difference(
    c: Comparison, measures: Measures, value: float | None, ci: Interval | None = None
) -> Number | None:
    measure = next(measure for measure in measures if measure.measure == c.measure)
    return amount(measure, value, ci, unit=" points")


def _named(c: Comparison) -> tuple[Cell, ...]:
    return title_of(c.measure), c.a, c.b
