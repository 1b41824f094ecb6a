"""From columns of text to statements. Every cell is a name, unless written as in RDF."""

import re
from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from core.errors import InputError
from core.files import Grid, Table
from core.graph.formats.attributes import (
    NO_VALUE,
    UNNAMED_RELATION,
    id_space,
    unnamed_edges_notices,
)
from core.graph.formats.beside import described_beside
from core.graph.formats.cells import LITERAL, identifiers_in, text_and_language
from core.graph.statements import LINKS, TEXT, VALUES, Collector, Statements
from core.graph.vocabulary import IRI_PATTERN, NOT_A_NAME, Role, is_code, naming_rank, role_of
from core.text import words

_THING = rf"{IRI_PATTERN}|^<.*>$|^[\w-]*:\S+$"
_BRACKETED = r"^<([^\s<>=-][^\s<>]*)>$"
LABELS_SAMPLED = 2_000


def triple_statements(body: Grid, language: str, order: Sequence[str] = LINKS.names) -> Statements:
    """Of three columns without a header."""
    return edge_statements(Table(tuple(order), body), LINKS.names, language, strict=True)


def edge_statements(
    table: Table, names: Sequence[str], language: str, strict: bool, relation: str = ""
) -> Statements:
    """`names` are the three columns. Unless `strict`, an edge may lack its relation."""
    positions = {
        part: table.position(name) for part, name in zip(LINKS.names, names, strict=True) if name
    }
    table = table.without_errors(filter(None, names))
    body = table.body
    columns = {
        part: identifiers_in(body, position, id_space(table.header[position]))
        for part, position in positions.items()
    }
    if "predicate" in columns and _has_brackets(columns["predicate"]):
        # YAGO writes <Oslo> for an id.
        columns = {p: pc.replace_substring_regex(c, _BRACKETED, r"\1") for p, c in columns.items()}
    notices = list(table.notices)
    if not (strict and "predicate" in columns):
        relations = columns.get("predicate", pa.repeat(pa.scalar(relation, TEXT), len(body)))
        lacking = pc.is_in(relations, pa.array(NO_VALUE, TEXT))
        columns["predicate"] = pc.if_else(lacking, UNNAMED_RELATION, relations)
        notices += unnamed_edges_notices(lacking.true_count)
    for part, column in columns.items():
        if (row := pc.index(column, "").as_py()) >= 0:
            raise InputError(
                f"{body.place(row)}: the {part} is empty. Fill it in, or delete the row."
            )
    columns, described = described_beside(table, names, columns)
    triples = pa.table(columns, schema=LINKS)
    kept, remarks = _labels_that_are_arcs(triples, body)
    statements = Statements.joined([statements_of(triples, language, kept), described])
    return statements.with_notices(*notices, *remarks)


def _has_brackets(relations: pa.Array) -> bool:
    return bool(pc.match_substring_regex(pc.unique(relations), _BRACKETED).true_count)


def statements_of(triples: pa.Table, language: str, kept: Sequence[str] = ()) -> Statements:
    """Literals and the objects of `label`, `name` and `title`, unless `kept`, are text."""
    predicates, objects = pc.unique(triples["predicate"]).to_pylist(), triples["object"]
    naming = [p for p in predicates if naming_rank(p, "", language) != NOT_A_NAME and p not in kept]
    is_text = pc.is_in(triples["predicate"], pa.array(naming, TEXT))
    if any(pc.any(pc.starts_with(objects, quote)).as_py() for quote in "\"'"):
        is_text = pc.or_(is_text, pc.match_substring_regex(objects, LITERAL.pattern))
    in_rdf = [p for p in predicates if re.match(IRI_PATTERN, p) and role_of(p) != Role.TYPE]
    if in_rdf and pc.any(is_iri := pc.match_substring_regex(objects, IRI_PATTERN)).as_py():
        # As a SPARQL endpoint writes them: among IRIs, what is no IRI is a literal.
        of_iris = pc.and_(
            pc.is_in(triples["predicate"], pa.array(in_rdf, TEXT)),
            pc.match_substring_regex(triples["subject"], f"{IRI_PATTERN}|^_:"),
        )
        is_plain = pc.invert(pc.match_substring_regex(objects, _THING))
        is_text = pc.and_not(pc.or_(is_text, pc.and_(of_iris, is_plain)), is_iri)
    if not pc.any(is_text).as_py():
        return Statements(triples, VALUES.empty_table())

    collector = Collector(language)
    for batch in triples.filter(is_text).to_batches(100_000):
        for subject, predicate, cell in zip(*batch.to_pydict().values(), strict=True):
            collector.value(subject, predicate, *text_and_language(cell, predicate in in_rdf))
    return Statements(triples.filter(pc.invert(is_text)), collector.statements().values)


def _labels_that_are_arcs(triples: pa.Table, body: Grid) -> tuple[list[str], list[str]]:
    """A song's "label" is a company, and a person's "title" is a post. With notices."""
    kept, notices = [], []
    for relation in pc.unique(triples["predicate"]).to_pylist():
        if relation.lower() not in ("label", "name", "title"):
            continue
        rows = np.flatnonzero(pc.equal(triples["predicate"], relation))
        sample = triples.take(rows[:LABELS_SAMPLED]).to_pydict()
        pairs = set(zip(sample["subject"], sample["object"], strict=True))
        renamed = [
            (subject, label)
            for subject, label in pairs
            if not (is_code(subject) or re.match(_THING, subject) or LITERAL.match(label))
            and not subject.islower()
            and set(words(subject)).isdisjoint(words(label))
        ]
        if 2 * len(renamed) <= len(pairs):
            continue
        start = f'Rows with "{relation}", from {body.where(int(rows[0]))} on, were read as'
        if len({label for _, label in renamed}) <= 0.8 * len(renamed):
            kept.append(relation)
            notices.append(
                f"{start} arcs, because their objects are shared: {len(rows):,}. "
                'If they are names, call the relation "rdfs:label".'
            )
        else:
            subject, label = (text[:60] for text in min(renamed))
            notices.append(
                f'{start} names: {len(rows):,}. So "{subject}" is shown as "{label}". '
                f'To keep them as arcs, call the relation "has {relation}".'
            )
    return kept, notices
