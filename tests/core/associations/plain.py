"""Slow, obvious versions of the association algorithms. The benchmarks use them as baselines."""

import math
from collections import Counter
from functools import cache
from itertools import combinations, permutations, product

import networkx as nx
import numpy as np

from core.associations.pattern_arrays import wpath
from core.trees import Edge, Node, Tree


def triples_of(graph):
    columns = (graph.subjects.tolist(), graph.predicates.tolist(), graph.objects.tolist())
    return list(zip(*columns, strict=True))


def links_of(graph):
    links = {entity: [] for entity in range(graph.entity_count)}
    for arc in triples_of(graph):
        links[arc[0]].append((arc[2], arc))
        links[arc[2]].append((arc[0], arc))
    return links


def is_association(arcs, query):
    """The definition, word for word."""
    tree = nx.MultiGraph([(subject, object_) for subject, _, object_ in arcs])
    return (
        all(entity in tree for entity in query)
        and nx.is_tree(tree)
        and all(vertex in query for vertex, degree in tree.degree if degree == 1)
    )


def diameter_of(arcs):
    return nx.diameter(nx.Graph([(subject, object_) for subject, _, object_ in arcs]))


def join_paths(links, query, diameter):
    """Associations as unions of one short path from each query entity to a common vertex."""
    paths = [_paths_by_end(links, entity, (diameter + 1) // 2) for entity in query]
    unions = {
        frozenset().union(*choice)
        for centre in set(paths[0]).intersection(*paths)
        for choice in product(*(by_end[centre] for by_end in paths))
    }
    return {arcs for arcs in unions if _is_small_association(arcs, query, diameter)}


def _paths_by_end(links, entity, longest):
    by_end, frontier = {entity: [()]}, [((entity,), ())]
    for _ in range(longest):
        frontier = [
            ((*vertices, to), (*arcs, arc))
            for vertices, arcs in frontier
            for to, arc in links[vertices[-1]]
            if to not in vertices
        ]
        for vertices, arcs in frontier:
            by_end.setdefault(vertices[-1], []).append(arcs)
    return by_end


def _is_small_association(arcs, query, diameter):
    """For connected arcs that hold the query. Without networkx, to be a fair baseline."""
    ends = [(subject, object_) for subject, _, object_ in arcs]
    degrees = Counter(vertex for pair in ends for vertex in pair)
    if len(degrees) != len(arcs) + 1 or any(d == 1 and v not in query for v, d in degrees.items()):
        return False
    while len(ends) > 1:  # Pulling off all leaves shortens the longest path by two.
        ends = [(a, b) for a, b in ends if degrees[a] > 1 and degrees[b] > 1]
        degrees = Counter(vertex for pair in ends for vertex in pair)
        diameter -= 2
    return len(ends) <= diameter


def count_patterns(graph, associations, query, min_count):
    """The canonical form of each frequent pattern, with its count."""
    counts = Counter()
    fixed = tuple(Node(str(entity), graph.labels[entity], query=True) for entity in query)
    for arcs in associations:
        others = sorted({end for s, _, o in arcs for end in (s, o)} - set(query))
        edges = tuple(Edge(str(s), graph.relations[p], str(o)) for s, p, o in arcs)
        choices = [
            [Node(str(entity), graph.classes.names[c], "class") for c in graph.classes_of(entity)]
            for entity in others
        ]
        # A tree's form from the first query entity is as canonical as from its centre, and quicker.
        counts.update(
            {Tree(fixed + chosen, edges).form_from(fixed[0].id) for chosen in product(*choices)}
        )
    return {form: count for form, count in counts.items() if count >= min_count}


def forms_of(patterns):
    """Mined patterns in the terms of `count_patterns`."""
    return {p.tree.form_from(p.tree.nodes[0].id): p.count for p in patterns}


def class_costs(graph, base=0.8):
    names = list(graph.classes.names)
    return cache(lambda a, b: 1 - wpath(graph, names.index(a), names.index(b), base))


def pged(a, b, class_cost):
    """Tries every mapping of the smaller tree's class vertices."""
    small, large = sorted((a, b), key=lambda tree: len(tree.nodes))
    sources, targets = ([n for n in tree.nodes if not n.query] for tree in (small, large))
    relations = {(subject, object_): relation for subject, relation, object_ in large.edges}
    least = math.inf
    for images in permutations(targets, len(sources)):
        image = {source.id: target.id for source, target in zip(sources, images, strict=True)}
        cost = len(targets) - len(sources) + len(small.edges) + len(large.edges)
        cost += sum(class_cost(s.label, t.label) for s, t in zip(sources, images, strict=True))
        for subject, relation, object_ in small.edges:
            other = relations.get((image.get(subject, subject), image.get(object_, object_)))
            cost -= 0 if other is None else 2 if other == relation else 1
        least = min(least, cost)
    return least


def networkx_pged(a, b, class_cost):
    """networkx's edit distance, with query entities too dear to touch."""

    def change(x, y):
        x, y = x["node"], y["node"]
        if x.query or y.query:
            return 0 if x == y else 1000
        return class_cost(x.label, y.label)

    def insert_or_delete(x):
        return 1000 if x["node"].query else 1

    return nx.graph_edit_distance(
        _digraph(a),
        _digraph(b),
        node_subst_cost=change,
        node_del_cost=insert_or_delete,
        node_ins_cost=insert_or_delete,
        edge_match=lambda x, y: x == y,
    )


def _digraph(tree):
    digraph = nx.DiGraph()
    digraph.add_nodes_from((node.id, {"node": node}) for node in tree.nodes)
    digraph.add_edges_from((s, o, {"relation": relation}) for s, relation, o in tree.edges)
    return digraph


def similarity(a, b, distance):
    bound = max(len(a.nodes), len(b.nodes)) + len(a.edges) + len(b.edges)
    return 1 - math.sqrt(distance / bound)


def similarities(patterns, class_cost):
    trees, matrix = [pattern.tree for pattern in patterns], np.eye(len(patterns))
    for (i, a), (j, b) in combinations(enumerate(trees), 2):
        matrix[i, j] = matrix[j, i] = similarity(a, b, pged(a, b, class_cost))
    return matrix


def div(counts, similarities, k, threshold):
    similar = similarities >= threshold - 1e-9
    scores = [count / row.sum() for count, row in zip(counts, similar, strict=True)]
    chosen = []
    for index in sorted(range(len(counts)), key=lambda index: -scores[index]):
        if len(chosen) < k and not similar[index, chosen].any():
            chosen.append(index)
    return tuple(chosen)
