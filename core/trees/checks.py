"""What a tree from outside must be before it is drawn or compared."""

from core.errors import InputError
from core.text import check_unicode
from core.trees.tree import Tree

MAX_NODES = 100
MAX_LABEL_LENGTH = 1_000


def checked(tree: Tree, place: str) -> Tree:
    names = (name for node in tree.nodes for name in (node.id, node.label))
    check_unicode("".join((*names, *(edge.relation for edge in tree.edges))), place)
    fault = _size_fault(tree) or _shape_fault(tree)
    if fault:
        raise InputError(f"{place}: {fault}")
    return tree


def _size_fault(tree: Tree) -> str | None:
    if not 1 <= len(tree.nodes) <= MAX_NODES:
        return f"a tree has 1 to {MAX_NODES} nodes, and this one has {len(tree.nodes):,}."
    labels = [node.label for node in tree.nodes] + [edge.relation for edge in tree.edges]
    if max(map(len, labels)) > MAX_LABEL_LENGTH:
        return f"a label is longer than {MAX_LABEL_LENGTH:,} characters. Shorten it."
    return None


def _shape_fault(tree: Tree) -> str | None:
    if len(tree.node) < len(tree.nodes):
        return "two nodes have the same id. Give each its own."
    named = [end for edge in tree.edges for end in (edge.subject, edge.object)]
    for node_id in named if tree.root is None else [*named, tree.root]:
        if node_id not in tree.node:
            return f'"{node_id}" is not the id of any node.'
    reached = [tree.nodes[0].id]
    for at in reached:
        reached.extend({link.to for link in tree.links[at]}.difference(reached))
    if len(reached) < len(tree.nodes):
        return "the edges leave some nodes unconnected. A tree is in one piece."
    if len(tree.edges) >= len(tree.nodes):
        return "the edges form a cycle. A tree has one edge fewer than it has nodes."
    return None
