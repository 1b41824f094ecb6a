"""Counts a query's associations and their frequent patterns.

Every leaf of a pattern is a different query entity, so a pattern has no symmetry: its shape, steps
and classes are a canonical form, and an association can match it in one way only.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from core.associations.arrays import group_columns
from core.associations.pattern import Arc, Lineage, Pattern
from core.associations.search import find_associations
from core.associations.settings import AssociationSettings
from core.associations.shape import Shape
from core.associations.tally import ClassSets, Tally, frequent_patterns
from core.errors import InputError, TooLargeError
from core.graph import Graph
from core.progress import Say, silent


@dataclass(frozen=True)
class Mined:
    associations: int
    patterns: tuple[Pattern, ...]
    """Highest count first; then fewest arcs; then by canonical form."""


def mine(
    graph: Graph, entities: Sequence[str], settings: AssociationSettings, say: Say = silent
) -> Mined:
    """All associations of 2 to 5 entities, as a count and as frequent patterns."""
    query = find_query(graph, entities)
    associations, tallies = _tally_associations(graph, query, settings, say)
    class_sets = ClassSets(graph)
    patterns: list[Pattern] = []
    for shape in sorted(tallies, key=lambda shape: (len(shape.parents), shape)):
        say(f"Counting patterns: {len(patterns):,} so far")
        tally = frequent_patterns(
            tallies.pop(shape), len(shape.parents), class_sets, settings.min_count
        )
        if len(patterns) + len(tally.counts) > settings.max_patterns:
            raise TooLargeError(
                f"This query has more than {settings.max_patterns:,} patterns. Raise the minimum "
                "count or lower the diameter. A study file can raise max_patterns."
            )
        patterns.extend(_as_patterns(graph, query, shape, tally))
    return Mined(associations, tuple(sorted(patterns, key=lambda pattern: -pattern.count)))


def find_query(graph: Graph, entities: Sequence[str]) -> list[int]:
    if not 2 <= len(entities) <= 5:
        raise InputError(
            f"A query names 2 to 5 entities, and this one names {len(entities)}. "
            "Put each name in its own quotes."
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
    graph: Graph, query: list[int], settings: AssociationSettings, say: Say
) -> tuple[int, dict[Shape, list[Tally]]]:
    """The number of associations, and their tallies with a set of classes for each other vertex."""
    total, tallies = 0, defaultdict(list)
    for trees in find_associations(graph, sorted(query), settings.diameter):
        total += len(trees)
        say(f"Finding associations of diameter up to {settings.diameter}: {total:,} so far")
        if total > settings.max_associations:
            raise TooLargeError(
                f"This query has more than {settings.max_associations:,} associations of diameter "
                f"up to {settings.diameter}. Lower the diameter, or name fewer or less connected "
                "entities. A study file can raise max_associations."
            )
        labels = np.vstack([trees.steps, graph.class_set_of[trees.vertices[trees.shape.others]]])
        tallies[trees.shape].append(Tally(labels, np.ones(len(trees), np.int64)).merged())
    return total, tallies


def _as_patterns(graph: Graph, query: list[int], shape: Shape, tally: Tally) -> Iterator[Pattern]:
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
