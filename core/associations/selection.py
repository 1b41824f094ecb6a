"""Chooses the patterns of a summary."""

from collections.abc import Sequence

import numpy as np

from core.associations.arrays import Flags, Floats, Ints
from core.associations.div_scores import KnownScores, LazyScores
from core.associations.optimal import heaviest_dissimilar
from core.associations.pattern import Pattern
from core.associations.pattern_arrays import PatternArrays
from core.associations.pged import SLACK
from core.associations.settings import AssociationSettings
from core.associations.similarity import pged_similarities
from core.errors import InputError, suggest
from core.graph import Graph
from core.progress import Say, silent

SELECTORS = ("div", "freq", "optimal")


def select(
    graph: Graph,
    patterns: Sequence[Pattern],
    selector: str,
    settings: AssociationSettings,
    similarities: Floats | None = None,
    say: Say = silent,
) -> tuple[int, ...]:
    """Indexes of up to k patterns, in the order chosen. `similarities` replaces pGED."""
    if selector not in SELECTORS:
        raise InputError(f'There is no selector "{selector}". {suggest(selector, SELECTORS)}')
    if not patterns:
        return ()
    counts = np.array([pattern.count for pattern in patterns])
    if selector == "freq":
        return tuple(np.argsort(-counts, kind="stable")[: settings.k].tolist())
    if selector == "optimal":
        if similarities is None:
            similarities = pged_similarities(graph, patterns, settings)
        chosen = heaviest_dissimilar(counts, _similar(similarities, settings), settings.k)
        return tuple(sorted(chosen, key=lambda index: -counts[index]))
    if similarities is not None:
        return _diversified(counts, KnownScores(_similar(similarities, settings)), settings.k)
    arrays = PatternArrays(graph, patterns, settings.wpath_base)
    return _diversified(counts, LazyScores(arrays, settings.similar_at, say), settings.k)


def _similar(similarities: Floats, settings: AssociationSettings) -> Flags:
    similar: Flags = np.asarray(similarities) >= settings.similar_at - SLACK
    return similar | similar.T | np.eye(len(similar), dtype=bool)


def _diversified(counts: Ints, scores: KnownScores | LazyScores, k: int) -> tuple[int, ...]:
    """DIV: go down the scores, taking each pattern that is not similar to one taken."""
    chosen: list[int] = []
    available = np.ones(len(counts), bool)
    while len(chosen) < k and available.any():
        chosen.append(scores.best(counts, available))
        available &= ~scores.similar_to(chosen[-1])
    return tuple(chosen)
