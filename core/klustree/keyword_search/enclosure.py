"""Spots a query whose answers are shut in, such as two actors whose only film is the same one.

It has few answers, and the search would otherwise comb the whole graph for more.
"""

import heapq

import numpy as np

from core.graph import Graph
from core.klustree.keyword_search.network import Mask

MAX_ARCS = 2_000


def enclosure(graph: Graph, matches: Mask) -> Mask | None:
    """A few entities that hold all matches and have one exit at most, so no tree can come back."""
    if np.count_nonzero(matches) > MAX_ARCS:
        return None
    inside = set(np.flatnonzero(matches).tolist())
    exits = sorted((_degree(graph, entity), entity) for entity in inside)
    arcs = 0
    while len(exits) > 1:
        degree, entity = heapq.heappop(exits)
        arcs += degree
        if arcs > MAX_ARCS:
            return None
        neighbours = graph.neighbours[graph.offsets[entity] : graph.offsets[entity + 1]]
        for neighbour in set(neighbours.tolist()) - inside:
            inside.add(neighbour)
            heapq.heappush(exits, (_degree(graph, neighbour), neighbour))
    mask = np.zeros_like(matches)
    mask[list(inside)] = True
    return mask


def _degree(graph: Graph, entity: int) -> int:
    return graph.offsets.item(entity + 1) - graph.offsets.item(entity)
