"""A query's matches. A set of keywords is an integer with a bit for each."""

import heapq
from collections.abc import Iterator, Sequence
from functools import cache, partial

import numpy as np

from core.errors import InputError
from core.graph import Graph
from core.graph.arrays import Numbers
from core.klustree.keyword_search.network import Mask

Keywords = int
MAX_KEYWORDS = 6
DEAD_END_ARCS = 2_000


class Query:
    def __init__(self, graph: Graph, keywords: Sequence[str]) -> None:
        if not 1 <= len(keywords) <= MAX_KEYWORDS:
            raise InputError(
                f"A query takes 1 to {MAX_KEYWORDS} keywords, and this one has {len(keywords)}. "
                "A name of several words, in quotes, is one keyword."
            )
        self.words, self.distinct = keywords, False
        found = sorted(map(graph.match_keyword, keywords), key=partial(_arc_count, graph))
        self.matches = {1 << bit: entities.astype(np.intp) for bit, entities in enumerate(found)}
        self.all: Keywords = sum(self.matches)
        self.rarest: Keywords = 1
        self.held_by = np.zeros(graph.entity_count, np.uint8)
        for keyword, entities in self.matches.items():
            self.held_by[entities] |= keyword
        self.region = _dead_end(graph, self.held_by > 0)
        """The only entities that an answer can hold, if that is known."""


def _arc_count(graph: Graph, entities: Numbers) -> int:
    return int(graph.degrees[entities].sum())


def _dead_end(graph: Graph, matches: Mask) -> Mask | None:
    """A few entities that hold all matches and have one exit at most, so no tree can come back.

    Two actors whose only film is the same one have few answers. Without this, the search would
    comb the whole graph for more.
    """
    if np.count_nonzero(matches) > DEAD_END_ARCS:
        return None
    inside = set(np.flatnonzero(matches).tolist())
    exits = sorted((graph.degrees.item(entity), entity) for entity in inside)
    arcs = 0
    while len(exits) > 1:
        degree, entity = heapq.heappop(exits)
        arcs += degree
        if arcs > DEAD_END_ARCS:
            return None
        for neighbour in set(graph.neighbours_of(entity).tolist()) - inside:
            inside.add(neighbour)
            heapq.heappush(exits, (graph.degrees.item(neighbour), neighbour))
    mask = np.zeros_like(matches)
    mask[list(inside)] = True
    return mask


def between_matches(graph: Graph, matches: Mask) -> Mask:
    """The entities on some path between two matches. In a taxonomy, those are very few.

    With one more vertex joined to every match, such a path is part of a cycle through it.
    """
    import networkx

    network = networkx.Graph(zip(graph.subjects.tolist(), graph.objects.tolist(), strict=True))
    outside = graph.entity_count
    network.add_edges_from((outside, match) for match in np.flatnonzero(matches).tolist())
    mask = np.zeros(outside + 1, bool)
    for block in networkx.biconnected_components(network):
        if outside in block:
            mask[list(block)] = True
    return mask[:outside]


@cache
def subsets(keywords: Keywords) -> tuple[Keywords, ...]:
    """All but the empty one, each after its own subsets."""
    return tuple(some for some in range(1, keywords + 1) if some & keywords == some)


def each_of(keywords: Keywords) -> list[Keywords]:
    return [some for some in subsets(keywords) if some.bit_count() == 1]


def partitions(keywords: Keywords) -> Iterator[tuple[Keywords, ...]]:
    if not keywords:
        yield ()
    for part in subsets(keywords):
        if part & each_of(keywords)[0]:
            yield from ((part, *others) for others in partitions(keywords ^ part))
