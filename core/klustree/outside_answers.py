"""Takes in another search engine's answers, so that they cluster as our own do."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from core.errors import InputError, suggest
from core.graph import Graph, graph_from_triples
from core.graph.arrays import Strings
from core.graph.name_index import NameIndex
from core.graph.vocabulary import term_name
from core.text import words
from core.trees import Edge, Node, Tree


def adopt_answers(trees: Sequence[Tree], graph: Graph | None) -> tuple[Graph, tuple[Tree, ...]]:
    """A graph, and the trees in their order with that graph's identifiers and relation names.

    With no graph given, it is the one that the trees' own edges make.
    """
    if graph is None:
        answers = tuple(trees if _share_ids(trees) else map(_identified_by_label, trees))
        return _union(answers), answers
    trust_ids = _one_label_per_id(trees)
    adopted = []
    for number, tree in enumerate(trees, 1):
        try:
            adopted.append(_placed_in(graph, tree, trust_ids))
        except InputError as error:
            raise InputError(f"tree {number}: {error}") from None
    return graph, tuple(adopted)


def _one_label_per_id(trees: Sequence[Tree]) -> bool:
    named = {(node.id, words(node.label)) for tree in trees for node in tree.nodes}
    return len(named) == len(dict(named))


def _share_ids(trees: Sequence[Tree]) -> bool:
    """Whether an id means one entity in all the trees. Many engines number each tree afresh."""
    ids = [node.id for tree in trees for node in tree.nodes]
    return _one_label_per_id(trees) and len(set(ids)) < len(ids)


def _identified_by_label(tree: Tree) -> Tree:
    nodes: dict[str, Node] = {}
    for node in tree.nodes:
        identifier = node.label
        while any(identifier == other.id for other in nodes.values()):
            identifier = f"{identifier} (another)"
        nodes[node.id] = replace(node, id=identifier)
    return _rewritten(tree, nodes, {})


def _union(trees: Sequence[Tree]) -> Graph:
    labels = dict(sorted({(node.id, node.label) for tree in trees for node in tree.nodes}))
    relations = sorted({edge.relation for tree in trees for edge in tree.edges})
    # Numbers stand in for names, in the same order, so that a relation called "type" stays an arc.
    entity = {name: f"e{number:09}" for number, name in enumerate(labels)}
    relation = {name: f"r{number:09}" for number, name in enumerate(relations)}
    arcs = [(entity[s], relation[p], entity[o]) for tree in trees for s, p, o in tree.edges]
    graph = graph_from_triples([*arcs, *((each, "type", "Thing") for each in entity.values())])
    names = Strings.of(labels.values())
    return replace(
        graph,
        identifiers=Strings.of(labels),
        labels=names,
        name_index=NameIndex.of(names),
        relations=tuple(relations),
        notices=(),
    )


def _placed_in(graph: Graph, tree: Tree, trust_ids: bool) -> Tree:
    nodes: dict[str, Node] = {}
    for node in tree.nodes:
        found = graph.node(_entity(graph, node, trust_ids), node.query)
        if any(found.id == other.id for other in nodes.values()):
            raise InputError(f'two nodes are both "{found.label}". Give each entity one node.')
        nodes[node.id] = found
    relations = {edge.relation: _relation(graph, edge.relation) for edge in tree.edges}
    return _rewritten(tree, nodes, relations)


def _entity(graph: Graph, node: Node, trust_ids: bool) -> int:
    """Never by part of a name, and by a bare number only if the label agrees: "9" is a film."""
    by_id = graph.identifiers.find_sorted(node.id)
    by_label = graph.name_index.consisting_of(words(node.label))
    if by_id is not None:
        agrees = node.label in (node.id, graph.labels[by_id]) or by_id in by_label
        if agrees or (trust_ids and not node.id.isdigit()):
            return by_id
    if not len(by_label) and graph.identifiers.find_sorted(node.label) is None:
        raise InputError(
            f'the graph has no entity with the id "{node.id}" or the label "{node.label}". '
            "Give the graph that these trees came from, or none."
        )
    return graph.find_entity(node.label)


def _relation(graph: Graph, name: str) -> str:
    for known in (name, term_name(name)):
        if known in graph.relations:
            return known
    raise InputError(f'the graph has no relation "{name}". {suggest(name, graph.relations)}')


def _rewritten(tree: Tree, nodes: Mapping[str, Node], relations: Mapping[str, str]) -> Tree:
    edges = (Edge(nodes[s].id, relations.get(p, p), nodes[o].id) for s, p, o in tree.edges)
    root = None if tree.root is None else nodes[tree.root].id
    return Tree(tuple(nodes.values()), tuple(edges), root)
