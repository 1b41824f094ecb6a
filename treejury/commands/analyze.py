"""`treejury analyze`: the same statistics, on ratings collected anywhere."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from treejury.options import AsJson
from treejury.terminal import notice, print_json, print_table

if TYPE_CHECKING:
    from study.analysis.outside import Analysis

Names = list[str] | None
_MOST_VERDICTS = 15
"""Those of six conditions. Nobody reads a sentence for each of many more."""


def _column(text: str) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(metavar="COL", help=text, show_default=False)
    return option


def analyze(
    table: Annotated[Path, typer.Argument(help="A CSV, TSV, Excel or JSON file.")],
    rater: Annotated[str, _column("Who gave the score.")] = "",
    query: Annotated[Names, _column("What the conditions were run on. Repeat for more.")] = None,
    condition: Annotated[str, _column("The method rated. Without it, agreement only.")] = "",
    score: Annotated[str, _column("The score.")] = "",
    item: Annotated[
        Names, _column("What was rated, if a query and condition have several.")
    ] = None,
    rater_columns: Annotated[
        Names, _column("For a table with a column per rater: FIRST:LAST, or repeat it for each.")
    ] = None,
    item_columns: Annotated[
        Names, _column("For a survey with a column per item: FIRST:LAST, or repeat it for each.")
    ] = None,
    item_names: Annotated[
        str, typer.Option(metavar="PATTERN", help='How those are named: "{query}_{condition}".')
    ] = "",
    choice: Annotated[str, _column("For choices: the winner's name or side, or tie.")] = "",
    left: Annotated[str, _column("For choices: the condition on the left.")] = "",
    right: Annotated[str, _column("For choices: the condition on the right.")] = "",
    judge: Annotated[
        str, typer.Option(metavar="COL|FILE", help="A machine's scores, to set beside people's.")
    ] = "",
    missing: Annotated[
        Names, typer.Option(metavar="TEXT", help="What stands for no score, such as NA.")
    ] = None,
    levels: Annotated[
        str, typer.Option(metavar="A,B,C", help="Answers in words, from the lowest to the highest.")
    ] = "",
    lower_is_better: Annotated[
        bool, typer.Option("--lower-is-better", help="For scores such as errors or seconds.")
    ] = False,
    scale: Annotated[
        str, typer.Option(metavar="LOW:HIGH", help="The scale's ends, which intervals stay within.")
    ] = "",
    test: Annotated[str, typer.Option(help="adjusted or clustered.")] = "adjusted",
    fixed_raters: Annotated[
        bool, typer.Option("--fixed-raters", help="Claim only what holds for these raters.")
    ] = False,
    equivalent_within: Annotated[
        float | None, typer.Option(metavar="X", help="Test whether differences are below this.")
    ] = None,
    encoding: Annotated[str, typer.Option(help="For a file that is not Unicode.")] = "",
    as_json: AsJson = False,
) -> None:
    """Compare conditions and measure agreement in a table of ratings."""
    from study.analysis.outside import Columns, analyze_ratings, read_ratings
    from study.analysis.outside.json_form import analysis_to_json

    columns = Columns(
        *(rater, score, query or (), condition, item or (), rater_columns or (), missing or ()),
        *(levels, item_columns or (), item_names, choice, left, right, judge),
    )
    ratings = read_ratings(table, columns, encoding)
    analysis = analyze_ratings(
        ratings, lower_is_better, test, fixed_raters, equivalent_within, scale
    )
    notice(*analysis.notices)
    if as_json:
        print_json(analysis_to_json(analysis))
    else:
        _print(analysis)


def _print(analysis: "Analysis") -> None:
    from study.analysis.stats import caveats, judge_verdict, overview, side_verdict, verdict

    print(
        f"Scores: {analysis.scores:,}. Raters: {analysis.raters:,}. Queries: {analysis.queries:,}."
    )
    comparisons = analysis.comparisons
    notes = [caveats(each) for each in comparisons]
    shared = [note for note in notes[0] if all(note in own for own in notes)] if notes else []
    if len(comparisons) > _MOST_VERDICTS:
        print("", *overview(comparisons), "--json has a verdict for each comparison.", sep="\n")
    else:
        for each, own in zip(comparisons, notes, strict=True):
            print("", verdict(each), *(note for note in own if note not in shared), sep="\n")
    for note in shared:
        print(f"\n{note}")
    _table(
        ["Condition", "n", "Mean", "95% interval"],
        [(m.condition, f"{m.n:,}", m.mean, m.ci) for m in analysis.means],
    )
    _table(
        ["Comparison", "Difference", "95% interval", "d", "p", "p, Holm", "Plain test", "p, plain"],
        [
            (f"{c.a} − {c.b}", c.difference, c.ci, c.effect, c.p, c.p_holm, c.plain_test, c.p_plain)
            for c in analysis.comparisons
        ],
    )
    _table(
        ["For these raters", "Difference", "95% interval", "p", "p, Holm"],
        [
            (f"{c.a} − {c.b}", c.difference, claim.ci, claim.p, claim.p_holm)
            for c in analysis.comparisons
            if (claim := c.these_raters) and claim.p != c.p
        ],
    )
    if ranking := analysis.ranking:
        _table(
            ["Ranking", "Bradley–Terry strength", "95% interval"],
            [(each.condition, each.strength, each.ci) for each in ranking.strengths],
        )
        if ranking.side:
            print(f"\n{side_verdict(ranking.side)}")
    if analysis.judge:
        print(f"\n{judge_verdict(analysis.judge)}")
    if note := analysis.alphas[0].note:
        print(f"\n{note}")
    else:
        _table(
            ["Agreement", "Krippendorff's alpha", "95% interval"],
            [(each.level, each.value, each.ci) for each in analysis.alphas],
        )


def _table(header: list[str], rows: list[tuple[object, ...]]) -> None:
    if rows:
        print()
        print_table(header, [list(map(_cell, row)) for row in rows])


def _cell(value: object) -> str:
    if isinstance(value, tuple):
        return " to ".join(map(_cell, value))
    if isinstance(value, float):
        return f"{value:.1e}" if 0 < abs(value) < 0.001 else f"{value:.3f}"
    return "–" if value is None else str(value)
