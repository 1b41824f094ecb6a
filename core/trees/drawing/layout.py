"""Places a tree in rows below its centre. Each subtree has a column, so nothing can overlap."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from core.trees.drawing.lettering import LINE_HEIGHT, width_of, wrapped
from core.trees.tree import Direction, Node, Tree

MARGIN = 10
_PAD_X, _PAD_Y, _GUTTER = 11, 7, 16
_ABOVE_RELATION, _BELOW_RELATION, _BARE_ARC = 26, 15, 20
_LINE_WIDTHS = (170, 120, 84)
_MARKS = {"out": "↓", "in": "↑", "both": "↕"}
"""They tell relations apart where one arrow stands for several that point different ways."""
_WANTED_WIDTH = 400
"""Labels wrap more tightly until the drawing is this narrow, to fit a phone or a column."""


@dataclass(frozen=True)
class Box:
    node: Node
    lines: tuple[str, ...]
    note: tuple[str, ...]
    x: float
    """Of its middle."""
    top: float
    width: float
    height: float


@dataclass(frozen=True)
class Arrow:
    """It bends from a box's lower edge to above a child, and runs down through its label."""

    start: tuple[float, float]
    bend: float
    end: tuple[float, float]
    lines: tuple[str, ...]
    downwards: bool
    upwards: bool


@dataclass(frozen=True)
class Layout:
    boxes: tuple[Box, ...]
    arrows: tuple[Arrow, ...]
    width: float
    height: float


@dataclass(frozen=True)
class _Branch:
    node: Node
    ways: frozenset[Direction]
    """In which the edges from its parent point."""
    lines: tuple[str, ...]
    note: tuple[str, ...]
    relation: tuple[str, ...]
    children: Sequence["_Branch"]

    @cached_property
    def box_width(self) -> float:
        return max(map(width_of, self.lines + self.note), default=0) + 2 * _PAD_X

    @property
    def box_height(self) -> float:
        return LINE_HEIGHT * max(len(self.lines + self.note), 1) + 2 * _PAD_Y

    @cached_property
    def width(self) -> float:
        own = max([self.box_width, *map(width_of, self.relation)]) + _GUTTER
        return max(own, sum(child.width for child in self.children))

    @cached_property
    def queries(self) -> list[tuple[str, str]]:
        own = [(self.node.note, self.node.label)] if self.node.query else []
        return sorted(own + [query for child in self.children for query in child.queries])


@lru_cache(maxsize=512)
def lay_out(tree: Tree) -> Layout:
    top = tree.root if tree.root and tree.nodes[0].kind == "element" else tree.centres[0]
    tried = (_branch(tree, top, None, line_width) for line_width in _LINE_WIDTHS)
    root = min(tried, key=lambda branch: max(branch.width, _WANTED_WIDTH))
    rows = _rows(root)
    parts = list(_place(root, MARGIN - _GUTTER / 2, rows))
    boxes = tuple(part for part in parts if isinstance(part, Box))
    arrows = tuple(part for part in parts if isinstance(part, Arrow))
    height = max(box.top + box.height for box in boxes) + MARGIN
    return Layout(boxes, arrows, root.width - _GUTTER + 2 * MARGIN, height)


def _branch(tree: Tree, at: str, parent: str | None, width: float) -> _Branch:
    node = tree.node[at]
    children = [_branch(tree, on.to, at, width) for on in tree.branches(at, parent)]
    # By the names searched for, so that each keeps its side from one drawing to the next.
    children.sort(key=lambda child: child.queries)
    note = wrapped(f"“{node.note}”", width) if node.note else ()
    ways = {} if parent is None else tree.relations_to(parent, at)
    labels = [f"{_MARKS[way]}{ways[way]}" for way in ways] if len(ways) > 1 else ways.values()
    relation = tuple(line for label in labels for line in wrapped(label, width))
    return _Branch(node, frozenset(ways), wrapped(node.label, width), note, relation, children)


def _rows(root: _Branch) -> list[tuple[float, float]]:
    """For each depth, where its arrows stop bending and where its boxes start."""
    rows, level = [(0.0, float(MARGIN))], [root]
    while below := [child for branch in level for child in branch.children]:
        bottom = rows[-1][1] + max(branch.box_height for branch in level)
        if lines := max(len(branch.relation) for branch in below):
            bend = bottom + _ABOVE_RELATION
            rows.append((bend, bend + lines * LINE_HEIGHT + _BELOW_RELATION))
        else:
            rows.append((bottom + _BARE_ARC, bottom + _BARE_ARC))
        level = below
    return rows


def _place(
    branch: _Branch, left: float, rows: Sequence[tuple[float, float]]
) -> Iterator[Box | Arrow]:
    x, top = left + branch.width / 2, rows[0][1]
    yield Box(branch.node, branch.lines, branch.note, x, top, branch.box_width, branch.box_height)
    left += (branch.width - sum(child.width for child in branch.children)) / 2
    count = len(branch.children)
    for index, child in enumerate(branch.children):
        port = x + (branch.box_width - 2 * _PAD_X) * ((index + 0.5) / count - 0.5)
        start, end = (port, top + branch.box_height), (left + child.width / 2, rows[1][1])
        yield Arrow(
            start, rows[1][0], end, child.relation, child.ways != {"in"}, child.ways != {"out"}
        )
        yield from _place(child, left, rows[1:])
        left += child.width
