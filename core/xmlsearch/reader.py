"""Reads an XML file into a `Document`.

Expat does the parsing: unlike libxml2, it knows on which line a tag starts in a file of any length.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from core.errors import InputError
from core.files import open_binary
from core.xmlsearch.doctype import read_doctype
from core.xmlsearch.document import NO_PARENT, Document, Nodes
from core.xmlsearch.encoding import read_markup
from core.xmlsearch.entities import with_entities_declared

MAX_DEPTH = 200
MAX_PIECES = 1_000
"""Of text between tags. An element with more is a section, not a sentence."""

_INLINE = {"i", "b", "u", "em", "strong", "sub", "sup", "tt", "italic", "bold", "sc", "span", "hi"}
_BREAKS = {"br", "lb", "break", "p", "li", "note", "fn"}
_WORD_AND_SPACE = re.compile(r"\S ")
_TAG_NAME = re.compile(rb"<\S+")
_ATTRIBUTE = re.compile(rb"""\s+(?P<name>[^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')""")
_REMEDIES = {
    expat.errors.XML_ERROR_INVALID_TOKEN: "In text, write & as &amp; and < as &lt;.",
    expat.errors.XML_ERROR_TAG_MISMATCH: "Close each element before its parent.",
    expat.errors.XML_ERROR_NO_ELEMENTS: "Check that the file is not empty or cut short.",
    expat.errors.XML_ERROR_JUNK_AFTER_DOC_ELEMENT: "Put everything inside one root element.",
    expat.errors.XML_ERROR_AMPLIFICATION_LIMIT_BREACH: "Write the entities' text out.",
}


def is_document(path: Path) -> bool:
    """RDF/XML and GraphML are graphs, whatever they are called."""
    if not re.search(r"\.xml(\.gz|\.bz2)?$", path.name, re.IGNORECASE):
        return False
    with open_binary(path) as file:
        return not re.search(
            rb"<([\w.-]+:)?(RDF|graphml)[\s>]", file.read(8_000).replace(b"\0", b"")
        )


def read_document(path: Path) -> Document:
    """Read and index an XML file, which may be compressed."""
    try:
        markup, notices = self_contained(read_markup(path).encode(), path)
        nodes = _NodeReader(markup, path).read()
    except expat.ExpatError as error:
        cause = expat.errors.messages[error.code]
        remedy = _REMEDIES.get(cause, "Check that the file is XML, and correct that line.")
        raise InputError(f"{path}, line {error.lineno}: malformed XML: {cause}. {remedy}") from None
    return Document.indexed(nodes, notices)


def self_contained(markup: bytes, path: Path) -> tuple[bytes, list[str]]:
    """The file in UTF-8, line for line, with its DOCTYPE reduced to the entities that it uses."""
    doctype = read_doctype(markup, path)
    body = "\n" * markup.count(b"\n", 0, doctype.end) + markup[doctype.end :].decode()
    text, notices = with_entities_declared(body, doctype, path)
    return text.encode(), notices


@dataclass(slots=True)
class _Open:
    """An element whose end tag is still to come."""

    node: int
    start: int
    """Where its text begins among the pieces of the whole document's."""
    own_text: list[str] = field(default_factory=list)
    has_children: bool = False
    is_prose: bool = False
    """Whether its children stand within a sentence, as <i> does, and not after a name."""


class _NodeReader:
    def __init__(self, markup: bytes, path: Path) -> None:
        self.markup = markup
        self.path = path
        self.nodes = Nodes([], [], [], [])
        self.open_elements = [_Open(NO_PARENT, 0)]
        self.pieces: list[str] = []
        self.parser = expat.ParserCreate("utf-8")

    def read(self) -> Nodes:
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.CharacterDataHandler = self._text
        self.parser.EndElementHandler = self._end
        self.parser.Parse(self.markup, True)
        return self.nodes

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        line = self.parser.CurrentLineNumber
        if len(self.open_elements) > MAX_DEPTH:
            raise InputError(
                f"{self.path}, line {line}: elements are nested over {MAX_DEPTH} deep. "
                "Look for tags that are never closed, or flatten the document."
            )
        parent = self.open_elements[-1]
        element = self._add(parent.node, name, "", line)
        before = parent.own_text[-1] if parent.own_text else ""
        if self.nodes.labels[element] in _INLINE:
            parent.is_prose = True
        elif self.nodes.labels[element] in _BREAKS or before == " ":
            self.pieces.append(" ")
        if not parent.has_children:
            parent.is_prose |= bool(_WORD_AND_SPACE.match(before[-2:]))
        parent.own_text.append(" ")  # A child ends a word.
        parent.has_children = True
        self.open_elements.append(_Open(element, len(self.pieces)))
        for (attribute, value), at in zip(attributes.items(), self._lines(line), strict=False):
            if attribute.partition(":")[0] != "xmlns":
                self._add(element, attribute, " ".join(value.split()), at)

    def _text(self, text: str) -> None:
        element = self.open_elements[-1]
        element.own_text.append(text)
        self.pieces.append(text)
        if element.has_children and not text.isspace():
            element.is_prose = True

    def _end(self, _name: str) -> None:
        element = self.open_elements.pop()
        self.nodes.texts[element.node] = " ".join("".join(element.own_text).split())
        if element.is_prose and len(self.pieces) - element.start <= MAX_PIECES:
            whole = "".join(self.pieces[element.start :])
            self.nodes.with_inline[element.node] = " ".join(whole.split())

    def _add(self, parent: int, name: str, text: str, line: int) -> int:
        self.nodes.parents.append(parent)
        self.nodes.labels.append(name.rpartition(":")[2])
        self.nodes.texts.append(text)
        self.nodes.lines.append(line)
        return len(self.nodes.parents) - 1

    def _lines(self, tag_line: int) -> Iterator[int]:
        """The line of each attribute of the current tag, which Expat does not report."""
        line, counted = tag_line, self.parser.CurrentByteIndex
        found = _TAG_NAME.match(self.markup, counted)
        while found and (found := _ATTRIBUTE.match(self.markup, found.end())):
            line += self.markup.count(b"\n", counted, found.start("name"))
            counted = found.start("name")
            yield line
        while True:  # The tag came out of an entity, so it has no lines of its own.
            yield tag_line
