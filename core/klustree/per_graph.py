"""Work that is done once for a graph, and forgotten with it."""

from collections.abc import Callable
from typing import TypeVar
from weakref import WeakKeyDictionary

from core.graph import Graph

T = TypeVar("T")


def once_per_graph(derive: Callable[[Graph], T]) -> Callable[[Graph], T]:
    """Unlike `functools.cache`, this lets a graph be freed if the result does not refer to it."""
    known: WeakKeyDictionary[Graph, T] = WeakKeyDictionary()

    def remembering(graph: Graph) -> T:
        if graph not in known:
            known[graph] = derive(graph)
        return known[graph]

    return remembering
