"""The short paths that lead to a query entity, from which associations are put together."""

from dataclasses import dataclass

import numpy as np

from core.associations.arrays import Ints, indexes_in_ranges
from core.errors import TooLargeError
from core.graph import Graph

MAX_PATHS = 15_000_000
"""Over all of a query's entities. It bounds memory."""


@dataclass(frozen=True)
class Paths:
    """Paths of one length to one entity, a column each, sorted by their first vertex."""

    vertices: Ints
    steps: Ints
    """Per arc: twice its relation, plus 1 if it points back to the first vertex."""

    def __len__(self) -> int:
        return int(self.vertices.shape[1])

    def starting_at(self, vertices: Ints) -> tuple[Ints, Ints]:
        """For each vertex, the column of its first path and the number of its paths."""
        starts = np.searchsorted(self.vertices[0], vertices, side="left")
        return starts, np.searchsorted(self.vertices[0], vertices, side="right") - starts


def paths_to(graph: Graph, reach: dict[int, int]) -> list[list[Paths]]:
    """For each entity, its paths of every length from 0 up to its reach."""
    found, total = [], 0
    for entity, longest in reach.items():
        by_length = [Paths(np.array([[entity]], np.int32), np.empty((0, 1), np.int32))]
        for _ in range(longest):
            ends = by_length[-1].vertices[0]
            degrees = graph.offsets[ends + 1] - graph.offsets[ends]
            total += int(degrees.sum())
            if total > MAX_PATHS:
                raise TooLargeError(
                    f'More than {MAX_PATHS:,} paths lead to "{graph.labels[entity]}" and the rest '
                    "of the query. Lower the diameter, or choose entities with fewer links."
                )
            by_length.append(_lengthened(graph, by_length[-1], degrees))
        found.append(by_length)
    return found


def _lengthened(graph: Graph, paths: Paths, degrees: Ints) -> Paths:
    columns, links = indexes_in_ranges(graph.offsets[paths.vertices[0]], degrees)
    firsts = graph.neighbours[links]
    simple = np.flatnonzero((paths.vertices[:, columns] != firsts).all(axis=0))
    kept = simple[np.argsort(firsts[simple])]
    columns, firsts, arcs = columns[kept], firsts[kept], graph.incident_arcs[links[kept]]
    steps = 2 * graph.predicates[arcs] + (graph.objects[arcs] == firsts)
    return Paths(
        np.vstack([firsts, paths.vertices[:, columns]]),
        np.vstack([steps, paths.steps[:, columns]]),
    )
