"""Graphs in XML: RDF/XML, GraphML, GEXF and XGMML."""

import io
import re
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any
from urllib.parse import urljoin
from xml.parsers.expat import ExpatError

from lxml import etree
from pyoxigraph import RdfFormat, parse

from core.errors import InputError
from core.files import MAX_TEXT_BYTES, open_binary, read_text
from core.graph.formats.network import network_statements
from core.graph.formats.rdf import base_of, read_rdf, syntax_error
from core.graph.options import ReadOptions
from core.graph.statements import Statements
from core.graph.vocabulary import OWL, RDF
from core.xmlsearch.encoding import read_markup as read_declared
from core.xmlsearch.reader import self_contained

_START_TAG = re.compile(rb"<[^/]")
_BASE = "{http://www.w3.org/XML/1998/namespace}base"
_LIMITS = {
    "Excessive depth": "elements are nested over 256 deep, which is the limit. "
    "Look for tags that are never closed, or flatten the document.",
    "amplification|entity nesting": "its entities expand to far more text than the file holds. "
    "Write their text out.",
    "XML_PARSE_HUGE|too long": "a text or an attribute is over 10 MB, which is the limit. "
    "Look for a quote that is never closed, or shorten it.",
}


def read_markup(path: Path, options: ReadOptions, scope: int) -> Statements:
    root = _root(path, options)
    name = "xgmml" if root.tag.endswith("XGMML}graph") else root.tag.rpartition("}")[2]
    if name in ("graphml", "gexf", "xgmml"):
        from core.graph.formats import network_files  # networkx is slow to import.

        read = {
            "graphml": network_files.graphml_network,
            "gexf": network_files.gexf_network,
            "xgmml": network_files.xgmml_network,
        }[name]
        return network_statements(read(root, path), options, scope)
    if root.tag == f"{{{OWL}}}Ontology" and f"{{{RDF}}}about" not in root.attrib:
        raise InputError(f"{path}: this is OWL/XML. Save the ontology as RDF/XML or Turtle.")
    if RDF not in root.nsmap.values():
        raise InputError(
            f"{path}: this XML is neither RDF/XML nor GraphML nor GEXF. "
            "Save the graph as one of those, or search the file with `treejury xml`."
        )
    _simplify(root, path)
    plain = etree.tostring(root, encoding="utf-8")
    try:
        return read_rdf(io.BytesIO(plain), RdfFormat.RDF_XML, path, options, scope)
    except SyntaxError as error:
        raise syntax_error(path, _line_of_error(root, plain), RdfFormat.RDF_XML, error) from None


def _root(path: Path, options: ReadOptions) -> Any:
    """lxml expands entities within bounds and opens no other file."""
    with open_binary(path, MAX_TEXT_BYTES) as file:
        data = file.read()
    declares_encoding = re.match(rb"\s*<\?xml[^>]*encoding\s*=\s*.(?!utf)", data, re.IGNORECASE)
    data = (
        read_declared(path) if declares_encoding else read_text(path, options.encoding)
    ).encode()
    if re.search(rb"<!ENTITY\s+%", data):  # lxml takes these for other files, and skips them.
        data = _with_parameter_entities(data, path)
    stripped = data.lstrip()
    parser = etree.XMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, recover=True)
    root = None
    with suppress(etree.XMLSyntaxError):
        root = etree.fromstring(stripped, parser)
    log: Any = parser.error_log
    # A namespace of RDF is an IRI, which may have accents.
    error = next(
        (each for each in log.filter_from_errors() if each.type_name != "WAR_NS_URI"), None
    )
    if error is None and root is not None:
        return root
    line = (error.line if error else 1) + data.count(b"\n", 0, len(data) - len(stripped))
    cause = error.message.strip().rstrip(".") if error else "it is empty"
    known = (words for pattern, words in _LIMITS.items() if re.search(pattern, cause))
    raise InputError(
        f"{path}, line {line}: {next(known, f'this is not valid XML: {cause}. Correct it there.')}"
    )


def _with_parameter_entities(data: bytes, path: Path) -> bytes:
    data = re.sub(rb"^\s*<\?xml\s[^<>]*\?>", lambda found: b"\n" * found[0].count(b"\n"), data)
    with suppress(ExpatError):  # lxml will report it.
        data, faults = self_contained(data, path)
        if faults:
            raise InputError(f"{faults[0].rstrip('.')}. Declare every entity in the file itself.")
    return data


def _simplify(root: Any, path: Path) -> None:
    """Oxigraph keeps a literal's tags, refuses an empty one, and resolves no base in a base."""
    for element in root.xpath("//*[@rdf:parseType='Literal']", namespaces={"rdf": RDF}):
        element.text = "".join(element.itertext())
        del element[:], element.attrib[f"{{{RDF}}}parseType"]
    for element in root.xpath("//*[@xml:base]"):
        outer = (each.get(_BASE) for each in element.iterancestors() if each.get(_BASE))
        if ":" not in element.get(_BASE):
            element.set(_BASE, urljoin(next(outer, base_of(path)), element.get(_BASE)))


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
