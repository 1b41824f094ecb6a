"""Graphs in JSON: JSON-LD, lists of nodes and edges, rows of triples, and maps from ids."""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from core.errors import InputError
from core.files import Grid, grid_of_objects, json_values, read_text
from core.graph.formats.joining import Listing, Part
from core.graph.formats.rdf import read_json_ld, unpacked_name
from core.graph.formats.tables import table_parts
from core.graph.options import ReadOptions

_KEYWORD = re.compile(r'"@(context|id|graph|type)"\s*:')
_EDGES = ("edges", "links", "relationships", "rels")
_WRAPPERS = ("data", "properties", "attributes")


def read_json_parts(path: Path, options: ReadOptions, scope: int) -> list[Part]:
    text = read_text(path, options.encoding)
    values = list(json_values(text, path))
    if _KEYWORD.search(text) or unpacked_name(path).lower().endswith(".jsonld"):
        return [read_json_ld(text, path, options, scope)]
    values = _bindings(values)
    if len(values) == 1 and isinstance(whole := values[0][1], dict):
        inner = whole.get("elements") or whole.get("graph")
        whole = inner if isinstance(inner, dict) and "nodes" in inner else whole
        edges = next((whole[key] for key in _EDGES if isinstance(whole.get(key), list)), None)
        if isinstance(whole.get("nodes"), list) and edges is not None:
            return _network(_numbered(whole["nodes"]), _numbered(edges), path, options)
        if isinstance(whole.get("nodes"), list):
            raise InputError(f'{path}: it has "nodes" but no "edges" or "links". Add them.')
        if text.lstrip().startswith("{") and whole and '"bindings"' not in text:
            return [_map(whole, path)]
    if len(values) == 1 and isinstance(values[0][1], list):
        values = _numbered(values[0][1])
    if values and all(isinstance(value, list) and len(value) == 3 for _, value in values):
        values = [(line, dict(zip("spo", value, strict=True))) for line, value in values]
    grid = _grid(values, path)
    if {value.get("type") in ("node", "relationship") for _, value in values} == {True}:
        # Neo4j's APOC writes a line for each.
        nodes = [(n, {**value, "type": None}) for n, value in values if value["type"] == "node"]
        edges = [(n, {**value, "type": None}) for n, value in values if value["type"] != "node"]
        return _network(nodes, edges, path, options)
    return table_parts(grid, options)


def _bindings(values: list[tuple[int, Any]]) -> list[tuple[int, Any]]:
    """The results of a SPARQL query become rows, with literals as its TSV writes them."""
    match values:
        case [(_, {"results": {"bindings": [*rows]}})] if all(isinstance(r, dict) for r in rows):
            return _numbered([{key: _term(term) for key, term in row.items()} for row in rows])
    return values


def _term(term: Any) -> Any:
    match term:
        case {"type": "literal" | "typed-literal", "value": str(text)}:
            language = term.get("xml:lang")
            return json.dumps(text, ensure_ascii=False) + (f"@{language}" if language else "^^text")
        case {"type": kind, "value": str(text)}:
            return f"_:{text}" if kind == "bnode" else text
    return term


def _numbered(values: list[Any]) -> list[tuple[int, Any]]:
    return list(enumerate(values, 1))


def _network(
    nodes: Sequence[tuple[int, Any]],
    edges: Sequence[tuple[int, Any]],
    path: Path,
    options: ReadOptions,
) -> list[Part]:
    """As networkx, D3, Cytoscape, Gephi and Neo4j write it."""
    plain_nodes, plain_edges = ([(n, _unwrapped(v, path)) for n, v in e] for e in (nodes, edges))
    for index, (_, node) in enumerate(plain_nodes):  # Without ids, D3 goes by position.
        node["~id"] = node.pop("id", None) or node.pop("key", None) or str(index)
    for _, edge in plain_edges:
        for key, end in (("start", "~from"), ("end", "~to")):
            if isinstance(edge.get(key), dict):
                edge[end] = edge.pop(key).get("id")
    parts = table_parts(_grid(plain_edges, path), options)
    return [*parts, Listing.of(_grid(plain_nodes, path))] if nodes else parts


def _unwrapped(value: Any, path: Path) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise InputError(f'{path}: write each node and edge as an object, such as {{"id": "a"}}.')
    inner = [value[key] for key in _WRAPPERS if isinstance(value.get(key), dict)]
    outer = {key: cell for key, cell in value.items() if key not in _WRAPPERS and cell is not None}
    return {key: cell for each in (*inner, outer) for key, cell in each.items()}


def _map(whole: dict[str, Any], path: Path) -> Listing:
    """From ids to names, to classes, or to objects that have them."""
    entries = _numbered(list(whole.items()))
    if all(isinstance(value, dict) for value in whole.values()):
        grid = _grid([(n, {"~id": id_, **value}) for n, (id_, value) in entries], path)
        return Listing(grid.only(slice(1, None)), tuple(grid.row(0)), makes_entities=False)
    pairs = [
        (n, {"id": id_, "value": each})
        for n, (id_, value) in entries
        for each in (value if isinstance(value, list) else [value])
    ]
    return Listing(_grid(pairs, path).only(slice(1, None)), makes_entities=False)


def _grid(values: Sequence[tuple[int, Any]], path: Path) -> Grid:
    objects = bool(values) and all(isinstance(value, dict) for _, value in values)
    if not objects or len(grid := grid_of_objects(values, path)) < 2:
        raise InputError(
            f'{path}: this JSON holds no graph. Give JSON-LD, lists of "nodes" and "edges", '
            "or a table of triples."
        )
    return grid
