"""A table's cells as ids and as texts. Either may be written as in RDF."""

import json
import re
from contextlib import suppress

import pyarrow as pa
import pyarrow.compute as pc

from core.files import Grid
from core.graph.statements import TEXT
from core.text import tidy_name

_UNTIDY = r"[\p{Cc}\pM\x{a0}\x{2000}-\x{200a}\x{202f}\x{3000}]|  "
LITERAL = re.compile(r"""^["'](.*)["'](?:@([A-Za-z-]+)|\^\^\S+)$""")
"""KGTK writes single quotes."""


def identifiers_in(body: Grid, position: int, space: str = "") -> pa.Array:
    names = body.column(position)
    untidy = pc.match_substring_regex(names, _UNTIDY)
    if untidy.true_count:
        written = names.filter(untidy).to_pylist()
        names = pc.replace_with_mask(names, untidy, pa.array(map(tidy_name, written), TEXT))
    if pc.any(pc.starts_with(names, "<")).as_py():
        names = pc.replace_substring_regex(names, r"^<([A-Za-z][\w+.-]*:\S+)>$", r"\1")
    if space:
        names = pa.array((name and f"{name} ({space})" for name in names.to_pylist()), TEXT)
    return names


def text_and_language(cell: str, in_rdf: bool) -> tuple[str, str]:
    literal = LITERAL.match(cell)
    if not literal and not (in_rdf and re.fullmatch('".*"', cell)):
        return cell, ""
    text, language = literal.groups("") if literal else (cell[1:-1], "")
    with suppress(ValueError):
        if "\\" in text:
            text = json.loads('"' + text.replace("\\'", "'") + '"').encode().decode()
    return text, language
