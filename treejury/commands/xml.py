"""`treejury xml`: search an XML file and cluster the results."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from core.plurals import many
from treejury.options import AsJson
from treejury.terminal import notice, print_json

if TYPE_CHECKING:
    from core.xmlsearch import Document, Hierarchy

SHOWN = 8
SHOWN_IF_ALL_AT_ROOT = 3


def xml(
    file: Annotated[Path, typer.Argument(help="An XML file, which may be compressed.")],
    keywords: Annotated[
        list[str], typer.Argument(help='Words or element names. Quote a phrase: "Lake Erie".')
    ],
    diversify: Annotated[
        bool, typer.Option("--diversify", help="Put collections that differ most first.")
    ] = False,
    show_all: Annotated[bool, typer.Option("--all", help="List every collection.")] = False,
    as_json: AsJson = False,
) -> None:
    """Search an XML file by keywords and cluster the results."""
    from core.xmlsearch import XmlSettings, cluster_results, read_document
    from core.xmlsearch.json_form import hierarchy_to_json

    document = read_document(file)
    notice(*document.notices)
    hierarchy = cluster_results(document, keywords, XmlSettings(diversify=diversify))
    for keyword in hierarchy.unmatched:
        notice(f'Nothing in {file} matches "{keyword}". Keywords match whole words.')
    if as_json:
        print_json(hierarchy_to_json(hierarchy))
    else:
        _print_overview(document, hierarchy, show_all)


def _print_overview(document: "Document", hierarchy: "Hierarchy", show_all: bool) -> None:
    total = len(hierarchy.collections)
    counts = _counts(hierarchy, tuple(range(len(hierarchy.classes))))
    print(f"{many(total, 'collection')}: {counts}" if total else "No results.")

    below_root = sum(not hierarchy.representative(c).joined_at_root for c in range(total))
    shown = total if show_all else min(below_root, SHOWN) or min(total, SHOWN_IF_ALL_AT_ROOT)
    for index in range(shown):
        print(f"\n{index + 1}. {hierarchy.representative(index).outline()}")
        print(f"   {_counts(hierarchy, hierarchy.collections[index])}")
        if index < SHOWN:
            _print_example(document, hierarchy, index)
    if shown < total:
        at_root = total - max(below_root, shown)
        how_many = "all" if at_root == total - shown else f"{at_root:,}"
        joined = f", {how_many} joined only at the document's root" if at_root else ""
        print(f"\n{total - shown:,} more{joined}. Add --all to list them.")


def _print_example(document: "Document", hierarchy: "Hierarchy", collection: int) -> None:
    from textwrap import shorten

    from core.xmlsearch import results_of

    (result,) = results_of(document, hierarchy.representative(collection), count=1)
    for line, label, text in sorted({(m.line, m.label, m.text) for m in result.matches}):
        print(f"   line {line}: <{label}> {shorten(text, 70, placeholder='...')}".rstrip())


def _counts(hierarchy: "Hierarchy", classes: tuple[int, ...]) -> str:
    return ", ".join(many(count, level) for level, count in hierarchy.counts(classes).items())
