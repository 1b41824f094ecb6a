"""Queries worth putting in a study: pairs of entities that were tried, and had enough results."""

from collections.abc import Sequence
from itertools import islice

from core.associations import AssociationSettings, mine
from core.errors import InputError
from core.graph import Graph
from core.graph.related_pairs import related_pairs
from core.klustree import search

PAIRS_TRIED_PER_QUERY = 8
ENOUGH_ANSWERS = 25
ENOUGH_PATTERNS = 10
MAX_ASSOCIATIONS = 500_000
"""A pair with more would keep the researcher waiting, here and in every build."""

Queries = list[tuple[str, str]]


def suggested_queries(graph: Graph, wanted: int) -> tuple[Queries, Queries]:
    """For the cluster experiments, and for the pattern experiments, at their default settings."""
    pairs = list(islice(related_pairs(graph), wanted * PAIRS_TRIED_PER_QUERY))
    return (
        list(islice((pair for pair in pairs if _has_enough_answers(graph, pair)), wanted)),
        list(islice((pair for pair in pairs if _has_enough_patterns(graph, pair)), wanted)),
    )


def _has_enough_answers(graph: Graph, keywords: Sequence[str]) -> bool:
    try:
        return len(search(graph, keywords, ENOUGH_ANSWERS)) == ENOUGH_ANSWERS
    except InputError:
        return False


def _has_enough_patterns(graph: Graph, entities: Sequence[str]) -> bool:
    try:
        mined = mine(graph, entities, AssociationSettings(max_associations=MAX_ASSOCIATIONS))
    except InputError:
        return False
    return len(mined.patterns) >= ENOUGH_PATTERNS
