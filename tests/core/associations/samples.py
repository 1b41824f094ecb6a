"""Seeded graphs with parallel and opposed arcs, several classes or none, and several parents."""

import random

from core.associations import AssociationSettings, mine
from core.graph import graph_from_triples

HIERARCHY = [("B", "A"), ("C", "A"), ("D", "B"), ("D", "E")]


def random_triples(seed, entities, arcs):
    rng = random.Random(seed)
    names = [f"e{number}" for number in range(entities)]
    pairs = [rng.sample(names, 2) for _ in range(arcs)]
    return [
        *((subject, rng.choice("pqr"), object_) for subject, object_ in pairs),
        *((name, "type", c) for name in names for c in rng.sample("ABCDEF", rng.randint(0, 2))),
        *((child, "subClassOf", parent) for child, parent in HIERARCHY),
    ]


def random_query(seed, entities, arcs):
    """A graph, and 2 to 5 of its entities."""
    graph = graph_from_triples(random_triples(seed, entities, arcs))
    size = min(2 + seed % 4, graph.entity_count)
    return graph, random.Random(seed).sample(range(graph.entity_count), size)


def names_of(graph, query):
    return [graph.identifiers[entity] for entity in query]


def random_patterns(seed, count):
    """A graph, and `count` patterns of one query on it."""
    graph, query = random_query(seed, entities=10, arcs=30)
    patterns = mine(graph, names_of(graph, query), AssociationSettings(min_count=1)).patterns
    chosen = random.Random(seed).sample(range(len(patterns)), count)
    return graph, [patterns[index] for index in sorted(chosen)]
