"""Which patterns are similar to which, worked out only as far as a selection needs it."""

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from core.associations.arrays import Flags, Ints, group_columns
from core.associations.catalogue import Catalogue
from core.associations.pattern import Arc
from core.associations.pged import Comparison, ceiling_of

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
        self._crowd = _relabellings(catalogue, threshold)
        """A lower bound on the patterns similar to each, itself included."""
        self._exact = np.zeros(size, bool)
        self._seen = np.zeros(size, np.int64)
        """For each pattern, those of the bounded skeletons that are surely similar to it."""
        self._met = np.zeros(size, np.int64)
        """For each pattern, those with an exact crowd that are similar to it."""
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
                similar = self._similar(rows)
                self._met += similar.sum(axis=0)
                np.maximum(self._crowd, self._met, out=self._crowd)
                self._crowd[rows], self._exact[rows] = similar.sum(axis=1), True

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


def _relabellings(catalogue: Catalogue, threshold: float) -> Ints:
    """For each pattern, some that are surely similar: the same arrows, with a few other labels.

    Changing a class or a relation costs 1 at most, so these can be counted with no comparison.
    """
    by_arrows = defaultdict(list)
    for skeleton in catalogue.members:
        by_arrows[tuple((subject, object_) for subject, _, object_ in skeleton)].append(skeleton)
    crowd = np.ones(len(catalogue.patterns), np.int64)
    for arrows, skeletons in by_arrows.items():
        members = [catalogue.members[skeleton] for skeleton in skeletons]
        patterns = np.concatenate(members)
        _, relations = np.unique([[arc[1] for arc in s] for s in skeletons], return_inverse=True)
        relations = np.repeat(relations, list(map(len, members)), axis=0)
        labels = np.hstack([relations, catalogue.classes[patterns]]).T
        labels = labels[labels.min(axis=1) < labels.max(axis=1)]
        changes = int(ceiling_of(threshold, 3 * len(arrows) + 1))
        for first in range(len(labels)):
            _, alike = group_columns(np.roll(labels, first, axis=0)[changes:])
            crowd[patterns] = np.maximum(crowd[patterns], np.bincount(alike)[alike])
    return crowd
