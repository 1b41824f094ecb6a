"""Tables: tells triples and edges from nodes and ordinary rows, and finds their columns."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import pyarrow.compute as pc

from core.errors import InputError
from core.files import (
    Grid,
    Table,
    detect_encoding,
    encoding_notices,
    folded,
    header_row,
    in_batches,
    names_found,
    open_text,
    read_grid,
)
from core.graph.formats.attributes import NO_VALUE, UNNAMED_RELATION, plain_column
from core.graph.formats.edge_columns import (
    OBJECTS,
    RELATIONS,
    SUBJECTS,
    Ends,
    called,
    ends_in,
    numbered_ends,
    relations_in,
)
from core.graph.formats.headerless import (
    SURE_SIGNS,
    as_edges,
    as_pairs,
    parted_by_spaces,
    recurs,
    triples_in,
)
from core.graph.formats.joining import ID_COLUMNS, Listing, Part
from core.graph.formats.rows import mapped_columns, row_statements
from core.graph.formats.triples import edge_statements, triple_statements
from core.graph.options import ReadOptions, Rows
from core.graph.statements import Collector, Statements

_DESCRIBING = "name|label|title|type|kind|class|group"
_NO_EDGE = re.compile(r"[-0.,]*|(?i:na|nan|false)")
MAX_TITLE_ROWS = 3
"""Rows above the header that are as wide as a triple. More than these would be lost data."""


def read_table_parts(path: Path, options: ReadOptions) -> list[Part]:
    mapped = mapped_columns(options.rows) if options.rows else ()
    usual = [name for name in (*SUBJECTS, *RELATIONS, *OBJECTS) if len(name) > 1]
    grid = read_grid(path, [*mapped, *(options.columns or ()), *usual], options.encoding)
    return table_parts(parted_by_spaces(grid), options)


def table_parts(grid: Grid, options: ReadOptions) -> list[Part]:
    return [_remarks(*grid.notices), *_parts(grid, options)]


def read_sif(path: Path, options: ReadOptions) -> Statements:
    """Cytoscape's lines: a node, a relation and any number of nodes; or a node alone."""
    encoding, alone = detect_encoding(path, options.encoding), Collector(options.language)
    with open_text(path, encoding) as text:
        separator = "\t" if any("\t" in line for line in text) else None

    def triples() -> Iterator[tuple[int, list[str]]]:
        with open_text(path, encoding) as text:
            for line, written in enumerate(text, 1):
                cells = [cell for cell in written.strip().split(separator) if cell]
                if len(cells) == 2:
                    raise InputError(f"{path}, line {line}: the relation has no target. Add one.")
                if len(cells) == 1:
                    alone.value(cells[0], "label", "")
                elif line > 1 or names_found(cells, SURE_SIGNS) < 2:
                    yield from ((line, [*cells[:2], target]) for target in cells[2:])

    arcs = triple_statements(Grid.of(path, in_batches(triples()), "\t"), options.language)
    notices = encoding_notices(path, encoding, options.encoding)
    return Statements.joined([arcs, alone.statements()]).with_notices(*notices)


def _parts(grid: Grid, options: ReadOptions) -> list[Part]:
    named = None if options.header is False else _named_columns(grid, options)
    if options.rows:
        at = header_row(grid, mapped_columns(options.rows))
        if not named or _has_rows(grid.top[at], options.rows):
            return [row_statements(Table.under(grid, at), options.rows, options.language)]
    first = named[0] if named else next((n for n, r in enumerate(grid.top) if len(r) > 1), 0)
    if not named and (part := _other_than_triples(grid.only(slice(first, None)), options)):
        return part
    if options.columns and not named:
        first = header_row(grid, options.columns)
        named = first, options.columns
    if sum(len(row) - row.count("") >= 3 for row in grid.top[:first]) > MAX_TITLE_ROWS:
        raise InputError(f"{grid.place(first)}: this header has data above it. Move it to the top.")
    titles = [f"{grid.path.name}: rows skipped as a title: {first}."] if first else []
    if named:
        return [_remarks(*titles), *_with_header(Table.under(grid, first), named[1], options)]
    body, order = triples_in(grid.only(slice(first, None)), options.header)
    _refuse_if_empty(body)
    return [triple_statements(body, options.language, order).with_notices(*titles)]


def _other_than_triples(grid: Grid, options: ReadOptions) -> list[Part]:
    header = grid.row(0)
    if names_found(header, ["shared name", "shared interaction"]) == 2:
        return [_cytoscape_edges(Table.under(grid, 0), options.language)]
    if len(linked := [name for name in header if f"{name}Label" in header]) > 1:
        return _query_results(Table.under(grid, 0), linked, options.language)
    if len(grid) > 1 and not header[0] and header[1:] == grid.column(0).to_pylist()[1:]:
        return [_matrix_edges(grid, options.language)]
    if options.header is not True and (edges := as_edges(grid)):
        table = Table(("source", "target"), edges)
        return [edge_statements(table, ("source", "", "target"), options.language, False)]
    if not names_found(header, ID_COLUMNS) and (pairs := as_pairs(grid)):
        return [Listing(pairs, makes_entities=False)]
    return [Listing.of(grid)] if _lists_nodes(header, options) else []


def _query_results(table: Table, linked: list[str], language: str) -> list[Part]:
    """Wikidata's query service writes "film, filmLabel, director, directorLabel"."""
    subject, *others = linked
    parts: list[Part] = []
    for name in others:
        is_filled = np.asarray(pc.not_equal(table.body.column(table.position(name)), ""))
        rows = replace(table, body=table.body.only(is_filled))
        relation = name.lstrip("?")
        parts.append(edge_statements(rows, (subject, "", name), language, False, relation))
    notice = f'{table.path.name}: read as arcs from "{subject}" to: {", ".join(others)}.'
    return [*parts, _remarks(notice)]


