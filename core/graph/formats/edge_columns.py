"""Which of a header's columns hold an edge's two ends, and which may hold its relation."""

import re
from collections.abc import Iterator, Sequence
from itertools import product
from string import digits
from typing import NamedTuple

from core.graph.formats.attributes import plain_column

SUBJECTS = ("~from", "subject", "source", "head", "from", "subj", "src", "node1", "s", "h")
OBJECTS = ("~to", "object", "target", "tail", "to", "obj", "dst", "node2", "o", "t")
RELATIONS = (
    *("~label", "predicate", "relation", "property", "relationship", "pred", "rel", "label"),
    *("type", "p", "r", "interaction", "metaedge", "kind"),
)
_PAIRS = (*zip(SUBJECTS[:-2], OBJECTS[:-2], strict=True), ("sub", "obj"), ("src", "tgt"))
_PAIRS_IF_OF_NODES = (("start", "end"), ("x", "y"), ("out", "in"))
"""Alone, these are more often dates and coordinates."""
_OF_NODES = ("", "index", "id", "node", "entity", "vertex", "v", "name", "label")
_NUMBERED = re.compile(r"(e|[a-z ]{2,})1")
_LIKE_A_RELATION = re.compile(r"relation|type|predicate|^(edge|link)( label| name)?$")


class Ends(NamedTuple):
    subject: str
    object: str


def called(row: Sequence[str], names: Sequence[str]) -> list[str]:
    """The cells that have one of the names, in the order of the names."""
    cells = {plain_column(cell): cell for cell in row}
    return [cells[name] for name in names if name in cells]


def ends_in(header: Sequence[str]) -> Ends | None:
    """Names that go together come first: beside from_id and to_id, "source" is a provenance."""
    paired = list(_paired(header))

    def doubt(ends: Ends) -> tuple[bool, bool]:
        name, place = plain_column(ends.subject), header.index(ends.subject)
        are_dates = name == "from" and any(header.index(other) < place for other, _ in paired)
        return are_dates, name not in SUBJECTS

    return min(paired, key=doubt, default=None) or next(_mixed(header), None)


def numbered_ends(header: Sequence[str], below: Sequence[str]) -> Ends | None:
    """Such as protein1 and protein2, if they lead the table and the row below has no protein3."""
    first, *rest = [cell for cell in header if cell] or [""]
    stem = _NUMBERED.fullmatch(plain_column(first))
    if any(cell.rstrip(digits) == first[:-1] for cell in below):
        return None
    near = rest[: 1 + bool(relations_in(rest[:1]))]
    seconds = called(near, [f"{stem[1]}2"]) if stem else []
    return Ends(first, seconds[0]) if seconds else None


def relations_in(header: Sequence[str], ends: Sequence[str] = ()) -> list[str]:
    """The likeliest first. A column such as "source_type" is about an end."""
    of_ends = {word for end in ends for word in _words(end) if word not in _OF_NODES}
    others = [name for name in header if name not in ends and of_ends.isdisjoint(_words(name))]
    likely = [name for name in others if _LIKE_A_RELATION.search(" ".join(_words(name)))]
    usual = called(others, RELATIONS)
    shown = [] if called(ends, SUBJECTS) else called(others, ["display relation"])  # PrimeKG's.
    return list(dict.fromkeys([*shown, *usual, *likely]))


def _words(cell: str) -> list[str]:
    """Of "sourceId", "source_id:int" or "sourceid". A tool's own name for an end is one word."""
    key = plain_column(cell)
    if key.startswith("~"):
        return [key]
    spaced = key if ":" in cell else plain_column(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", cell))
    return re.sub(r"(?<=[a-z]{2})(nodeid|node|id)$", " id", spaced).split()


def _paired(header: Sequence[str]) -> Iterator[Ends]:
    by_end: dict[str, dict[tuple[int, ...], str]] = {}
    for cell in header:
        words = _words(cell)
        if len(own := [word for word in words if word not in _OF_NODES]) == 1:
            rest = tuple(_OF_NODES.index(word) for word in words if word != own[0])
            by_end.setdefault(own[0], {})[rest] = cell
    leading = tuple(map(plain_column, header[:2]))
    for pair in (*_PAIRS, *_PAIRS_IF_OF_NODES):
        subjects, objects = (by_end.get(end, {}) for end in pair)
        for rest in sorted(subjects.keys() & objects.keys()):
            if rest or pair in _PAIRS or pair == leading == ("start", "end"):
                yield Ends(subjects[rest], objects[rest])


def _mixed(header: Sequence[str]) -> Iterator[Ends]:
    for ends in product(called(header, SUBJECTS), called(header, OBJECTS)):
        yield Ends(*ends)
