"""Dijkstra's algorithm, a whole level of entities at a time.

No arc costs less than 1, so all entities within 1 of the cheapest unsettled one are final and can
be settled together.
"""

from collections.abc import Callable

import numpy as np

from core.klustree.keyword_search.network import (
    NO_ENTITIES,
    Adjacency,
    Costs,
    Entities,
    Mask,
    Network,
)

Passable = Callable[[Entities, Costs], Mask]
_ENTITIES_AT_ONCE = 8_000
"""Few enough for their arcs to stay in the processor's cache."""


class Sweep:
    """The least cost of reaching each entity from those offered, up to a limit."""

    def __init__(self, network: Network, towards_root: bool, limit: float = np.inf) -> None:
        self._network, self._towards_root, self._limit = network, towards_root, limit
        self.costs = network.unreached
        self._offered = _Queue()
        """An entity is here once for each time that its cost fell."""
        self._postponed = _Queue()
        """Settled, but not yet left backwards: out of a hub, that is dear and seldom needed."""
        self.arcs_followed = 0

    @property
    def finished(self) -> bool:
        return min(self._offered.least, self._postponed.least) == np.inf

    def offer(self, entities: Entities, costs: Costs) -> None:
        if costs.max(initial=0) > self._limit:
            entities, costs = _where(costs <= self._limit, entities, costs)
        entities, costs = _where(costs < self.costs.take(entities), entities, costs)
        if len(entities):
            if self.costs is self._network.unreached:
                self.costs = np.full_like(self.costs, np.inf)
            np.minimum.at(self.costs, entities, costs)
            self._offered.add(entities, costs)

    def settle_all(self, passable: Passable) -> Entities:
        settled = [NO_ENTITIES]
        while not self.finished:
            below = int(min(self._offered.least, self._postponed.least - 1)) + 1
            level = self.settle_level(below)
            settled.append(level)
            self.go_on(level, below, passable)
        return np.concatenate(settled)

    def settle_level(self, below: int) -> Entities:
        """The entities that cost from `below` − 1 up to `below`, given that the cheaper went on."""
        # In order, they read the graph's arrays from front to back, which is much faster.
        level = np.sort(self._offered.pop(below)[0])
        level = level.compress(np.diff(level, prepend=-1) > 0)
        return level.compress(self.costs.take(level) >= below - 1)

    def arcs_due(self, level: Entities, below: int) -> int:
        """About how many arcs `go_on` would follow."""
        inward = level if self._towards_root else self._postponed.under(below + 1)
        return self._network.arcs_out.count(level) + self._network.arcs_in.count(inward)

    def go_on(self, level: Entities, below: int, passable: Passable | None = None) -> None:
        """Follows a level's arcs. Afterwards, all costs under `below` + 1 are final."""
        costs = self.costs.take(level)
        level, costs = _where(costs + 1 <= self._limit, level, costs)
        if passable and len(level):
            level, costs = _where(passable(level, costs), level, costs)
        network = self._network
        if self._towards_root:
            self._follow(network.arcs_in, level, costs + 1)
            self._follow(network.arcs_out, level, costs, plus=network.backward_cost)
        else:
            self._follow(network.arcs_out, level, costs + 1)
            # An entity with no arc in has no way backwards, and a cost of 0 for it.
            back = network.backward_cost.take(level)
            self._postponed.add(
                *_where((back > 0) & (costs + back <= self._limit), level, costs + back)
            )
            self._follow(network.arcs_in, *self._postponed.pop(below + 1))

    def _follow(
        self, arcs: Adjacency, entities: Entities, costs: Costs, plus: Costs | None = None
    ) -> None:
        for first in range(0, len(entities), _ENTITIES_AT_ONCE):
            part = slice(first, first + _ENTITIES_AT_ONCE)
            ends, so_far = arcs.follow(entities[part], costs[part])
            self.arcs_followed += len(ends)
            self.offer(ends, so_far if plus is None else so_far + plus.take(ends))


class _Queue:
    """Entities with a cost each."""

    def __init__(self) -> None:
        self._parts: list[tuple[Entities, Costs]] = []
        self.least = np.inf

    def add(self, entities: Entities, costs: Costs) -> None:
        if len(entities):
            self._parts.append((entities, costs))
            self.least = min(self.least, float(costs.min()))

    def under(self, cost: int) -> Entities:
        return np.concatenate([NO_ENTITIES, *(e.compress(c < cost) for e, c in self._parts)])

    def pop(self, below: int) -> tuple[Entities, Costs]:
        if self.least >= below:
            return NO_ENTITIES, np.empty(0, np.float32)
        entities, costs = map(np.concatenate, zip(*self._parts, strict=True))
        self._parts, self.least = [], np.inf
        self.add(*_where(costs >= below, entities, costs))
        return _where(costs < below, entities, costs)


def _where(kept: Mask, entities: Entities, costs: Costs) -> tuple[Entities, Costs]:
    places = kept.nonzero()[0]
    return entities.take(places), costs.take(places)
