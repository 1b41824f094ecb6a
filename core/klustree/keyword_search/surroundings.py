"""Quick lower bounds on the cost of a tree, from the distances between its keywords."""

from functools import reduce
from itertools import combinations, pairwise, permutations

import numpy as np

from core.klustree.keyword_search.ball import Ball
from core.klustree.keyword_search.network import Costs, Entities, Network
from core.klustree.keyword_search.query import Keywords, Query, each_of, subsets


class Surroundings:
    """Bounds a tree's cost from below, by half a tour: a walk round it takes each arc twice."""

    def __init__(self, network: Network, query: Query) -> None:
        self._all = query.all
        self._balls = {key: Ball(network, matches) for key, matches in query.matches.items()}
        self._gaps: dict[tuple[Keywords, Keywords], float] = {}
        self._walks: dict[Keywords, dict[tuple[Keywords, Keywords], float]] = {}

    def grow(self, radius: float, allowance: int) -> None:
        for ball in self._balls.values():
            ball.grow(radius, allowance)
        for a, b in combinations(self._balls, 2):
            self._gaps[a, b] = self._gaps[b, a] = self._balls[a].gap_to(self._balls[b])
        self._walks = {some: self._shortest_walks(some) for some in subsets(self._all)}

    def least_cost(self, keywords: Keywords) -> float:
        """Of any tree that holds these keywords."""
        walks = self._walks[keywords]
        tour = min((walk + self._gaps[ends] for ends, walk in walks.items()), default=0)
        return max([tour / 2, *(self._gaps[ends] for ends in walks)])

    def least_cost_through(
        self, entities: Entities, keywords: Keywords, rooted_there: bool
    ) -> Costs:
        """Of any tree that holds these keywords and the entity, for each entity."""
        near = {key: self._balls[key].at_least(entities, rooted_there) for key in each_of(keywords)}
        tours = [near[a] + near[b] + walk for (a, b), walk in self._walks[keywords].items()]
        farthest: Costs = reduce(np.maximum, near.values())
        return np.maximum(farthest, reduce(np.minimum, tours) / 2) if tours else farthest

    def _shortest_walks(self, keywords: Keywords) -> dict[tuple[Keywords, Keywords], float]:
        """Past all these keywords, for each first and last one."""
        walks: dict[tuple[Keywords, Keywords], float] = {}
        for order in permutations(each_of(keywords)):
            if order[0] < order[-1]:
                ends, length = (
                    (order[0], order[-1]),
                    sum(map(self._gaps.__getitem__, pairwise(order))),
                )
                walks[ends] = min(length, walks.get(ends, np.inf))
        return walks
