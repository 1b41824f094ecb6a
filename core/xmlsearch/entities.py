"""Gives a text to each named entity that a document uses, and refuses runaway expansion."""

import re
from collections.abc import Iterator
from html.entities import html5
from pathlib import Path

from core.errors import InputError
from core.xmlsearch.doctype import Doctype

MAX_NESTING = 20
MAX_GROWTH = 5_000_000
"""The characters that entities may add, beyond ten times the document's own length."""

_PREDEFINED = {"amp", "lt", "gt", "quot", "apos"}
_REFERENCE = re.compile(
    r"&(?P<name>[^\W\d][\w.:-]*);"
    # These hold no references, whatever they look like.
    r"|<!\[CDATA\[.*?(?:]]>|\Z)|<!--.*?(?:-->|\Z)|<\?.*?(?:\?>|\Z)",
    re.DOTALL,
)
_ESCAPES = str.maketrans({character: f"&#{ord(character)};" for character in '&%"\n\r'})


def with_entities_declared(body: str, doctype: Doctype, path: Path) -> tuple[str, list[str]]:
    """The body behind a DOCTYPE that adds no line and names no other file, and any notices."""
    entities = _Entities(doctype)
    allowance = MAX_GROWTH + 10 * len(body)
    for reference in _references(body):
        try:
            allowance -= entities.length(reference["name"])
            if allowance < 0:
                raise InputError(
                    f"the entity {reference[0]} expands to far more text than the file holds. "
                    "Remove it, or write the text out."
                )
        except InputError as error:
            line = body.count("\n", 0, reference.start()) + 1
            raise InputError(f"{path}, line {line}: {error}") from None
    declarations = "".join(
        f'<!ENTITY {name} "{text.translate(_ESCAPES)}">' for name, text in entities.texts.items()
    )
    notices = [f"{path}: {notice}" for notice in entities.notices()]
    return f"<!DOCTYPE document [{declarations}]>{body}", notices


def _references(text: str) -> Iterator[re.Match[str]]:
    found = _REFERENCE.finditer(text) if "&" in text else ()
    return (match for match in found if match["name"] and match["name"] not in _PREDEFINED)


class _Entities:
    def __init__(self, doctype: Doctype) -> None:
        self.doctype = doctype
        self.texts: dict[str, str] = {}
        self.lengths: dict[str, int] = {}
        self.external: list[str] = []
        self.unknown: list[str] = []

    def length(self, name: str, nesting: int = 0) -> int:
        """How long the entity is when fully expanded, found without expanding it."""
        if name not in self.lengths:
            if nesting >= MAX_NESTING:
                raise InputError(
                    f"the entity &{name}; contains itself, or lies over {MAX_NESTING} entities "
                    "deep. Write its text out."
                )
            text = self.texts[name] = self._text_of(name)
            inner = (self.length(match["name"], nesting + 1) for match in _references(text))
            self.lengths[name] = len(text) + sum(inner)
        return self.lengths[name]

    def _text_of(self, name: str) -> str:
        if name in self.doctype.entities:
            if (text := self.doctype.entities[name]) is None:
                self.external.append(name)
            return text or ""
        if f"{name};" in html5:
            return "".join(f"&#{ord(character)};" for character in html5[f"{name};"])
        if not self.doctype.unread:
            raise InputError(
                f"the entity &{name}; is not defined. Declare it in a DTD, or write & as &amp;."
            )
        self.unknown.append(name)
        return f"&amp;{name};"

    def notices(self) -> Iterator[str]:
        if self.external:
            yield f"other files are never read in, so these are left out: {_list(self.external)}"
        if self.unknown:
            yield f"{self.doctype.unread[0]}, so these stay as written: {_list(self.unknown)}"
        elif self.doctype.unread and self.texts.keys() - self.doctype.entities.keys():
            yield f"{self.doctype.unread[0]}, so named entities are read as in HTML."


def _list(names: list[str]) -> str:
    shown = " ".join(f"&{name};" for name in names[:5])
    return shown if len(names) <= 5 else f"{shown} and {len(names) - 5} more"
