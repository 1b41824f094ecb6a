"""A tree on its way to being an answer."""

from functools import cache
from typing import NamedTuple

from core.klustree.keyword_search.query import Keywords, partitions


class Branch(NamedTuple):
    """A subtree still to be grown: it leaves `at` by one arc and will supply these keywords."""

    at: int
    keywords: Keywords
    holds_root: bool


class PartialTree(NamedTuple):
    entities: tuple[int, ...] = ()
    arcs: tuple[int, ...] = ()
    cost: float = 0
    root: int = -1
    branches: tuple[Branch, ...] = ()
    leaves: tuple[Keywords, ...] = ()
    """What each finished leaf matches."""
    held: Keywords = 0
    held_twice: Keywords = 0

    def may_be_minimal(self) -> bool:
        """Whether every leaf, present or to come, can have a keyword that nothing else matches."""
        return all(leaf & ~self.held_twice for leaf in self.leaves) and all(
            branch.keywords & ~self.held for branch in self.branches
        )

    def spoken_for(self) -> Keywords:
        """The keywords that must not be matched again, or some leaf would be needless."""
        own = {leaf & ~self.held_twice for leaf in self.leaves}
        return sum(keywords for keywords in own if keywords.bit_count() == 1)


class Fork(NamedTuple):
    """A way to go on from an entity: the keywords of each branch, and which one holds the root."""

    parts: tuple[Keywords, ...]
    root_part: Keywords

    def branches(self, at: int) -> tuple[Branch, ...]:
        return tuple(Branch(at, part, part == self.root_part) for part in self.parts)


@cache
def forks(keywords: Keywords, root_ahead: bool) -> tuple[Fork, ...]:
    return tuple(
        Fork(parts, root_part)
        for parts in partitions(keywords)
        for root_part in ((0, *parts) if root_ahead else (0,))
    )
