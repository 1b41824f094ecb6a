"""The definitions, followed word for word on lxml's tree, one result at a time."""

from collections import defaultdict
from itertools import product

from lxml import etree

from core.text import holds_in_a_row, words


def nodes_of(element, above=()):
    """Each node as (its path from the root, its text). A step is (label, identity, line)."""
    path = (*above, (etree.QName(element).localname, element, element.sourceline))
    pieces = [element.text, *(child.tail for child in element)]
    yield path, " ".join(" ".join(piece or "" for piece in pieces).split())
    for name, value in element.attrib.items():
        step = (etree.QName(name).localname, name, element.sourceline)
        yield (*path, step), " ".join(value.split())
    for child in element:
        yield from nodes_of(child, path)


def with_inner_text(node):
    """What is shown of an element whose children stand within a sentence."""
    return None if isinstance(node, str) else " ".join("".join(node.itertext()).split())


def results_by_pattern(root, keywords):
    """Pattern -> its results, each a (path, text) per keyword."""
    nodes = list(nodes_of(root))
    instances = [
        [
            (path, text)
            for path, text in nodes
            if words(path[-1][0]) == words(keyword) or holds_in_a_row(words(text), words(keyword))
        ]
        for keyword in keywords
    ]
    patterns = defaultdict(list)
    for result in product(*instances):
        marked = [(keyword, path) for keyword, (path, _) in zip(keywords, result, strict=True)]
        patterns[_pattern(marked)].append(result)
    return patterns


def _pattern(marked):
    """(label, keywords, set of branches) for paths that all start at one node."""
    branches = defaultdict(list)
    for keyword, path in marked:
        if len(path) > 1:
            branches[path[1]].append((keyword, path[1:]))
    note = ", ".join(keyword for keyword, path in marked if len(path) == 1)
    return marked[0][1][0][0], note, frozenset(map(_pattern, branches.values()))


def pattern_of_tree(tree, at=None):
    node = tree.node[at or tree.root]
    children = [edge.object for edge in tree.edges if edge.subject == node.id]
    return node.label, node.note, frozenset(pattern_of_tree(tree, child) for child in children)


def class_of(result):
    paths = [path for path, _ in result]
    depth = 0
    while all(len(path) > depth and path[depth] == paths[0][depth] for path in paths):
        depth += 1
    labels = [tuple(step[0] for step in path) for path in paths]
    return labels[0][:depth], tuple(path[depth - 1 :] for path in labels)


def is_below(a, b):
    return a[0] == b[0] and all(
        ours[-1] == theirs[-1] and _embeds(ours, theirs)
        for ours, theirs in zip(a[1], b[1], strict=True)
    )


def _embeds(short, long):
    if not short or not long:
        return not short
    return _embeds(short[1:] if short[0] == long[0] else short, long[1:])


def collections_of(classes):
    """Minimal class -> the classes of its collection."""
    minimal = [a for a in classes if not any(b != a and is_below(b, a) for b in classes)]
    return {a: {b for b in classes if is_below(a, b)} for a in minimal}
