"""Tables: tells a table of triples from an ordinary one, and finds its three columns."""

from pathlib import Path

import pyarrow.compute as pc

from core.errors import InputError
from core.files import Grid, Table, folded, header_row, names_found, read_grid
from core.graph.formats.rows import mapped_columns, row_statements
from core.graph.formats.triples import triple_statements
from core.graph.options import ReadOptions
from core.graph.statements import Statements

USUAL_NAMES = (
    ("subject", "source", "head", "from", "subj", "src", "node1", "s", "h"),
    ("predicate", "relation", "property", "relationship", "pred", "rel", "label", "type", "p", "r"),
    ("object", "target", "tail", "to", "obj", "dst", "node2", "o", "t"),
)
_SURE_SIGNS = ("subject", "predicate", "object", "source", "relation", "target", "relationship")
MAX_TITLE_ROWS = 3
"""Rows above the header that are as wide as a triple. More than these would be lost data."""

_NAME_THE_COLUMNS = (
    'Put the header "subject, predicate, object" above triples, in the order of the columns. '
    'For an ordinary table, give "rows" in the study file.'
)


def read_table_statements(path: Path, options: ReadOptions) -> Statements:
    mapped = mapped_columns(options.rows) if options.rows else ()
    usual = [name for names in USUAL_NAMES for name in names if len(name) > 1]
    grid = read_grid(path, [*mapped, *(options.columns or ()), *usual], options.encoding)
    return _statements(grid, options).with_notices(*grid.notices)


def _statements(grid: Grid, options: ReadOptions) -> Statements:
    named = None if options.header is False else _named_columns(grid, options)
    if options.rows:
        at = header_row(grid, mapped_columns(options.rows))
        if not named or folded(options.rows.name) in map(folded, grid.top[at]):
            return row_statements(Table.under(grid, at), options.rows, options.language)
    if options.columns and not named:
        named = header_row(grid, options.columns), options.columns
    if named:
        first, names = named
        table = Table.under(grid, first)
        body, positions = table.body, [table.position(name) for name in names]
    else:
        first = next((n for n, row in enumerate(grid.top) if len(row) > 1), 0)
        body, positions = _three_columns(grid.only(slice(first, None)), options.header), [0, 1, 2]
    if sum(len(row) - row.count("") >= 3 for row in grid.top[:first]) > MAX_TITLE_ROWS:
        raise InputError(f"{grid.place(first)}: this header has data above it. Move it to the top.")
    if not len(body):
        raise InputError(f"{grid.path}: there are no triples below the header. Check the file.")
    titles = [f"{grid.path.name}: rows skipped as a title: {first}."] if first else []
    return triple_statements(body, positions, options.language).with_notices(*titles)


def _named_columns(grid: Grid, options: ReadOptions) -> tuple[int, tuple[str, ...]] | None:
    """The header's row, and what it calls the subject, the relation and the object."""
    own = [tuple((name,) for name in options.columns)] if options.columns else []
    for choices in (*own, USUAL_NAMES):
        for index, row in enumerate(grid.top):
            cells = {folded(cell).lstrip("?# "): cell for cell in row}
            found = [[cells[n] for n in map(folded, names) if n in cells] for names in choices]
            # Further down, "s, p, o" is more likely a triple than a header.
            if all(found) and (index == 0 or len(found[0][0]) > 1):
                return index, tuple(names[0] for names in found)
    return None


def _three_columns(grid: Grid, has_header: bool | None) -> Grid:
    """The triples of a table that does not name its columns in a way that we know."""
    if len(grid.row(0)) != 3:
        raise InputError(
            f"{grid.place(0)}: expected 3 columns, found {len(grid.row(0))}. {_NAME_THE_COLUMNS}"
        )
    grid.check_widths(3, 3)
    if has_header is None:
        _refuse_if_ambiguous(grid)
    return grid.only(slice(1, None)) if has_header else grid


def _refuse_if_ambiguous(grid: Grid) -> None:
    first, columns = grid.row(0), [grid.column(n) for n in range(3)]
    recurs = any(pc.index(column, cell, 1).as_py() > 0 for cell in first for column in columns)
    if names_found(first, _SURE_SIGNS) or (not recurs and len(grid) > 1):
        raise InputError(
            f'{grid.place(0)}: "{", ".join(first)}" could be a header or a triple. '
            f"{_NAME_THE_COLUMNS}"
        )
    subjects, relations, objects = (len(pc.unique(column[:10_000])) for column in columns)
    if relations > 5 and relations > 1.5 * min(subjects, objects):
        raise InputError(
            f"{grid.path}: it has no header, and its second column is too varied to be surely "
            f"the relation. {_NAME_THE_COLUMNS}"
        )
