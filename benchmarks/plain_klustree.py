"""KlusTree as one would first write it: BANKS's backward search in networkx, and dense models.

Like BANKS, the search joins only shortest paths and stops at the first trees that it meets. So it
does less than `core.klustree.search`, whose answers are exactly the best.
"""

import heapq
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from core.graph import Graph
from core.klustree import Clustering, ClusterSettings, cluster_by_distances
from core.klustree.language_models import jensen_shannon

Answer = tuple[frozenset[int], frozenset[int]]
"""Its entities and its arcs."""
Vector = NDArray[np.float64]


class PlainKlusTree:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        s, p, o = (c.astype(np.int64) for c in (graph.subjects, graph.predicates, graph.objects))
        self._towards_root = nx.DiGraph()
        for arc, (subject, object_) in enumerate(zip(s.tolist(), o.tolist(), strict=True)):
            backwards = math.log2(1 + graph.in_degrees.item(object_))
            self._towards_root.add_edge(subject, object_, cost=backwards, arc=arc)
            self._towards_root.add_edge(object_, subject, cost=1, arc=arc)
        count, ends = graph.entity_count, np.append(s, o)
        bigrams = np.append((p * count + o) * 2, (p * count + s) * 2 + 1)
        self._of_entities = _Corpus(ends, np.append(o, s)), _Corpus(ends, bigrams)
        self._of_relations = _Corpus(np.append(p, p), ends), _Corpus(p, s * count + o)

    def search(self, keywords: Sequence[str], top: int) -> list[Answer]:
        matches = [set(self._graph.match_keyword(keyword).tolist()) for keyword in keywords]
        paths: defaultdict[int, list[list[list[int]]]] = defaultdict(lambda: [[] for _ in matches])
        answers: dict[Answer, None] = {}
        for keyword, path in self._nearest_first(matches):
            met = paths[path[-1]]
            met[keyword].append(path)
            for joined in product(*met[:keyword], [path], *met[keyword + 1 :]):
                if answer := self._minimal_tree(joined, matches):
                    answers[answer] = None
                if len(answers) == top:
                    return list(answers)
        return list(answers)

    def _nearest_first(self, matches: list[set[int]]) -> Iterator[tuple[int, list[int]]]:
        """Dijkstra's algorithm from every match at once: a keyword, and a path from its match."""
        heap = [(0.0, k, [match]) for k, found in enumerate(matches) for match in sorted(found)]
        settled = set()
        while heap:
            cost, keyword, path = heapq.heappop(heap)
            if (keyword, path[0], path[-1]) not in settled:
                settled.add((keyword, path[0], path[-1]))
                yield keyword, path
                for to, edge in self._towards_root[path[-1]].items():
                    if (keyword, path[0], to) not in settled:
                        heapq.heappush(heap, (cost + edge["cost"], keyword, [*path, to]))

    def _minimal_tree(self, paths: Sequence[list[int]], matches: list[set[int]]) -> Answer | None:
        edges = self._towards_root.edges
        arcs = {edges[pair]["arc"]: pair for path in paths for pair in nx.utils.pairwise(path)}
        entities = frozenset(entity for path in paths for entity in path)
        degrees = Counter(end for pair in arcs.values() for end in pair)
        leaves = (entity for entity in degrees if degrees[entity] == 1)
        needless = (all((entities - {leaf}) & found for found in matches) for leaf in leaves)
        is_answer = len(arcs) == len(entities) - 1 and not any(needless)
        return (entities, frozenset(arcs)) if is_answer else None

    def cluster(self, answers: Sequence[Answer]) -> Clustering:
        entities = [list(entities) for entities, _ in answers]
        relations = [self._graph.predicates[list(arcs)].tolist() for _, arcs in answers]
        unigrams, bigrams = (corpus.divergences(entities) for corpus in self._of_entities)
        ends, pairs = (corpus.divergences(relations) for corpus in self._of_relations)
        distances = (unigrams + bigrams) / 4 + (2 * ends + pairs) / 6
        return cluster_by_distances(distances, ClusterSettings())


class _Corpus:
    """Documents of one kind of term, from the document and the term of each occurrence."""

    def __init__(self, documents: NDArray[Any], terms: NDArray[Any]) -> None:
        order = np.argsort(documents)
        self._documents = documents[order]
        self._terms = np.unique(terms, return_inverse=True)[1][order]
        self._background: Vector = np.bincount(self._terms) / len(terms)

    def divergences(self, trees: list[list[int]]) -> Vector:
        """Between trees, each given as its documents, with a probability for every term."""
        models = {document: self._model(document) for document in set().union(*trees)}
        mixtures = [[models[d] for d in tree] or [self._background] for tree in trees]
        return jensen_shannon(np.array([np.mean(mixture, axis=0) for mixture in mixtures]))

    def _model(self, document: int) -> Vector:
        start, stop = self._documents.searchsorted([document, document + 1])
        own = np.bincount(self._terms[start:stop], minlength=len(self._background))
        return np.asarray((own / own.sum() + self._background) / 2)
