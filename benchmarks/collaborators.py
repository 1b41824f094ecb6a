"""Seeded queries of people who often work together, drawn much as the association paper's were.

There a query is a seed entity with some of its four most related entities. Here people are
related by the films that they share.
"""

import random
from collections import Counter

from core.associations import AssociationSettings, mine
from core.errors import InputError
from core.graph import Graph

SIZES = (2, 3, 4, 5)
MIN_SHARED_FILMS = 3
MIN_PATTERNS = 10


def collaborator_queries(graph: Graph, count: int = 80, seed: int = 1) -> list[list[str]]:
    """Queries of 2, 3, 4 and 5 identifiers in turn, each of which a study would accept."""
    rng = random.Random(seed)
    person = graph.classes.names.index("Person")
    people = {e for e in range(graph.entity_count) if person in graph.classes_of(e)}
    queries: dict[frozenset[int], list[str]] = {}
    for first in rng.sample(sorted(people), len(people)):
        if len(queries) == count:
            break
        circle = _closest_collaborators(graph, first, people)
        if len(circle) == max(SIZES) - 1:
            query = [first, *rng.sample(circle, SIZES[len(queries) % len(SIZES)] - 1)]
            names = [graph.identifiers[entity] for entity in query]
            if _has_enough_patterns(graph, names):
                queries.setdefault(frozenset(query), names)
    if len(queries) < count:
        raise InputError(f"The graph gives only {len(queries)} queries of frequent collaborators.")
    return list(queries.values())


def _closest_collaborators(graph: Graph, person: int, people: set[int]) -> list[int]:
    shared = Counter(
        other
        for film in _neighbours(graph, person)
        for other in _neighbours(graph, film) & people
        if other != person
    )
    frequent = [other for other, films in shared.items() if films >= MIN_SHARED_FILMS]
    return sorted(frequent, key=lambda other: (-shared[other], other))[: max(SIZES) - 1]


def _neighbours(graph: Graph, entity: int) -> set[int]:
    return set(graph.neighbours[graph.offsets[entity] : graph.offsets[entity + 1]].tolist())


def _has_enough_patterns(graph: Graph, names: list[str]) -> bool:
    try:
        return len(mine(graph, names, AssociationSettings()).patterns) >= MIN_PATTERNS
    except InputError:  # past max_associations, so a study would refuse it too
        return False
