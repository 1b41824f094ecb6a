"""Patterns laid out as arrays, so that one skeleton can be compared with all others at once."""

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from core.associations.arrays import Floats, Ints
from core.associations.pattern import Arc, Pattern
from core.graph import Graph

_GRID = 2.0**-44


class SameSize:
    """The patterns that have one number of class vertices, skeleton by skeleton.

    A pattern's class vertices are its slots. One more slot stands for deleting a vertex.
    """

    def __init__(
        self, members: dict[tuple[Arc, ...], list[int]], classes: Ints, costs: Floats, slots: int
    ) -> None:
        self.slots = slots
        self.arc_count = len(next(iter(members)))
        self.patterns = np.concatenate(list(members.values()))
        self.sizes = np.array([len(patterns) for patterns in members.values()])
        self.starts = np.cumsum(self.sizes) - self.sizes
        self.classes = np.ascontiguousarray(classes[self.patterns, : slots + 1].T)
        """[slot, pattern]"""
        self.cheapest, self.dearest = self._cost_ranges(costs)
        """[class, slot, skeleton]: the range of the costs of changing a class into the slot's."""
        self._relations: dict[str, int] = {}
        vertices = self.arc_count + 2
        self._arcs = np.zeros((vertices, vertices, len(members)), np.int32)
        for number, skeleton in enumerate(members):
            for subject, relation, object_ in skeleton:
                code = self._relations.setdefault(relation, len(self._relations) + 1)
                self._arcs[subject, object_, number] = code
        self._savings: dict[str, Ints] = {}

    def _cost_ranges(self, costs: Floats) -> tuple[Floats, Floats]:
        cheapest, dearest = [], []
        for from_class in costs:
            changes = from_class[self.classes]
            cheapest.append(np.minimum.reduceat(changes, self.starts, axis=1))
            dearest.append(np.maximum.reduceat(changes, self.starts, axis=1))
        return np.array(cheapest), np.array(dearest)

    def savings(self, relation: str) -> Ints:
        """[subject, object, skeleton]: what mapping an arc there saves over deleting it and
        inserting the other: 2 if their relations are equal, 1 if not, 0 where there is no arc."""
        if relation not in self._savings:
            equal = self._arcs == self._relations.get(relation, -1)
            self._savings[relation] = (self._arcs > 0).astype(np.int8) + equal
        return self._savings[relation]


class PatternArrays:
    """The patterns of one query."""

    def __init__(self, graph: Graph, patterns: Sequence[Pattern], wpath_base: float) -> None:
        self.patterns = patterns
        self.members: dict[tuple[Arc, ...], list[int]] = defaultdict(list)
        """The patterns of each skeleton."""
        for index, pattern in enumerate(patterns):
            self.members[pattern.skeleton].append(index)
        names = sorted({lineage[0] for pattern in patterns for lineage in pattern.classes})
        self.costs = _class_costs(graph, names, wpath_base)
        """[class, class]; the last class stands for no vertex."""
        self.classes = _class_table(patterns, names)
        """[pattern, slot]"""
        by_slots: dict[int, dict[tuple[Arc, ...], list[int]]] = defaultdict(dict)
        for skeleton, members in self.members.items():
            by_slots[len(patterns[members[0]].classes)][skeleton] = members
        self.by_size = [
            SameSize(m, self.classes, self.costs, slots) for slots, m in by_slots.items()
        ]


def _class_costs(graph: Graph, names: list[str], wpath_base: float) -> Floats:
    number = {name: class_ for class_, name in enumerate(graph.classes.names)}
    costs = np.ones((len(names) + 1, len(names) + 1))
    for i, a in enumerate(names):
        for j, b in enumerate(names[: i + 1]):
            costs[i, j] = costs[j, i] = 1 - wpath(graph, number[a], number[b], wpath_base)
    # On this grid sums are exact, so a distance is the same in whichever order it is added up.
    return np.round(costs / _GRID) * _GRID


def wpath(graph: Graph, a: int, b: int, base: float) -> float:
    """How alike two classes are, from 0 to 1 (Zhu and Iglesias, 2017).

    1 / (1 + length · base^IC(c)), at its highest over the common ancestors c.
    """
    above_a, above_b = graph.classes.ancestors(a), graph.classes.ancestors(b)
    return max(
        1 / (1 + (above_a[c] + above_b[c]) * math.pow(base, _information_content(graph, c)))
        for c in above_a.keys() & above_b.keys()
    )


def _information_content(graph: Graph, class_: int) -> float:
    """−ln of the share of entities that have the class; 0 for the root."""
    return -math.log(graph.classes.entity_counts[class_] / graph.entity_count) if class_ else 0.0


def _class_table(patterns: Sequence[Pattern], names: list[str]) -> Ints:
    number = {name: place for place, name in enumerate(names)}
    slots = np.array([len(pattern.classes) for pattern in patterns], np.intp)
    table = np.full((len(patterns), slots.max(initial=0) + 1), len(names))
    filled = np.arange(table.shape[1]) < slots[:, None]
    table[filled] = [number[lineage[0]] for pattern in patterns for lineage in pattern.classes]
    return table
