"""Dijkstra's algorithm, a whole level of entities at a time.

No arc costs less than 1, so all entities within 1 of the cheapest unsettled one are final and can
be settled together.
"""

from collections.abc import Callable

import numpy as np

from core.klustree.keyword_search.network import NO_ENTITIES, Costs, Entities, Mask, Network

Passable = Callable[[Entities, Costs], Mask]


class Sweep:
    """The least cost of reaching each entity from those offered, up to a limit."""

    def __init__(self, network: Network, towards_root: bool, limit: float = np.inf) -> None:
        self._network, self._towards_root, self._limit = network, towards_root, limit
        self.costs: Costs = np.full(len(network.backward_cost), np.inf, np.float32)
        self._unsettled = NO_ENTITIES
        self._postponed = NO_ENTITIES
        """Settled, but not yet left backwards: out of a hub, that is dear and seldom needed."""
        self.arcs_followed = 0

    @property
    def finished(self) -> bool:
        return not len(self._unsettled) and not len(self._postponed)

    def offer(self, entities: Entities, costs: Costs) -> None:
        known = self.costs.take(entities)
        better = np.flatnonzero((costs < known) & (costs <= self._limit))
        entities = entities.take(better)
        new = entities.compress(np.isinf(known.take(better)))
        self._unsettled = np.append(self._unsettled, self._distinct(new))
        np.minimum.at(self.costs, entities, costs.take(better))

    def _distinct(self, unreached: Entities) -> Entities:
        """Faster than sorting: each writes its place in its empty slot, where just one stays."""
        slots, places = self.costs.view(np.int32), np.arange(len(unreached), dtype=np.int32)
        slots[unreached] = places
        distinct = unreached.compress(slots.take(unreached) == places)
        self.costs[distinct] = np.inf
        return distinct

    def pending(self, below: float) -> Entities:
        return self._unsettled.compress(self.costs.take(self._unsettled) < below)

    def arcs_due(self, below: float) -> int:
        """About how many arcs `settle_level` would follow."""
        level = self.pending(below)
        left_backwards = self._postponed.compress(self._backwards(self._postponed) < below + 1)
        inward = level if self._towards_root else left_backwards
        return self._network.arcs_out.count(level) + self._network.arcs_in.count(inward)

    def settle_all(self, passable: Passable) -> Entities:
        settled = [NO_ENTITIES]
        while not self.finished:
            ahead = np.append(
                self.costs.take(self._unsettled), self._backwards(self._postponed) - 1
            )
            settled.append(self.settle_level(int(ahead.min()) + 1, passable))
        return np.concatenate(settled)

    def settle_level(self, below: int, passable: Passable | None = None) -> Entities:
        """Settles those from `below` − 1 up to `below`, and goes on from the passable ones.

        Afterwards, all costs under `below` + 1 are final.
        """
        costs = self.costs.take(self._unsettled)
        final = costs < below
        level, costs = self._unsettled.compress(final), costs.compress(final)
        self._unsettled = self._unsettled.compress(~final)
        onward = np.flatnonzero(costs + 1 <= self._limit)
        if passable and len(onward):
            onward = onward.compress(passable(level.take(onward), costs.take(onward)))
        if self._towards_root:
            self._go_up(level.take(onward), costs.take(onward))
        else:
            self._go_down(level.take(onward), costs.take(onward), below + 1)
        return level

    def _go_up(self, level: Entities, costs: Costs) -> None:
        if len(level):
            self._arrive(*self._network.arcs_in.follow(level, costs + 1))
            objects, costs = self._network.arcs_out.follow(level, costs)
            self._arrive(objects, costs + self._network.backward_cost.take(objects))

    def _go_down(self, level: Entities, costs: Costs, horizon: int) -> None:
        if len(level):
            self._arrive(*self._network.arcs_out.follow(level, costs + 1))
        waiting = np.append(self._postponed, level)
        costs = self._backwards(waiting)
        affordable, due = costs <= self._limit, costs < horizon
        self._postponed = waiting.compress(affordable & ~due)
        if len(now := np.flatnonzero(affordable & due)):
            self._arrive(*self._network.arcs_in.follow(waiting.take(now), costs.take(now)))

    def _backwards(self, entities: Entities) -> Costs:
        return self.costs.take(entities) + self._network.backward_cost.take(entities)

    def _arrive(self, entities: Entities, costs: Costs) -> None:
        self.arcs_followed += len(entities)
        self.offer(entities, costs)
