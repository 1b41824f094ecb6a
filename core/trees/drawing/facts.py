"""A drawing in words, for those who cannot see it. It lists the facts, and words nothing."""

from collections import Counter

from core.trees.tree import Tree


def facts(
    tree: Tree,
    searched_for: str = "searched for",
    any_of_a_kind: str = "any {label}",
    contains: str = "contains",
) -> str:
    repeats, seen = Counter(node.label for node in tree.nodes), Counter[str]()
    names = {}
    for node in tree.nodes:
        seen[node.label] += 1
        name = f"{node.label} {seen[node.label]}" if repeats[node.label] > 1 else node.label
        name = any_of_a_kind.replace("{label}", name) if node.kind == "class" else name
        mark = f"{searched_for}: {node.note}" if node.note else searched_for
        names[node.id] = f"{name} ({mark})" if node.query else name
    listed = [f"{names[s]}, {relation or contains}, {names[o]}" for s, relation, o in tree.edges]
    return ". ".join(listed or names.values()) + "."
