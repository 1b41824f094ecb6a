"""`treejury clusters`: search a graph by keywords and cluster the answers."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from core.errors import InputError
from core.plurals import many
from treejury.options import AsJson, DataName, DotFolder, GraphFiles
from treejury.terminal import notice, print_json, progress

if TYPE_CHECKING:
    from core.graph import Graph
    from core.trees import Tree
    from core.verbalize import Lexicon

DEFAULT_TOP = 25
ARROWS = {"out": "-{}->", "in": "<-{}-", "both": "<-{}->"}


def clusters(
    keywords: Annotated[
        list[str] | None,
        typer.Argument(help='Words of names. Quote a phrase: "Brad Pitt".'),
    ] = None,
    files: GraphFiles = [],  # noqa: B006 (never changed)
    method: Annotated[
        Literal["lm", "ted", "isomorphism"] | None,
        typer.Option(
            help="Show the clusters of KlusTree (lm), tree edit distance or isomorphism. "
            "[default: lm, in brief]"
        ),
    ] = None,
    top: Annotated[
        int | None,
        typer.Option(min=1, help=f"Answers to keep. [default: {DEFAULT_TOP}; all of --answers]"),
    ] = None,
    max_clusters: Annotated[int, typer.Option(min=2, help="The most clusters to make.")] = 15,
    choose_k: Annotated[
        Literal["calinski-harabasz", "silhouette"],
        typer.Option(help="The index that chooses the number of clusters."),
    ] = "calinski-harabasz",
    answers_file: Annotated[
        Path | None,
        typer.Option("--answers", help="Cluster the trees in this JSON file, and do not search."),
    ] = None,
    show_all: Annotated[bool, typer.Option("--all", help="Show every answer.")] = False,
    data: DataName = None,
    dot: DotFolder = None,
    as_json: AsJson = False,
) -> None:
    """Search a graph by keywords and cluster the answers."""
    from core.graph.meanings import meaning_of_keyword
    from core.klustree import (
        METHOD_NAMES,
        ClusterSettings,
        captions,
        cluster_answers,
        merged,
        overview,
        search_and_merge,
    )
    from core.klustree.json_form import clustering_to_json
    from core.klustree.settings import MAX_ANSWERS
    from treejury.graphs import read_with_notices, save_dot, sort_out

    files, keywords = sort_out(files, keywords or [])
    if top and top > MAX_ANSWERS:
        raise InputError(f"--top can be at most {MAX_ANSWERS}.")
    if answers_file and keywords:
        raise InputError("Give keywords or --answers, not both.")
    if not answers_file and not (keywords and files):
        raise InputError(
            "Give a graph and some keywords, as in: treejury clusters -g films.tsv Carter Depp"
        )
    settings = ClusterSettings(top=top or DEFAULT_TOP, max_clusters=max_clusters, choose_k=choose_k)
    if answers_file:
        graph, lexicon, answers = _given(answers_file, files, data, top)
    else:
        graph, lexicon = read_with_notices(files, data)
        notice(*(meaning_of_keyword(graph, keyword) for keyword in keywords))
    with progress() as say:
        if keywords:
            say("Searching")
            answers, kept = search_and_merge(graph, keywords, settings.top)
        else:
            kept = merged(graph, answers)
        groups = overview(graph, kept, settings, lexicon)
        clustering = cluster_answers(graph, answers, method or "lm", settings)
    if not answers:
        notice("Every keyword has a match, but no tree joins them all. Try fewer keywords.")

    readable = [lexicon.readable(answer) for answer in answers]
    said = captions(clustering.clusters, readable)
    drawn = [(caption, [*map(lexicon.readable, trees)]) for caption, trees in groups]
    if as_json:
        print_json(clustering_to_json(clustering, answers, groups))
    elif answers:
        _print_overview(drawn, show_all)
        name = METHOD_NAMES[method or "lm"]
        print(f"\n{name}: {many(len(answers), 'answer')} in {many(len(said), 'cluster')}")
        _print_clusters(
            clustering.clusters, said, readable, None if show_all else int(bool(method))
        )
    if dot:
        members = ([readable[index] for index in cluster] for cluster in clustering.clusters)
        each = (("", [answer]) for answer in readable)
        save_dot(dot, group=drawn, cluster=zip(said, members, strict=True), answer=each)


def _given(
    path: Path, files: list[Path], data: str | None, top: int | None
) -> tuple["Graph", "Lexicon", tuple["Tree", ...]]:
    from core.klustree import adopt_answers
    from core.klustree.settings import MAX_ANSWERS
    from core.trees.json_form import trees_from_json
    from core.verbalize import Lexicon
    from treejury.graphs import read_with_notices

    trees = trees_from_json(path)[:top]
    if len(trees) > MAX_ANSWERS:
        raise InputError(
            f"{path}: {len(trees):,} trees are too many. Add --top {MAX_ANSWERS} for the first."
        )
    if not files:
        notice("With no graph (-g), the language models know only these trees' own edges.")
    given, lexicon = read_with_notices(files, data) if files else (None, Lexicon())
    try:
        graph, answers = adopt_answers(trees, given)
    except InputError as error:
        raise InputError(f"{path}, {error}") from None
    return graph, lexicon, answers


def _print_overview(groups: Sequence[tuple[str, Sequence["Tree"]]], show_all: bool) -> None:
    total = many(sum(len(trees) for _, trees in groups), "answer")
    print(f"Overview: {total} over different entities, in {many(len(groups), 'group')}")
    for number, (caption, trees) in enumerate(groups, 1):
        print(f"\nGroup {number} ({many(len(trees), 'answer')}): {caption}")
        for tree in trees if show_all else trees[:1]:
            print(*(f"{'':7}{line}" for line in _outline(tree)), sep="\n")


def _print_clusters(
    clusters: Sequence[Sequence[int]],
    captions: Sequence[str],
    answers: Sequence["Tree"],
    shown: int | None,
) -> None:
    for number, (cluster, caption) in enumerate(zip(clusters, captions, strict=True), 1):
        gap = "" if shown == 0 else "\n"
        print(f"{gap}Cluster {number} ({many(len(cluster), 'answer')}): {caption}")
        for index in cluster[:shown]:
            first, *rest = _outline(answers[index])
            print(f"{index + 1:>5}. {first}", *(f"{'':7}{line}" for line in rest), sep="\n")
        if shown and (hidden := cluster[shown:]):
            print(f"{'':7}(also {', '.join(str(index + 1) for index in hidden)})")


def _outline(tree: "Tree") -> Iterator[str]:
    """A line per entity, indented below the one that it hangs from."""

    def below(at: str, parent: str | None, indent: str) -> Iterator[str]:
        for _, _, to in tree.branches(at, parent):
            arrows = (ARROWS[way].format(said) for way, said in tree.relations_to(at, to).items())
            yield f"{indent}{' '.join(arrows)} {tree.node[to].label}"
            yield from below(to, at, indent + "    ")

    yield tree.node[tree.centres[0]].label
    yield from below(tree.centres[0], None, "  ")
