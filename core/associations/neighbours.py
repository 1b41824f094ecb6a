"""Which patterns are similar to which, worked out only as far as a selection needs it."""

import numpy as np

from core.associations.arrays import Flags, Ints
from core.associations.catalogue import Catalogue
from core.associations.pattern import Arc
from core.associations.pged import Comparison

_BATCH = 32


class KnownNeighbours:
    """Neighbours read from a finished matrix."""

    def __init__(self, similar: Flags) -> None:
        self._similar = similar
        self._crowd: Ints = similar.sum(axis=1)
        """For each pattern, the patterns similar to it, plus 1."""

    def of(self, pattern: int) -> Flags:
        row: Flags = self._similar[pattern]
        return row

    def best(self, counts: Ints, available: Flags) -> int:
        """The available pattern with the highest score in the paper's Equation 2."""
        return int(np.argmax(np.where(available, counts / self._crowd, -1)))


class LazyNeighbours:
    """Neighbours by pGED, counted only for patterns whose score could still be the highest."""

    def __init__(self, catalogue: Catalogue, threshold: float) -> None:
        self._catalogue, self._threshold = catalogue, threshold
        size = len(catalogue.patterns)
        self._crowd = np.ones(size, np.int64)
        """A lower bound on the patterns similar to each, itself included."""
        self._exact = np.zeros(size, bool)
        self._seen = np.zeros(size, np.int64)
        """For each pattern, those of the bounded skeletons that are surely similar to it."""
        self._bounded: set[tuple[Arc, ...]] = set()

    def of(self, pattern: int) -> Flags:
        row: Flags = self._similar(np.array([pattern]))[0]
        return row

    def best(self, counts: Ints, available: Flags) -> int:
        """Tighten the leader's bound on its score until a pattern leads with its exact score."""
        while True:
            hopes = np.where(available, counts / self._crowd, -1)
            leader = int(np.argmax(hopes))
            if self._exact[leader]:
                return leader
            skeleton = self._catalogue.patterns[leader].skeleton
            members = np.array(self._catalogue.members[skeleton])
            if len(members) > _BATCH and skeleton not in self._bounded:
                self._bounded.add(skeleton)
                self._bound(members)
            else:
                rows = members[~self._exact[members]]
                rows = rows[np.argsort(-hopes[rows], kind="stable")[:_BATCH]]
                self._crowd[rows], self._exact[rows] = self._similar(rows).sum(axis=1), True

    def _bound(self, members: Ints) -> None:
        """Raise the lower bounds by what holds for all the patterns of one skeleton."""
        total = 0
        for shelf in self._catalogue.shelves:
            sure = Comparison(self._catalogue, members, shelf).surely_similar(self._threshold)
            total += int(sure.sum())
            self._seen[shelf.patterns] += len(members) * sure
        np.maximum(self._crowd, self._seen, out=self._crowd)
        self._crowd[members] = np.maximum(self._crowd[members], total)

    def _similar(self, rows: Ints) -> Flags:
        similar = np.empty((len(rows), len(self._crowd)), bool)
        for shelf in self._catalogue.shelves:
            comparison = Comparison(self._catalogue, rows, shelf)
            similar[:, shelf.patterns] = comparison.similar(self._threshold)
        return similar
