"""A graph's arcs by direction, and what it costs to follow them.

As in BANKS, an arc that leads away from the root costs 1, and one that is followed backwards out
of v costs log2(1 + in-degree of v).
"""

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
    relations: NDArray[np.int32]

    def count(self, entities: Entities) -> int:
        return int((self.offsets.take(entities + 1) - self.offsets.take(entities)).sum())

    def follow(self, entities: Entities, costs: Costs) -> tuple[Entities, Costs]:
        """The far end of each arc of these entities, with the cost of the entity it came from."""
        starts = self.offsets.take(entities)
        counts = self.offsets.take(entities + 1) - starts
        places = np.repeat(starts - counts.cumsum() + counts, counts)
        places += np.arange(len(places))
        return self.ends.take(places).astype(np.intp), np.repeat(costs, counts)


@dataclass(frozen=True)
class Network:
    arcs_out: Adjacency
    arcs_in: Adjacency
    backward_cost: Costs
    unreached: Costs
    """Infinity for each entity. Most sweeps reach nothing, and share this one."""


@once_per_graph
def network_of(graph: Graph) -> Network:
    from scipy import sparse

    offsets_in = np.append(0, np.cumsum(graph.in_degrees, dtype=np.int64))
    offsets_out = graph.offsets - offsets_in
    # SciPy transposes by counting, in a third of the time that a sort takes.
    rows = graph.predicates, graph.objects, offsets_out.astype(np.int32)
    columns = sparse.csr_array(rows, shape=(graph.entity_count,) * 2).tocsc()
    return Network(
        arcs_out=Adjacency(offsets_out, np.asarray(graph.objects), np.asarray(graph.predicates)),
        arcs_in=Adjacency(offsets_in, columns.indices, columns.data),
        backward_cost=np.log2(1 + graph.in_degrees).astype(np.float32),
        unreached=np.full(graph.entity_count, np.inf, np.float32),
    )
