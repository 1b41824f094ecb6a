"""A pattern: the tree that results share when only their place in the document differs."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from core.trees import Edge, Node, Tree
from core.xmlsearch.instances import mark_of

LabelPath = tuple[str, ...]


class Shape(NamedTuple):
    """An unordered tree in canonical form: its marks and its branches are sorted."""

    label: str
    marks: tuple[str, ...]
    branches: tuple["Shape", ...]

    def walk(self) -> Iterator["Shape"]:
        """Itself and every shape below it, in the order of the nodes of `Pattern.tree`."""
        waiting = [self]
        while waiting:
            shape = waiting.pop()
            yield shape
            waiting.extend(reversed(shape.branches))

    def marked_paths(self, above: LabelPath = ()) -> Iterator[tuple[str, LabelPath]]:
        path = (*above, self.label)
        for mark in self.marks:
            yield mark, path
        for branch in self.branches:
            yield from branch.marked_paths(path)


class Paths(NamedTuple):
    """What the patterns of a class have in common (Definition 3)."""

    to_lca: LabelPath
    """From the root to the lowest common ancestor of the keywords."""
    to_keywords: tuple[LabelPath, ...]
    """From that ancestor, itself included, to each keyword in the query's order."""


@dataclass(frozen=True)
class Pattern:
    keywords: tuple[str, ...]
    shape: Shape
    count: int
    """How many results have this pattern."""

    @cached_property
    def size(self) -> int:
        """The number of edges."""
        return sum(len(shape.branches) for shape in self.shape.walk())

    @cached_property
    def paths(self) -> Paths:
        lca, to_lca = self.shape, [self.shape.label]
        while len(lca.branches) == 1 and not lca.marks:
            lca = lca.branches[0]
            to_lca.append(lca.label)
        to_mark = dict(lca.marked_paths())
        return Paths(tuple(to_lca), tuple(to_mark[mark_of(word)] for word in self.keywords))

    @property
    def joined_at_root(self) -> bool:
        """Whether nothing less than the whole document holds the keywords together."""
        return len(self.paths.to_lca) == 1

    def keywords_on(self, shape: Shape) -> list[str]:
        return [keyword for keyword in self.keywords if mark_of(keyword) in shape.marks]

    def outline(self) -> str:
        """The pattern on one line: courses/course(room[Hall], title[Logic])."""

        def write(shape: Shape) -> str:
            text = shape.label + (f"[{', '.join(self.keywords_on(shape))}]" if shape.marks else "")
            below = ", ".join(map(write, shape.branches))
            if not below:
                return text
            return f"{text}/{below}" if len(shape.branches) == 1 else f"{text}({below})"

        return write(self.shape)

    @cached_property
    def tree(self) -> Tree:
        nodes: list[Node] = []
        edges: list[Edge] = []

        def add(shape: Shape, parent: Node | None) -> None:
            note = ", ".join(self.keywords_on(shape))
            node = Node(f"n{len(nodes)}", shape.label, "element", query=bool(note), note=note)
            nodes.append(node)
            if parent:
                edges.append(Edge(parent.id, "", node.id))
            for branch in shape.branches:
                add(branch, node)

        add(self.shape, None)
        return Tree(tuple(nodes), tuple(edges), root=nodes[0].id)
