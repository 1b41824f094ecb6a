"""GraphML, Gephi's GEXF, Cytoscape's XGMML and GML, each as a networkx graph.

networkx's own readers of the first two drop edges that share an id, and give no lines in errors.
"""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import networkx as nx

from core.errors import InputError


def graphml_network(root: Any, path: Path) -> Any:
    """All graphs in the file as one. An undirected edge leads the way that it was written."""
    keys = {key.get("id"): key for key in root.iter("{*}key")}
    defaults = {kind: _defaults(keys, kind) for kind in ("node", "edge")}
    return _network(root, path, lambda kind, element: defaults[kind] | _attributes(element, keys))


def gexf_network(root: Any, path: Path) -> Any:
    declared = {
        (group.get("class"), each.get("id")): each
        for group in root.iter("{*}attributes")
        for each in group.iterfind("{*}attribute")
    }

    def attributes(kind: str, element: Any) -> dict[str, str]:
        given = {
            each.get("for") or each.get("id"): each.get("value")
            for each in element.iterfind("{*}attvalues/{*}attvalue")
        }
        values = {
            each.get("title") or id_: given.get(id_, each.findtext("{*}default"))
            for (of, id_), each in declared.items()
            if of == kind
        }
        return {name: element.get(name) for name in ("label", "kind")} | values

    return _network(root, path, attributes)


def xgmml_network(root: Any, path: Path) -> Any:
    def attributes(_: str, element: Any) -> dict[str, str]:
        given = {each.get("name"): each.get("value") for each in element.iterfind("{*}att")}
        # An edge's label is "A (binds) B".
        return given if "interaction" in given else {"label": element.get("label")} | given

    return _network(root, path, attributes)


def gml_network(text: str, path: Path) -> Any:
    """An undirected edge leads the way that it was written, and edges may be parallel."""
    text = re.sub(r"(?m)^[ \t]*(directed|multigraph)[ \t]+\d[ \t]*$", "", text)
    text = re.sub(r"\bgraph(\s*)\[", r"graph\1[ directed 1 multigraph 1 ", text, count=1)
    try:
        return nx.parse_gml(text, label=None)
    except Exception as error:  # networkx lets through whatever a wrong type of value raises.
        cause = str(error)[:200].rstrip(".")
        raise InputError(f"{path}: this is not valid GML: {cause}. Correct it there.") from None


def _network(root: Any, path: Path, attributes: Callable[[str, Any], dict[str, str]]) -> Any:
    network = nx.MultiDiGraph()
    for element in root.iter("{*}node", "{*}edge", "{*}hyperedge"):
        kind, place = element.tag.rpartition("}")[2], f"{path}, line {element.sourceline}"
        if kind == "hyperedge":
            raise InputError(f"{place}: a hyperedge makes no arc. Write it as a node with edges.")
        needed = ("id",) if kind == "node" else ("source", "target")
        ends = [element.get(name) for name in needed]
        if not all(ends):
            raise InputError(f"{place}: this element needs {' and '.join(needed)}. Add them.")
        add = network.add_nodes_from if kind == "node" else network.add_edges_from
        add([(*ends, attributes(kind, element))])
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
