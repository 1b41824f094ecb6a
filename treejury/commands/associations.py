"""`treejury associations`: summarize the ways in which some entities are connected."""

from collections.abc import Mapping, Sequence
from textwrap import fill
from typing import TYPE_CHECKING, Annotated

import typer

from core.plurals import many
from treejury.options import AsJson, GraphFiles
from treejury.terminal import notice, notice_files_among, print_json, print_table, progress

if TYPE_CHECKING:
    from core.associations import AssociationSettings, Mined
    from core.associations.arrays import Floats

Summaries = Mapping[str, Sequence[int]]
HEADINGS = {"div": "Frequent and unlike each other (DIV)", "freq": "Most frequent (FREQ)"}


def associations(
    files: GraphFiles,
    entities: Annotated[
        list[str], typer.Argument(metavar="ENTITY...", help='Two to five names: "Johnny Depp".')
    ],
    diameter: Annotated[
        int, typer.Option(min=1, max=8, help="The most arcs on a path within an association.")
    ] = 4,
    min_count: Annotated[
        int, typer.Option(min=1, help="The fewest associations that a pattern must match.")
    ] = 5,
    k: Annotated[int, typer.Option(min=1, help="The most patterns in a summary.")] = 5,
    similarities: Annotated[
        bool, typer.Option("--similarities", help="Add the patterns' pGED similarities.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Summarize how some entities are connected."""
    from core.associations import AssociationSettings, mine, pged_similarities, select
    from core.associations.json_form import summaries_to_json
    from treejury.graphs import read_with_notices

    settings = AssociationSettings(diameter=diameter, min_count=min_count, k=k)
    notice_files_among(entities)
    graph = read_with_notices(files)
    with progress() as say:
        say("Finding patterns")
        mined = mine(graph, entities, settings)
        summaries = {name: select(graph, mined.patterns, name, settings) for name in HEADINGS}
        shown = range(len(mined.patterns)) if as_json else sorted(set().union(*summaries.values()))
        patterns = [mined.patterns[index] for index in shown]
        matrix = pged_similarities(graph, patterns, settings) if similarities else None
        say("Putting them in words")
        plain = summaries_to_json(mined, summaries) if as_json else {}

    if as_json:
        print_json(plain if matrix is None else {**plain, "similarities": matrix.tolist()})
    else:
        _print_overview(mined, summaries, settings)
        if matrix is not None and shown:
            _print_similarities(shown, matrix, settings)
    if not mined.patterns:
        notice(_why_no_pattern(mined, settings))


def _print_overview(mined: "Mined", summaries: Summaries, settings: "AssociationSettings") -> None:
    from core.verbalize import paver

    print(
        f"{many(mined.associations, 'association')} of diameter up to {settings.diameter}; "
        f"{many(len(mined.patterns), 'pattern')} with a count of at least {settings.min_count:,}"
    )
    for name, chosen in summaries.items():
        if chosen:
            print(f"\n{HEADINGS[name]}")
        for index in chosen:
            pattern, indent = mined.patterns[index], " " * 4
            print(f"\n  Pattern {index + 1}: {many(pattern.count, 'association')}")
            print(fill(paver(pattern.tree), 88, initial_indent=indent, subsequent_indent=indent))


def _print_similarities(
    shown: Sequence[int], matrix: "Floats", settings: "AssociationSettings"
) -> None:
    print(f"\nSimilarity by pGED (DIV takes no two at {settings.similar_at} or more)\n")
    numbers = [str(index + 1) for index in shown]
    cells = ([f"{value:.2f}" for value in row] for row in matrix)
    print_table(["Pattern", *numbers], ([n, *row] for n, row in zip(numbers, cells, strict=True)))


def _why_no_pattern(mined: "Mined", settings: "AssociationSettings") -> str:
    if mined.associations:
        return f"No pattern matches {settings.min_count:,} associations. Lower --min-count."
    return "Nothing joins these entities so closely. Raise --diameter, or name other entities."
