"""Counts a query's associations and their frequent patterns.

Every leaf of a pattern is a different query entity, so a pattern has no symmetry: its shape, steps
and classes are a canonical form, and an association can match it in one way only.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from core.associations.arrays import Ints, group_columns, spread
from core.associations.pattern import Arc, Lineage, Pattern
from core.associations.search import Shape, find_associations
from core.associations.settings import AssociationSettings
from core.errors import InputError
from core.graph import Graph

MAX_CANDIDATES = 12_000_000
"""Combinations of classes held at once. It bounds memory."""


@dataclass(frozen=True)
class Mined:
    associations: int
    patterns: tuple[Pattern, ...]
    """Highest count first; then fewest arcs; then by canonical form."""


@dataclass(frozen=True)
class _Tally:
    """Labellings of one shape, a column each: the steps, then each other vertex's classes."""

    labels: Ints
    counts: Ints

    def merged(self) -> "_Tally":
        examples, groups = group_columns(self.labels)
        return _Tally(self.labels[:, examples], np.bincount(groups, self.counts).astype(np.int64))

    def frequent(self, rows: int, min_count: int) -> "_Tally":
        """The columns whose first rows occur often enough to begin a frequent pattern."""
        _, groups = group_columns(self.labels[:rows])
        kept = np.bincount(groups, self.counts)[groups] >= min_count
        return _Tally(self.labels[:, kept], self.counts[kept])


def mine(graph: Graph, entities: Sequence[str], settings: AssociationSettings) -> Mined:
    """All associations of 2 to 5 entities, as a count and as frequent patterns."""
    query = _find_query(graph, entities)
    associations, tallies = _tally_associations(graph, query, settings)
    class_sets = _ClassSets(graph)
    patterns: list[Pattern] = []
    for shape in sorted(tallies, key=lambda shape: (len(shape.parents), shape)):
        tally = _frequent_patterns(shape, tallies.pop(shape), class_sets, settings.min_count)
        if len(patterns) + len(tally.counts) > settings.max_patterns:
            raise InputError(
                f"This query has more than {settings.max_patterns:,} patterns. "
                "Raise min_count, lower the diameter or raise max_patterns."
            )
        patterns.extend(_as_patterns(graph, query, shape, tally))
    return Mined(associations, tuple(sorted(patterns, key=lambda pattern: -pattern.count)))


def _find_query(graph: Graph, entities: Sequence[str]) -> list[int]:
    if not 2 <= len(entities) <= 5:
        raise InputError(
            f"A query names 2 to 5 entities, and this one names {len(entities)}. "
            "Put quotes round each name."
        )
    query = [graph.find_entity(name) for name in entities]
    for place, entity in enumerate(query):
        if entity in query[:place]:
            raise InputError(
                f'"{entities[query.index(entity)]}" and "{entities[place]}" are the same entity. '
                "Name each entity once."
            )
    return query


def _tally_associations(
    graph: Graph, query: list[int], settings: AssociationSettings
) -> tuple[int, dict[Shape, list[_Tally]]]:
    """The number of associations, and their tallies with a set of classes for each other vertex."""
    total, tallies = 0, defaultdict(list)
    for trees in find_associations(graph, sorted(query), settings.diameter):
        total += len(trees)
        if total > settings.max_associations:
            raise InputError(
                f"This query has more than {settings.max_associations:,} associations of diameter "
                f"up to {settings.diameter}. Lower the diameter, name fewer or less connected "
                "entities, or raise max_associations."
            )
        labels = np.vstack([trees.steps, graph.class_set_of[trees.vertices[trees.shape.others]]])
        tallies[trees.shape].append(_Tally(labels, np.ones(len(trees), np.int64)).merged())
    return total, tallies


class _ClassSets:
    """The graph's sets of classes, end to end in one array."""

    def __init__(self, graph: Graph) -> None:
        self.members = np.array([c for classes in graph.class_sets for c in classes], np.int32)
        self.sizes = np.array([len(classes) for classes in graph.class_sets])
        self.starts = np.cumsum(self.sizes) - self.sizes

    def split(self, tally: _Tally, row: int) -> _Tally:
        """Replace the set of classes in one row by each of its classes."""
        sets = tally.labels[row]
        if self.sizes[sets].sum() > MAX_CANDIDATES:
            raise InputError(
                f"This query has more than {MAX_CANDIDATES:,} combinations of classes to count. "
                "Raise min_count, lower the diameter or name fewer entities."
            )
        columns, members = spread(self.starts[sets], self.sizes[sets])
        labels = tally.labels[:, columns]
        labels[row] = self.members[members]
        return _Tally(labels, tally.counts[columns]).merged()


def _frequent_patterns(
    shape: Shape, parts: list[_Tally], class_sets: _ClassSets, min_count: int
) -> _Tally:
    """Choose a class for one vertex at a time, dropping what is already too rare."""
    whole = _Tally(np.hstack([p.labels for p in parts]), np.concatenate([p.counts for p in parts]))
    tally = whole.merged().frequent(len(shape.parents), min_count)
    for row in range(len(shape.parents), len(tally.labels)):
        if len(tally.counts):
            tally = class_sets.split(tally, row).frequent(row + 1, min_count)
    return tally


def _as_patterns(graph: Graph, query: list[int], shape: Shape, tally: _Tally) -> Iterator[Pattern]:
    nodes = tuple(graph.node(entity, query=True) for entity in query)
    positions = [shape.query[sorted(query).index(entity)] for entity in query] + shape.others
    ends = [(positions.index(up), positions.index(at)) for at, up in enumerate(shape.parents, 1)]
    steps, classes = tally.labels[: len(ends)], tally.labels[len(ends) :]
    examples, groups = group_columns(steps)
    skeletons = [_skeleton(graph, ends, steps[:, example].tolist()) for example in examples]
    lineage = {c: _lineage(graph, c) for c in np.unique(classes).tolist()}
    for group, chosen, count in zip(
        groups.tolist(), classes.T.tolist(), tally.counts.tolist(), strict=True
    ):
        yield Pattern(nodes, skeletons[group], tuple([lineage[c] for c in chosen]), count)


def _skeleton(graph: Graph, ends: list[tuple[int, int]], steps: list[int]) -> tuple[Arc, ...]:
    arcs = []
    for (parent, child), step in zip(ends, steps, strict=True):
        relation, backwards = graph.relations[step // 2], step % 2
        arcs.append((child, relation, parent) if backwards else (parent, relation, child))
    return tuple(arcs)


def _lineage(graph: Graph, class_: int) -> Lineage:
    steps = graph.classes.ancestors(class_)
    ancestors = sorted((c for c in steps if c not in (0, class_)), key=lambda c: (steps[c], c))
    return tuple(graph.classes.names[c] for c in (class_, *ancestors))
