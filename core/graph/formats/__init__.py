"""Tells a file's format and reads its statements."""

import re
from pathlib import Path

from core.errors import InputError
from core.files import open_binary, read_text
from core.graph.formats import rdf
from core.graph.formats.joining import Part
from core.graph.formats.json_graphs import read_json_parts
from core.graph.formats.markup import read_markup
from core.graph.formats.network import network_statements
from core.graph.formats.tables import read_sif, read_table_parts
from core.graph.options import ReadOptions

TABLE_SUFFIXES = {".csv", ".tsv", ".tab", ".psv", ".xlsx"}
MARKUP_SUFFIXES = {".rdf", ".rdfs", ".owl", ".xml", ".graphml", ".gexf", ".xgmml"}
_AS_GRAPHML = "Open it in {}, and save it as GraphML"
_NOT_READ = {
    **dict.fromkeys((".net", ".gdf", ".dot", ".gv", ".gephi"), _AS_GRAPHML.format("Gephi")),
    ".tgf": _AS_GRAPHML.format("yEd"),
    ".cys": _AS_GRAPHML.format("Cytoscape"),
    ".obo": "Use the ontology's OWL or JSON file",
    ".cypher": "Load it into Neo4j, and export it as CSV, JSON or GraphML",
}

_MARKUP = re.compile(r"\s*<(\?xml|!|([\w.-]+:)?[\w.-]+\s|(rdf:RDF|graphml|gexf)>)")
_TURTLE = re.compile(
    r"(\s*#.*\n)*+\s*(@prefix|@base|(prefix\s+\S*:|base)\s*<|(<\S*>|_:\S+) +(<|a ))", re.I
)
_JSON = re.compile(r'[\s\[]*\{\s*"')


def read_parts(path: Path, options: ReadOptions, scope: int) -> list[Part]:
    """The name decides where it can, else the content. Blank nodes belong to one `scope`."""
    suffix = Path(rdf.unpacked_name(path)).suffix.lower()
    if suffix in TABLE_SUFFIXES:
        return read_table_parts(path, options)
    if suffix == ".sif":
        return [read_sif(path, options)]
    start = _start(path)
    if _MARKUP.match(start):
        return [read_markup(path, options, scope)]
    if suffix == ".gml":
        from core.graph.formats.network_files import gml_network  # networkx is slow to import.

        network = gml_network(read_text(path, options.encoding), path)
        return [network_statements(network, options, scope)]
    if suffix in rdf.JSON_SUFFIXES or _JSON.match(start):
        return read_json_parts(path, options, scope)
    if suffix in rdf.TEXT_FORMATS or _TURTLE.match(start):
        return [rdf.read_rdf_text(path, suffix, options, scope)]
    if suffix in MARKUP_SUFFIXES:
        return [read_markup(path, options, scope)]
    if suffix in _NOT_READ and start.partition("\n")[0].count("\t") != 2:
        raise InputError(f"{path}: {suffix} files are not read. {_NOT_READ[suffix]}.")
    return read_table_parts(path, options)


def _start(path: Path) -> str:
    """Its ASCII characters, which tell the formats apart in any encoding."""
    with open_binary(path) as file:
        return file.read(8_000).decode("ascii", "ignore").replace("\0", "")
