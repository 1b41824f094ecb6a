"""Graphs in JSON: JSON-LD, lists of nodes and edges, rows of triples, and maps from ids."""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from core.errors import InputError
from core.files import Grid, grid_of_objects, json_values, read_text
from core.graph.formats.edge_columns import ends_in
from core.graph.formats.joining import Listing, Part
from core.graph.formats.json_networks import Network, as_object, from_gremlin, network_in
from core.graph.formats.rdf import read_json_ld, unpacked_name
from core.graph.formats.tables import table_parts
from core.graph.options import ReadOptions

MOST_KEYS_OF_AN_EDGE = 30
_KEYWORD = re.compile(r'"@(context|id|graph|type)"\s*:')


def read_json_parts(path: Path, options: ReadOptions, scope: int) -> list[Part]:
    text = read_text(path, options.encoding)
    values = list(json_values(text, path))
    if network := from_gremlin(values):
        return _network(network, path, options)
    if _KEYWORD.search(text) or unpacked_name(path).lower().endswith(".jsonld"):
        return [read_json_ld(text, path, options, scope)]
    values = _bindings(values)
    if network := network_in(values, path):
        return _network(network, path, options)
    if len(values) == 1 and isinstance(whole := values[0][1], dict):
        is_map = text.lstrip().startswith("{") and whole and '"bindings"' not in text
        if is_map and not (ends_in(list(whole)) and len(whole) < MOST_KEYS_OF_AN_EDGE):
            return [_map(whole, path)]
    if len(values) == 1 and isinstance(values[0][1], list):
        values = _numbered(values[0][1])
    return table_parts(_grid([(line, as_object(value)) for line, value in values], path), options)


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


def _network(network: Network, path: Path, options: ReadOptions) -> list[Part]:
    parts = table_parts(_grid(_numbered(network.edges), path), options) if network.edges else []
    if not network.nodes:
        return parts
    grid = _grid(_numbered(network.nodes), path)
    return [*parts, Listing(grid.only(slice(1, None)), tuple(grid.row(0)))]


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
