"""pGED: the edit distance of two patterns whose query entities stay in place.

Some best edit maps every class vertex of the smaller pattern, so only those mappings are tried.
What a mapping costs in arcs depends on the two skeletons alone and is computed once for all their
patterns. Bounds on what it costs in classes then leave few mappings to price pattern by pattern.
"""

from dataclasses import dataclass
from functools import cache
from itertools import permutations

import numpy as np

from core.associations.arrays import Flags, Floats, Ints, indexes_in_ranges
from core.associations.pattern_arrays import PatternArrays, SameSize
from core.errors import TooLargeError

MAX_CLASS_VERTICES = 8
SLACK = 1e-9
_CELLS = 250_000


@dataclass(frozen=True)
class _Options:
    """Mappings onto skeletons of one size, sorted by skeleton."""

    skeletons: Ints
    slots: Ints
    """[class vertex, option]: where the vertex goes."""
    arc_costs: Ints
    """All that an option costs, except for changing or deleting classes."""

    def where(self, kept: Flags) -> "_Options":
        return _Options(self.skeletons[kept], self.slots[:, kept], self.arc_costs[kept])


class Comparison:
    """Some patterns of one skeleton, the rows, against the patterns of one size."""

    def __init__(self, arrays: PatternArrays, rows: Ints, others: SameSize) -> None:
        first = arrays.patterns[int(rows[0])]
        fixed, slots, arcs = len(first.query), len(first.classes), len(first.skeleton)
        self._others, self._costs = others, arrays.costs
        self._classes = arrays.classes[rows, :slots].T
        self._mappings = _mappings(slots, others.slots)
        self._upper_bound = fixed + max(slots, others.slots) + arcs + others.arc_count
        replace_all = arcs + others.arc_count + max(0, others.slots - slots)
        self._arc_costs = np.full(
            (self._mappings.shape[1], len(others.sizes)), replace_all, np.int8
        )
        images = [*range(fixed), *(self._mappings + fixed)]
        for subject, relation, object_ in first.skeleton:
            self._arc_costs -= others.savings(relation)[images[subject], images[object_]]

    def similarities(self) -> Floats:
        """[row, pattern]: 1 − √(pGED / (max(vertices) + arcs₁ + arcs₂))."""
        options = self._options(self._arc_costs.min(axis=0) + len(self._classes))
        lowest, highest = self._cost_range(options)
        ceilings = np.full(len(self._others.sizes), np.inf)
        np.minimum.at(ceilings, options.skeletons, highest)
        _, distances = self._least_costs(options.where(lowest <= ceilings[options.skeletons]))
        return 1 - np.sqrt(distances / self._upper_bound)

    def surely_similar(self, threshold: float) -> Flags:
        """[pattern]: whether bounds alone show it to be similar to every row."""
        return np.repeat(self._settle(threshold)[0], self._others.sizes)

    def similar(self, threshold: float) -> Flags:
        """[row, pattern]: whether their similarity reaches the threshold."""
        settled, open_options = self._settle(threshold)
        similar = np.tile(np.repeat(settled, self._others.sizes), (self._classes.shape[1], 1))
        patterns, distances = self._least_costs(open_options)
        similar[:, patterns] = distances <= max_similar_distance(threshold, self._upper_bound)
        return similar

    def _settle(self, threshold: float) -> tuple[Flags, _Options]:
        """The skeletons that are similar whatever the classes, and the options left to price."""
        ceiling = max_similar_distance(threshold, self._upper_bound)
        options = self._options(np.array(ceiling, np.int8))
        lowest, highest = self._cost_range(options)
        settled = np.zeros(len(self._others.sizes), bool)
        settled[options.skeletons[highest <= ceiling]] = True
        return settled, options.where((lowest <= ceiling) & ~settled[options.skeletons])

    def _options(self, max_arc_costs: Ints) -> _Options:
        cells = np.flatnonzero(self._arc_costs <= max_arc_costs)
        cells = cells[np.argsort(cells % len(self._others.sizes))]
        mappings, skeletons = np.divmod(cells, len(self._others.sizes))
        return _Options(skeletons, self._mappings[:, mappings], self._arc_costs.ravel()[cells])

    def _cost_range(self, options: _Options) -> tuple[Floats, Floats]:
        """The least and the most that each option can cost, over all rows and patterns."""
        lowest, highest = options.arc_costs.astype(float), options.arc_costs.astype(float)
        for classes, slots in zip(self._classes, options.slots, strict=True):
            present = np.flatnonzero(np.bincount(classes))
            lowest += self._others.cheapest[present].min(axis=0)[slots, options.skeletons]
            highest += self._others.dearest[present].max(axis=0)[slots, options.skeletons]
        return lowest, highest

    def _least_costs(self, options: _Options) -> tuple[Ints, Floats]:
        """The patterns that have an option, and [row, pattern] the cost of the cheapest."""
        others, row_count = self._others, self._classes.shape[1]
        skeletons, firsts, counts = np.unique(
            options.skeletons, return_index=True, return_counts=True
        )
        owners, patterns = indexes_in_ranges(others.starts[skeletons], others.sizes[skeletons])
        firsts, counts = firsts[owners], counts[owners]
        least = np.empty((row_count, len(patterns)))
        step = max(1, _CELLS // (row_count * int(counts.max(initial=1))))
        for start in range(0, len(patterns), step):
            part = slice(start, start + step)
            columns, chosen = indexes_in_ranges(firsts[part], counts[part])
            targets = others.classes[options.slots[:, chosen], patterns[part][columns]]
            totals = np.tile(options.arc_costs[chosen].astype(float), (row_count, 1))
            for classes, target in zip(self._classes, targets, strict=True):
                totals += self._costs[classes].take(target, axis=1)
            bounds = np.cumsum(counts[part]) - counts[part]
            least[:, part] = np.minimum.reduceat(totals, bounds, axis=1)
        return patterns, least


def max_similar_distance(threshold: float, upper_bound: int) -> float:
    """The highest pGED at which two patterns are similar, given max(vertices) + arcs₁ + arcs₂."""
    return (1 - threshold + SLACK) ** 2 * upper_bound


@cache
def _mappings(sources: int, targets: int) -> Ints:
    """[source, mapping]: every mapping that pairs up as many slots as it can.

    The sources left over go to slot `targets`, which deletes them.
    """
    if max(sources, targets) > MAX_CLASS_VERTICES:
        raise TooLargeError(
            f"A pattern has {max(sources, targets)} class vertices, and pGED compares patterns of "
            f"up to {MAX_CLASS_VERTICES}. Lower the diameter or name fewer entities."
        )
    slots = [*range(targets), *[targets] * (sources - targets)]
    return np.array(sorted(set(permutations(slots, sources))), np.intp).T.copy()
