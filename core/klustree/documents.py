"""The documents of entities and relations, as counts of terms (sections 4.1 and 4.2).

A graph has millions of terms, but terms with the same count in every document behave alike in a
divergence. Each such group is summed into one column, which leaves thousands.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.graph import Graph
from core.klustree.keyword_search.network import Adjacency, network_of
from core.klustree.per_graph import once_per_graph

Integers = NDArray[np.integer[Any]]
Counts = Any
"""A SciPy sparse array."""


@dataclass(frozen=True)
class Documents:
    counts: Counts
    """A row per document, and a column per group of terms."""
    background: Integers
    """Each group's count in the whole graph."""


def entity_documents(graph: Graph, entities: Sequence[int]) -> tuple[Documents, Documents]:
    """The unigrams and the bigrams of these entities."""
    spans = [slice(graph.offsets[entity], graph.offsets[entity + 1]) for entity in entities]
    rows = np.repeat(np.arange(len(spans)), [span.stop - span.start for span in spans])
    neighbours = np.concatenate([graph.neighbours[span] for span in spans]).astype(np.int64)
    arcs = np.concatenate([graph.incident_arcs[span] for span in spans])
    relations, outward = graph.predicates[arcs], graph.objects[arcs] == neighbours

    def documents(terms: Integers, counts_in_graph: Integers) -> Documents:
        _, first, columns = np.unique(terms, return_index=True, return_inverse=True)
        in_graph = counts_in_graph[first]
        # One more column, in no document, stands for all the other terms of the graph.
        background = np.append(in_graph, 2 * len(graph.subjects) - in_graph.sum())
        return _grouped(_tally(rows, columns, (len(entities), len(background))), background)

    # A bigram is (relation, object) for an arc out, and (subject, relation) for an arc in.
    bigrams = (neighbours * len(graph.relations) + relations) * 2 + outward
    as_subject, as_object = (_cells(counts, relations, neighbours) for counts in _ends(graph))
    return (
        documents(neighbours, graph.offsets[neighbours + 1] - graph.offsets[neighbours]),
        documents(bigrams, np.where(outward, as_object, as_subject)),
    )


@once_per_graph
def relation_documents(graph: Graph) -> tuple[Documents, Documents]:
    """Every relation's subjects and objects, which share their terms, and its pairs of them."""
    as_subject, as_object = _ends(graph)
    return _grouped(as_subject + as_object, np.diff(graph.offsets)), _pairs(graph)


@once_per_graph
def _ends(graph: Graph) -> tuple[Counts, Counts]:
    """How often each entity is each relation's subject, and how often its object."""
    from scipy import sparse

    def tally(arcs: Adjacency) -> Counts:
        ones, offsets = np.ones(len(arcs.ends), np.int32), arcs.offsets.astype(np.int32)
        shape = len(graph.relations), graph.entity_count
        counts = sparse.csc_array((ones, arcs.relations.astype(np.int32), offsets), shape)
        counts.sum_duplicates()
        return counts

    network = network_of(graph)
    return tally(network.arcs_out), tally(network.arcs_in)


def _pairs(graph: Graph) -> Documents:
    """Nearly every pair has just one arc. Those need no column each before they are grouped."""
    from scipy import sparse

    # Parallel arcs stand side by side among an entity's arcs.
    repeats = np.flatnonzero(graph.neighbours[1:] == graph.neighbours[:-1])
    arcs = np.unique(graph.incident_arcs[np.append(repeats, repeats + 1)])
    pairs = graph.subjects[arcs].astype(np.int64) * graph.entity_count + graph.objects[arcs]
    terms, columns = np.unique(pairs, return_inverse=True)
    shared = _tally(graph.predicates[arcs], columns, (len(graph.relations), len(terms)))
    lone = sparse.diags_array(np.bincount(graph.predicates) - shared.sum(axis=1), dtype=np.int64)
    counts = sparse.hstack([lone, shared], format="csc")
    return _grouped(counts, counts.sum(axis=0))


def _tally(rows: Integers, columns: Integers, shape: tuple[int, int]) -> Counts:
    from scipy import sparse

    return sparse.csc_array((np.ones(len(rows), np.int32), (rows, columns)), shape)


def _cells(counts: Counts, rows: Integers, columns: Integers) -> Integers:
    """SciPy gives a sparse array, not an empty one, when asked for no cells."""
    return np.asarray(counts[rows, columns]) if len(rows) else rows


def _grouped(counts: Counts, background: Integers) -> Documents:
    """Sums the columns that are equal, which it tells by a 64-bit fingerprint."""
    weights = np.random.default_rng(0).integers(2**64, size=counts.shape[0] + 1, dtype=np.uint64)
    fingerprints = weights[1:] @ counts.astype(np.uint64)
    fingerprints += weights[0] * background.astype(np.uint64)
    _, first, sizes = np.unique(fingerprints, return_index=True, return_counts=True)
    return Documents(counts[:, first].multiply(sizes).tocsr(), background[first] * sizes)
