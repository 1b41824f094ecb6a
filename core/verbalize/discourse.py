"""Discourse planning: which arcs make each sentence, and in what order (PaVer, section 4.1)."""

from collections.abc import Iterator
from dataclasses import dataclass

from core.trees import Tree
from core.trees.tree import Link


@dataclass(frozen=True)
class Sentence:
    """A star of arcs, which is a tree of diameter 2 at most."""

    subject: str
    main: tuple[Link, ...]
    relative: tuple[Link, ...] = ()
    """In a complex sentence, the further links of the main clause's one object."""


def plan_paver(tree: Tree) -> Iterator[Sentence]:
    """Stars, each sentence ending where possible at the subject of the next."""
    start = _start(tree)
    links = _deepest_last(tree, start, None)
    # The paper's cases in which v_Q is next to v_ie (diameter 3) or to v_c (diameter 4).
    if tree.diameter > 2 and tree.height_from(start) == tree.diameter // 2 + 1:
        yield Sentence(start, links)
        yield from _beyond(tree, start, links)
    else:
        yield from _stars(tree, start, None)


def _stars(tree: Tree, subject: str, parent: str | None) -> Iterator[Sentence]:
    """A sentence for the subject's leaves, then a complex one for each other neighbour."""
    links = _deepest_last(tree, subject, parent)
    leaves = tuple(link for link in links if len(tree.links[link.to]) == 1)
    if leaves:
        yield Sentence(subject, leaves)
    for link in links[len(leaves) :]:
        relative = _deepest_last(tree, link.to, subject)
        yield Sentence(subject, (link,), relative)
        yield from _beyond(tree, link.to, relative)


def _beyond(tree: Tree, hub: str, told: tuple[Link, ...]) -> Iterator[Sentence]:
    """What lies past a sentence's objects, starting at the one that ended it."""
    for link in reversed(told):
        yield from _stars(tree, link.to, hub)


def plan_depth_first(tree: Tree) -> Iterator[Sentence]:
    """One simple or compound sentence for each vertex that has arcs still untold."""

    def visit(subject: str, parent: str | None) -> Iterator[Sentence]:
        links = _grouped(_in_query_order(tree, subject, parent))
        if links:
            yield Sentence(subject, links)
        for link in links:
            yield from visit(link.to, subject)

    return visit(_start(tree), None)


def _start(tree: Tree) -> str:
    return next((node for node in tree.nodes if node.query), tree.nodes[0]).id


def _deepest_last(tree: Tree, at: str, parent: str | None) -> tuple[Link, ...]:
    """The last link leads to v_end, where the most is left to say."""
    links = _in_query_order(tree, at, parent)
    return tuple(sorted(links, key=lambda link: tree.height_from(link.to, at)))


def _in_query_order(tree: Tree, at: str, parent: str | None) -> list[Link]:
    places = {node.id: place for place, node in enumerate(tree.nodes) if node.query}

    def earliest(vertex: str, above: str) -> int:
        below = [earliest(link.to, vertex) for link in tree.links[vertex] if link.to != above]
        return min([places.get(vertex, len(tree.nodes)), *below])

    return sorted(tree.branches(at, parent), key=lambda link: earliest(link.to, at))


def clauses(links: tuple[Link, ...]) -> list[list[Link]]:
    """Links with a common predicate make one clause. The last link stays last."""
    groups: dict[tuple[str, bool], list[Link]] = {}
    for link in links:
        predicate = link.relation, link.outward
        groups[predicate] = [*groups.pop(predicate, []), link]
    return list(groups.values())


def _grouped(links: list[Link]) -> tuple[Link, ...]:
    return tuple(link for clause in clauses(tuple(links)) for link in clause)
