from treejury import Tree


def overlap(a: Tree, b: Tree) -> float:
    """The share of two answers' names that only one of them has."""
    first, second = ({node.label for node in tree.nodes} for tree in (a, b))
    return len(first ^ second) / len(first | second)
