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
        attributes = defaults[kind] | _attributes(element, keys)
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


def _attributes(element: Any, keys: dict[str, Any]) -> dict[str, str]:
    # Neo4j writes these on the element itself, and uses keys that it never declares.
    attributes = {name: element.get(name) for name in ("labels", "label") if element.get(name)}
    for data in element.iterfind("{*}data"):
        key = data.get("key")
        # yEd keeps a label among the drawing's details.
        drawn = [
            text
            for label in data.iter("{*}NodeLabel", "{*}EdgeLabel", "{*}Label.Text", "{*}Label")
            if (text := (label.get("Text") or label.text or "").strip())
        ]
        if drawn:
            attributes.setdefault("label", drawn[0])
        else:
            attributes[_name(keys[key]) if key in keys else key] = data.text
    return attributes
