"""Quick lower bounds on the cost of a tree, from the distances between its keywords."""

import math
from functools import reduce
from itertools import combinations, pairwise, permutations

import numpy as np

from core.klustree.keyword_search.network import NO_ENTITIES, Costs, Entities, Network
from core.klustree.keyword_search.query import Keywords, Query, each_of, subsets
from core.klustree.keyword_search.sweep import Sweep


class Neighbourhood:
    """How near each entity is to one keyword, known exactly within a radius that can grow.

    It holds the cheapest paths from the matches: rooted at their far end, and rooted anywhere.
    """

    def __init__(self, network: Network, matches: Entities) -> None:
        self._up = Sweep(network, towards_root=True)
        self._down = Sweep(network, towards_root=False)
        for sweep in (self._up, self._down):
            sweep.offer(matches, np.zeros(len(matches), np.float32))
        self.known = NO_ENTITIES
        """The entities that are nearer than the radius plus 1."""
        self._levels = 0
        self._settle_rim()

    @property
    def radius(self) -> float:
        finished = self._up.finished and self._down.finished and not any(map(len, self._rim))
        return math.inf if finished else self._levels

    def grow(self, radius: float, allowance: int) -> None:
        """Stops short of the radius rather than follow more arcs, in all, than the allowance."""
        while self.radius < radius and (self._price <= allowance or not self._levels):
            self._levels += 1
            for sweep, level in zip((self._up, self._down), self._rim, strict=True):
                sweep.go_on(level, self._levels)
            self._settle_rim()

    def _settle_rim(self) -> None:
        up, down, below = self._up, self._down, self._levels + 1
        roots = up.settle_level(below)
        down.offer(roots, up.costs.take(roots))
        self._rim = roots, down.settle_level(below)
        self.known = np.append(self.known, self._rim[1])
        due = up.arcs_due(roots, below) + down.arcs_due(self._rim[1], below)
        self._price = up.arcs_followed + down.arcs_followed + due

    def costs(self, rooted_there: bool) -> Costs:
        """Exact for the known entities."""
        return (self._up if rooted_there else self._down).costs

    def at_least(self, entities: Entities, rooted_there: bool) -> Costs:
        costs = self.costs(rooted_there).take(entities)
        return np.minimum(costs, np.float32(self.radius + 1), out=costs)

    def gap_to(self, other: "Neighbourhood") -> float:
        """At least what a path between the two keywords costs, as in bidirectional Dijkstra."""
        return min(self._meeting(other), other._meeting(self), self.radius + other.radius)

    def _meeting(self, other: "Neighbourhood") -> float:
        """The cheapest known path that has its root inside this neighbourhood."""
        paths = self._down.costs.take(self.known) + other._up.costs.take(self.known)
        return float(paths.min(initial=np.inf))


class KeywordDistances:
    """Bounds a tree's cost from below, by half a tour: a walk round it takes each arc twice."""

    def __init__(self, network: Network, query: Query) -> None:
        self._all = query.all
        self.around = {
            key: Neighbourhood(network, matches) for key, matches in query.matches.items()
        }
        self._gaps: dict[tuple[Keywords, Keywords], float] = {}
        self._forks: dict[Keywords, float] = {}
        self._walks: dict[Keywords, dict[tuple[Keywords, Keywords], float]] = {}

    def grow(self, radius: float, allowance: int) -> None:
        before = {key: near.radius for key, near in self.around.items()}
        for near in self.around.values():
            near.grow(radius, allowance)
        if before == {key: near.radius for key, near in self.around.items()}:
            return
        for a, b in combinations(self.around, 2):
            if self._gaps.get((a, b), math.inf) >= before[a] + before[b]:  # Else it is exact.
                self._gaps[a, b] = self._gaps[b, a] = self.around[a].gap_to(self.around[b])
        self._walks = {some: self._shortest_walks(some) for some in subsets(self._all)}
        self._forks = {
            sum(three): self._least_fork(three) for three in combinations(self.around, 3)
        }

    def least_cost(self, keywords: Keywords) -> float:
        """Of any tree that holds these keywords."""
        walks = self._walks[keywords]
        tour = min((walk + self._gaps[ends] for ends, walk in walks.items()), default=0)
        forks = (cost for three, cost in self._forks.items() if three & keywords == three)
        return max([tour / 2, *forks, *(self._gaps[ends] for ends in walks)])

    def least_cost_through(
        self, entities: Entities, keywords: Keywords, rooted_there: bool
    ) -> Costs:
        """Of any tree that holds these keywords and the entity, for each entity."""
        near = {key: self.around[key].at_least(entities, rooted_there) for key in each_of(keywords)}
        tours = [near[a] + near[b] + walk for (a, b), walk in self._walks[keywords].items()]
        farthest: Costs = reduce(np.maximum, near.values())
        return np.maximum(farthest, reduce(np.minimum, tours) / 2) if tours else farthest

    def _least_fork(self, three: tuple[Keywords, ...]) -> float:
        """Three keywords meet at one entity. It is far, unless their neighbourhoods hold it."""
        far = min(self.around[a].radius + 1 + self._gaps[b, c] for a, b, c in permutations(three))
        neighbourhoods = [self.around[keyword] for keyword in three]
        meetings = min((near.known for near in neighbourhoods), key=len)
        for near in neighbourhoods:
            meetings = meetings.compress(near.costs(False).take(meetings) < near.radius + 1)
        rooted = np.array([near.at_least(meetings, True) for near in neighbourhoods])
        free = np.array([near.at_least(meetings, False) for near in neighbourhoods])
        # One of the three paths may hold the root.
        costs = (free + np.roll(rooted, 1, axis=0) + np.roll(rooted, 2, axis=0)).min(initial=far)
        return float(costs)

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
