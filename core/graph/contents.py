"""What a graph holds, for a researcher to check against what was meant."""

from dataclasses import dataclass

import numpy as np

from core.graph.doubts import unnamed
from core.graph.graph import Graph

HUBS = 10
MIRRORED_SHARE = 0.9
"""Of one relation's arcs, how many the other must hold turned round to pass for its inverse."""
ARCS_SAMPLED = 200


@dataclass(frozen=True)
class ClassUse:
    name: str
    entities: int
    parents: tuple[str, ...]


@dataclass(frozen=True)
class RelationUse:
    name: str
    arcs: int
    example: tuple[str, str]


@dataclass(frozen=True)
class Hub:
    label: str
    type: str
    arcs: int


@dataclass(frozen=True)
class Contents:
    entities: int
    arcs: int
    unnamed: int
    """Entities that have only an id to show."""
    classes: list[ClassUse]
    relations: list[RelationUse]
    hubs: list[Hub]
    inverses: list[tuple[str, str]]
    """Pairs of relations that seem to say the same both ways round."""
    notices: tuple[str, ...]


def contents_of(graph: Graph) -> Contents:
    """Every list has the most frequent first."""
    hierarchy, names = graph.classes, graph.classes.names
    classes = [
        ClassUse(names[c], hierarchy.entity_counts[c], tuple(names[p] for p in parents))
        for c, parents in enumerate(hierarchy.parents)
        if parents
    ]
    _, firsts, counts = np.unique(graph.predicates, return_index=True, return_counts=True)
    relations = [
        RelationUse(name, count, (graph.labels[graph.subjects[a]], graph.labels[graph.objects[a]]))
        for name, count, a in zip(graph.relations, counts.tolist(), firsts, strict=True)
    ]
    hubs = [
        Hub(graph.labels[entity], names[graph.classes_of(entity)[0]], int(graph.degrees[entity]))
        for entity in np.argsort(-graph.degrees, kind="stable")[:HUBS].tolist()
    ]
    return Contents(
        entities=graph.entity_count,
        arcs=len(graph.subjects),
        unnamed=len(unnamed(graph)),
        classes=sorted(classes, key=lambda use: -use.entities),
        relations=sorted(relations, key=lambda use: -use.arcs),
        hubs=hubs,
        inverses=_likely_inverses(graph, counts.tolist()),
        notices=graph.notices,
    )


def _likely_inverses(graph: Graph, counts: list[int]) -> list[tuple[str, str]]:
    """Ready for the `inverses` key: the larger relation first, and none in two pairs."""
    arcs_of = np.split(np.argsort(graph.predicates, kind="stable"), np.cumsum(counts)[:-1])
    pairs: list[tuple[int, int]] = []
    for relation in sorted(range(len(counts)), key=lambda r: (-counts[r], r)):
        sample = arcs_of[relation][:: max(1, counts[relation] // ARCS_SAMPLED)].tolist()
        opposite = np.bincount([r for arc in sample for r in _opposite(graph, arc)], minlength=1)
        other, taken = int(opposite.argmax()), {each for pair in pairs for each in pair}
        mirrored = opposite[other] >= max(MIRRORED_SHARE * len(sample), 3)
        alike_in_size = counts[other] <= 2 * counts[relation]
        if mirrored and alike_in_size and len({relation, other} - taken) == 2:
            pairs.append(
                (relation, other) if counts[relation] >= counts[other] else (other, relation)
            )
    return [(graph.relations[kept], graph.relations[turned]) for kept, turned in pairs]


def _opposite(graph: Graph, arc: int) -> list[int]:
    """The relations of the arcs that lead back from this arc's object to its subject."""
    subject, object_ = graph.subjects[arc], graph.objects[arc]
    start, end = graph.offsets[subject : subject + 2]
    first, last = start + np.searchsorted(graph.neighbours[start:end], [object_, object_ + 1])
    between = graph.incident_arcs[first:last]
    return list(graph.predicates[between[graph.subjects[between] == object_]].tolist())
