"""`treejury associations`: summarize the ways in which some entities are connected."""

from collections.abc import Sequence
from pathlib import Path
from textwrap import fill
from typing import TYPE_CHECKING, Annotated

import typer

from core.errors import InputError
from core.plurals import many
from treejury.options import AsJson, DataName, DotFolder, GraphFiles
from treejury.terminal import notice, print_json, print_table, progress

if TYPE_CHECKING:
    from core.associations import AssociationSettings, Explored
    from core.associations.arrays import Floats
    from core.trees import Tree
    from core.verbalize import Lexicon

HEADINGS = {"div": "Frequent and unlike each other (DIV)", "freq": "Most frequent (FREQ)"}


def associations(
    entities: Annotated[
        list[str], typer.Argument(metavar="ENTITY...", help='Two to five names: "Johnny Depp".')
    ],
    files: GraphFiles = [],  # noqa: B006 (never changed)
    diameter: Annotated[
        int | None,
        typer.Option(
            min=1,
            max=8,
            help="The most arcs on a path within an association. [default: 4, or what fits]",
        ),
    ] = None,
    min_count: Annotated[
        int | None,
        typer.Option(min=1, help="The fewest associations that a pattern must match. [default: 5]"),
    ] = None,
    k: Annotated[int, typer.Option(min=1, help="The most patterns in a summary.")] = 5,
    similarities: Annotated[
        bool, typer.Option("--similarities", help="Add the patterns' pGED similarities.")
    ] = False,
    data: DataName = None,
    dot: DotFolder = None,
    as_json: AsJson = False,
) -> None:
    """Summarize how some entities are connected."""
    from core.associations import AssociationSettings, explore, pged_similarities
    from core.associations.json_form import summaries_to_json
    from core.graph.meanings import meaning_of_name
    from treejury.graphs import read_with_notices, sort_out

    files, entities = sort_out(files, entities)
    if not files:
        raise InputError("Name a graph or a study file with -g, as in: -g films.tsv")
    if as_json:  # Scripts get the paper's patterns, even if there are none.
        min_count = min_count or AssociationSettings().min_count
    given = {"diameter": diameter, "min_count": min_count, "k": k}
    settings = AssociationSettings(**{key: value for key, value in given.items() if value})
    graph, lexicon = read_with_notices(files, data)
    notice(*(meaning_of_name(graph, name) for name in entities))
    with progress() as say:
        found = explore(graph, entities, settings, say)
        found = found if as_json else found.for_reading(lexicon)
        every = found.mined.patterns
        shown = range(len(every)) if as_json else sorted(set().union(*found.summaries.values()))
        patterns = [every[index] for index in shown]
        matrix = pged_similarities(graph, patterns, settings) if similarities else None
        plain = summaries_to_json(found, lexicon, say) if as_json else {}

    notice(*found.notices)
    if as_json:
        print_json(plain if matrix is None else {**plain, "similarities": matrix.tolist()})
    else:
        _print_summaries(found, lexicon)
        if matrix is not None and shown:
            _print_similarities(shown, matrix, settings)
    if not every:
        notice(_why_no_pattern(found))
    if dot:
        _save(dot, found, lexicon)


def _print_summaries(found: "Explored", lexicon: "Lexicon") -> None:
    from core.verbalize import paver

    mined, settings = found.mined, found.settings
    if found.closest:
        print("Closest links")
        for link in found.closest:
            print(fill(paver(link, lexicon), 88, initial_indent="  ", subsequent_indent="    "))
        print()
    print(
        f"{many(mined.associations, 'association')} of diameter up to {settings.diameter}; "
        f"{many(len(mined.patterns), 'pattern')} with a count of at least {settings.min_count:,}"
    )
    for name, chosen in found.summaries.items():
        if chosen:
            print(f"\n{HEADINGS[name]}")
        for index in chosen:
            pattern, indent = mined.patterns[index], " " * 4
            print(f"\n  Pattern {index + 1}: {many(pattern.count, 'association')}")
            text = paver(pattern.tree, lexicon)
            print(fill(text, 88, initial_indent=indent, subsequent_indent=indent))


def _save(folder: Path, found: "Explored", lexicon: "Lexicon") -> None:
    from treejury.graphs import save_dot

    def drawn(*indexes: int) -> list["Tree"]:
        return [lexicon.readable(found.mined.patterns[index].tree) for index in indexes]

    save_dot(
        folder,
        link=[("", [lexicon.readable(link)]) for link in found.closest],
        summary=[
            (HEADINGS[by], drawn(*chosen)) for by, chosen in found.summaries.items() if chosen
        ],
        **{by: [("", drawn(index)) for index in chosen] for by, chosen in found.summaries.items()},
    )


def _print_similarities(
    shown: Sequence[int], matrix: "Floats", settings: "AssociationSettings"
) -> None:
    print(f"\nSimilarity by pGED (DIV takes no two at {settings.similar_at} or more)\n")
    numbers = [str(index + 1) for index in shown]
    cells = ([f"{value:.2f}" for value in row] for row in matrix)
    print_table(["Pattern", *numbers], ([n, *row] for n, row in zip(numbers, cells, strict=True)))


def _why_no_pattern(found: "Explored") -> str:
    if found.mined.associations:
        return f"No pattern matches {found.settings.min_count:,} associations. Lower --min-count."
    return "Nothing joins these entities so closely. Raise --diameter, or name other entities."
