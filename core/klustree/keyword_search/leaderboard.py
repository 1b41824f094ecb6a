"""The best answers so far."""

import math
from typing import NamedTuple

from core.graph import Graph
from core.klustree.keyword_search.partial_tree import PartialTree
from core.klustree.keyword_search.query import Query
from core.trees import Edge, Tree


class Answer(NamedTuple):
    """Sorts by rank. Arcs and entities are numbered in name order, so ties follow the triples."""

    cost: float
    arcs: tuple[int, ...]
    entities: tuple[int, ...]
    root: int

    def tree(self, graph: Graph, query: Query) -> Tree:
        name = graph.identifiers
        nodes = (graph.node(entity, bool(query.held_by[entity])) for entity in self.entities)
        edges = (
            Edge(
                name[graph.subjects[a]],
                graph.relations[graph.predicates[a]],
                name[graph.objects[a]],
            )
            for a in self.arcs
        )
        return Tree(tuple(nodes), tuple(edges), name[self.root])


class Leaderboard:
    def __init__(self, places: int) -> None:
        self._places = places
        self._answers: dict[tuple[tuple[int, ...], tuple[int, ...]], Answer] = {}
        self._last = Answer(math.inf, (), (), 0)

    @property
    def cost_to_beat(self) -> float:
        return self._last.cost

    def enter(self, tree: PartialTree) -> None:
        """A tree may be entered once for each root. Its cheapest stays."""
        arcs, entities = tuple(sorted(tree.arcs)), tuple(sorted(tree.entities))
        answer = Answer(round(tree.cost, 9), arcs, entities, tree.root)
        if answer >= self._answers.get((arcs, entities), self._last):
            return
        self._answers[arcs, entities] = answer
        if len(self._answers) > self._places:
            del self._answers[self._last.arcs, self._last.entities]
        if len(self._answers) == self._places:
            self._last = max(self._answers.values())

    def in_order(self) -> list[Answer]:
        return sorted(self._answers.values())
