"""The statements of a networkx graph, from the attributes that its nodes and edges usually have."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import Any

from core.errors import InputError
from core.graph.options import ReadOptions
from core.graph.statements import Collector, Statements

LABEL_KEYS = ("label", "name", "title")
CLASS_KEYS = ("type", "class", "kind", "labels", "labelv")
RELATION_KEYS = ("relation", "predicate", "label", "type", "labele", "name")
UNNAMED_RELATION = "relatedTo"

_SERIAL_NUMBER = re.compile(r"n?\d+")


def network_statements(network: Any, options: ReadOptions, scope: int = 0) -> Statements:
    collector = Collector(options.language)
    identifiers = _identifiers(network, scope)
    for node, attributes in network.nodes(data=True):
        for class_ in _classes(_first(attributes, CLASS_KEYS)):
            collector.link(identifiers[node], "type", class_)
        label = _first(attributes, LABEL_KEYS)
        collector.value(identifiers[node], "label", "" if label is None else str(label))

    unnamed = 0
    for source, target, attributes in network.edges(data=True):
        relation = _first(attributes, RELATION_KEYS)
        unnamed += relation is None
        name = UNNAMED_RELATION if relation is None else str(relation).strip()
        collector.link(identifiers[source], name, identifiers[target])

    notices = []
    if unnamed:
        notices.append(f'Edges with no "relation", called {UNNAMED_RELATION}: {unnamed:,}.')
    if not network.is_directed():
        notices.append(
            "The graph is undirected: each arc leads from the node that was added first."
        )
    return collector.statements().with_notices(*notices)


def _identifiers(network: Any, scope: int) -> dict[Any, str]:
    """Node n0 of one file is not node n0 of the next."""
    identifiers = {
        node: f"{node}.{scope}"
        if scope and _SERIAL_NUMBER.fullmatch(str(node)) and _first(attributes, LABEL_KEYS)
        else str(node)
        for node, attributes in network.nodes(data=True)
    }
    for identifier, count in Counter(identifiers.values()).items():
        if count > 1:
            raise InputError(f'{count} nodes are written "{identifier}". Give each its own name.')
    return identifiers


def _first(attributes: Mapping[Any, Any], keys: tuple[str, ...]) -> Any:
    # "nan" is how pandas leaves a gap, and Gephi gives every edge the type "Directed".
    stated = {
        str(key).lower(): value
        for key, value in attributes.items()
        if value is not None and str(value).strip() not in ("", "nan", "Directed", "Undirected")
    }
    return next((stated[key] for key in keys if key in stated), None)


def _classes(value: Any) -> list[str]:
    if isinstance(value, list | tuple | set | frozenset):
        return [str(each) for each in value]
    text = "" if value is None else str(value).strip()
    # Neo4j writes ":Person:Actor".
    return list(filter(None, text.split(":") if text.startswith(":") else [text]))
