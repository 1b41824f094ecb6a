"""`treejury clusters`: search a graph by keywords and cluster the answers."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from core.errors import InputError
from core.plurals import many
from treejury.options import AsJson, GraphFiles
from treejury.terminal import notice, notice_files_among, print_json, progress

if TYPE_CHECKING:
    from core.graph import Graph
    from core.klustree import Clustering
    from core.trees import Tree

DEFAULT_TOP = 25


def clusters(
    keywords: Annotated[
        list[str] | None,
        typer.Argument(help='Words of names. Quote a phrase: "Brad Pitt".'),
    ] = None,
    files: GraphFiles = [],  # noqa: B006 (never changed)
    method: Annotated[
        Literal["lm", "ted", "isomorphism"],
        typer.Option(help="Compare by language models, tree edit distance or shape."),
    ] = "lm",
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
    as_json: AsJson = False,
) -> None:
    """Search a graph by keywords and cluster the answers."""
    from core.klustree import ClusterSettings, cluster_answers
    from core.klustree.json_form import clustering_to_json
    from core.klustree.settings import MAX_ANSWERS

    if top and top > MAX_ANSWERS:
        raise InputError(f"--top can be at most {MAX_ANSWERS}.")
    if answers_file and keywords:
        raise InputError("Give keywords or --answers, not both.")
    if answers_file:
        graph, answers = _adopted(answers_file, files, top)
        if method == "lm" and not files:
            notice("With no graph (-g), the language models know only these trees' own edges.")
    else:
        graph, answers = _searched(keywords or [], files, top or DEFAULT_TOP)
    settings = ClusterSettings(max_clusters=max_clusters, choose_k=choose_k)
    clustering = cluster_answers(graph, answers, method, settings)
    if as_json:
        print_json(clustering_to_json(clustering, answers))
    else:
        _print_overview(clustering, answers, show_all)


def _searched(keywords: list[str], files: list[Path], top: int) -> tuple["Graph", Sequence["Tree"]]:
    from core.klustree import search
    from treejury.graphs import read_with_notices

    if not keywords or not files:
        raise InputError(
            "Give a graph and some keywords, as in: treejury clusters -g films.tsv Carter Depp"
        )
    notice_files_among(keywords)
    graph = read_with_notices(files)
    with progress() as say:
        say("Searching")
        answers = search(graph, keywords, top)
    if not answers:
        notice("Every keyword has a match, but no tree joins them all. Try fewer keywords.")
    return graph, answers


def _adopted(path: Path, files: list[Path], top: int | None) -> tuple["Graph", Sequence["Tree"]]:
    from core.klustree import adopt_answers
    from core.klustree.settings import MAX_ANSWERS
    from core.trees.json_form import trees_from_json
    from treejury.graphs import read_with_notices

    trees = trees_from_json(path)[:top]
    if len(trees) > MAX_ANSWERS:
        raise InputError(
            f"{path}: {len(trees):,} trees are too many. Add --top {MAX_ANSWERS} for the first."
        )
    graph = read_with_notices(files) if files else None
    try:
        return adopt_answers(trees, graph)
    except InputError as error:
        raise InputError(f"{path}, {error}") from None


def _print_overview(clustering: "Clustering", answers: Sequence["Tree"], show_all: bool) -> None:
    from core.klustree import captions

    groups = clustering.clusters
    print(f"{many(len(answers), 'answer')} in {many(len(groups), 'cluster')}")
    for number, (group, caption) in enumerate(zip(groups, captions(groups, answers), strict=True)):
        print(f"\nCluster {number + 1} ({many(len(group), 'answer')}): {caption}")
        shown = group if show_all else group[:1]
        for index in shown:
            first, *rest = _outline(answers[index])
            print(f"{index + 1:>5}. {first}", *(f"{'':7}{line}" for line in rest), sep="\n")
        if hidden := group[len(shown) :]:
            print(f"{'':7}(also {', '.join(str(index + 1) for index in hidden)})")


def _outline(tree: "Tree") -> Iterator[str]:
    """A line per entity, indented below the one that it hangs from."""

    def below(at: str, parent: str | None, indent: str) -> Iterator[str]:
        for relation, outward, to in tree.branches(at, parent):
            arrow = f"-{relation}->" if outward else f"<-{relation}-"
            yield f"{indent}{arrow} {tree.node[to].label}"
            yield from below(to, at, indent + "    ")

    yield tree.node[tree.centres[0]].label
    yield from below(tree.centres[0], None, "  ")
