"""Branch and bound, under a ceiling on cost that rises until enough answers lie beneath it."""

from collections.abc import Iterator, Sequence

from core.errors import InputError
from core.graph import Graph
from core.klustree.keyword_search.bounds import Bounds
from core.klustree.keyword_search.leaderboard import Leaderboard
from core.klustree.keyword_search.network import network_of
from core.klustree.keyword_search.partial_tree import Branch, PartialTree, forks
from core.klustree.keyword_search.query import Query
from core.klustree.keyword_search.surroundings import Surroundings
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


def search(graph: Graph, keywords: Sequence[str], top: int = 25) -> tuple[Tree, ...]:
    """The best answers, best first; fewer than `top` only if no more cost MAX_COST or less."""
    query = Query(graph, keywords)
    leaders = Leaderboard(top)
    for entity in (query.held_by == query.all).nonzero()[0][:top].tolist():
        leaders.enter(PartialTree(entities=(entity,), root=entity))
    # A longer tree needs a match of each keyword that does not already hold them all.
    if all((query.held_by[matches] != query.all).any() for matches in query.matches.values()):
        _Search(graph, query, leaders).run()
    return tuple(answer.tree(graph, query) for answer in leaders.in_order())


class _Search:
    def __init__(self, graph: Graph, query: Query, leaders: Leaderboard) -> None:
        self._graph, self._query, self._leaders = graph, query, leaders
        self._surroundings = Surroundings(network_of(graph), query)
        self._complete_up_to = self._ceiling = 0.0
        self._steps = 0
        self._allowance = FIRST_ALLOWANCE

    def run(self) -> None:
        dearest = self._dearest_tree()
        while self._complete_up_to < (last := min(self._leaders.cost_to_beat, dearest)):
            # Each unit of cost can treble the work, so the ceiling must not overshoot.
            ceiling = min(self._complete_up_to + max(1, self._complete_up_to // 12), last)
            self._ceiling = ceiling + SLACK
            self._surroundings.grow(ceiling, self._allowance)
            if self._surroundings.least_cost(self._query.all) <= self._ceiling:
                self._complete(PartialTree())
            self._complete_up_to = ceiling

    def _dearest_tree(self) -> float:
        """No answer costs more: it has an arc fewer than it has entities."""
        if self._query.enclosure is None:
            return MAX_COST
        costs = network_of(self._graph).backward_cost[self._query.enclosure]
        return min((len(costs) - 1) * float(costs.max(initial=1)), MAX_COST)

    def _complete(self, tree: PartialTree) -> None:
        """Enters every answer under the ceiling that grows from this tree."""
        bounds = Bounds(self._graph, self._query, self._surroundings, self._ceiling, tree)
        self._allowance += bounds.arcs_followed
        self._spend(PATIENCE + bounds.arcs_followed // ARCS_PER_STEP)
        for larger in self._grown(tree, bounds) if tree.entities else self._seeds(bounds):
            # Bounds mislead where their cheap routes run back through the tree itself.
            # New ones, which go round it, are worth their price once the old have wasted as much.
            if not self._try_to_complete(larger, bounds):
                self._complete(larger)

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
                self._leaders.enter(larger)
                self._ceiling = min(self._ceiling, self._leaders.cost_to_beat + SLACK)
                last_answer = self._steps
            elif self._steps - last_answer > patience:
                return False
            else:
                stack.append(self._grown(larger, bounds))
        return True

    def _seeds(self, bounds: Bounds) -> Iterator[PartialTree]:
        for entity in bounds.starts().tolist():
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
            "trees cost about the same. Use fewer or more specific keywords"
            + (f", or set top to {certain}." if certain else ".")
        )
