"""Trees as language models, and the Jensen-Shannon distance between them (sections 4.3 and 4.4)."""

from collections.abc import Sequence

import numpy as np

from core.graph import Graph
from core.klustree.clustering import Matrix
from core.klustree.documents import Documents, entity_documents, relation_documents
from core.klustree.settings import ClusterSettings
from core.trees import Tree


def language_model_distances(
    graph: Graph, trees: Sequence[Tree], settings: ClusterSettings
) -> Matrix:
    """Equation 12: γ·JS(entity models) + (1 − γ)·JS(relation models)."""
    if not len(graph.subjects):
        return np.zeros((len(trees), len(trees)))
    gamma = settings.entity_weight
    entities = _entity_divergences(graph, trees, settings.document_weight)
    relations = _relation_divergences(graph, trees, settings.document_weight)
    # Real answers tie exactly. Rounding lets them, and keeps noise from going below zero.
    return np.abs(np.round(gamma * entities + (1 - gamma) * relations, 12))


def _entity_divergences(graph: Graph, trees: Sequence[Tree], weight: float) -> Matrix:
    """Equation 5. Unigrams and bigrams share no term, so each half diverges on its own."""
    identifiers = sorted({node.id for tree in trees for node in tree.nodes})
    shares = _shares([list(tree.node) for tree in trees], identifiers)
    entities = [graph.identifiers.count_before(identifier) for identifier in identifiers]
    unigrams, bigrams = entity_documents(graph, entities)
    return (_divergences(shares, unigrams, weight) + _divergences(shares, bigrams, weight)) / 2


def _relation_divergences(graph: Graph, trees: Sequence[Tree], weight: float) -> Matrix:
    """Equation 7. Subjects and objects are a third each, and share their terms."""
    shares = _shares([[edge.relation for edge in tree.edges] for tree in trees], graph.relations)
    unigrams, pairs = relation_documents(graph)
    return (2 * _divergences(shares, unigrams, weight) + _divergences(shares, pairs, weight)) / 3


def _shares(parts_of_trees: Sequence[Sequence[str]], names: Sequence[str]) -> Matrix:
    """Equation 11's δ: a row per tree, with the share of its parts that each name has."""
    column = {name: index for index, name in enumerate(names)}
    shares = np.zeros((len(parts_of_trees), len(names)))
    for row, parts in zip(shares, parts_of_trees, strict=True):
        for part in parts:
            row[column[part]] += 1 / len(parts)
    return shares


def _divergences(shares: Matrix, documents: Documents, weight: float) -> Matrix:
    distinct, row_of = np.unique(shares, axis=0, return_inverse=True)
    return jensen_shannon(_models(distinct, documents, weight))[np.ix_(row_of, row_of)]


def _models(shares: Matrix, documents: Documents, weight: float) -> Matrix:
    """Equation 3, λ·P(w | document) + (1 − λ)·P(w | graph), mixed by each tree's shares."""
    lengths = documents.counts.sum(axis=1)
    own: Matrix = (weight * shares / np.maximum(lengths, 1)) @ documents.counts
    # An empty document, or a tree with none, leaves its whole share to the graph.
    left = np.maximum(1 - own.sum(axis=1, keepdims=True), 0)
    models: Matrix = own + left * documents.background / documents.background.sum()
    return models


def jensen_shannon(models: Matrix) -> Matrix:
    """Between all rows, in bits: the entropy of two rows' mean, less their mean entropy."""
    entropies = _entropy(models)
    divergences = np.zeros((len(models), len(models)))
    for i, model in enumerate(models):
        mixed = _entropy((models[:i] + model) / 2)
        divergences[i, :i] = divergences[:i, i] = mixed - (entropies[:i] + entropies[i]) / 2
    return divergences


def _entropy(models: Matrix) -> Matrix:
    logarithms = np.log2(models, out=np.zeros_like(models), where=models > 0)
    entropies: Matrix = -(models * logarithms).sum(axis=1)
    return entropies
