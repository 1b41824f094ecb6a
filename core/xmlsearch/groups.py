"""A level above the collections, for a person who is exploring: where the keywords meet."""

from collections import defaultdict
from typing import NamedTuple

from core.plurals import many
from core.xmlsearch.document import Document
from core.xmlsearch.hierarchy import Hierarchy
from core.xmlsearch.pattern import LabelPath, Pattern


class Group(NamedTuple):
    path: str
    """From the root to the keywords' lowest common ancestor: mondial/country."""
    collections: tuple[int, ...]
    in_identifiers: int
    """How many of them, at the end, have a keyword that matches only inside identifiers."""
    at_root: bool

    @property
    def description(self) -> str:
        count, said = len(self.collections), many(len(self.collections), "collection")
        if self.at_root:
            return f"{said}, joined only at the root"
        doubtful = "all" if self.in_identifiers == count else f"{self.in_identifiers:,}"
        return (
            f"{said}, {doubtful} by a match inside an identifier" if self.in_identifiers else said
        )


def groups_of(document: Document, hierarchy: Hierarchy) -> tuple[Group, ...]:
    """In the collections' order, but for those that identifiers alone make, and then the root's."""
    firsts = [hierarchy.representative(index) for index in range(len(hierarchy.collections))]
    keywords = firsts[0].keywords if firsts else ()
    plain = [_plain_places(document, keyword) for keyword in keywords]
    doubts = [_keywords_in_identifiers(pattern, plain) for pattern in firsts]
    by_path = defaultdict(list)
    for index in sorted(range(len(firsts)), key=doubts.__getitem__):
        by_path[firsts[index].paths.to_lca].append(index)
    groups = (
        Group("/".join(path), tuple(members), sum(doubts[m] > 0 for m in members), len(path) == 1)
        for path, members in by_path.items()
    )
    return tuple(sorted(groups, key=lambda group: group.at_root))


def _plain_places(document: Document, keyword: str) -> set[LabelPath]:
    """Where it matches outside any identifier: each node's label, after its parent's."""
    labels, parents = document.nodes.labels, document.nodes.parents
    return {
        (labels[parents[node]], labels[node]) if node else (labels[node],)
        for node in document.matching(keyword)
        if not document.matches_inside_identifier(keyword, node)
    }


def _keywords_in_identifiers(pattern: Pattern, plain: list[set[LabelPath]]) -> int:
    to_lca, to_keywords = pattern.paths
    places = ((*to_lca[:-1], *path)[-2:] for path in to_keywords)
    return sum(place not in known for place, known in zip(places, plain, strict=True))
