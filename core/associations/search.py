"""Finds every association once, by growing it from its centre.

No query entity is more than half the diameter from an association's centre, so only short paths
are listed. The entities join the tree in turn, each by a path that shares just its first vertex
with it. Trees of one shape grow together, as columns of an array, a bounded batch at a time.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from core.associations.arrays import Ints, indexes_in_ranges
from core.associations.paths import Paths, paths_to
from core.associations.shape import Shape
from core.graph import Graph

BATCH = 200_000


@dataclass(frozen=True)
class Trees:
    """Subtrees of the graph that have one shape, a column each."""

    shape: Shape
    vertices: Ints
    """A row per position."""
    steps: Ints
    """A row per position below the root: the arc from its parent, coded as in `Paths`."""

    def __len__(self) -> int:
        return int(self.vertices.shape[1])


def find_associations(graph: Graph, query: Sequence[int], diameter: int) -> Iterator[Trees]:
    """The trees within the diameter that hold all the query entities and have no other leaves."""
    reach = dict.fromkeys(query, (diameter + 1) // 2) | {query[0]: diameter // 2}
    paths = paths_to(graph, reach)
    near = (np.unique(np.concatenate([p.vertices[0] for p in each])) for each in paths)
    centres = reduce(np.intersect1d, near)
    roots = Trees(Shape(), centres[None, :], np.empty((0, len(centres)), np.int32))
    return _completed(roots, paths, diameter)


def _completed(trees: Trees, paths: list[list[Paths]], diameter: int) -> Iterator[Trees]:
    """Every way to join the remaining query entities, given their paths, to the trees."""
    if not paths:
        yield trees
        return
    by_length, *later = paths
    for at, route in enumerate(trees.shape.routes):
        for length in range(len(by_length) - len(route)):
            shape = trees.shape.with_path(at, length)
            if shape.width <= diameter and (later or shape.is_centred):
                for grown in _joined(trees, at, by_length[length], shape):
                    yield from _completed(grown, later, diameter)


def _joined(trees: Trees, at: int, paths: Paths, shape: Shape) -> Iterator[Trees]:
    """Each tree with each path that starts at the given position and does not meet it again."""
    starts, sizes = paths.starting_at(trees.vertices[at])
    for batch in _batches(sizes):
        columns, chosen = indexes_in_ranges(starts[batch], sizes[batch])
        old, new = trees.vertices[:, batch[columns]], paths.vertices[1:, chosen]
        apart = (old[:, None] != new).all(axis=(0, 1))
        if apart.any():
            steps = np.vstack([trees.steps[:, batch[columns]], paths.steps[:, chosen]])
            yield Trees(shape, np.vstack([old, new])[:, apart], steps[:, apart])


def _batches(sizes: Ints) -> list[Ints]:
    """The indexes of the sizes above zero, in runs whose sizes add up to about `BATCH`."""
    indexes = np.flatnonzero(sizes)
    if not len(indexes):
        return []
    return np.split(indexes, np.flatnonzero(np.diff(np.cumsum(sizes[indexes]) // BATCH)) + 1)
