"""Branch and bound, under a ceiling on cost that rises until enough answers lie beneath it."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from core.errors import InputError
from core.graph import Graph
from core.klustree.keyword_search.bounds import Bounds
from core.klustree.keyword_search.distances import KeywordDistances
from core.klustree.keyword_search.leaderboard import Leaderboard
from core.klustree.keyword_search.network import network_of
from core.klustree.keyword_search.partial_tree import Branch, PartialTree, forks
from core.klustree.keyword_search.query import Query, between_matches
from core.trees import Tree

MAX_COST = 200
MAX_STEPS = 2_000_000
ARCS_PER_STEP = 200
"""Following this many arcs in a sweep takes about as long as trying one in a tree."""
PATIENCE = 2_000
FIRST_ALLOWANCE = 20_000
"""Arcs for exploring round each keyword, to which come as many as the bounds have taken."""
SLACK = 0.01
"""Bounds are in single precision, and must not rule out a tie."""
NEARLY_TIED, CLEAR_TIES_UP_TO = 1e-4, 12
"""A cost is the logarithm of a whole number, so up to 12 no two are so close unless equal."""
STEPS_PER_TIE = 5


def search(
    graph: Graph, keywords: Sequence[str], top: int = 25, distinct: bool = False
) -> tuple[Tree, ...]:
    """The best answers, best first; fewer than `top` only if no more cost MAX_COST or less.

    With `distinct`, only the best answer over each set of entities counts.
    """
    return KeywordSearch(graph, keywords, top).answers(distinct)


class KeywordSearch:
    """Asked for the distinct answers after the others, it starts at the ceiling it had reached."""

    def __init__(self, graph: Graph, keywords: Sequence[str], top: int) -> None:
        self._graph, self._query, self._top = graph, Query(graph, keywords), top
        self._complete_up_to = self._ceiling = 0.0
        self._allowance = FIRST_ALLOWANCE
        self._last_bounds: Bounds | None = None

    def answers(self, distinct: bool = False) -> tuple[Tree, ...]:
        query = self._query
        query.distinct, self._leaders = distinct, Leaderboard(self._top, distinct)
        self._steps, self._skipping_ties, self._breaking_ties = 0, False, False
        for entity in (query.held_by == query.all).nonzero()[0][: self._top].tolist():
            self._leaders.enter(PartialTree(entities=(entity,), root=entity))
        # A longer tree needs a match of each keyword that does not already hold them all.
        if all((query.held_by[matches] != query.all).any() for matches in query.matches.values()):
            self._raise_ceiling()
        return tuple(answer.tree(self._graph, query) for answer in self._leaders.in_order())

    @cached_property
    def _distances(self) -> KeywordDistances:
        return KeywordDistances(network_of(self._graph), self._query)

    def _raise_ceiling(self) -> None:
        if self._last_bounds:
            self._search_within(self._last_bounds)
        while self._complete_up_to < (last := min(self._leaders.last.cost, self._dearest_tree())):
            if self._breaking_ties:  # The last place is settled.
                return
            self._narrow_if_slow()
            # Each unit of cost can treble the work, so the ceiling must not overshoot.
            rise = self._complete_up_to // 12 if self._allowance < 10 * FIRST_ALLOWANCE else 1
            ceiling = min(self._complete_up_to + max(1, rise), last)
            self._ceiling = ceiling + SLACK
            self._distances.grow(ceiling, self._allowance)
            if self._distances.least_cost(self._query.all) <= self._ceiling:
                self._last_bounds = self._bounds(PartialTree())
                self._search_within(self._last_bounds)
            self._complete_up_to = ceiling

    def _search_within(self, bounds: Bounds) -> None:
        self._ceiling = bounds.ceiling
        self._complete(self._seeds(bounds), bounds)
        if self._skipping_ties:
            self._break_ties(bounds)

    def _narrow_if_slow(self) -> None:
        """Narrowing reads every arc, so it waits until the search has taken longer than that."""
        graph, query = self._graph, self._query
        if query.region is None and self._steps > 5 * PATIENCE + 2 * len(graph.subjects):
            query.region = between_matches(graph, query.held_by > 0)

    def _break_ties(self, bounds: Bounds) -> None:
        """Two hubs tie in thousands of ways. Only a tree with an arc early in the order can win."""
        leaders = self._leaders
        self._skipping_ties, self._breaking_ties = False, True
        self._ceiling = leaders.last.cost + SLACK
        for subject in bounds.subjects_up_to(leaders.last.arcs[0]).tolist():
            if subject > self._graph.subjects[leaders.last.arcs[0]]:
                break
            tip = Branch(subject, self._query.all, True)
            self._complete(self._forked(PartialTree(), tip, bounds), bounds)

    def _dearest_tree(self) -> float:
        """No answer costs more: it has an arc fewer than it has entities."""
        if self._query.region is None:
            return MAX_COST
        costs = network_of(self._graph).backward_cost[self._query.region]
        return min((len(costs) - 1) * float(costs.max(initial=1)), MAX_COST)

    def _bounds(self, start: PartialTree) -> Bounds:
        bounds = Bounds(self._graph, self._query, self._distances, self._ceiling, start)
        self._allowance += bounds.arcs_followed // 2
        self._spend(PATIENCE + bounds.arcs_followed // ARCS_PER_STEP)
        return bounds

    def _complete(self, trees: Iterator[PartialTree], bounds: Bounds) -> None:
        """Enters every answer under the ceiling that grows from these trees."""
        for tree in trees:
            # Bounds mislead where their cheap routes run back through the tree itself.
            # New ones, which go round it, are worth their price once the old have wasted as much.
            if not self._try_to_complete(tree, bounds):
                fresh = self._bounds(tree)
                self._complete(self._grown(tree, fresh), fresh)

    def _try_to_complete(self, tree: PartialTree, bounds: Bounds) -> bool:
        """Depth first. Gives up, and says so, after too long without an answer."""
        patience = PATIENCE + bounds.arcs_followed // ARCS_PER_STEP
        last_answer = self._steps
        stack = [iter([tree])]
        while stack:
            larger = next(stack[-1], None)
            if larger is None:
                stack.pop()
            elif not larger.branches:
                self._enter(larger, patience)
                last_answer = self._steps
            elif self._steps - last_answer > patience:
                return False
            else:
                stack.append(self._grown(larger, bounds))
        return True

    def _enter(self, tree: PartialTree, patience: int) -> None:
        leaders = self._leaders
        leaders.enter(tree)
        within_bounds = leaders.last.cost <= min(self._ceiling - SLACK / 2, CLEAR_TIES_UP_TO)
        if within_bounds and not self._breaking_ties:
            self._skipping_ties |= leaders.ties * STEPS_PER_TIE > patience
        margin = -NEARLY_TIED if self._skipping_ties else SLACK
        self._ceiling = min(self._ceiling, leaders.last.cost + margin)

    def _seeds(self, bounds: Bounds) -> Iterator[PartialTree]:
        others = self._query.all ^ self._query.rarest
        for entity in bounds.starts().tolist():
            if bounds.least_cost(Branch(entity, others, True)) > self._ceiling:
                return
            yield from self._forked(PartialTree(), Branch(entity, self._query.all, True), bounds)

    def _grown(self, tree: PartialTree, bounds: Bounds) -> Iterator[PartialTree]:
        """The tree with each first arc that its last branch can afford."""
        branch, waiting = tree.branches[-1], tree.branches[:-1]
        committed = tree.cost + sum(map(bounds.least_cost, waiting))
        for step in bounds.steps(branch):
            if committed + step.least_branch_cost > self._ceiling:
                return
            if step.to not in tree.entities:
                arcs, cost = (*tree.arcs, step.arc), tree.cost + step.cost
                longer = tree._replace(arcs=arcs, cost=cost, branches=waiting)
                yield from self._forked(longer, branch._replace(at=step.to), bounds)

    def _forked(self, tree: PartialTree, tip: Branch, bounds: Bounds) -> Iterator[PartialTree]:
        """The tree with the tip's entity, and each way to share out the keywords it lacks."""
        self._spend(1)
        matched = self._query.held_by.item(tip.at)
        for fork in forks(tip.keywords & ~matched, tip.holds_root):
            branches = tree.branches + fork.branches(tip.at)
            if tree.cost + sum(map(bounds.least_cost, branches)) > self._ceiling:
                continue
            is_leaf = len(fork.parts) + bool(tree.entities) <= 1
            larger = PartialTree(
                entities=(*tree.entities, tip.at),
                arcs=tree.arcs,
                cost=tree.cost,
                root=tip.at if tip.holds_root and not fork.root_part else tree.root,
                branches=branches,
                leaves=(*tree.leaves, matched) if is_leaf else tree.leaves,
                held=tree.held | matched,
                held_twice=tree.held_twice | tree.held & matched,
            )
            if larger.may_be_minimal():
                yield larger

    def _spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps <= MAX_STEPS:
            return
        certain = sum(answer.cost <= self._complete_up_to for answer in self._leaders.in_order())
        keywords = " ".join(f'"{word}"' for word in self._query.words)
        raise InputError(
            f"The search for {keywords} stopped at its limit of {MAX_STEPS:,} steps: too many "
            "trees cost about the same. Use fewer, closer or more specific keywords"
            + (f", or set top to {certain}." if certain else ".")
        )