def _remarks(*notices: str) -> Statements:
    return Statements.joined([]).with_notices(*notices)


def _has_rows(header: Sequence[str], rows: Rows) -> bool:
    """A table of edges may have a column called like the rows' name, but not their links."""
    links = [link.column for link in rows.links]
    return bool(names_found(header, [rows.name]) and names_found(header, links))


def _lists_nodes(first_row: Sequence[str], options: ReadOptions) -> bool:
    keys = list(map(plain_column, first_row))
    if options.columns and names_found(first_row, options.columns):
        return False
    if len(keys) != 3 or not keys[0] or {"~id", "abbreviation"} & set(keys):
        return True
    has_id = any(key in ID_COLUMNS[:5] for key in keys[::2]) or re.search(
        "[ _]id$|Id$", first_row[0]
    )
    described = sum(bool(re.search(_DESCRIBING, key)) for key in keys)
    if has_id:
        return bool(described) or options.header is None
    return keys[0] in (*ID_COLUMNS, "name", "label") and described > 1


def _named_columns(grid: Grid, options: ReadOptions) -> tuple[int, tuple[str, ...]] | None:
    """The header's row, and what it calls the subject, the relation (if any) and the object."""
    for index, row in enumerate(grid.top if options.columns else ()):
        if names_found(row, options.columns or ()) == 3:
            return index, options.columns or ()
    for index, row in enumerate(grid.top):
        # Further down, "s, p, o" is more likely a triple than a header.
        ends = ends_in(row) if (relations := called(row, RELATIONS)) else None
        if ends and (index == 0 or len(ends.subject) > 1):
            return _with_relation(grid, index, ends, relations_in(row, ends) or relations)
    return None if options.columns else _edge_columns(grid, options)


def _edge_columns(grid: Grid, options: ReadOptions) -> tuple[int, tuple[str, ...]] | None:
    """Of a header that names both ends, but no relation in a way that we know."""
    index, row = next(((n, row) for n, row in enumerate(grid.top) if len(row) > 1), (0, []))
    below = grid.only(slice(index + 1, None))
    ends = ends_in(row) or (numbered_ends(row, below.row(0)) if len(below) else None)
    if ends is None or min(map(len, ends)) < 2 or recurs(row, below):
        return None
    if options.header and len(row) == 3:
        return None
    between = [row[1]] if len(row) == 3 and row[1] not in ends else []
    return _with_relation(grid, index, ends, relations_in(row, ends) or between)


def _with_relation(
    grid: Grid, index: int, ends: Ends, relations: Sequence[str]
) -> tuple[int, tuple[str, ...]]:
    below, header = grid.only(slice(index + 1, None)), grid.top[index]
    filled = (name for name in relations if _says_something(below, header.index(name)))
    return index, (ends.subject, next(filled, ""), ends.object)


def _says_something(body: Grid, position: int) -> bool:
    return not len(body) or bool(set(pc.unique(body.column(position)).to_pylist()) - {*NO_VALUE})


def _with_header(table: Table, names: Sequence[str], options: ReadOptions) -> list[Part]:
    _refuse_if_empty(table.body)
    nodes: list[Part] = []
    if {"_id", "_labels", "_start", "_end"} <= set(table.header):
        # Neo4j's APOC puts nodes and edges in one table, each in its own columns.
        is_node = np.asarray(pc.equal(table.body.column(table.header.index("_start")), ""))
        header, body = table.header[: table.header.index("_start")], table.body.only(is_node)
        nodes.append(Listing(body, header))
        table = replace(table, body=table.body.only(~is_node))
    strict = bool(options.columns) or folded(names[0]).lstrip("?") in ("subject", "s", "head", "h")
    return [edge_statements(table, names, options.language, strict), *nodes]


def _cytoscape_edges(table: Table, language: str) -> Statements:
    """Its table of edges has their ends only within their names: "A (binds) B"."""
    rows = []
    named = zip(table.column("shared name"), table.column("shared interaction"), strict=True)
    for row, (name, relation) in enumerate(named):
        source, found, target = name.partition(f" ({relation}) ")
        if not found:
            raise InputError(
                f'{table.body.place(row)}: "{name}" does not say which nodes the edge joins. '
                "Export the network from Cytoscape as GraphML."
            )
        rows.append((table.lines[row], [source, relation, target]))
    return triple_statements(Grid.of(table.path, in_batches(rows), table.body.delimiter), language)


def _matrix_edges(grid: Grid, language: str) -> Statements:
    """Each row and each column is a node, as in the matrix that Gephi exports."""
    nodes, alone = grid.row(0), Collector(language)
    grid.check_widths(len(nodes), len(nodes))
    rows = []
    for index in range(1, len(grid)):
        alone.value(nodes[index], "label", "")
        cells = zip(nodes[1:], grid.row(index)[1:], strict=False)
        targets = (node for node, cell in cells if not _NO_EDGE.fullmatch(cell))
        rows += [(int(grid.lines[index]), [nodes[index], UNNAMED_RELATION, t]) for t in targets]
    arcs = triple_statements(Grid.of(grid.path, in_batches(rows), grid.delimiter), language)
    return Statements.joined([arcs, alone.statements()]).with_notices(
        f"{grid.path.name}: read as a matrix, with an arc for each cell that is not 0 or empty."
    )


def _refuse_if_empty(body: Grid) -> None:
    if not len(body):
        raise InputError(
            f"{body.path}: there are no triples below the header. "
            "If they are in another file, move the header to the top of that one."
        )
