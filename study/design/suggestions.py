"""Queries worth putting in a study: pairs of entities that were tried, and had enough results."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, islice, zip_longest

from core.associations import AssociationSettings, mine
from core.errors import InputError
from core.graph import Graph
from core.graph.related_pairs import related_pairs
from core.klustree import search
from core.text import words

PAIRS_TRIED_PER_QUERY = 8
ENOUGH_ANSWERS = 25
ENOUGH_PATTERNS = 10
MAX_ASSOCIATIONS = 500_000
"""A pair with more would keep the researcher waiting, here and in every build."""
_FILLERS = ("a", "and", "of", "the")

Queries = list[tuple[str, str]]


def suggested_queries(graph: Graph, wanted: int) -> tuple[Queries, Queries]:
    """For the cluster experiments, and for the pattern experiments, at their default settings."""
    pairs = list(islice(related_pairs(graph), wanted * PAIRS_TRIED_PER_QUERY))
    return (
        list(islice((pair for pair in pairs if has_enough_answers(graph, pair)), wanted)),
        list(islice((pair for pair in pairs if _has_enough_patterns(graph, pair)), wanted)),
    )


def varied_pairs(graph: Graph, spread: bool = False) -> Queries:
    """Two of a kind from each kind in turn, such as actors, then films.

    Last come pairs of different kinds, and those that are nearly one thing, as a film's sequel is.
    Those with a mere number for a name come after all others.
    """
    kinds: dict[frozenset[int], Queries] = defaultdict(list)
    last: Queries = []
    for pair in related_pairs(graph, spread):
        first, second = (set(graph.classes_of(graph.find_entity(name))) for name in pair)
        a, b = ({w for w in words(name) if w.isalpha() and w not in _FILLERS} for name in pair)
        is_varied = first & second and a and b and not a & b
        (kinds[frozenset(first & second)] if is_varied else last).append(pair)
    last.sort(key=lambda pair: not all(any(map(str.isalpha, name)) for name in pair))
    return [*filter(None, chain(*zip_longest(*kinds.values()))), *last]


def has_enough_answers(graph: Graph, keywords: Sequence[str], enough: int = ENOUGH_ANSWERS) -> bool:
    try:
        return len(search(graph, keywords, enough)) == enough
    except InputError:
        return False


def _has_enough_patterns(graph: Graph, entities: Sequence[str]) -> bool:
    try:
        mined = mine(graph, entities, AssociationSettings(max_associations=MAX_ASSOCIATIONS))
    except InputError:
        return False
    return len(mined.patterns) >= ENOUGH_PATTERNS
