"""Reads a DOCTYPE for the one thing that search needs from it: the named entities.

This is the only place where a document can make us open another file, and only a DTD in the
document's own folder is ever opened. Expat itself opens nothing.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote
from xml.parsers import expat

from core.errors import InputError
from core.xmlsearch.encoding import read_markup

MAX_DTD_FILES = 200
MAX_COMPOUND_ENTITIES = 2000
"""Entities that refer to others. A far longer chain of them overflows older Expats' stack."""

_HAS_DOCTYPE = re.compile(rb"(?:\s|<!--.*?-->|<\?.*?\?>)*+<!DOCTYPE", re.DOTALL)
_REFERS = re.compile(r"[&%][^\s#&%;]+;")


@dataclass
class Doctype:
    end: int = 0
    """Where in the markup the rest of the document starts."""
    entities: dict[str, str | None] = field(default_factory=dict)
    """Each entity's replacement text, or None if it stands for another file."""
    unread: list[str] = field(default_factory=list)
    """For each DTD that could not be used, a clause that says why."""


def read_doctype(markup: bytes, path: Path) -> Doctype:
    return _DoctypeReader(path).read(markup) if _HAS_DOCTYPE.match(markup) else Doctype()


class _DoctypeReader:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.doctype = Doctype()
        self.opened: set[Path] = set()
        self.compound_entities = 0

    def read(self, markup: bytes) -> Doctype:
        parser = expat.ParserCreate("utf-8")
        parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_ALWAYS)
        parser.SetBase(str(self.path.parent))
        parser.EntityDeclHandler = self._declare

        def stop() -> None:
            self.doctype.end = parser.CurrentByteIndex + len(">")
            raise StopIteration

        parser.EndDoctypeDeclHandler = stop
        with suppress(StopIteration):
            self._parse(parser, markup)
        return self.doctype

    def _parse(self, parser: expat.XMLParserType, markup: bytes) -> None:
        def include(_context: object, base: str | None, address: str | None, _id: object) -> int:
            if base and address and _is_between_declarations(parser):
                self._include(parser, address, Path(base))
            return 1  # Expat's "carry on"

        parser.ExternalEntityRefHandler = include
        parser.Parse(markup, True)

    def _include(self, parent: expat.XMLParserType, address: str, base: Path) -> None:
        dtd = _find_in_folder(address, base, self.path.parent)
        if dtd is None:
            self.doctype.unread.append(f'the DTD "{address}" is not in the document\'s folder')
        elif dtd not in self.opened and len(self.opened) < MAX_DTD_FILES:
            self.opened.add(dtd)
            parser = parent.ExternalEntityParserCreate(None)
            parser.SetBase(str(dtd.parent))
            try:
                self._parse(parser, read_markup(dtd).encode())
            except expat.ExpatError as error:
                cause = f"line {error.lineno}: {expat.ErrorString(error.code)}"
                self.doctype.unread.append(f'the DTD "{address}" is faulty ({cause})')

    def _declare(self, name: str, is_parameter: bool, text: str | None, *_source: object) -> None:
        if not is_parameter:
            self.doctype.entities[name] = text
        self.compound_entities += bool(text and _REFERS.search(text))
        if self.compound_entities > MAX_COMPOUND_ENTITIES:
            raise InputError(
                f"{self.path}: over {MAX_COMPOUND_ENTITIES:,} entities in the DOCTYPE refer to "
                "other entities. Write their text out in the document."
            )


def _is_between_declarations(parser: expat.XMLParserType) -> bool:
    """False inside an entity's value, where an included file would become text.

    Expat asks for a file in the same way in both places, but reports a space only in the first.
    """
    reported: list[str] = []
    probe = parser.ExternalEntityParserCreate(None)
    probe.DefaultHandlerExpand = reported.append
    probe.Parse(b" ", True)
    return bool(reported)


def _find_in_folder(address: str, base: Path, folder: Path) -> Path | None:
    """The file at the address or, for a URL or a path on another machine, the one of that name."""
    relative = unquote(address).replace("\\", "/")
    name = relative.rpartition("/")[2]
    # Merely resolving //host/share would use the network on Windows.
    for candidate in [name] if relative.startswith("/") or ":" in relative else [relative, name]:
        with suppress(OSError, ValueError, RuntimeError):  # not a possible path; a loop of links
            file = (base / candidate).resolve()
            if file.is_relative_to(folder.resolve()) and file.is_file():
                return file
    return None
