"""The least that each branch of a partial tree can cost: Dreyfus and Wagner's recurrence.

It lets branches cross and turn back, so it is a lower bound. It is not followed through entities
from which the other keywords are too far for the ceiling.
"""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.graph import Graph
from core.klustree.keyword_search.distances import KeywordDistances
from core.klustree.keyword_search.network import Costs, Entities, Mask, network_of
from core.klustree.keyword_search.partial_tree import Branch, PartialTree
from core.klustree.keyword_search.query import Keywords, Query, subsets
from core.klustree.keyword_search.sweep import Sweep

_STEPS_AT_ONCE = 64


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
        distances: KeywordDistances,
        ceiling: float,
        start: PartialTree,
    ) -> None:
        self._graph, self._query, self._distances = graph, query, distances
        self.ceiling, self._budget = ceiling, ceiling - start.cost
        self._start, self._network = start, network_of(graph)
        self._open: Mask = query.held_by & start.spoken_for() == 0
        self._open[list(start.entities)] = False
        if query.region is not None:
            self._open &= query.region
        self._costs: dict[tuple[Keywords, bool], Costs] = {}
        """Of a tree that joins an entity to the keywords, rooted there (False) or anywhere."""
        self._reached: dict[Keywords, Entities] = {}
        self._steps: dict[tuple[Branch, bool], list[NDArray[Any]]] = {}
        self.arcs_followed = 0
        self._cover([branch.keywords for branch in start.branches] or [query.all ^ query.rarest])

    def least_cost(self, branch: Branch) -> float:
        costs = self._costs.get((branch.keywords, branch.holds_root), self._network.unreached)
        return costs.item(branch.at)

    def starts(self) -> Entities:
        """The matches of the rarest keyword that an answer may hold, the most promising first."""
        matches = self._query.matches[self._query.rarest]
        costs = self._costs[self._query.all ^ self._query.rarest, True][matches]
        return matches[np.argsort(costs, kind="stable")[: np.count_nonzero(costs <= self.ceiling)]]

    def subjects_up_to(self, last_arc: int) -> Entities:
        """In order, the subjects of the arcs up to this one that an answer may hold."""
        graph, every = self._graph, self._query.all
        self._cover(subsets(every)[:-1])
        subjects, objects = graph.subjects[: last_arc + 1], graph.objects[: last_arc + 1]
        backwards = self._network.backward_cost[objects]
        held = np.zeros(len(subjects), bool)
        for part in subsets(every)[:-1]:
            for root_at_subject, cost in ((True, 1), (False, backwards)):
                near = self._costs[part, root_at_subject][subjects]
                far = self._costs[every ^ part, not root_at_subject][objects]
                held |= near + cost + far <= self.ceiling
        return np.unique(subjects[held]).astype(np.intp)

    def steps(self, branch: Branch) -> Iterator[Step]:
        """The most promising first. Of a hub's many, few are ever asked for."""
        if (key := (branch, self._query.distinct)) not in self._steps:
            self._steps[key] = self._find_steps(branch)
        columns = self._steps[key]
        for first in range(0, len(columns[0]), _STEPS_AT_ONCE):
            yield from map(Step, *(c[first : first + _STEPS_AT_ONCE].tolist() for c in columns))

    def _find_steps(self, branch: Branch) -> list[NDArray[Any]]:
        graph = self._graph
        span = slice(graph.offsets[branch.at], graph.offsets[branch.at + 1])
        ends, arcs = np.asarray(graph.neighbours)[span], np.asarray(graph.incident_arcs)[span]
        beyond = self._costs[branch.keywords, branch.holds_root][ends]
        near = np.flatnonzero((beyond < self._budget) & self._open[ends])
        arcs, ends = arcs[near], ends[near]
        parents = ends if branch.holds_root else branch.at
        costs = np.where(graph.objects[arcs] == parents, np.log2(1 + graph.in_degrees[parents]), 1)
        least = costs + beyond[near]
        order = np.argsort(least, kind="stable")
        if self._query.distinct:  # Of parallel arcs, only the cheapest can be in a best answer.
            order = order[np.sort(np.unique(ends[order], return_index=True)[1])]
        return [column[order] for column in (least, arcs, ends, costs)]

    def _cover(self, wanted: Iterable[Keywords]) -> None:
        needed = {some for whole in wanted for some in subsets(whole)}
        for keywords in sorted(needed - self._reached.keys()):
            self._solve(keywords)

    def _solve(self, keywords: Keywords) -> None:
        others = self._query.all ^ keywords
        limit = min(self._budget, self.ceiling - self._distances.least_cost(others))

        near = self._distances.around.get(keywords)
        if near and limit < near.radius + 1 and not self._start.entities:
            self._costs[keywords, False] = near.costs(rooted_there=True)
            self._costs[keywords, True] = near.costs(rooted_there=False)
            self._reached[keywords] = near.known.compress(
                near.costs(False).take(near.known) <= limit
            )
            return

        def passable(entities: Entities, costs: Costs, holds_root: bool) -> Mask:
            rest = self._distances.least_cost_through(entities, others, holds_root)
            affordable: Mask = costs + rest <= self.ceiling
            return affordable & self._open.take(entities)

        up, down = Sweep(self._network, True, limit), Sweep(self._network, False, limit)
        if (matches := self._query.matches.get(keywords)) is not None:
            up.offer(matches, np.zeros(len(matches), np.float32))
        for part in subsets(keywords)[: len(subsets(keywords)) // 2]:
            small, large = sorted((part, keywords ^ part), key=lambda k: len(self._reached[k]))
            meeting = self._reached[small]
            meeting = meeting.compress(self._costs[large, True].take(meeting) <= limit)
            here, there = (self._costs[each, False].take(meeting) for each in (small, large))
            up.offer(meeting, here + there)
            down.offer(meeting, here + self._costs[large, True].take(meeting))
            down.offer(meeting, there + self._costs[small, True].take(meeting))
        roots = up.settle_all(partial(passable, holds_root=False))
        down.offer(roots, up.costs[roots])
        self._reached[keywords] = down.settle_all(partial(passable, holds_root=True))
        self._costs[keywords, False], self._costs[keywords, True] = up.costs, down.costs
        self.arcs_followed += up.arcs_followed + down.arcs_followed
