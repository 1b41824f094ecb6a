"""Finds every pattern and counts its results in one pass up the document, listing no result.

Each node gets a tally: for each shape that places some of the keywords in its subtree, the number
of ways to do so. Read a tally as a polynomial whose terms multiply only if they share no keyword.
Each child is used once or not at all, so the forests below a node are the product of (1 + tally)
over its children. Subtrees that look alike to the query share a tally, which is computed once.
"""

from collections import Counter
from collections.abc import Iterator
from math import comb, prod

from core.errors import InputError
from core.xmlsearch.document import ROOT, Document
from core.xmlsearch.instances import Instances, mark_of
from core.xmlsearch.pattern import Pattern, Shape

Forest = tuple[int, ...]
"""The sorted numbers of sibling shapes."""
Tally = dict[int, dict[Forest, int]]
"""Keywords placed, as a bit mask -> forest -> number of ways."""


class PatternLimit:
    """Refuses a query once a lower bound on its patterns is too high, and never otherwise.

    Take any forest that places some keywords, and any label path for each other keyword. They fit
    together into a pattern, from which they can be read back, so each choice gives another pattern.
    """

    def __init__(self, limit: int, document: Document, instances: Instances) -> None:
        self.limit = limit
        self.label_paths = _label_paths_per_keyword(document, instances)
        self.completions: dict[int, int] = {}

    def check(self, placed: int, forests: int) -> None:
        if placed not in self.completions:
            others = (paths for bit, paths in enumerate(self.label_paths) if not placed >> bit & 1)
            self.completions[placed] = prod(others)
        if forests * self.completions[placed] > self.limit:
            raise InputError(
                f"The query has more than {self.limit:,} patterns, the limit (max_patterns). "
                "Use fewer keywords, or rarer ones."
            )


def _label_paths_per_keyword(document: Document, instances: Instances) -> list[int]:
    numbers: dict[tuple[int, str], int] = {}
    path_of = {ROOT: -1}
    for node, children in instances.children.items():
        for child in children:
            step = (path_of[node], document.nodes.labels[child])
            path_of[child] = numbers.setdefault(step, len(numbers))
    ends = {(path_of[node], matched) for node, matched in instances.matched.items()}
    return [
        len({path for path, matched in ends if matched >> position & 1})
        for position in range(len(instances.keywords))
    ]


def count_patterns(document: Document, instances: Instances, limit: int) -> list[Pattern]:
    """Every pattern of a query whose keywords all match, in no particular order."""
    guard = PatternLimit(limit, document, instances)
    guard.check(placed=0, forests=1)
    counter = _PatternCounter(instances.keywords, guard)
    tally_of: dict[int, int] = {}
    for node, children in reversed(instances.children.items()):
        below = tuple(sorted(tally_of.pop(child) for child in children))
        label, matched = document.nodes.labels[node], instances.matched.get(node, 0)
        tally_of[node] = counter.tally_number(label, matched, below)
    return counter.patterns(tally_of[ROOT])


class _PatternCounter:
    """Shapes and tallies go by number here, because numbers are quick to hash and to sort."""

    def __init__(self, keywords: tuple[str, ...], guard: PatternLimit) -> None:
        self.keywords = keywords
        self.guard = guard
        self.shape_numbers: dict[tuple[str, int, Forest], int] = {}
        self.tally_numbers: dict[tuple[str, int, tuple[int, ...]], int] = {}
        self.tallies: list[Tally] = []

    def tally_number(self, label: str, matched: int, below: tuple[int, ...]) -> int:
        subtree = (label, matched, below)
        if subtree not in self.tally_numbers:
            self.tally_numbers[subtree] = len(self.tallies)
            self.tallies.append(self._put_under(label, matched, self._forests(below)))
        return self.tally_numbers[subtree]

    def _forests(self, below: tuple[int, ...]) -> Tally:
        """Children with the same tally T are taken together: (1 + T)ⁿ = Σ C(n, j)·Tʲ."""
        total: Tally = {0: {(): 1}}
        for number, copies in Counter(below).items():
            term = total
            for used in range(1, min(copies, len(self.keywords)) + 1):
                term = self._multiply(term, self.tallies[number])
                self._add(total, term, comb(copies, used))
        return total

    def _multiply(self, left: Tally, right: Tally) -> Tally:
        product: Tally = {}
        for placed, forests in left.items():
            for others, other_forests in right.items():
                if placed & others:
                    continue
                self.guard.check(placed | others, len(forests) * len(other_forests))
                sums = product.setdefault(placed | others, {})
                for other, other_ways in other_forests.items():
                    for forest, ways in forests.items():
                        both = tuple(sorted(forest + other))
                        sums[both] = sums.get(both, 0) + ways * other_ways
        return product

    def _add(self, total: Tally, term: Tally, factor: int) -> None:
        for placed, forests in term.items():
            sums = total.setdefault(placed, {})
            for forest, ways in forests.items():
                sums[forest] = sums.get(forest, 0) + factor * ways
            self.guard.check(placed, len(sums))

    def _put_under(self, label: str, matched: int, below: Tally) -> Tally:
        """The node above each forest, marked with any of its keywords that the forest leaves."""
        tally: Tally = {}
        numbers = self.shape_numbers
        for placed, forests in below.items():
            for marks in _subsets(matched & ~placed):
                if placed | marks:
                    shapes = tally.setdefault(placed | marks, {})
                    for forest, ways in forests.items():
                        shapes[(numbers.setdefault((label, marks, forest), len(numbers)),)] = ways
                    self.guard.check(placed | marks, len(shapes))
        return tally

    def patterns(self, root_tally: int) -> list[Pattern]:
        marks = sorted((mark_of(keyword), 1 << bit) for bit, keyword in enumerate(self.keywords))
        shapes: list[Shape] = []
        for label, marked, forest in self.shape_numbers:
            own = tuple(mark for mark, bit in marks if marked & bit) if marked else ()
            shapes.append(Shape(label, own, tuple(sorted(shapes[number] for number in forest))))
        complete = self.tallies[root_tally][(1 << len(self.keywords)) - 1]
        return [
            Pattern(self.keywords, shapes[number], ways) for (number,), ways in complete.items()
        ]


def _subsets(mask: int) -> Iterator[int]:
    subset = mask
    while subset:
        yield subset
        subset = (subset - 1) & mask
    yield 0
