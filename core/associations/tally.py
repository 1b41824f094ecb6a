"""Counts the labellings of one shape, and finds the frequent patterns among them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from core.associations.arrays import Ints, group_columns, indexes_in_ranges
from core.errors import TooLargeError
from core.graph import Graph

MAX_CANDIDATES = 12_000_000
"""Combinations of classes held at once. It bounds memory."""


@dataclass(frozen=True)
class Tally:
    """Labellings of one shape, a column each: the steps, then each other vertex's classes."""

    labels: Ints
    counts: Ints

    def merged(self) -> "Tally":
        """Each labelling once, in lexical order."""
        examples, groups = group_columns(self.labels)
        return Tally(self.labels[:, examples], np.bincount(groups, self.counts).astype(np.int64))

    def frequent(self, rows: int, min_count: int) -> "Tally":
        """The columns whose first rows occur often enough to begin a frequent pattern."""
        _, groups = group_columns(self.labels[:rows])
        kept = np.bincount(groups, self.counts)[groups] >= min_count
        return Tally(self.labels[:, kept], self.counts[kept])


class ClassSets:
    """The graph's sets of classes, end to end in one array."""

    def __init__(self, graph: Graph) -> None:
        self._members = np.array([c for classes in graph.class_sets for c in classes], np.int32)
        self._sizes = np.array([len(classes) for classes in graph.class_sets])
        self._starts = np.cumsum(self._sizes) - self._sizes

    def split(self, tally: Tally, row: int) -> Tally:
        """Replace the set of classes in one row by each of its classes."""
        sets = tally.labels[row]
        if self._sizes[sets].sum() > MAX_CANDIDATES:
            raise TooLargeError(
                f"This query has more than {MAX_CANDIDATES:,} combinations of classes to count. "
                "Raise the minimum count, lower the diameter or name fewer entities."
            )
        columns, members = indexes_in_ranges(self._starts[sets], self._sizes[sets])
        labels = tally.labels[:, columns]
        labels[row] = self._members[members]
        return Tally(labels, tally.counts[columns]).merged()


def frequent_patterns(
    parts: Sequence[Tally], arc_count: int, class_sets: ClassSets, min_count: int
) -> Tally:
    """Choose a class for one vertex at a time, dropping what is already too rare."""
    whole = Tally(np.hstack([p.labels for p in parts]), np.concatenate([p.counts for p in parts]))
    tally = whole.merged().frequent(arc_count, min_count)
    for row in range(arc_count, len(tally.labels)):
        if len(tally.counts):
            tally = class_sets.split(tally, row).frequent(row + 1, min_count)
    return tally
