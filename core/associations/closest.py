"""The closest links between a query's entities. Each has a count of 1, so no summary holds it."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from core.graph import Graph
from core.trees import Tree

TWO_ARC_LINKS = 10


def closest_links(graph: Graph, query: Sequence[int]) -> tuple[Tree, ...]:
    """Every arc between two of them; then a link through each of their least connected neighbours.

    Each pair has a like share of the two-arc links, and those use the rarest of parallel arcs.
    """
    pairs = list(combinations(query, 2))
    uses = np.bincount(graph.predicates)

    def arcs(a: int, b: int) -> list[int]:
        def rarity(arc: int) -> tuple[int, bool]:
            return uses[graph.predicates[arc]], graph.subjects[arc] != a

        return sorted(graph.arcs_between(a, b), key=rarity)

    def link(entities: tuple[int, ...], *chosen: int) -> Tree:
        nodes = tuple(graph.node(entity, entity in query) for entity in entities)
        return Tree(nodes, tuple(map(graph.edge, chosen)))

    def closeness(entity: int) -> tuple[int, str]:
        return graph.degrees[entity], graph.labels[entity]

    paths = []
    for a, b in pairs:
        shared = np.intersect1d(graph.neighbours_of(a), graph.neighbours_of(b))
        nearest = sorted(np.setdiff1d(shared, query).tolist(), key=closeness)
        paths += [(a, b, via) for via in nearest[: TWO_ARC_LINKS // len(pairs)]]
    paths.sort(key=lambda path: closeness(path[2]))
    return (
        *(link((a, b), arc) for a, b in pairs for arc in arcs(a, b)),
        *(link((a, b, via), arcs(a, via)[0], arcs(via, b)[0]) for a, b, via in paths),
    )
