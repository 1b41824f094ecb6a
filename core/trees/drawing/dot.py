"""Trees in Graphviz's DOT language, for a researcher to restyle for a paper."""

import re
from collections.abc import Sequence
from typing import Any

from core.text import tidy_name
from core.trees.tree import Node, Tree

_QUERY = {"style": "rounded,filled,bold", "fillcolor": "#fff3d1", "color": "#8a5a00"}
_CLASS = {"style": "rounded,dashed"}


def dot(trees: Sequence[Tree], title: str = "") -> str:
    """One graph, with a subgraph for each tree."""
    import graphviz

    font = {"fontname": "Helvetica"}
    graph = graphviz.Digraph(
        graph_attr={**font, "label": _label(title), "labelloc": "t"},
        node_attr={**font, "shape": "box", "style": "rounded,filled", "fillcolor": "#eef2f6"},
        edge_attr=font,
    )
    for number, tree in enumerate(trees, 1):
        # Identifiers are not used as names, since DOT would read a port from an IRI's colon.
        name = {node.id: f"t{number}n{place}" for place, node in enumerate(tree.nodes, 1)}
        with graph.subgraph(name=f"tree{number}") as part:
            for node in tree.nodes:
                part.node(name[node.id], _label(node.label, node.note), **_look(node))
            for subject, relation, object_ in tree.edges:
                part.edge(name[subject], name[object_], _label(relation) if relation else None)
    return str(graph.source)


def _look(node: Node) -> dict[str, str]:
    return _QUERY if node.query else _CLASS if node.kind == "class" else {}


def _label(text: str, note: str = "") -> Any:
    """Graphviz would otherwise act on backslashes, <markup> and &entities;."""
    import graphviz

    lines = [text, f"“{note}”"] if note else [text]
    escaped = "\\n".join(graphviz.escape(tidy_name(line)) for line in lines)
    return graphviz.nohtml(re.sub(r"&(?=#?\w+;)", "&amp;", escaped))
