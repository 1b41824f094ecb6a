"""The statements of a networkx graph, from the attributes of its nodes and edges."""

import re
from collections import Counter
from dataclasses import replace
from typing import Any

from core.errors import InputError
from core.graph.formats.attributes import (
    NODES_SAMPLED,
    UNNAMED_RELATION,
    Roles,
    classes_in,
    first,
    names_notices,
    stated,
    unnamed_edges_notices,
)
from core.graph.options import ReadOptions
from core.graph.statements import Collector, Statements

_SERIAL_NUMBER = re.compile(r"n?\d+")


def network_statements(
    network: Any, options: ReadOptions, scope: int = 0, roles: Roles | None = None
) -> Statements:
    nodes = list(network.nodes(data=True))
    sample = [(str(node), each) for node, each in nodes[:: len(nodes) // NODES_SAMPLED + 1]]
    present = frozenset(key for _, attributes in sample for key in stated(attributes))
    roles = roles or Roles.among(sample, options.names)

    collector = Collector(options.language)
    identifiers = _identifiers(network, scope, roles)
    for node, attributes in nodes:
        for class_ in classes_in(first(attributes, roles.classes)):
            collector.link(identifiers[node], "type", class_)
        label = first(attributes, roles.names)
        collector.value(identifiers[node], "label", "" if label is None else str(label))

    unnamed = 0
    for source, target, attributes in network.edges(data=True):
        relation = first(attributes, roles.relations)
        unnamed += relation is None
        name = UNNAMED_RELATION if relation is None else str(relation).strip()
        collector.link(identifiers[source], name, identifiers[target])

    notices = [*unnamed_edges_notices(unnamed), *names_notices(roles, present, options.names)]
    if not network.is_directed():
        notices.append(
            "The graph is undirected: each arc leads from the node that was added first."
        )
    return replace(collector.statements(), attributes=present).with_notices(*notices)


def _identifiers(network: Any, scope: int, roles: Roles) -> dict[Any, str]:
    """Node n0 of one file is not node n0 of the next."""
    identifiers = {
        node: f"{node}.{scope}"
        if scope and _SERIAL_NUMBER.fullmatch(str(node)) and first(attributes, roles.names)
        else str(node)
        for node, attributes in network.nodes(data=True)
    }
    for identifier, count in Counter(identifiers.values()).items():
        if count > 1:
            raise InputError(f'{count} nodes are written "{identifier}". Give each its own name.')
    return identifiers
