"""GraphML. networkx's own reader drops edges that share an id, and gives no lines in errors."""

from pathlib import Path
from typing import Any

import networkx as nx

from core.errors import InputError


def graphml_network(root: Any, path: Path) -> Any:
    """All graphs in the file as one. An undirected edge leads the way that it was written."""
    network = nx.MultiDiGraph()
    keys = {key.get("id"): key for key in root.iter("{*}key")}
    defaults = {kind: _defaults(keys, kind) for kind in ("node", "edge")}
    for element in root.iter("{*}node", "{*}edge", "{*}hyperedge"):
        kind, place = element.tag.rpartition("}")[2], f"{path}, line {element.sourceline}"
        if kind == "hyperedge":
            raise InputError(f"{place}: a hyperedge makes no arc. Write it as a node with edges.")
        needed = ("id",) if kind == "node" else ("source", "target")
        ends = [element.get(name) for name in needed]
        if not all(ends):
            raise InputError(f"{place}: this element needs {' and '.join(needed)}. Add them.")
        attributes = defaults[kind] | _attributes(element, keys, place)
        if kind == "node":
            network.add_nodes_from([(*ends, attributes)])
        else:
            network.add_edges_from([(*ends, attributes)])
    return network


def _name(key: Any) -> str:
    return str(key.get("attr.name") or key.get("id"))


def _defaults(keys: dict[str, Any], kind: str) -> dict[str, str]:
    return {
        _name(key): key.findtext("{*}default")
        for key in keys.values()
        if key.get("for", "all") in (kind, "all")
    }


def _attributes(element: Any, keys: dict[str, Any], place: str) -> dict[str, str]:
    attributes = {}
    for data in element.iterfind("{*}data"):
        if data.get("key") not in keys:
            raise InputError(f'{place}: no <key> declares "{data.get("key")}". Declare it.')
        # yEd keeps a label among the drawing's details.
        drawn = next(data.iter("{*}NodeLabel", "{*}EdgeLabel"), None)
        if drawn is None:
            attributes[_name(keys[data.get("key")])] = data.text
        else:
            attributes.setdefault("label", drawn.text)
    return attributes
