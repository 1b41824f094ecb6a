"""What the paper compares language models with: tree shape and tree edit distance (section 2)."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import numpy as np
from apted import APTED

from core.klustree.clustering import Matrix
from core.trees import Node, Tree


class Ordered(NamedTuple):
    """A tree as `apted` reads it, in which a relation is a node between its two entities."""

    name: str
    children: tuple["Ordered", ...]

    def names(self) -> list[str]:
        return [self.name, *(name for child in self.children for name in child.names())]

    def renamed(self, new_names: dict[str, str], other: str) -> "Ordered":
        children = tuple(child.renamed(new_names, other) for child in self.children)
        return Ordered(new_names.get(self.name, other), children)


def shape(tree: Tree, label_by_type: bool) -> str:
    """Equal for two trees exactly when they are isomorphic, ignoring relations and directions."""

    def seen_from(at: str, parent: str | None) -> str:
        below = sorted(seen_from(link.to, at) for link in tree.links[at] if link.to != parent)
        return f"{_type(tree.node[at]) if label_by_type else ''!r}({','.join(below)})"

    return min(seen_from(centre, None) for centre in tree.centres)


def edit_distances(trees: Sequence[Tree], label_by_type: bool) -> Matrix:
    """One minus the column similarity of Equation 2."""
    forms = [ordered(tree, label_by_type) for tree in trees]
    similarities = np.ones((len(trees), len(trees)))
    for i, j in combinations(range(len(trees)), 2):
        similarities[i, j] = similarities[j, i] = edit_similarity(forms[i], forms[j])
    return np.round([np.abs(similarities - row).mean(axis=1) for row in similarities], 12)


def edit_similarity(a: Ordered, b: Ordered) -> float:
    """Equation 1: 1 − TED / (n₁ + n₂)."""
    # Only which names the two have in common matters. Renamed so, most pairs repeat earlier ones.
    a_names, b_names = a.names(), b.names()
    common = dict.fromkeys(name for name in a_names if name in b_names)
    numbers = {name: str(number) for number, name in enumerate(common)}
    edits = _tree_edit_distance(a.renamed(numbers, "only a"), b.renamed(numbers, "only b"))
    return 1 - edits / (len(a_names) + len(b_names))


@lru_cache(maxsize=10_000)
def _tree_edit_distance(a: Ordered, b: Ordered) -> int:
    return int(APTED(a, b).compute_edit_distance())


def ordered(tree: Tree, label_by_type: bool) -> Ordered:
    """The tree from its root, or else from its centre, with the children sorted."""

    def seen_from(at: str, parent: str | None) -> Ordered:
        onward = (link.to for link in tree.links[at] if link.to != parent)
        below = sorted(Ordered(_relations(tree, at, to), (seen_from(to, at),)) for to in onward)
        return Ordered(_type(tree.node[at]) if label_by_type else tree.node[at].label, tuple(below))

    return seen_from(tree.centres[0] if tree.root is None else tree.root, None)


def _relations(tree: Tree, at: str, to: str) -> str:
    return ", ".join(dict.fromkeys(link.relation for link in tree.between[at, to]))


def _type(node: Node) -> str:
    return node.classes[0] if node.classes else ""
