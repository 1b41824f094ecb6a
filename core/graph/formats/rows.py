"""An ordinary table: a row per entity, with columns that name other entities."""

import re
from collections import Counter
from dataclasses import replace

from core.errors import InputError
from core.files import Table
from core.graph.options import Link, Rows
from core.graph.statements import Collector, Statements
from core.text import tidy_name

_LIST_MARK = re.compile(r"[|;\n]|,(?! [JS]r\b| Inc\b)")


def mapped_columns(rows: Rows) -> tuple[str, ...]:
    columns = (rows.name, rows.id, rows.type_column, *(link.column for link in rows.links))
    return tuple(filter(None, columns))


def row_statements(table: Table, rows: Rows, language: str) -> Statements:
    table = table.without_summaries().without_errors([rows.name])
    names = list(map(tidy_name, table.column(rows.name)))
    if "" in names:
        raise InputError(
            f'{table.body.place(names.index(""))}: "{rows.name}" is empty. '
            "Fill it in, or delete the row."
        )
    linked = {link: [_split(c, link) for c in _cells(table, link.column)] for link in rows.links}
    # The film Ed Wood is not the person Ed Wood.
    of_other_types = {
        name
        for link, cells in linked.items()
        if link.type != rows.type
        for cell in cells
        for name in cell
    }
    entities = [
        f"{entity} ({rows.type or rows.name})" if entity in of_other_types else entity
        for entity in _identifiers(table, rows, names)
    ]

    collector = Collector(language)
    own_classes = _cells(table, rows.type_column) if rows.type_column else [""] * len(names)
    for entity, name, own_class in zip(entities, names, own_classes, strict=True):
        collector.value(entity, "label", name)
        if own_class or rows.type:
            collector.link(entity, "type", own_class or rows.type)
        if own_class and rows.type:
            collector.link(own_class, "subClassOf", rows.type)

    row_named = dict(zip(names, entities, strict=True))
    shared = {
        name for name, entity in zip(names, entities, strict=True) if row_named[name] != entity
    }
    for link, cells in linked.items():
        for row, (entity, cell) in enumerate(zip(entities, cells, strict=True)):
            if link.type != rows.type:
                _add_links(collector, entity, link, cell)
            elif unclear := shared.intersection(cell):
                raise InputError(
                    f'{table.body.place(row)}: "{min(unclear)}" under "{link.column}" could mean '
                    f'several rows. Write it as in "{row_named[min(unclear)]}".'
                )
            else:
                _add_links(collector, entity, link, [row_named.get(name, name) for name in cell])
    ids = table.column(rows.id) if rows.id else []
    aliases = dict(zip(ids, entities, strict=False)) if len(set(ids)) == len(ids) else {}
    statements = replace(collector.statements(), aliases=aliases)
    return statements.with_notices(
        *table.notices, *_errors(table, rows), *_unsplit_lists(table, rows)
    )


def _cells(table: Table, name: str) -> list[str]:
    return list(table.body.without_errors(table.position(name)).to_pylist())


def _errors(table: Table, rows: Rows) -> list[str]:
    names = filter(None, (rows.type_column, *(link.column for link in rows.links)))
    return [
        f'Cells of "{name}" skipped for a spreadsheet\'s error, such as #N/A: {failed.sum():,}. '
        f"The first is at {table.body.where(int(failed.argmax()))}."
        for name in names
        if (failed := table.body.errors([table.position(name)])).any()
    ]


def _split(cell: str, link: Link) -> list[str]:
    parts = cell.split(link.separator) if link.separator else [cell]
    return list(filter(None, map(tidy_name, parts)))


def _identifiers(table: Table, rows: Rows, names: list[str]) -> list[str]:
    """A row's name, followed by its id where rows of that name differ."""
    if rows.id:
        keys = list(zip(names, table.column(rows.id), strict=True))
        namesakes = Counter(name for name, _ in set(keys))
        return [f"{name} ({id_})" if namesakes[name] > 1 else name for name, id_ in keys]
    first_row: dict[str, int] = {}
    for row, name in enumerate(names):
        first = first_row.setdefault(name, row)
        if first != row and table.body.row(first) != table.body.row(row):
            raise InputError(
                f'{table.body.place(row)}: "{name}" also names an earlier row. In "rows", set id '
                f'to a column that tells them apart, or to "{rows.name}" if they are one entity.'
            )
    return names


def _add_links(collector: Collector, entity: str, link: Link, others: list[str]) -> None:
    for other in others:
        subject, object_ = (other, entity) if link.reverse else (entity, other)
        collector.link(subject, link.relation or link.column, object_)
        if link.type:
            collector.link(other, "type", link.type)


def _unsplit_lists(table: Table, rows: Rows) -> list[str]:
    return [
        f'{table.path.name}: cells of "{link.column}" that look like lists were read as one name '
        f'each: {len(lists):,}, such as "{lists[0][:60]}". Give a separator to split them.'
        for link in rows.links
        if not link.separator
        and (lists := list(filter(_LIST_MARK.search, table.column(link.column))))
    ]
