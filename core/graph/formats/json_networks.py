"""Finds the nodes and edges in the JSON of graph libraries and databases, as flat objects."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from core.errors import InputError
from core.graph.formats.edge_columns import ends_in

Object = dict[str, Any]
Values = Sequence[tuple[int, Any]]

_NODES = ("nodes", "vertices", "entities", "elements")
_EDGES = ("edges", "links", "relationships", "rels", "relations", "connections", "triples")
_AROUND_A_GRAPH = ("elements", "graph", "graphs", "data")
_WRAPPERS = ("data", "properties", "attributes", "metadata")
_IDS = ("id", "key", "_id", "identity")
_ends = lru_cache(ends_in)


class Network(NamedTuple):
    nodes: list[Object]
    edges: list[Object]


def network_in(values: Values, path: Path) -> Network | None:
    plain = [value for _, value in values]
    if len(plain) == 1 and isinstance(plain[0], dict):
        whole = _innermost(plain[0])
        nodes = next((whole[key] for key in _NODES if _holds_objects(whole.get(key))), None)
        if isinstance(nodes, dict):
            nodes = [{"id": id_, **node} for id_, node in nodes.items()]
        if (edges := _edges_in(whole, nodes)) is not None:
            return _flat(nodes or [], edges, path)
        if isinstance(whole.get("nodes"), list):
            raise InputError(f'{path}: it has "nodes" but no "edges" or "links". Add them.')
        plain = nodes or plain
    return _sorted_out(plain, path)


def from_gremlin(values: Values) -> Network | None:
    """GraphSON has an object for each vertex, with its edges in it."""
    vertices = [value for _, value in values]
    if len(vertices) == 1 and isinstance(vertices[0], dict):
        vertices = _listed(vertices[0].get("vertices", vertices))
    if not (_holds_objects(vertices) and any(isinstance(v.get("outE"), dict) for v in vertices)):
        return None
    network = Network([], [])
    for vertex in vertices:
        id_ = _untyped(vertex.get("id"))
        properties = {key: _untyped(each) for key, each in _items(vertex.get("properties"))}
        network.nodes.append({**properties, "~id": id_, "~label": vertex.get("label")})
        network.edges.extend(
            {"~from": id_, "~label": relation, "~to": _untyped(dict(_items(edge)).get("inV"))}
            for relation, edges in _items(vertex.get("outE"))
            for edge in _listed(edges)
        )
    return network


def as_object(value: Any) -> Any:
    """A triple may be a list."""
    is_triple = isinstance(value, list) and len(value) == 3
    return dict(zip("spo", value, strict=True)) if is_triple else value


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _items(value: Any) -> list[tuple[str, Any]]:
    return list(value.items()) if isinstance(value, dict) else []


def _holds_objects(value: Any) -> bool:
    members = list(value.values()) if isinstance(value, dict) else value
    return isinstance(members, list) and all(isinstance(each, dict) for each in members)


def _untyped(value: Any) -> Any:
    """Gremlin wraps a value with its type, and lists a property's values."""
    while True:
        match value:
            case [inner, *_] | {"@value": inner} | {"value": inner}:
                value = inner
            case _:
                return value


def _innermost(whole: Object) -> Object:
    for key in _AROUND_A_GRAPH:
        match _listed(whole.get(key)):
            case [dict(inner)] if inner.keys() & {*_NODES, *_EDGES}:
                return inner
    return whole


def _edges_in(whole: Object, nodes: list[Object] | None) -> list[Any] | None:
    if nodes and isinstance(rows := whole.get("adjacency"), list):  # As networkx writes it.
        return [
            {**edge, "id": None, "source": node.get("id"), "target": edge.get("id")}
            for node, row in zip(nodes, rows, strict=False)
            for edge in map(dict, map(_items, _listed(row)))
        ]
    lists = (whole[key] for key in _EDGES if isinstance(whole.get(key), list))
    # In a map from ids, "links" may be an id.
    return next((e for e in lists if "nodes" in whole or (e and not isinstance(e[0], str))), None)


def _sorted_out(values: list[Any], path: Path) -> Network | None:
    """Neo4j and Cytoscape put nodes and edges in one list."""
    if not (values and _holds_objects(values)):
        return None
    if all(value.get("type") in ("node", "relationship") for value in values):
        marked = [(value["type"] != "node", value | {"type": None}) for value in values]
    elif all(isinstance(value.get("data"), dict) for value in values):
        marked = [(bool(_ends((*value, *value["data"]))), value) for value in values]
    elif any(_returned(values[:1])):
        marked = [("start" in each, each) for each in _returned(values)]
    else:
        return None
    nodes, edges = ([each for mark, each in marked if mark == kind] for kind in (False, True))
    return _flat(nodes, edges, path)


def _returned(records: list[Any]) -> Iterator[Object]:
    """The nodes and relationships among the results of a query in Neo4j's browser."""
    waiting = [records]
    while waiting:
        value = waiting.pop()
        if isinstance(value, dict) and value.keys() >= {"identity", "properties"}:
            yield {key: cell for key, cell in value.items() if "elementid" not in key.lower()}
        elif isinstance(value, dict | list):
            waiting += reversed(value.values() if isinstance(value, dict) else value)


def _flat(nodes: list[Any], edges: list[Any], path: Path) -> Network:
    network = Network(
        [_unwrapped(node, path) for node in nodes], [_edge(edge, path) for edge in edges]
    )
    by_position = all(str(edge.get("source", "")).isdigit() for edge in network.edges)
    for position, node in enumerate(network.nodes):
        if key := next((key for key in _IDS if key in node), None):
            node["~id"] = node.pop(key)
        elif node.keys() >= {"kind", "identifier"}:
            node["~id"] = _id([node["kind"], node.pop("identifier")])
        elif by_position:  # Without ids, D3 goes by position.
            node["~id"] = str(position)
    return network


def _edge(written: Any, path: Path) -> Object:
    written = as_object(written)
    edge = _unwrapped(written, path)
    if edge.keys() >= {"start", "end"} and not _ends(tuple(written)):
        edge["~from"], edge["~to"] = edge.pop("start"), edge.pop("end")
    return edge | {end: _id(edge[end]) for end in _ends(tuple(edge)) or ()}


def _id(end: Any) -> Any:
    """An end may be the whole node or, in Hetionet, its class and number."""
    if isinstance(end, dict):
        return next((end[key] for key in (*_IDS, "name") if key in end), None)
    return "::".join(map(str, end)) if isinstance(end, list) else end


def _unwrapped(value: Any, path: Path) -> Object:
    if not isinstance(value, dict):
        raise InputError(f'{path}: write each node and edge as an object, such as {{"id": "a"}}.')
    inner = [value[key] for key in _WRAPPERS if isinstance(value.get(key), dict)]
    outer = {key: cell for key, cell in value.items() if key not in _WRAPPERS and cell is not None}
    if outer.get("_type") in ("vertex", "edge"):
        del outer["_type"]
    return {key: cell for each in (*inner, outer) for key, cell in each.items()}
