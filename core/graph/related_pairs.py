"""Finds pairs of entities that have much in common, such as frequent collaborators."""

from collections.abc import Iterator

import numpy as np

from core.errors import InputError
from core.graph.arrays import Mask, Numbers
from core.graph.graph import Graph
from core.graph.vocabulary import BLANK

ENTITIES_TRIED = 300
PARTNERS_TRIED = 10
MAX_NAME_LENGTH = 60
PEOPLE = ("person", "human")
FEWEST_ARCS = 6
"""A person with fewer has too little to show to be put first."""
CATEGORY_DEGREE = 8
"""A class is one of categories, like genres, if its mean degree is this many times the graph's."""


def related_pairs(graph: Graph, spread: bool = False) -> Iterator[tuple[str, str]]:
    """Pairs of labels that each name one entity: people first, the best connected first.

    No entity comes twice. With `spread`, they start from entities of all degrees.
    """
    ordinary = ~_hubs(graph)
    free = ordinary.copy()
    order = np.lexsort((-graph.degrees * ordinary, ~(_people(graph) & ordinary)))
    step = max(graph.entity_count // ENTITIES_TRIED, 1) if spread else 1
    for entity in order[::step][:ENTITIES_TRIED].tolist():
        if not free[entity] or not _is_easy_to_name(graph, entity):
            continue
        free[entity] = False
        partners = _by_shared_neighbours(graph, entity, ordinary)
        for partner in partners[free[partners]][:PARTNERS_TRIED].tolist():
            if _is_easy_to_name(graph, partner):
                free[partner] = False
                yield graph.labels[entity], graph.labels[partner]
                break


def _people(graph: Graph) -> Mask:
    """Two people make a query that anyone understands, where two studios or prizes do not."""
    names = graph.classes.names
    kinds = [any(names[c].casefold() in PEOPLE for c in each) for each in graph.class_sets]
    people: Mask = np.array(kinds, bool)[graph.class_set_of] & (graph.degrees >= FEWEST_ARCS)
    return people


def _hubs(graph: Graph) -> Mask:
    """What is joined to so much that sharing it says little."""
    degrees, kinds = graph.degrees, graph.class_set_of
    mean_of_kind = np.bincount(kinds, degrees) / np.bincount(kinds).clip(1)
    is_category = mean_of_kind * len(degrees) > CATEGORY_DEGREE * degrees.sum()
    hubs: Mask = is_category[kinds] | (degrees > max(2 * np.sqrt(degrees.sum()), 20))
    return hubs


def _by_shared_neighbours(graph: Graph, entity: int, ordinary: Mask) -> Numbers:
    """The entities two steps away: those of a class in common first, then by neighbours shared."""
    near = _neighbours(graph, entity)
    beyond = [_neighbours(graph, each) for each in near[ordinary[near]].tolist()]
    others, shared = np.unique(np.concatenate([near[:0], *beyond]), return_counts=True)
    classes = set(graph.classes_of(entity))
    unlike = np.array([classes.isdisjoint(each) for each in graph.class_sets])
    order = np.lexsort((-graph.degrees[others], -shared, unlike[graph.class_set_of[others]]))
    ordered: Numbers = others[order]
    return ordered


def _neighbours(graph: Graph, entity: int) -> Numbers:
    return np.unique(graph.neighbours_of(entity))


def _is_easy_to_name(graph: Graph, entity: int) -> bool:
    label = graph.labels[entity]
    if len(label) > MAX_NAME_LENGTH or graph.identifiers[entity].startswith(BLANK):
        return False
    try:
        return graph.find_entity(label) == entity and entity in graph.match_keyword(label)
    except InputError:
        return False
