"""The closest links between a query's entities. Each has a count of 1, so no summary holds it."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

import numpy as np

from core.graph import Graph
from core.trees import Tree

TWO_ARC_LINKS = 10
LONGEST_PATH = 30


def closest_links(graph: Graph, query: Sequence[int], however_far: bool) -> tuple[Tree, ...]:
    """Every arc between two of them; then a link through each of their least connected neighbours.

    Each pair has a like share of the two-arc links, and those use the rarest of parallel arcs.
    With `however_far`, shortest paths stand in if there is no such link.
    """
    pairs = list(combinations(query, 2))
    uses = np.bincount(graph.predicates)

    def arcs(a: int, b: int) -> list[int]:
        def rarity(arc: int) -> tuple[int, bool]:
            return uses[graph.predicates[arc]], graph.subjects[arc] != a

        return sorted(graph.arcs_between(a, b), key=rarity)

    def link(path: Sequence[int], *given: int) -> Tree:
        nodes = (graph.node(entity, entity in query) for entity in (path[0], path[-1], *path[1:-1]))
        chosen = given or [arcs(a, b)[0] for a, b in pairwise(path)]
        return Tree(tuple(nodes), tuple(map(graph.edge, chosen)))

    def closeness(entity: int) -> tuple[int, str]:
        return graph.degrees[entity], graph.labels[entity]

    paths = []
    for a, b in pairs:
        shared = np.intersect1d(graph.neighbours_of(a), graph.neighbours_of(b))
        nearest = sorted(np.setdiff1d(shared, query).tolist(), key=closeness)
        paths += [(a, via, b) for via in nearest[: TWO_ARC_LINKS // len(pairs)]]
    paths.sort(key=lambda path: closeness(path[1]))
    links = (*(link((a, b), arc) for a, b in pairs for arc in arcs(a, b)), *map(link, paths))
    return links if links or not however_far else tuple(map(link, _shortest_paths(graph, query)))


def _shortest_paths(graph: Graph, query: Sequence[int]) -> Iterator[list[int]]:
    """One for each pair that is no more than LONGEST_PATH arcs apart."""
    from scipy.sparse import csgraph, csr_array

    rows = np.ones(len(graph.neighbours)), graph.neighbours, graph.offsets
    adjacency = csr_array(rows, shape=(graph.entity_count,) * 2)
    for place, end in enumerate(query[1:], 1):
        _, towards_end = csgraph.breadth_first_order(adjacency, end)
        for path in ([start] for start in query[:place]):
            while towards_end[path[-1]] >= 0 and len(path) <= LONGEST_PATH:
                path.append(int(towards_end[path[-1]]))
            if path[-1] == end:
                yield path
