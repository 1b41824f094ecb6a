"""How near each entity is to one keyword, known exactly within a radius that can grow."""

import math

import numpy as np

from core.klustree.keyword_search.network import NO_ENTITIES, Costs, Entities, Network
from core.klustree.keyword_search.sweep import Sweep


class Ball:
    """The cheapest paths from a keyword's matches: rooted at their far end, and anywhere."""

    def __init__(self, network: Network, matches: Entities) -> None:
        self._up = Sweep(network, towards_root=True)
        self._down = Sweep(network, towards_root=False)
        for sweep in (self._up, self._down):
            sweep.offer(matches, np.zeros(len(matches), np.float32))
        self._inside = NO_ENTITIES
        self._levels = 0
        self._price = 0
        """The arcs followed so far, and those that the next level will take."""

    @property
    def radius(self) -> float:
        return math.inf if self._up.finished and self._down.finished else self._levels

    def grow(self, radius: float, allowance: int) -> None:
        """Stops short of the radius rather than follow more arcs, in all, than the allowance."""
        up, down = self._up, self._down
        while self.radius < radius and self._price <= allowance:
            self._levels += 1
            up.settle_level(self._levels)
            self._inside = np.append(self._inside, down.settle_level(self._levels))
            roots = up.pending(self._levels + 1)
            down.offer(roots, up.costs.take(roots))
            self._price = sum(s.arcs_followed + s.arcs_due(self._levels + 1) for s in (up, down))

    def at_least(self, entities: Entities, rooted_there: bool) -> Costs:
        costs = (self._up if rooted_there else self._down).costs.take(entities)
        return np.minimum(costs, np.float32(self.radius + 1), out=costs)

    def gap_to(self, other: "Ball") -> float:
        """At least what a path between the two keywords costs, as in bidirectional Dijkstra."""
        return min(self._meeting(other), other._meeting(self), self.radius + other.radius)

    def _meeting(self, other: "Ball") -> float:
        """The cheapest known path that has its root inside this ball."""
        paths = self._down.costs.take(self._inside) + other._up.costs.take(self._inside)
        return float(paths.min(initial=np.inf))
