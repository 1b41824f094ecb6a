"""Graphs in XML: RDF/XML and GraphML."""

import io
import re
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any

from lxml import etree
from pyoxigraph import RdfFormat, parse

from core.errors import InputError
from core.files import MAX_TEXT_BYTES, open_binary, read_text
from core.graph.formats.network import network_statements
from core.graph.formats.rdf import read_rdf, syntax_error
from core.graph.options import ReadOptions
from core.graph.statements import Statements
from core.graph.vocabulary import OWL, RDF

_START_TAG = re.compile(rb"<[^/]")


def read_markup(path: Path, options: ReadOptions, scope: int) -> Statements:
    root = _root(path, options)
    if etree.QName(root).localname == "graphml":
        from core.graph.formats.graphml import graphml_network  # networkx is slow to import.

        return network_statements(graphml_network(root, path), options, scope)
    if root.tag == f"{{{OWL}}}Ontology" and f"{{{RDF}}}about" not in root.attrib:
        raise InputError(f"{path}: this is OWL/XML. Save the ontology as RDF/XML or Turtle.")
    if RDF not in root.nsmap.values():
        raise InputError(
            f"{path}: this XML is neither RDF/XML nor GraphML. "
            "Save the graph as one of those, or search the file with `treejury xml`."
        )
    plain = etree.tostring(root, encoding="utf-8")
    try:
        return read_rdf(io.BytesIO(plain), RdfFormat.RDF_XML, path, options, scope)
    except SyntaxError as error:
        raise syntax_error(path, _line_of_error(root, plain), RdfFormat.RDF_XML, error) from None


def _root(path: Path, options: ReadOptions) -> Any:
    """lxml knows every encoding, expands entities within bounds and opens no other file."""
    with open_binary(path, MAX_TEXT_BYTES) as file:
        data = file.read()
    declares_encoding = re.match(rb"\s*<\?xml[^>]*encoding\s*=\s*.(?!utf)", data, re.IGNORECASE)
    parser = etree.XMLParser(
        encoding=None if declares_encoding else "utf-8", remove_comments=True, remove_pis=True
    )
    if not declares_encoding:
        data = read_text(path, options.encoding).encode()
    stripped = data.lstrip()
    try:
        return etree.fromstring(stripped, parser)
    except etree.XMLSyntaxError as error:
        line = (error.lineno or 1) + data.count(b"\n", 0, len(data) - len(stripped))
        cause = re.sub(r", line \d+, column \d+$", "", error.msg).strip().rstrip(".")
        raise InputError(
            f"{path}, line {line}: this is not valid XML: {cause}. Correct it there."
        ) from None


def _line_of_error(root: Any, plain: bytes) -> int | None:
    """The RDF/XML parser gives no line, so it is fed a tag at a time until it stops."""
    feed = _TagByTag(plain)
    with suppress(SyntaxError):
        for _ in parse(feed, RdfFormat.RDF_XML, base_iri="file:///", lenient=True):
            pass
    opened = len(_START_TAG.findall(plain, 0, feed.tell()))
    element = next(islice(root.iter(), max(opened - 1, 0), None), root)
    return int(element.sourceline) if element.sourceline else None


class _TagByTag(io.BytesIO):
    def __init__(self, data: bytes) -> None:
        super().__init__(data)
        self.data = data

    def read(self, size: int | None = -1) -> bytes:
        to_tag_end = self.data.find(b">", self.tell()) + 1 - self.tell()
        return super().read(min(to_tag_end, size) if size and size > 0 else to_tag_end)
