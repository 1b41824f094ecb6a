"""Joins a graph's files by id: the arcs of some, with the names and classes that others list."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Self

import pyarrow as pa
import pyarrow.compute as pc

from core.errors import InputError
from core.files import Grid, Table
from core.graph.formats.attributes import (
    NODES_SAMPLED,
    NUMBERED_RELATION,
    OTHER_NAMES,
    Roles,
    check_given,
    classes_in,
    id_space,
    plain_column,
)
from core.graph.formats.cells import identifiers_in
from core.graph.options import ReadOptions
from core.graph.statements import TEXT, Collector, Statements
from core.graph.vocabulary import Role, role_of
from core.text import tidy_name, words

ID_COLUMNS = ("~id", "id", "identifier", "node id", "nodeid", "node", "entity", "qid", "uri", "iri")
NAME_THE_COLUMNS = (
    'Put the header "subject, predicate, object" above triples, "source, target" above edges, '
    'or "id, name" above nodes, in the order of the columns. '
    'For an ordinary table, give "rows" in the study file.'
)

_MOST_TRIED = 200
"""How many columns may come before the ids."""
_HEADER_WORD = re.compile(r"(^|.* )(~?id|name|~?labels?|title|types?|class|kind|category)$")
_FIRST_OF_A_HEADER = re.compile(r"(.* )?id$|(name|label|node)$")
OF_CLASSES = re.compile(r"type|class|categor|kind")
_OF_NAMES = re.compile(r"name|text|alias|title|(type|class|entit|rel).*label")
_OF_RELATIONS = re.compile(r"rel|predicate|propert|edge")
_METAEDGE = re.compile(r".+ [->] (.+) [->] .+")


@dataclass(frozen=True)
class Listing:
    """A table that holds no arcs. What it lists shows only beside the files that do."""

    body: Grid
    header: tuple[str, ...] = ()
    makes_entities: bool = True
    """Whether a node that no arc meets belongs to the graph."""
    prefix: str = ""
    """What stands before each of its ids in the graph."""

    @classmethod
    def of(cls, grid: Grid) -> Self:
        row = grid.row(0)
        keys = list(map(plain_column, row))
        known = [bool(key in ID_COLUMNS or _HEADER_WORD.match(key)) for key in keys]
        if len(row) == 2 and not (all(known) or _FIRST_OF_A_HEADER.match(keys[0]) or "~id" in keys):
            grid.check_widths(2, 2)
            return cls(grid, makes_entities=False)
        table = Table.under(grid, 0)
        return cls(table.body, table.header)


Part = Statements | Listing


def joined_by_id(parts: Sequence[Part], options: ReadOptions) -> Statements:
    stated = [part for part in parts if isinstance(part, Statements)]
    aliases = {id_: entity for part in stated for id_, entity in part.aliases.items()}
    whole = Statements.joined([_with_aliases(part, aliases) for part in stated])
    if listings := [part for part in parts if isinstance(part, Listing)]:
        whole = _with_listings(whole, listings, options)
    check_given(options.names, whole.attributes)
    return whole


def _with_aliases(part: Statements, aliases: dict[str, str]) -> Statements:
    """Edges may name the rows of an ordinary table by their ids."""
    if part.aliases or not aliases:
        return part
    ids, entities = pa.array(aliases, TEXT), pa.array(aliases.values(), TEXT)
    if (pc.mean(pc.is_in(part.links["subject"], ids)).as_py() or 0) <= 0.5:
        return part
    links = part.links
    for end in ("subject", "object"):
        named = pc.coalesce(pc.take(entities, pc.index_in(links[end], ids)), links[end])
        links = links.set_column(links.column_names.index(end), end, named)
    return replace(part, links=links)


def _with_listings(whole: Statements, listings: list[Listing], options: ReadOptions) -> Statements:
    """A listing may name the classes that another gives, so those that match nothing wait."""
    named: dict[str, str] = {}
    stated = len(whole.values)
    whole, listings = _with_relations_apart(whole, listings)
    while listings:
        entities, terms = _ids(whole)
        waiting, parts = [], [whole]
        for listing in sorted(listings, key=_precedence):
            position = _id_column(listing, terms)
            if position is None:
                waiting.append(listing)
            elif not listing.header and _only_numbers(listing.body, 1 - position):
                notice = f"{listing.body.path.name}: not used, because it only numbers the ids."
                parts.append(Statements.joined([]).with_notices(notice))
            else:
                parts.append(_statements(listing, position, entities, named, options))
        if len(parts) == 1:
            raise _unmatched(waiting[-1], bool(terms))
        whole, listings = Statements.joined(parts), waiting
    return whole.with_notices(*_unlisted(whole)) if len(whole.values) > stated else whole


def _unlisted(whole: Statements) -> list[str]:
    """A misspelt id in an edge makes a node of its own."""
    unlisted = _ids(whole)[0].difference(whole.values["subject"].to_pylist())
    if not unlisted:
        return []
    first = min(unlisted)[:60]
    return [f'Ids in edges that no table of nodes has: {len(unlisted):,}, such as "{first}".']


def _precedence(listing: Listing) -> tuple[bool, float]:
    """Of a file of names and one of descriptions, the shorter texts are the names."""
    length = pc.sum(pc.utf8_length(listing.body.cells)).as_py() / max(len(listing.body), 1)
    return (False, 0) if listing.header else (True, length)


def _with_relations_apart(
    whole: Statements, listings: list[Listing]
) -> tuple[Statements, list[Listing]]:
    """Where entities and relations are both numbered, relation 0 is not entity 0."""
    links = whole.links
    if not len(links) or not all(map(str.isdigit, pc.unique(links["predicate"]).to_pylist())):
        return whole, listings
    prefix = NUMBERED_RELATION
    renamed = pc.utf8_replace_slice(links["predicate"], 0, 0, prefix)
    return replace(whole, links=links.set_column(1, "predicate", renamed)), [
        replace(each, prefix=prefix) if _OF_RELATIONS.search(each.body.path.name.lower()) else each
        for each in listings
    ]


def _ids(statements: Statements) -> tuple[set[str], set[str]]:
    """Of the entities; and of the entities, classes and relations."""
    links = statements.links
    subjects, predicates, objects = (set(pc.unique(each).to_pylist()) for each in links.columns)
    typing = pa.array([p for p in predicates if role_of(p) == Role.TYPE], TEXT)
    ends = pc.unique(links["object"].filter(pc.invert(pc.is_in(links["predicate"], typing))))
    entities = subjects.union(ends.to_pylist(), statements.values["subject"].to_pylist())
    return entities, entities | predicates | objects


def _id_column(listing: Listing, terms: set[str]) -> int | None:
    """The column with the most of the graph's ids, unless a tool has marked one."""
    keys = list(map(plain_column, listing.header or ("", "")))
    if terms and "~id" in keys and listing.makes_entities:
        return keys.index("~id")
    if len(keys) > 2 and not set(keys) & set(ID_COLUMNS) and terms & set(listing.header[:3]):
        return None  # Its first row is data.
    found = [len(terms.intersection(_ids_in(listing, n))) for n in range(len(keys))[:_MOST_TRIED]]
    best = max(range(len(found)), key=lambda n: (found[n], keys[n] in ID_COLUMNS))
    return best if found[best] else None


