"""How alike the patterns of one query are, from 0 to 1."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from core.associations.arrays import Floats
from core.associations.catalogue import Catalogue
from core.associations.pattern import Pattern
from core.associations.pged import Comparison
from core.associations.settings import AssociationSettings
from core.graph import Graph


def pged_similarities(
    graph: Graph,
    patterns: Sequence[Pattern],
    settings: AssociationSettings,
    rows: Sequence[int] | None = None,
) -> Floats:
    """The paper's Equation 4 for every pair of patterns, or for `rows` against all."""
    catalogue = Catalogue(graph, patterns, settings.wpath_base)
    wanted = np.arange(len(patterns)) if rows is None else np.array(rows, np.intp)
    by_skeleton = defaultdict(list)
    for place, row in enumerate(wanted):
        by_skeleton[patterns[row].skeleton].append(place)
    matrix = np.empty((len(wanted), len(patterns)))
    for places in by_skeleton.values():
        for shelf in catalogue.shelves:
            comparison = Comparison(catalogue, wanted[places], shelf)
            matrix[np.ix_(places, shelf.patterns)] = comparison.similarities()
    # Sums in different orders must not tell equal distances apart.
    return matrix.round(12, out=matrix)


def jaccard_similarities(patterns: Sequence[Pattern], rows: Sequence[int] | None = None) -> Floats:
    """Shared labels over all labels, for every pair of patterns, or for `rows` against all."""
    label_sets = [_labels(pattern) for pattern in patterns]
    column = {label: place for place, label in enumerate(set().union(*label_sets))}
    holds = np.zeros((len(patterns), len(column)))
    for row, labels in enumerate(label_sets):
        holds[row, [column[label] for label in labels]] = 1
    wanted = holds if rows is None else holds[list(rows)]
    shared = wanted @ holds.T
    similarities: Floats = shared / (wanted.sum(axis=1)[:, None] + holds.sum(axis=1) - shared)
    return similarities


def _labels(pattern: Pattern) -> set[tuple[str, str]]:
    return (
        {("entity", node.id) for node in pattern.query}
        | {("class", lineage[0]) for lineage in pattern.classes}
        | {("relation", relation) for _, relation, _ in pattern.skeleton}
    )
