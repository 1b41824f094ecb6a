"""DIV's scores: each count over its similar patterns, worked out only as far as needed."""

from collections import defaultdict

import numpy as np

from core.associations.arrays import Flags, Ints, group_columns
from core.associations.pattern import Arc
from core.associations.pattern_arrays import PatternArrays
from core.associations.pged import Comparison, max_similar_distance
from core.progress import Say

_BATCH = 32


class KnownScores:
    """From a finished matrix."""

    def __init__(self, similar: Flags) -> None:
        self._similar = similar
        self._similar_count: Ints = similar.sum(axis=1)
        """For each pattern, the patterns similar to it, plus 1."""

    def similar_to(self, pattern: int) -> Flags:
        row: Flags = self._similar[pattern]
        return row

    def best(self, counts: Ints, available: Flags) -> int:
        """The available pattern with the highest score in the paper's Equation 2."""
        return int(np.argmax(np.where(available, counts / self._similar_count, -1)))


class LazyScores:
    """By pGED, worked out only for patterns whose score could still be the highest."""

    def __init__(self, arrays: PatternArrays, threshold: float, say: Say) -> None:
        self._arrays, self._threshold, self._say = arrays, threshold, say
        self._compared = 0
        size = len(arrays.patterns)
        self._similar_count = _relabellings(arrays, threshold)
        """A lower bound on the patterns similar to each, itself included."""
        self._exact = np.zeros(size, bool)
        self._surely_similar = np.zeros(size, np.int64)
        """For each pattern, those of the bounded skeletons that are surely similar to it."""
        self._exactly_similar = np.zeros(size, np.int64)
        """For each pattern, those with an exact count that are similar to it."""
        self._bounded: set[tuple[Arc, ...]] = set()

    def similar_to(self, pattern: int) -> Flags:
        row: Flags = self._similar(np.array([pattern]))[0]
        return row

    def best(self, counts: Ints, available: Flags) -> int:
        """Tighten the leader's bound on its score until a pattern leads with its exact score."""
        while True:
            at_most = np.where(available, counts / self._similar_count, -1)
            leader = int(np.argmax(at_most))
            if self._exact[leader]:
                return leader
            skeleton = self._arrays.patterns[leader].skeleton
            members = np.array(self._arrays.members[skeleton])
            if len(members) > _BATCH and skeleton not in self._bounded:
                self._bounded.add(skeleton)
                self._bound(members)
            else:
                rows = members[~self._exact[members]]
                rows = rows[np.argsort(-at_most[rows], kind="stable")[:_BATCH]]
                similar = self._similar(rows)
                self._exactly_similar += similar.sum(axis=0)
                np.maximum(self._similar_count, self._exactly_similar, out=self._similar_count)
                self._similar_count[rows], self._exact[rows] = similar.sum(axis=1), True

    def _bound(self, members: Ints) -> None:
        """Raise the lower bounds by what holds for all the patterns of one skeleton."""
        self._tell(len(members))
        total = 0
        for others in self._arrays.by_size:
            sure = Comparison(self._arrays, members, others).surely_similar(self._threshold)
            total += int(sure.sum())
            self._surely_similar[others.patterns] += len(members) * sure
        np.maximum(self._similar_count, self._surely_similar, out=self._similar_count)
        self._similar_count[members] = np.maximum(self._similar_count[members], total)

    def _tell(self, compared: int) -> None:
        self._compared += compared
        self._say(f"Choosing among {len(self._exact):,} patterns: {self._compared:,} compared")

    def _similar(self, rows: Ints) -> Flags:
        self._tell(len(rows))
        similar = np.empty((len(rows), len(self._similar_count)), bool)
        for others in self._arrays.by_size:
            comparison = Comparison(self._arrays, rows, others)
            similar[:, others.patterns] = comparison.similar(self._threshold)
        return similar


def _relabellings(arrays: PatternArrays, threshold: float) -> Ints:
    """For each pattern, some that are surely similar: the same arrows, with a few other labels.

    Changing a class or a relation costs 1 at most, so these can be counted with no comparison.
    """
    by_arrows = defaultdict(list)
    for skeleton in arrays.members:
        by_arrows[tuple((subject, object_) for subject, _, object_ in skeleton)].append(skeleton)
    at_least = np.ones(len(arrays.patterns), np.int64)
    for arrows, skeletons in by_arrows.items():
        members = [arrays.members[skeleton] for skeleton in skeletons]
        patterns = np.concatenate(members)
        _, relations = np.unique([[arc[1] for arc in s] for s in skeletons], return_inverse=True)
        relations = np.repeat(relations, list(map(len, members)), axis=0)
        labels = np.hstack([relations, arrays.classes[patterns]]).T
        labels = labels[labels.min(axis=1) < labels.max(axis=1)]
        changes = int(max_similar_distance(threshold, 3 * len(arrows) + 1))
        for first in range(len(labels)):
            _, alike = group_columns(np.roll(labels, first, axis=0)[changes:])
            at_least[patterns] = np.maximum(at_least[patterns], np.bincount(alike)[alike])
    return at_least
