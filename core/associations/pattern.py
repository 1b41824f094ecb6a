"""A pattern: an association with a class in place of each entity outside the query."""

from dataclasses import dataclass
from functools import cached_property

from core.trees import Edge, Node, Tree

Arc = tuple[int, str, int]
Lineage = tuple[str, ...]
"""A class's name, then the names of its ancestors."""


@dataclass(frozen=True)
class Pattern:
    query: tuple[Node, ...]
    skeleton: tuple[Arc, ...]
    """The arcs. Vertices are numbered through `query`, then through `classes`."""
    classes: tuple[Lineage, ...]
    count: int
    """How many associations match it."""

    @cached_property
    def tree(self) -> Tree:
        """Built on demand, since few of a query's patterns are ever shown."""
        mark = "?"
        while any(node.id.startswith(mark) for node in self.query):
            mark += "?"
        nodes = self.query + tuple(
            Node(f"{mark}{number}", lineage[0], kind="class", classes=lineage)
            for number, lineage in enumerate(self.classes, start=1)
        )
        edges = (Edge(nodes[s].id, relation, nodes[o].id) for s, relation, o in self.skeleton)
        return Tree(nodes, tuple(edges))