def _ids_in(listing: Listing, position: int) -> list[str]:
    space = id_space(listing.header[position]) if listing.header else ""
    ids = identifiers_in(listing.body, position, space)
    return list(pc.utf8_replace_slice(ids, 0, 0, listing.prefix).to_pylist())


def _unmatched(listing: Listing, has_arcs: bool) -> InputError:
    body, width = listing.body, len(listing.header) or 2
    if has_arcs and len(body):
        cause = f'none of its ids, such as "{body.row(0)[0][:60]}", occurs in the other files'
        remedy = "If it lists nodes, check that it belongs with them."
    else:
        cause = f"expected 3 columns, found {width}" if width != 3 else "it holds no arcs"
        remedy = "If it lists nodes, name the file of edges as well."
    return InputError(f"{body.path}: {cause}. {remedy} {NAME_THE_COLUMNS}")


def _statements(
    listing: Listing, position: int, entities: set[str], named: dict[str, str], options: ReadOptions
) -> Statements:
    """`named` has the names that tables of nodes have given so far, and gains this one's."""
    body, ids = listing.body, _ids_in(listing, position)
    header = listing.header or _implied_header(body, position, entities)
    columns = {plain_column(name): n for n, name in enumerate(header) if n != position}
    roles = _roles(body, ids, columns, options)
    used = {key: columns[key] for key in (*roles.names, *roles.classes) if key in columns}
    lists_nodes = listing.makes_entities and (
        not entities.isdisjoint(ids) or plain_column(header[position]) == "~id"
    )

    collector, glossary, outside = Collector(options.language), dict[str, str](), set()
    names, classes = (_first_filled(body, used, keys) for keys in (roles.names, roles.classes))
    space, classes_of = id_space(header[position]), cache(_classes)
    for row, (id_, name, cell) in enumerate(zip(ids, map(tidy_name, names), classes, strict=True)):
        if not id_:
            raise InputError(f"{body.place(row)}: the id is empty. Fill it in.")
        if name and not (id_.startswith("/") and words(name) == words(id_)):  # A path says more.
            if "metaedge" in used:  # Hetionet's "Compound - binds - Gene".
                name = _METAEDGE.sub(r"\1", name)
            glossary.setdefault(id_, name)
            if lists_nodes and named.setdefault(id_, name) != name:
                raise InputError(
                    f'{body.place(row)}: the id "{id_}" stands for both "{named[id_]}" and '
                    f'"{name}". Give each node an id of its own.'
                )
        if lists_nodes:
            collector.value(id_, "label", "")
        for class_ in classes_of(cell or space):
            if lists_nodes or id_ in entities:
                collector.link(id_, "type", class_)
            else:
                outside.add(id_)

    notices = [_what_was_read(listing, header, position, used, roles, bool(options.names))]
    if outside:
        notices.append(f"{body.path.name}: ids left out because no arc has them: {len(outside):,}.")
    statements = replace(collector.statements(), glossary=glossary, attributes=frozenset(columns))
    return statements.with_notices(*notices)


