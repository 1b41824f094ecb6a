"""`treejury xml`: search an XML file and cluster the results."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from core.plurals import many
from treejury.options import AsJson, DataName, DotFolder
from treejury.terminal import notice, print_json

if TYPE_CHECKING:
    from core.xmlsearch import Document, Group, Hierarchy

SHOWN = 3
"""Collections of each group."""


def xml(
    file: Annotated[Path, typer.Argument(help="An XML file, or a study file.")],
    keywords: Annotated[
        list[str], typer.Argument(help='Words or element names. Quote a phrase: "Lake Erie".')
    ],
    diversify: Annotated[
        bool, typer.Option("--diversify", help="Put collections that differ most first.")
    ] = False,
    show_all: Annotated[bool, typer.Option("--all", help="List every collection.")] = False,
    data: DataName = None,
    dot: DotFolder = None,
    as_json: AsJson = False,
) -> None:
    """Search an XML file by keywords and cluster the results."""
    from core.xmlsearch import XmlSettings, cluster_results, groups_of
    from core.xmlsearch.json_form import hierarchy_to_json
    from treejury.graphs import open_document, save_dot

    document = open_document(file, data)
    notice(*document.notices)
    hierarchy = cluster_results(document, keywords, XmlSettings(diversify=diversify))
    notice(*map(document.no_match, hierarchy.unmatched))
    groups = groups_of(document, hierarchy)
    if as_json:
        print_json(hierarchy_to_json(hierarchy, groups))
    else:
        _print_groups(document, hierarchy, groups, show_all)
    if dot:
        trees = [hierarchy.representative(at).tree for at in range(len(hierarchy.collections))]
        together = [(group.path, [trees[at] for at in group.collections]) for group in groups]
        save_dot(dot, group=together, collection=[("", [tree]) for tree in trees])


def _print_groups(
    document: "Document", hierarchy: "Hierarchy", groups: Sequence["Group"], show_all: bool
) -> None:
    total = f"{many(len(groups), 'group')} of {many(len(hierarchy.collections), 'collection')}"
    counts = _counts(hierarchy, tuple(range(len(hierarchy.classes))))
    print(f"{total}: {counts}" if groups else "No results.")
    left = len(hierarchy.collections)
    for group in groups:
        print(f"\n{group.path}: {group.description}")
        shown = (
            group.collections if show_all else group.collections[: _worth_showing(group, groups)]
        )
        left -= len(shown)
        for place, index in enumerate(shown):
            print(f"\n  {index + 1}. {hierarchy.representative(index).outline()}")
            print(f"     {_counts(hierarchy, hierarchy.collections[index])}")
            if place < SHOWN:
                _print_example(document, hierarchy, index)
    if left:
        print("\nAdd --all to list every collection.")


def _worth_showing(group: "Group", groups: Sequence["Group"]) -> int:
    """Matches inside identifiers and joins at the root are shown if there is nothing better."""
    plain = 0 if group.at_root else len(group.collections) - group.in_identifiers
    return min(plain, SHOWN) or (SHOWN if group is groups[0] else 0)


def _print_example(document: "Document", hierarchy: "Hierarchy", collection: int) -> None:
    from textwrap import shorten

    from core.xmlsearch import results_of

    (result,) = results_of(document, hierarchy.representative(collection), count=1)
    for line, label, text in sorted({(m.line, m.label, m.text) for m in result.matches}):
        print(f"     line {line}: <{label}> {shorten(text, 70, placeholder='...')}".rstrip())


def _counts(hierarchy: "Hierarchy", classes: tuple[int, ...]) -> str:
    return ", ".join(many(count, level) for level, count in hierarchy.counts(classes).items())
