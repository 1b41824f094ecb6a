"""wpath (Zhu and Iglesias, 2017): how alike two classes are, from 0 to 1."""

import math

from core.graph import Graph


def wpath(graph: Graph, a: int, b: int, base: float) -> float:
    """1 / (1 + length · base^IC(c)), at its highest over the common ancestors c."""
    above_a, above_b = graph.classes.ancestors(a), graph.classes.ancestors(b)
    return max(
        1 / (1 + (above_a[c] + above_b[c]) * math.pow(base, _information_content(graph, c)))
        for c in above_a.keys() & above_b.keys()
    )


def _information_content(graph: Graph, class_: int) -> float:
    """−ln of the share of entities that have the class; 0 for the root."""
    return -math.log(graph.classes.entity_counts[class_] / graph.entity_count) if class_ else 0.0
