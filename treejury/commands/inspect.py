"""`treejury inspect`: show what was read from a graph's files, and queries worth trying."""

import json
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from core.errors import InputError
from treejury.options import AsJson, DataName, GraphFiles
from treejury.terminal import print_json, print_table, progress

if TYPE_CHECKING:
    from core.graph.contents import Contents
    from core.verbalize.proofreading import RelationSentences
    from study.design.suggestions import Queries

SHOWN = 15


def inspect(
    named: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[FILE]...", help="A graph's files, or a study file."),
    ] = None,
    files: GraphFiles = [],  # noqa: B006 (never changed)
    data: DataName = None,
    queries: Annotated[int, typer.Option(min=0, help="Queries to suggest, of each kind.")] = 5,
    show_all: Annotated[bool, typer.Option("--all", help="List every class and relation.")] = False,
    as_json: AsJson = False,
) -> None:
    """Show what a graph holds and what was skipped, and suggest queries."""
    from core.graph.contents import contents_of
    from core.verbalize.proofreading import relation_sentences
    from study.design.suggestions import ENOUGH_ANSWERS, ENOUGH_PATTERNS, suggested_queries
    from treejury.graphs import open_graph

    if not named and not files:
        raise InputError("Name a graph or a study file, as in: treejury inspect films.tsv")
    with progress() as say:
        say("Reading the graph")
        graph, lexicon = open_graph([*(named or []), *files], data)
        seen, sentences = contents_of(graph), relation_sentences(graph, lexicon)
        if queries:
            say("Trying queries")
        for_clusters, for_patterns = suggested_queries(graph, queries)
    if as_json:
        suggested = {"clusters": for_clusters, "associations": for_patterns}
        print_json({**asdict(seen), "sentences": [*map(asdict, sentences)], "queries": suggested})
        return
    _print_contents(seen, None if show_all else SHOWN)
    print_sentences(sentences, None if show_all else SHOWN)
    if queries:
        _print_queries(f"{ENOUGH_ANSWERS} answers, for the cluster experiments", for_clusters)
        _print_queries(f"{ENOUGH_PATTERNS} patterns, for the pattern experiments", for_patterns)


def _print_contents(seen: "Contents", shown: int | None) -> None:
    unnamed = f", of which unnamed: {seen.unnamed:,}" if seen.unnamed else ""
    print(
        f"Entities: {seen.entities:,}{unnamed}. Arcs: {seen.arcs:,}. "
        f"Classes: {len(seen.classes):,}. Relations: {len(seen.relations):,}."
    )
    tables = {
        ("Class", "Entities", "Below"): [
            (use.name, f"{use.entities:,}", ", ".join(use.parents)) for use in seen.classes
        ],
        ("Relation", "Arcs", "Example"): [
            (use.name, f"{use.arcs:,}", " -> ".join(use.example)) for use in seen.relations
        ],
        ("Hub", "Arcs", "Class"): [(hub.label, f"{hub.arcs:,}", hub.type) for hub in seen.hubs],
    }
    for header, rows in tables.items():
        if rows:
            print()
            print_table(header, rows[:shown])
        if shown and len(rows) > shown:
            print(f"{len(rows) - shown:,} more. Add --all to list them.")
    print("\nSkipped or assumed" if seen.notices else "\nNothing was skipped.")
    for message in seen.notices:
        print(f"  {message}")
    if seen.inverses:
        print("\nThese relations mirror each other. To merge them, put this under [data.NAME]:")
        _print_key("inverses", seen.inverses)


def _print_queries(enough: str, queries: "Queries") -> None:
    print(f"\n{'Queries' if queries else 'No query was found'} with at least {enough}")
    if queries:
        _print_key("queries", queries)


def _print_key(key: str, pairs: "Queries") -> None:
    """As TOML, to be pasted into a study file."""
    lines = (f"    {json.dumps(pair, ensure_ascii=False)}," for pair in pairs)
    print(f"{key} = [", *lines, "]", sep="\n")


def print_sentences(found: "list[RelationSentences]", shown: int | None) -> None:
    if not found:
        return
    print()
    print_table(
        ("Relation", "Sentences", "Doubt"),
        [(each.relation, "\n".join(each.sentences), each.doubt) for each in found[:shown]],
    )
    if rest := found[shown:] if shown else []:
        doubtful = sum(bool(each.doubt) for each in rest)
        print(f"{len(rest):,} more, of which doubtful: {doubtful:,}. Add --all to list them.")
    toml = partial(json.dumps, ensure_ascii=False)
    print("To reword a relation, put a line like this under [data.NAME.phrases]:")
    print(f"{toml(found[0].relation)} = {toml(found[0].phrases)}")
