"""What a researcher's own method takes and returns. These are part of the public interface."""

from collections.abc import Sequence
from typing import Protocol

from core.trees import Tree


class Distance(Protocol):
    def __call__(self, a: Tree, b: Tree, /) -> float:
        """How far apart two answers are: at least 0, and the same both ways round."""


class Ranking(Protocol):
    def __call__(self, cluster: Sequence[Tree], ranks: Sequence[int], /) -> float:
        """A cluster's score; the smallest comes first. `ranks` are its answers', from 1."""


class Selector(Protocol):
    def __call__(self, patterns: Sequence[Tree], counts: Sequence[int], k: int, /) -> Sequence[int]:
        """The indexes of at most k different patterns, in the order to show them."""


class Similarity(Protocol):
    def __call__(self, a: Tree, b: Tree, /) -> float:
        """How alike two patterns are, from 0 to 1."""


class Verbalizer(Protocol):
    def __call__(self, pattern: Tree, /) -> str:
        """The pattern in words."""
