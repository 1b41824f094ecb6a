"""Queries worth trying on a document: two names that stand close together, and occur elsewhere."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice, pairwise

from core.text import words
from core.xmlsearch.document import ROOT, Document

NAME_LENGTHS = range(4, 31)
NODES_TRIED = 200_000
MOST_MATCHES = 30


def example_queries(document: Document) -> Iterator[tuple[str, str]]:
    """No name comes twice."""
    nodes = document.nodes
    texts = enumerate(islice(nodes.texts, NODES_TRIED))
    named = [node for node, text in texts if _is_a_name(text) and text not in document.identifiers]
    # Names vary, whereas an element such as <status> has a few values.
    variety = Counter(label for label, _ in {(nodes.labels[n], nodes.texts[n]) for n in named})
    named = [node for node in named if 3 * variety[nodes.labels[node]] >= max(variety.values())]

    def record(node: int) -> int:
        while node != ROOT and nodes.parents[node] != ROOT:
            node = nodes.parents[node]
        return node

    def matches(node: int) -> int:
        count = min(len(document.by_word[word]) for word in words(nodes.texts[node]))
        return count if count <= MOST_MATCHES else 0

    pairs = [pair for pair in pairwise(named) if record(pair[0]) == record(pair[1])]
    used: set[str] = set()
    for a, b in sorted(pairs, key=lambda pair: -min(map(matches, pair))):
        first, second = (set(words(nodes.texts[node])) for node in (a, b))
        if not first & second and not used & (first | second):
            used |= first | second
            yield nodes.texts[a], nodes.texts[b]


def _is_a_name(text: str) -> bool:
    return (
        len(text) in NAME_LENGTHS
        and text[0].isalpha()
        and not text[0].islower()
        and not text.isupper()
    )
