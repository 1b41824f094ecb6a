"""The least that each branch of a partial tree can cost: Dreyfus and Wagner's recurrence.

It lets branches cross and turn back, so it is a lower bound. It is not followed through entities
from which the other keywords are too far for the ceiling.
"""

import math
from functools import partial
from typing import NamedTuple

import numpy as np

from core.graph import Graph
from core.klustree.keyword_search.network import Costs, Entities, Mask, network_of
from core.klustree.keyword_search.partial_tree import Branch, PartialTree
from core.klustree.keyword_search.query import Keywords, Query, subsets
from core.klustree.keyword_search.surroundings import Surroundings
from core.klustree.keyword_search.sweep import Sweep


class Step(NamedTuple):
    """A first arc for a branch."""

    least_branch_cost: float
    arc: int
    to: int
    cost: float


class Bounds:
    """For trees that complete `start` and cost no more than `ceiling`."""

    def __init__(
        self,
        graph: Graph,
        query: Query,
        surroundings: Surroundings,
        ceiling: float,
        start: PartialTree,
    ) -> None:
        self._graph, self._query, self._surroundings = graph, query, surroundings
        self._ceiling, self._budget = ceiling, ceiling - start.cost
        self._open: Mask = query.held_by & start.spoken_for() == 0
        self._open[list(start.entities)] = False
        if query.enclosure is not None:
            self._open &= query.enclosure
        self._costs: dict[tuple[Keywords, bool], Costs] = {}
        """Of a tree that joins an entity to the keywords, rooted there (False) or anywhere."""
        self._reached: dict[Keywords, Entities] = {}
        self._steps: dict[Branch, list[Step]] = {}
        self.arcs_followed = 0
        wanted = [branch.keywords for branch in start.branches] or [query.all ^ query.rarest]
        for keywords in sorted({some for whole in wanted for some in subsets(whole)}):
            self._solve(keywords)

    def least_cost(self, branch: Branch) -> float:
        return self._costs[branch.keywords, branch.holds_root].item(branch.at)

    def starts(self) -> Entities:
        """The matches of the rarest keyword that an answer may hold, the most promising first."""
        matches = self._query.matches[self._query.rarest]
        costs = self._costs[self._query.all ^ self._query.rarest, True][matches]
        return matches[np.argsort(costs, kind="stable")[: np.count_nonzero(costs <= self._ceiling)]]

    def steps(self, branch: Branch) -> list[Step]:
        """The most promising first."""
        if branch not in self._steps:
            self._steps[branch] = self._find_steps(branch)
        return self._steps[branch]

    def _find_steps(self, branch: Branch) -> list[Step]:
        graph = self._graph
        span = slice(graph.offsets[branch.at], graph.offsets[branch.at + 1])
        ends, arcs = np.asarray(graph.neighbours)[span], np.asarray(graph.incident_arcs)[span]
        beyond = self._costs[branch.keywords, branch.holds_root][ends]
        near = np.flatnonzero((beyond < self._budget) & self._open[ends])
        steps = []
        for arc, to, rest in zip(*(a[near].tolist() for a in (arcs, ends, beyond)), strict=True):
            parent = to if branch.holds_root else branch.at
            backwards = graph.objects.item(arc) == parent
            cost = math.log2(1 + graph.in_degrees.item(parent)) if backwards else 1
            steps.append(Step(cost + rest, arc, to, cost))
        return sorted(steps)

    def _solve(self, keywords: Keywords) -> None:
        others = self._query.all ^ keywords
        limit = min(self._budget, self._ceiling - self._surroundings.least_cost(others))

        def passable(entities: Entities, costs: Costs, holds_root: bool) -> Mask:
            rest = self._surroundings.least_cost_through(entities, others, holds_root)
            affordable: Mask = costs + rest <= self._ceiling
            return affordable & self._open.take(entities)

        network = network_of(self._graph)
        up, down = Sweep(network, True, limit), Sweep(network, False, limit)
        if (matches := self._query.matches.get(keywords)) is not None:
            up.offer(matches, np.zeros(len(matches), np.float32))
        for part in subsets(keywords)[:-1]:
            meeting = min(self._reached[part], self._reached[keywords ^ part], key=len)
            rooted_here = self._costs[part, False].take(meeting)
            up.offer(meeting, rooted_here + self._costs[keywords ^ part, False].take(meeting))
            down.offer(meeting, rooted_here + self._costs[keywords ^ part, True].take(meeting))
        roots = up.settle_all(partial(passable, holds_root=False))
        down.offer(roots, up.costs[roots])
        self._reached[keywords] = down.settle_all(partial(passable, holds_root=True))
        self._costs[keywords, False], self._costs[keywords, True] = up.costs, down.costs
        self.arcs_followed += up.arcs_followed + down.arcs_followed
