"""The names and classes in a table of edges: "itemLabel" beside "item", "x_type" beside "x_id"."""

import re
from collections.abc import Sequence

import pyarrow as pa
import pyarrow.compute as pc

from core.files import Table
from core.graph.formats.attributes import NUMBERED_RELATION
from core.graph.formats.cells import identifiers_in, text_and_language
from core.graph.statements import LINKS, TEXT, VALUES, Statements
from core.text import tidy_name

Columns = dict[str, pa.Array]
"""By subject, predicate and object."""

_KINDS_OF_TERM = pa.array(["uri", "iri", "literal", "bnode"], TEXT)


def _stem_of(column: str) -> str:
    return re.sub(r"(?i)[ _](id|index)$", "", column)


def described_beside(
    table: Table, names: Sequence[str], ids: Columns
) -> tuple[Columns, Statements]:
    """The ids, told apart by class where they must be, and what is said of them."""
    labels = _positions(table, names, "Label", " label", " name")
    types = _positions(table, (names[0], "", names[2]), " type", " class", " kind")
    classes = {part: identifiers_in(table.body, position) for part, position in types.items()}
    of_terms = (
        pc.is_in(pc.utf8_lower(each), _KINDS_OF_TERM).true_count for each in classes.values()
    )
    if len(classes) < 2 or any(of_terms):
        types, classes = {}, {}

    texts = {part: table.body.without_errors(position) for part, position in labels.items()}
    if "predicate" in texts and pc.all(pc.utf8_is_digit(ids["predicate"])).as_py():
        ids = ids | {"predicate": pc.utf8_replace_slice(ids["predicate"], 0, 0, NUMBERED_RELATION)}
    named = _names(ids, texts)
    if classes and len(named) > len(dict(named)):  # Each class numbers its members anew.
        joint = pa.scalar("::", TEXT)
        ids = ids | {p: pc.binary_join_element_wise(c, ids[p], joint) for p, c in classes.items()}
        named = _names(ids, texts)

    used = ", ".join(table.header[position] for position in (*labels.values(), *types.values()))
    what = "names and classes" if labels and types else "names" if labels else "classes"
    notices = [f"{table.path.name}: {what} from {used}."] if used else []
    if further := len(named) - len(dict(named)):
        notices.append(f"{table.path.name}: further names of one id, not used: {further:,}.")
    typed = [LINKS.empty_table()]
    for pairs in (_distinct(ids[part], classes[part]) for part in classes):
        relation = pa.repeat(pa.scalar("type", TEXT), len(pairs))
        typed.append(pa.table([pairs["id"], relation, pairs["value"]], schema=LINKS))
    glossary = dict(reversed(named))
    return ids, Statements(pa.concat_tables(typed), VALUES.empty_table(), tuple(notices), glossary)


def _positions(table: Table, names: Sequence[str], *endings: str) -> dict[str, int]:
    return {
        part: table.position(column)
        for part, name in zip(LINKS.names, names, strict=True)
        for ending in reversed(endings)
        if name and table.has_column(column := _stem_of(name) + ending) and column not in names
    }


def _distinct(ids: pa.Array, values: pa.Array) -> pa.Table:
    pairs = pa.table({"id": ids, "value": values}).filter(pc.not_equal(values, ""))
    return pairs.group_by(["id", "value"], use_threads=False).aggregate([])


def _names(ids: Columns, texts: Columns) -> list[tuple[str, str]]:
    rows = (row for part in texts for row in _distinct(ids[part], texts[part]).to_pylist())
    pairs = ((row["id"], tidy_name(text_and_language(row["value"], False)[0])) for row in rows)
    return list(dict.fromkeys(pairs))
