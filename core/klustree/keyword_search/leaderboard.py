"""The best answers so far."""

import math
from collections.abc import Hashable
from typing import NamedTuple

from core.graph import Graph
from core.klustree.keyword_search.partial_tree import PartialTree
from core.klustree.keyword_search.query import Query
from core.trees import Tree


class Answer(NamedTuple):
    """Sorts by rank. Arcs and entities are numbered in name order, so ties follow the triples."""

    cost: float
    arcs: tuple[int, ...]
    entities: tuple[int, ...]
    root: int

    def tree(self, graph: Graph, query: Query) -> Tree:
        nodes = (graph.node(entity, bool(query.held_by[entity])) for entity in self.entities)
        return Tree(tuple(nodes), tuple(map(graph.edge, self.arcs)), graph.identifiers[self.root])


class Leaderboard:
    def __init__(self, places: int, distinct: bool) -> None:
        self._places, self._distinct = places, distinct
        self._answers: dict[Hashable, Answer] = {}
        self.last = Answer(math.inf, (), (), 0)
        """The answer to beat."""
        self.ties = 0
        """How many have been entered that cost the same as the last."""

    def enter(self, tree: PartialTree) -> None:
        """A tree may be entered once for each root. Its cheapest stays."""
        arcs, entities = tuple(sorted(tree.arcs)), tuple(sorted(tree.entities))
        answer = Answer(round(tree.cost, 9), arcs, entities, tree.root)
        self.ties += answer.cost == self.last.cost
        if answer >= self._answers.get(self._key(answer), self.last):
            return
        self._answers[self._key(answer)] = answer
        if len(self._answers) > self._places:
            del self._answers[self._key(self.last)]
        if len(self._answers) == self._places:
            self.last = max(self._answers.values())

    def _key(self, answer: Answer) -> Hashable:
        return answer.entities if self._distinct else (answer.arcs, answer.entities)

    def in_order(self) -> list[Answer]:
        return sorted(self._answers.values())
