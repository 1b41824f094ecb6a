"""The class hierarchy, and the classes of each entity."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from core.graph.arrays import Numbers, offsets_of_groups

ROOT = 0
ROOT_NAME = "Thing"

Parents = tuple[tuple[int, ...], ...]
ClassSets = tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class ClassHierarchy:
    """Class 0 is the root; the others are numbered in the order of their names."""

    names: tuple[str, ...]
    parents: Parents
    entity_counts: tuple[int, ...]
    """How many entities have each class, stated or as an ancestor. The root counts them all."""

    def ancestors(self, class_: int) -> dict[int, int]:
        """The fewest steps up to each class above it: 0 to itself, and the root included."""
        if class_ not in self._known_ancestors:
            self._known_ancestors[class_] = steps_up(self.parents, int(class_))
        return self._known_ancestors[class_]

    @cached_property
    def _known_ancestors(self) -> dict[int, dict[int, int]]:
        return {}


def steps_up(parents: Sequence[Iterable[int]], start: int) -> dict[int, int]:
    steps, queue = {start: 0}, [start]
    for class_ in queue:
        for parent in parents[class_]:
            if parent not in steps:
                steps[parent] = steps[class_] + 1
                queue.append(parent)
    return steps


def rooted_parents(class_count: int, subclass_pairs: Iterable[tuple[int, int]]) -> Parents:
    """Each class's parents, with the root above every top class and every cycle at the top."""
    parents: list[set[int]] = [set() for _ in range(class_count)]
    for child, parent in subclass_pairs:
        if child != parent and ROOT not in (child, parent):
            parents[child].add(parent)
    above = [steps_up(parents, class_) for class_ in range(class_count)]
    for class_ in range(1, class_count):
        if all(class_ in above[ancestor] for ancestor in above[class_]):
            parents[class_].add(ROOT)
    return tuple(tuple(sorted(each)) for each in parents)


def classify(
    names: tuple[str, ...], parents: Parents, entities: Numbers, classes: Numbers, entity_count: int
) -> tuple[ClassHierarchy, ClassSets, Numbers]:
    """From "entities[i] is a classes[i]": the hierarchy, the sets of classes, each entity's set."""
    stated_sets, stated_set_of = _group(entities, classes, entity_count)
    above = [frozenset(steps_up(parents, class_)) - {ROOT} for class_ in range(len(names))]
    closed_sets = [frozenset[int]().union(*(above[c] for c in stated)) for stated in stated_sets]

    counts = [entity_count] + [0] * (len(names) - 1)
    for closed, size in zip(closed_sets, np.bincount(stated_set_of).tolist(), strict=True):
        for class_ in closed:
            counts[class_] += size

    ordered = [
        tuple(sorted(closed, key=lambda c: (-len(above[c]), counts[c], c))) or (ROOT,)
        for closed in closed_sets
    ]
    number = {class_set: n for n, class_set in enumerate(sorted(set(ordered)))}
    class_set_of = np.array([number[class_set] for class_set in ordered], np.int32)[stated_set_of]
    return ClassHierarchy(names, parents, tuple(counts)), tuple(number), class_set_of


def _group(entities: Numbers, classes: Numbers, entity_count: int) -> tuple[ClassSets, Numbers]:
    by_entity = tuple(classes[np.lexsort((classes, entities))].tolist())
    bounds = pairwise(offsets_of_groups(entities, entity_count).data)
    seen: dict[tuple[int, ...], int] = {}
    set_of = np.fromiter((seen.setdefault(by_entity[a:b], len(seen)) for a, b in bounds), np.int32)
    return tuple(seen), set_of
