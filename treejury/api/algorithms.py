"""The graph algorithms, on files or on a networkx graph."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from pydantic import BaseModel, ValidationError

from core import klustree
from core.associations import AssociationSettings, mine, select
from core.associations.json_form import summaries_to_json
from core.errors import InputError
from core.graph import Graph, graph_from_networkx, read_graph
from core.klustree.json_form import clustering_to_json
from treejury.api.values import File, as_printed, checked_network, listed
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
    settings, read = _checked(klustree.ClusterSettings, top=top), _graph(graph)
    found = klustree.search(read, listed(keywords), settings.top)
    clustering = klustree.cluster_answers(read, found, method, settings)
    return as_printed(clustering_to_json(clustering, found))


def associations(
    graph: "networkx.Graph | File | Sequence[File]",
    entities: Iterable[str],
    *,
    diameter: int = 4,
    min_count: int = 5,
    k: int = 5,
) -> dict[str, Any]:
    """Summarizes how entities are connected. Returns what `treejury associations --json` prints."""
    settings = _checked(AssociationSettings, diameter=diameter, min_count=min_count, k=k)
    read = _graph(graph)
    mined = mine(read, listed(entities), settings)
    summaries = {name: select(read, mined.patterns, name, settings) for name in ("div", "freq")}
    return as_printed(summaries_to_json(mined, summaries))


def _graph(given: Any) -> Graph:
    files = [given] if isinstance(given, str | os.PathLike) else given
    if isinstance(files, list | tuple) and all(isinstance(f, str | os.PathLike) for f in files):
        graph = read_graph([Path(file) for file in files])
    else:
        graph = graph_from_networkx(checked_network(given))
    notice(*graph.notices)
    return graph


def _checked(kind: type[_Settings], **values: object) -> _Settings:
    try:
        return kind(**values)
    except ValidationError as error:
        fault = error.errors()[0]
        raise InputError(f"{fault['loc'][0]} = {fault['input']!r}: {fault['msg']}.") from None
