"""How alike the patterns of one query are, from 0 to 1."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from core.associations.arrays import Floats, Ints
from core.associations.pattern import Pattern
from core.associations.pattern_arrays import PatternArrays
from core.associations.pged import Comparison
from core.associations.settings import AssociationSettings
from core.errors import InputError
from core.graph import Graph

MAX_PAIRS = 25_000_000
"""The cells of one matrix: 5,000 patterns against each other. It bounds memory."""


def pged_similarities(
    graph: Graph,
    patterns: Sequence[Pattern],
    settings: AssociationSettings,
    rows: Sequence[int] | None = None,
) -> Floats:
    """The paper's Equation 4 for every pair of patterns, or for `rows` against all."""
    wanted = _wanted_rows(patterns, rows)
    arrays = PatternArrays(graph, patterns, settings.wpath_base)
    by_skeleton = defaultdict(list)
    for place, row in enumerate(wanted):
        by_skeleton[patterns[row].skeleton].append(place)
    matrix = np.empty((len(wanted), len(patterns)))
    for places in by_skeleton.values():
        for others in arrays.by_size:
            comparison = Comparison(arrays, wanted[places], others)
            matrix[np.ix_(np.array(places), others.patterns)] = comparison.similarities()
    return matrix


def jaccard_similarities(patterns: Sequence[Pattern], rows: Sequence[int] | None = None) -> Floats:
    """Shared labels over all labels, for every pair of patterns, or for `rows` against all."""
    wanted = _wanted_rows(patterns, rows)
    label_sets = [_labels(pattern) for pattern in patterns]
    column = {label: place for place, label in enumerate(set().union(*label_sets))}
    holds = np.zeros((len(patterns), len(column)))
    for row, labels in enumerate(label_sets):
        holds[row, [column[label] for label in labels]] = 1
    shared, sizes = holds[wanted] @ holds.T, holds.sum(axis=1)
    similarities: Floats = shared / (sizes[wanted, None] + sizes - shared)
    return similarities


def _wanted_rows(patterns: Sequence[Pattern], rows: Sequence[int] | None) -> Ints:
    wanted = np.arange(len(patterns)) if rows is None else np.array(rows, np.intp)
    if len(wanted) * len(patterns) > MAX_PAIRS:
        raise InputError(
            f"This query has {len(patterns):,} patterns, too many for a table of similarities, "
            f"which holds up to {MAX_PAIRS:,} pairs. Raise the minimum count or lower the diameter."
        )
    return wanted


def _labels(pattern: Pattern) -> set[tuple[str, str]]:
    return (
        {("entity", node.id) for node in pattern.query}
        | {("class", lineage[0]) for lineage in pattern.classes}
        | {("relation", relation) for _, relation, _ in pattern.skeleton}
    )
