"""The graph algorithms, on files, a study file's data or a networkx graph."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from pydantic import BaseModel, ValidationError

from core import klustree
from core.associations import AssociationSettings, explore
from core.associations.json_form import summaries_to_json
from core.errors import InputError
from core.graph import Graph, graph_from_networkx
from core.klustree.json_form import clustering_to_json
from core.verbalize import Lexicon
from treejury.api.values import File, as_printed, checked_network, listed
from treejury.graphs import open_graph
from treejury.terminal import notice

if TYPE_CHECKING:
    import networkx

_Settings = TypeVar("_Settings", bound=BaseModel)


def clusters(
    graph: "networkx.Graph | File | Sequence[File]",
    keywords: Iterable[str],
    *,
    method: str = "lm",
    top: int = 25,
) -> dict[str, Any]:
    """Searches a graph and clusters the answers. Returns what `treejury clusters --json` prints."""
    settings, terms = _checked(klustree.ClusterSettings, top=top), listed(keywords)
    read, lexicon = _graph(graph)
    found, merged = klustree.search_and_merge(read, terms, settings.top)
    groups = klustree.overview(read, merged, settings, lexicon)
    clustering = klustree.cluster_answers(read, found, method, settings)
    return as_printed(clustering_to_json(clustering, found, groups))


def associations(
    graph: "networkx.Graph | File | Sequence[File]",
    entities: Iterable[str],
    *,
    diameter: int | None = None,
    min_count: int = 5,
    k: int = 5,
) -> dict[str, Any]:
    """Summarizes how entities are connected. Returns what `treejury associations --json` prints.

    With no `diameter`, it is the largest up to 4 that fits the limits.
    """
    given = {} if diameter is None else {"diameter": diameter}
    settings = _checked(AssociationSettings, **given, min_count=min_count, k=k)
    read, lexicon = _graph(graph)
    found = explore(read, listed(entities), settings)
    notice(*found.notices)
    return as_printed(summaries_to_json(found, lexicon))


def _graph(given: Any) -> tuple[Graph, Lexicon]:
    files = [given] if isinstance(given, str | os.PathLike) else given
    if isinstance(files, list | tuple) and all(isinstance(f, str | os.PathLike) for f in files):
        graph, lexicon = open_graph([Path(file) for file in files])
    else:
        graph, lexicon = graph_from_networkx(checked_network(given)), Lexicon()
    notice(*graph.notices)
    return graph, lexicon


def _checked(kind: type[_Settings], **values: object) -> _Settings:
    try:
        return kind(**values)
    except ValidationError as error:
        fault = error.errors()[0]
        raise InputError(f"{fault['loc'][0]} = {fault['input']!r}: {fault['msg']}.") from None
