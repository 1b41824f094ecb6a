"""Slow, obvious versions of the search and the language models, on lists of triples."""

import math
from collections import Counter
from itertools import combinations

import networkx as nx
from hypothesis import strategies as st
from scipy.spatial.distance import jensenshannon

from core.trees import Edge, Node, Tree


def tree_of(*triples, root=None):
    names = sorted({end for s, _, o in triples for end in (s, o)} or {root})
    return Tree(tuple(Node(n, n) for n in names), tuple(Edge(*t) for t in triples), root)


@st.composite
def small_graphs(draw, most_arcs=10):
    """Triples between entities whose names hold some of the words a, b, c and d."""
    word_sets = st.lists(st.sampled_from("abcd"), max_size=2, unique=True)
    names = [
        " ".join([f"n{number}", *words])
        for number, words in enumerate(draw(st.lists(word_sets, min_size=4, max_size=8)))
    ]
    triples = [(s, p, o) for s in names for p in "pq" for o in names if s != o]
    return sorted(draw(st.sets(st.sampled_from(triples), min_size=4, max_size=most_arcs)))


def every_answer(triples, keywords):
    """(cost, sorted triples, root) for each minimal tree among all sets of arcs, best first."""

    def holds_all(entities):
        return all(any(word in entity.split() for entity in entities) for word in keywords)

    in_degree = Counter(o for _, _, o in triples)
    entities = {end for s, _, o in triples for end in (s, o)}
    answers = [(0, (), entity) for entity in entities if holds_all([entity])]
    for size in range(1, len(entities)):
        for arcs in combinations(sorted(triples), size):
            ends = Counter(end for s, _, o in arcs for end in (s, o))
            leaves = [end for end in ends if ends[end] == 1]
            if len(ends) != size + 1 or not holds_all(ends):
                continue
            if any(holds_all(ends.keys() - {leaf}) for leaf in leaves):
                continue
            if nx.is_tree(nx.MultiGraph([(s, o) for s, _, o in arcs])):
                cost, root = min((cost_from(root, arcs, in_degree), root) for root in ends)
                answers.append((cost, arcs, root))
    return sorted(answers)


def paths_up_to(arc_count, triples, first, last):
    """The answers to two keywords that have no more arcs than this, as in `every_answer`."""
    in_degree = Counter(o for _, _, o in triples)
    graph = nx.MultiGraph((s, o, (s, p, o), {}) for s, p, o in triples)
    answers = []

    def extend(entities, arcs):
        if last in entities[-1].split():
            cost, root = min((cost_from(root, arcs, in_degree), root) for root in entities)
            answers.append((cost, tuple(sorted(arcs)), root))
        elif len(arcs) < arc_count:
            for _, to, arc in graph.edges(entities[-1], keys=True):
                if to not in entities and first not in to.split():
                    extend([*entities, to], [*arcs, arc])

    for start in graph:
        if first in start.split():
            extend([start], [])
    return sorted(answers)


def cost_in(triples, tree):
    return cost_from(tree.root, tree.edges, Counter(o for _, _, o in triples))


def cost_from(root, arcs, in_degree):
    depth = nx.shortest_path_length(nx.Graph([(s, o) for s, _, o in arcs]), root)
    costs = [1 if depth[s] < depth[o] else math.log2(1 + in_degree[o]) for s, _, o in arcs]
    return round(math.fsum(costs), 9)


def dense_distance(triples, a, b, weight=0.5, gamma=0.5):
    """Equation 12, with a probability for every term of the graph."""
    entities = _divergence(*(_entity_model(triples, tree, weight) for tree in (a, b)))
    relations = _divergence(*(_relation_model(triples, tree, weight) for tree in (a, b)))
    return gamma * entities + (1 - gamma) * relations


def _entity_model(triples, tree, weight):
    unigrams = [(s, o) for s, _, o in triples] + [(o, s) for s, _, o in triples]
    bigrams = [(s, ("out", p, o)) for s, p, o in triples]
    bigrams += [(o, ("in", s, p)) for s, p, o in triples]
    kinds = unigrams, bigrams
    return _mean([_smoothed(kind, node.id, weight) for node in tree.nodes for kind in kinds])


def _relation_model(triples, tree, weight):
    kinds = (
        [(p, s) for s, p, _ in triples],
        [(p, o) for _, p, o in triples],
        [(p, (s, o)) for s, p, o in triples],
    )
    relations = [edge.relation for edge in tree.edges] or [None]
    return _mean([_smoothed(kind, relation, weight) for relation in relations for kind in kinds])


def _smoothed(occurrences, owner, weight):
    """Takes (document, term) pairs."""
    everywhere = Counter(term for _, term in occurrences)
    own = Counter(term for document, term in occurrences if document == owner) or everywhere
    length = own.total()
    return {
        term: weight * own[term] / length + (1 - weight) * count / len(occurrences)
        for term, count in everywhere.items()
    }


def _mean(models):
    terms = {term: None for model in models for term in model}
    return {term: sum(model.get(term, 0) for model in models) / len(models) for term in terms}


def _divergence(p, q):
    if all(math.isclose(p[term], q[term]) for term in p):
        return 0  # SciPy takes a square root, and rounding can leave it a negative number.
    return jensenshannon(list(p.values()), [q[term] for term in p], base=2) ** 2
