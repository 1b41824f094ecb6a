"""From three columns of text to statements. Every cell is a name, unless written as in RDF."""

import re
from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from core.errors import InputError
from core.files import Grid
from core.graph.statements import LINKS, VALUES, Collector, Statements
from core.graph.vocabulary import NOT_A_NAME, naming_rank
from core.text import tidy_name

_UNTIDY = r"[\p{Cc}\pM\x{a0}\x{2000}-\x{200a}\x{202f}\x{3000}]|  "
_LITERAL = re.compile(r'^"(.*)"(?:@([A-Za-z-]+)|\^\^\S+)$')


def triple_statements(body: Grid, positions: Sequence[int], language: str) -> Statements:
    parts = zip(LINKS.names, positions, strict=True)
    columns = [_without_brackets(_names(body, position, part)) for part, position in parts]
    return statements_of(pa.table(columns, schema=LINKS), language)


def statements_of(triples: pa.Table, language: str) -> Statements:
    """Literals and the objects of `label`, `name` and `title` are text; the rest are links."""
    predicates = pc.unique(triples["predicate"]).to_pylist()
    naming = [p for p in predicates if naming_rank(p, "", language) != NOT_A_NAME]
    is_text = pc.is_in(triples["predicate"], pa.array(naming, pa.large_string()))
    if pc.any(pc.starts_with(triples["object"], '"')).as_py():
        is_text = pc.or_(is_text, pc.match_substring_regex(triples["object"], _LITERAL.pattern))
    if not pc.any(is_text).as_py():
        return Statements(triples, VALUES.empty_table())

    collector = Collector(language)
    for batch in triples.filter(is_text).to_batches(100_000):
        for subject, predicate, cell in zip(*batch.to_pydict().values(), strict=True):
            literal = _LITERAL.match(cell)
            collector.value(subject, predicate, *(literal.groups("") if literal else [cell]))
    return Statements(triples.filter(pc.invert(is_text)), collector.statements().values)


def _names(body: Grid, position: int, part: str) -> pa.Array:
    names = body.column(position)
    if (row := pc.index(names, "").as_py()) >= 0:
        raise InputError(f"{body.place(row)}: the {part} is empty. Fill it in, or delete the row.")
    untidy = pc.match_substring_regex(names, _UNTIDY)
    if not untidy.true_count:
        return names
    written = names.filter(untidy).to_pylist()
    for row, name in zip(np.flatnonzero(untidy).tolist(), written, strict=True):
        if body.delimiter and "\n" in name and name.count(body.delimiter) >= 2:
            raise InputError(
                f"{body.place(row)}: a quote opens here and swallows the next line. Put quotes "
                'around the whole cell, and write each quote inside it twice ("").'
            )
    return pc.replace_with_mask(names, untidy, pa.array(map(tidy_name, written), names.type))


def _without_brackets(names: pa.Array) -> pa.Array:
    if not pc.any(pc.starts_with(names, "<")).as_py():
        return names
    return pc.replace_substring_regex(names, r"^<([A-Za-z][\w+.-]*:\S+)>$", r"\1")
