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
from core.klustree.per_graph import once_per_graph

Integers = NDArray[np.int64]


@dataclass(frozen=True)
class Documents:
    counts: Any
    """A SciPy sparse array with a row per document and a column per group of terms."""
    background: Integers
    """Each group's count in the whole graph."""


def entity_documents(graph: Graph, entities: Sequence[int]) -> tuple[Documents, Documents]:
    """The unigrams and the bigrams of these entities."""
    spans = [slice(graph.offsets[entity], graph.offsets[entity + 1]) for entity in entities]
    rows = np.repeat(np.arange(len(spans)), [span.stop - span.start for span in spans])
    neighbours = np.concatenate([graph.neighbours[span] for span in spans])
    arcs = np.concatenate([graph.incident_arcs[span] for span in spans])
    bigrams = _bigrams(graph, neighbours, graph.predicates[arcs], graph.objects[arcs] == neighbours)

    def documents(occurrences: NDArray[np.integer[Any]], count_in_graph: Any) -> Documents:
        terms, columns = np.unique(occurrences, return_inverse=True)
        in_graph = count_in_graph(terms)
        # One more column, in no document, stands for all the other terms of the graph.
        background = np.append(in_graph, 2 * len(graph.subjects) - in_graph.sum())
        return _grouped(_tally(rows, columns, (len(entities), len(background))), background)

    every = _all_bigrams(graph)
    return (
        documents(neighbours, lambda terms: graph.offsets[terms + 1] - graph.offsets[terms]),
        documents(bigrams, lambda terms: every.searchsorted(terms + 1) - every.searchsorted(terms)),
    )


@once_per_graph
def relation_documents(graph: Graph) -> tuple[Documents, Documents]:
    """Every relation's subjects and objects, which share their terms, and its pairs of them."""
    return _relation_unigrams(graph), _relation_bigrams(graph)


def _relation_unigrams(graph: Graph) -> Documents:
    shape = len(graph.relations), graph.entity_count
    counts = _tally(graph.predicates, graph.subjects, shape)
    counts += _tally(graph.predicates, graph.objects, shape)
    return _grouped(counts, np.diff(graph.offsets))


def _relation_bigrams(graph: Graph) -> Documents:
    from scipy import sparse

    relation_count = len(graph.relations)
    pairs = graph.subjects.astype(np.int64) * graph.entity_count + graph.objects
    order = np.argsort(pairs, kind="stable")
    pairs, relations = pairs[order], graph.predicates[order]
    repeats = pairs[1:] == pairs[:-1]
    parallel = np.append(repeats, False) | np.append(False, repeats)
    # Nearly every pair has just one arc. Those need no column each before they are grouped.
    lone = sparse.diags_array(
        np.bincount(relations[~parallel], minlength=relation_count), dtype=np.int64
    )
    terms, columns = np.unique(pairs[parallel], return_inverse=True)
    shared = _tally(relations[parallel], columns, (relation_count, len(terms)))
    counts = sparse.hstack([lone, shared], format="csr")
    return _grouped(counts, counts.sum(axis=0))


def _bigrams(graph: Graph, neighbours: Any, relations: Any, outward: Any) -> Integers:
    """A number for each (relation, object) of an arc out, or (subject, relation) of an arc in."""
    numbers: Integers = (neighbours.astype(np.int64) * len(graph.relations) + relations) * 2
    return numbers + np.asarray(outward, np.int64)


@once_per_graph
def _all_bigrams(graph: Graph) -> Integers:
    """Every occurrence of a bigram in the graph, sorted."""
    outward = _bigrams(graph, graph.objects, graph.predicates, True)
    every = np.append(outward, _bigrams(graph, graph.subjects, graph.predicates, False))
    every.sort()
    return every


def _tally(rows: Any, columns: Any, shape: tuple[int, int]) -> Any:
    from scipy import sparse

    return sparse.csr_array((np.ones(len(rows), np.int64), (rows, columns)), shape)


def _grouped(counts: Any, background: Integers) -> Documents:
    """Sums the columns that are equal, which it tells by a 64-bit fingerprint."""
    weights = np.random.default_rng(0).integers(2**64, size=counts.shape[0] + 1, dtype=np.uint64)
    fingerprints = weights[1:] @ counts.astype(np.uint64)
    fingerprints += weights[0] * background.astype(np.uint64)
    _, first, sizes = np.unique(fingerprints, return_index=True, return_counts=True)
    return Documents(counts[:, first].multiply(sizes).tocsr(), background[first] * sizes)
