"""Trees as the JSON that the commands print."""

from typing import Any

from core.trees.tree import Tree


def tree_to_json(tree: Tree) -> dict[str, Any]:
    nodes = [{"id": node.id, "label": node.label, "query": node.query} for node in tree.nodes]
    plain = {"nodes": nodes, "edges": [list(edge) for edge in tree.edges]}
    return plain if tree.root is None else {**plain, "root": tree.root}
