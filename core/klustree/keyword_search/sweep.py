"""Dijkstra's algorithm, a whole level of entities at a time.

As in BANKS, an arc that leads away from the root costs 1, and one that is followed backwards out
of v costs log2(1 + in-degree of v). Nothing costs less than 1, so all entities within 1 of the
cheapest unsettled one are final and can be settled together.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from core.graph import Graph
from core.klustree.per_graph import once_per_graph

Entities = NDArray[np.intp]
Costs = NDArray[np.float32]
Mask = NDArray[np.bool_]

NO_ENTITIES: Entities = np.empty(0, np.intp)


@dataclass(frozen=True)
class Adjacency:
    offsets: NDArray[np.int64]
    ends: NDArray[np.int32]

    def follow(self, entities: Entities, costs: Costs) -> tuple[Entities, Costs]:
        """The far end of each arc of these entities, with the cost of the entity it came from."""
        starts = self.offsets[entities]
        counts = self.offsets[entities + 1] - starts
        places = np.repeat(starts - counts.cumsum() + counts, counts)
        places += np.arange(len(places))
        return self.ends.take(places).astype(np.intp), np.repeat(costs, counts)


@dataclass(frozen=True)
class Network:
    arcs_out: Adjacency
    arcs_in: Adjacency
    backward_cost: Costs


@once_per_graph
def network_of(graph: Graph) -> Network:
    offsets_in = np.append(0, np.cumsum(graph.in_degrees, dtype=np.int64))
    by_object = np.sort(graph.objects.astype(np.int64) << 32 | graph.subjects)
    return Network(
        arcs_out=Adjacency(graph.offsets - offsets_in, np.asarray(graph.objects)),
        arcs_in=Adjacency(offsets_in, by_object.astype(np.int32)),
        backward_cost=np.log2(1 + graph.in_degrees).astype(np.float32),
    )


class Sweep:
    """The least cost of reaching each entity from those offered, up to a limit."""

    def __init__(self, network: Network, towards_root: bool, limit: float = np.inf) -> None:
        self._network, self._towards_root, self._limit = network, towards_root, limit
        self.costs: Costs = np.full(len(network.backward_cost), np.inf, np.float32)
        self.unsettled = NO_ENTITIES
        self.arcs_followed = 0

    def offer(self, entities: Entities, costs: Costs) -> None:
        known = self.costs.take(entities)
        better = np.flatnonzero((costs < known) & (costs <= self._limit))
        entities = entities[better]
        np.minimum.at(self.costs, entities, costs[better])
        new = np.sort(entities[np.isinf(known[better])].astype(np.int32))
        self.unsettled = np.concatenate([self.unsettled, new[:1], new[1:][new[1:] != new[:-1]]])

    def settle(
        self, below: float = np.inf, passable: Callable[[Entities, Costs], Mask] | None = None
    ) -> Entities:
        """Settles and returns all that cost less than `below`, going on from the passable ones."""
        settled = [NO_ENTITIES]
        while len(self.unsettled):
            costs = self.costs.take(self.unsettled)
            final = costs < min(costs.min() + 1, below)
            if not final.any():
                break
            level, costs = self.unsettled[final], costs[final]
            self.unsettled = self.unsettled[~final]
            settled.append(level)
            onward = costs + 1 <= self._limit
            if passable:
                onward &= passable(level, costs)
            if onward.any():
                self._go_on_from(level[onward], costs[onward])
        return np.concatenate(settled)

    def _go_on_from(self, level: Entities, costs: Costs) -> None:
        network = self._network
        if self._towards_root:
            subjects, subject_costs = network.arcs_in.follow(level, costs + 1)
            objects, object_costs = network.arcs_out.follow(level, costs)
            object_costs += network.backward_cost.take(objects)
        else:
            objects, object_costs = network.arcs_out.follow(level, costs + 1)
            costs = costs + network.backward_cost.take(level)
            affordable = costs <= self._limit
            subjects, subject_costs = network.arcs_in.follow(level[affordable], costs[affordable])
        self.offer(subjects, subject_costs)
        self.offer(objects, object_costs)
        self.arcs_followed += len(subjects) + len(objects)
