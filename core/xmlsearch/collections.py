"""Groups classes into collections (Definitions 5 to 7), comparing paths rather than classes.

Class A is below class B when they have the same path to the LCA and each of A's keyword paths
embeds in B's. A collection is a minimal class with every class above it.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from core.xmlsearch.pattern import LabelPath, Paths


def find_collections(classes: Sequence[Paths]) -> list[tuple[int, ...]]:
    """The collections, as class indexes: deeper LCA first, then by their first class's index."""
    # A class above another has longer paths, so this order respects the relation.
    by_length = sorted(range(len(classes)), key=lambda i: sum(map(len, classes[i].to_keywords)))
    comparable = defaultdict(list)
    for index in by_length:
        to_lca, to_keywords = classes[index]
        comparable[to_lca, tuple(path[-1] for path in to_keywords)].append(index)
    collections = [
        tuple(group[position] for position in positions)
        for group in comparable.values()
        for positions in _collections_among([classes[index].to_keywords for index in group])
    ]
    return sorted(collections, key=lambda members: (-len(classes[members[0]].to_lca), members[0]))


def _collections_among(classes: list[tuple[LabelPath, ...]]) -> Iterator[list[int]]:
    """For classes that agree in LCA and last labels, shortest first."""
    keywords = [_KeywordPaths(paths) for paths in zip(*classes, strict=True)]
    collected: set[int] = set()
    for position, paths in enumerate(classes):
        if position not in collected:  # Nothing is below it, or it would have been.
            above = [keyword.above(path) for keyword, path in zip(keywords, paths, strict=True)]
            members = sorted(set.intersection(*sorted(above, key=len)))
            collected.update(members)
            yield members


class _KeywordPaths:
    """One keyword's path in each class. Many classes share few paths."""

    def __init__(self, paths: Sequence[LabelPath]) -> None:
        self.classes_with: dict[LabelPath, list[int]] = defaultdict(list)
        for position, path in enumerate(paths):
            self.classes_with[path].append(position)
        self.known: dict[LabelPath, set[int]] = {}

    def above(self, path: LabelPath) -> set[int]:
        if path not in self.known:
            self.known[path] = {
                position
                for other, positions in self.classes_with.items()
                if _is_subsequence(path, other)
                for position in positions
            }
        return self.known[path]


def _is_subsequence(path: LabelPath, other: LabelPath) -> bool:
    rest = iter(other)
    return all(label in rest for label in path)
