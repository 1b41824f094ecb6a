"""Lists one pattern's results a page at a time.

A result is built straight from its number, by counting the ways to go on from each choice, so the
last page of millions costs the same as the first.
"""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass

from core.trees import Tree
from core.xmlsearch.document import ROOT, Document
from core.xmlsearch.instances import Instances, find_instances, mark_of
from core.xmlsearch.pattern import Pattern, Shape


@dataclass(frozen=True)
class Match:
    keyword: str
    label: str
    text: str
    """The element's own text or the attribute's value, with white space collapsed."""
    line: int


@dataclass(frozen=True)
class Result:
    tree: Tree
    matches: tuple[Match, ...]
    """One for each keyword, in the query's order."""


def results_of(
    document: Document, pattern: Pattern, start: int = 0, count: int = 10
) -> tuple[Result, ...]:
    """Up to `count` results from number `start` on. Those that begin earlier come first."""
    nodes = document.nodes
    placements = _Placements(nodes.labels, find_instances(document, pattern.keywords))

    def result(number: int) -> Result:
        node_of = dict(placements.pick(ROOT, pattern.shape, number))
        picked = ((keyword, node_of[mark_of(keyword)]) for keyword in pattern.keywords)
        matches = (
            Match(keyword, nodes.labels[node], nodes.shown(node), nodes.lines[node])
            for keyword, node in picked
        )
        return Result(pattern.tree, tuple(matches))

    return tuple(map(result, range(max(start, 0), min(start + count, pattern.count))))


@dataclass(frozen=True)
class _Choices:
    """How a shape's branches can go to different children of a node."""

    children: list[int]
    """Those that can take a branch."""
    fits: list[list[int]]
    """fits[i][b]: the ways to place branch b on child i."""
    onward: list[list[int]]
    """onward[i][mask]: the ways to place that set of branches on the children from i on."""

    def first_child(self, branches: int, number: int, start: int) -> tuple[int, int]:
        """The first child that placement `number` uses, and its number among those that do."""
        from_end = self.onward[start][branches] - number
        child = bisect_left(self.onward, True, start, key=lambda row: row[branches] < from_end) - 1
        return child, self.onward[child][branches] - from_end


class _Placements:
    def __init__(self, labels: list[str], instances: Instances) -> None:
        self.labels = labels
        self.instances = instances
        self.bits = {mark_of(keyword): 1 << i for i, keyword in enumerate(instances.keywords)}
        self.picked_from: dict[tuple[int, Shape], _Choices] = {}

    def ways(self, node: int, shape: Shape) -> int:
        matched = self.instances.matched.get(node, 0)
        if self.labels[node] != shape.label or any(self.bits[m] & ~matched for m in shape.marks):
            return 0
        return self._choices(node, shape).onward[0][-1] if shape.branches else 1

    def pick(self, node: int, shape: Shape, number: int) -> Iterator[tuple[str, int]]:
        """Each mark with its node, in the placement of that number."""
        yield from ((mark, node) for mark in shape.marks)
        if (node, shape) not in self.picked_from:
            self.picked_from[node, shape] = self._choices(node, shape)
        choices = self.picked_from[node, shape]
        left, start = (1 << len(shape.branches)) - 1, 0
        while left:
            child, number = choices.first_child(left, number, start)
            start = child + 1
            for branch, rest in _one_taken(left):
                ways_for_rest = choices.onward[start][rest]
                ways = choices.fits[child][branch] * ways_for_rest
                if number < ways:
                    inner, number = divmod(number, ways_for_rest)
                    yield from self.pick(choices.children[child], shape.branches[branch], inner)
                    left = rest
                    break
                number -= ways

    def _choices(self, node: int, shape: Shape) -> _Choices:
        sets = range(1, 1 << len(shape.branches))
        children, fits, onward = [], [], [[1] + [0] * len(sets)]
        for child in reversed(self.instances.children[node]):
            fit = [self.ways(child, branch) for branch in shape.branches]
            if any(fit):
                later, row = onward[-1], onward[-1].copy()
                for branches in sets:
                    row[branches] += sum(fit[b] * later[rest] for b, rest in _one_taken(branches))
                children.append(child)
                fits.append(fit)
                onward.append(row)
        return _Choices(children[::-1], fits[::-1], onward[::-1])


def _one_taken(branches: int) -> Iterator[tuple[int, int]]:
    """Each branch of a set, with the set that remains without it."""
    for branch in range(branches.bit_length()):
        if branches >> branch & 1:
            yield branch, branches ^ 1 << branch
