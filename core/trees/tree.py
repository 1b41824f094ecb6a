"""A small labelled tree, and its canonical form."""

from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Literal, NamedTuple

NodeKind = Literal["entity", "class", "element"]
Direction = Literal["out", "in", "both"]


@dataclass(frozen=True)
class Node:
    id: str
    label: str
    kind: NodeKind = "entity"
    query: bool = False
    """Whether it is a query entity, or matches a keyword."""
    note: str = ""
    """A second line in drawings, such as the keywords that an XML element matches."""
    classes: tuple[str, ...] = field(default=(), compare=False)
    """Names of its classes with their ancestors, the most specific first. A class lists itself."""


class Edge(NamedTuple):
    subject: str
    relation: str
    object: str


class Link(NamedTuple):
    """An edge as seen from one of its ends."""

    relation: str
    outward: bool
    to: str


@dataclass(frozen=True)
class Tree:
    """Two neighbours may have several edges between them, as in a merged answer."""

    nodes: tuple[Node, ...]
    edges: tuple[Edge, ...]
    root: str | None = None

    @cached_property
    def node(self) -> dict[str, Node]:
        return {node.id: node for node in self.nodes}

    @cached_property
    def links(self) -> dict[str, list[Link]]:
        """Each node's links, one to each neighbour."""
        links: dict[str, list[Link]] = {node.id: [] for node in self.nodes}
        for (at, _), parallel in self.between.items():
            links[at].append(parallel[0])
        return links

    @cached_property
    def between(self) -> dict[tuple[str, str], list[Link]]:
        """All the links from a node to a neighbour, in order."""
        between: dict[tuple[str, str], list[Link]] = {}
        for subject, relation, object_ in self.edges:
            between.setdefault((subject, object_), []).append(Link(relation, True, object_))
            between.setdefault((object_, subject), []).append(Link(relation, False, subject))
        return {ends: sorted(links) for ends, links in between.items()}

    def branches(self, at: str, parent: str | None) -> list[Link]:
        """The links that lead away from `parent`, in an order that no id or file order affects."""
        onward = [link for link in self.links[at] if link.to != parent]
        return sorted(onward, key=partial(self._branch_form, at)) if onward[1:] else onward

    def form_from(self, at: str, parent: str | None = None) -> str:
        """The subtree below a node as text: equal exactly when labels and arcs are."""
        node = self.node[at]
        below = sorted(self._branch_form(at, link) for link in self.links[at] if link.to != parent)
        return f"{node.label!r}{node.kind}{node.query:d}{node.note!r}({','.join(below)})"

    def _branch_form(self, at: str, link: Link) -> str:
        links = self.between[at, link.to]
        arrows = "".join(f"{each.relation!r}{'>' if each.outward else '<'}" for each in links)
        return arrows + self.form_from(link.to, at)

    def relations_to(self, at: str, to: str) -> dict[Direction, str]:
        """The relations between two neighbours, listed for each way that they point."""
        ways: dict[str, Direction] = {}
        for relation, outward, _ in self.between[at, to]:
            way: Direction = "out" if outward else "in"
            ways[relation] = way if ways.get(relation, way) == way else "both"
        return {
            way: ", ".join(r for r in ways if ways[r] == way) for way in sorted({*ways.values()})
        }

    def height_from(self, at: str, parent: str | None = None) -> int:
        onward = (link.to for link in self.links[at] if link.to != parent)
        return max((1 + self.height_from(child, at) for child in onward), default=0)

    @cached_property
    def diameter(self) -> int:
        return max(self.height_from(at) for at, links in self.links.items() if len(links) <= 1)

    @cached_property
    def centres(self) -> tuple[str, ...]:
        """The one or two nodes in the middle of every longest path, in canonical order."""
        radius = (self.diameter + 1) // 2
        middle = [node.id for node in self.nodes if self.height_from(node.id) == radius]
        return tuple(sorted(middle, key=self.form_from))

    @cached_property
    def canonical(self) -> str:
        """Equal for two trees exactly when they differ only in ids, order and root."""
        return self.form_from(self.centres[0])