def _roles(body: Grid, ids: list[str], columns: dict[str, int], options: ReadOptions) -> Roles:
    step = slice(None, None, len(ids) // NODES_SAMPLED + 1)
    cells = {key: body.only(step).column(n).to_pylist() for key, n in columns.items()}
    sample = [(id_, {key: cells[key][n] for key in cells}) for n, id_ in enumerate(ids[step])]
    return Roles.among(sample, (*options.names, "metaedge"))


def _first_filled(body: Grid, columns: dict[str, int], keys: Sequence[str]) -> list[str]:
    cells = pa.repeat(pa.scalar("", TEXT), len(body))
    for key in filter(columns.__contains__, keys):
        cells = pc.if_else(pc.equal(cells, ""), body.without_errors(columns[key]), cells)
    return list(cells.to_pylist())


def _classes(cell: str) -> list[str]:
    """Several are written "A;B", "A|B", ":A:B" or ["A", "B"]."""
    listed = re.findall(r"""["']([^"']+)["']""", cell) if cell.startswith("[") else None
    parts = listed or [each for part in re.split("[;|]", cell) for each in classes_in(part)]
    return [name for name in map(tidy_name, parts) if name != "[]"]


def _only_numbers(body: Grid, position: int) -> bool:
    """As entity2id.txt does. Numbered classes are shared."""
    are_numbers = [pc.all(pc.utf8_is_digit(body.column(n))).as_py() for n in (0, 1)]
    is_distinct = len(pc.unique(body.column(position))) == len(body)
    return are_numbers[position] and not are_numbers[1 - position] and is_distinct


def _implied_header(body: Grid, position: int, entities: set[str]) -> tuple[str, str]:
    """Of two columns. Names are mostly different, and classes are shared."""
    ids, values = (body.column(n).to_pylist() for n in (position, 1 - position))
    file = body.path.name.lower()
    if _OF_NAMES.search(file):
        are_classes = False
    elif OF_CLASSES.search(file):
        are_classes = True
    elif sum(v in entities and v != i for i, v in zip(ids, values, strict=True)) > 0.8 * len(ids):
        raise InputError(
            f"{body.path}: both its columns hold the graph's ids. Put the header "
            '"source, target" above edges, or "id, type" above classes.'
        )
    else:
        are_classes = len(set(values)) <= 0.7 * len(values)
    other = "type" if are_classes and not entities.isdisjoint(ids) else "name"
    return (other, "id") if position else ("id", other)


def _what_was_read(
    listing: Listing,
    header: Sequence[str],
    position: int,
    used: dict[str, int],
    roles: Roles,
    names_given: bool,
) -> str:
    file = listing.body.path.name
    if not listing.header:
        what, other = ("classes", "name") if "type" in used else ("names", "type")
        return (
            f"{file}: read as ids and their {what}. "
            f'If that is wrong, give it as a table with the header "id, {other}".'
        )
    parts = [f'ids from "{header[position]}"'] if listing.makes_entities else []
    for what, keys in (("names", roles.names), ("classes", roles.classes)):
        if found := [f'"{header[used[key]]}"' for key in dict.fromkeys(keys) if key in used]:
            parts.append(f"{what} from {' or '.join(found)}")
    unused = [name for n, name in enumerate(header) if name and n not in (position, *used.values())]
    rest = f" Not used: {', '.join(unused)}." if unused else ""
    is_usual = any(key in used for key in ("name", "label", "metaedge"))
    advice = f" {OTHER_NAMES}" if unused and not (names_given or is_usual) else ""
    return f"{file}: {', '.join(parts) or 'no names or classes'}.{rest}{advice}"
