"""An XML query's collections, classes, patterns and results, one short page at a time."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from core.errors import InputError
from core.trees import Tree
from core.xmlsearch import Hierarchy, Match, XmlSettings, cluster_results, results_of
from study.workbench.data import Data, document_of
from study.workbench.terms import Terms
from study.workbench.worker_process import tell

LEVELS = ("collection", "class", "pattern", "result")
PAGE = 6


@dataclass(frozen=True)
class Search:
    data: Data
    keywords: Terms
    settings: XmlSettings


@dataclass(frozen=True)
class Place:
    path: tuple[int, ...] = ()
    """The position of what was opened at each level above."""
    start: int = 0
    at_root: bool = False
    """Whether to list the collections that are joined only at the root, or the others."""


@dataclass(frozen=True)
class Group:
    """A collection, a class or a pattern, with the pattern that stands for it."""

    position: int
    tree: Tree
    outline: str
    counts: dict[str, int]
    """What it holds, by level."""


@dataclass(frozen=True)
class Page:
    counts: dict[str, int]
    """Of the whole query, by level."""
    length: int
    """Of the list that this page is a part of."""
    groups: tuple[Group, ...] = ()
    folded: int = 0
    """The collections left out because they are joined only at the root."""
    pattern: Group | None = None
    results: tuple[tuple[Match, ...], ...] = ()
    """Of `pattern`."""


def page_at(search: Search, place: Place) -> Page:
    hierarchy = _hierarchy(search)
    counts = {"collection": len(hierarchy.collections)}
    counts |= hierarchy.counts(range(len(hierarchy.classes)))
    if len(place.path) == LEVELS.index("result"):
        pattern = hierarchy.patterns[_patterns(hierarchy, place.path)[0]]
        found = results_of(document_of(search.data), pattern, place.start, PAGE)
        matches = tuple(result.matches for result in found)
        return Page(counts, pattern.count, pattern=_group(hierarchy, place.path), results=matches)
    listed, folded = _listed(hierarchy, place)
    shown = listed[place.start : place.start + PAGE]
    groups = tuple(_group(hierarchy, (*place.path, position)) for position in shown)
    return Page(counts, len(listed), groups, folded)


@lru_cache(maxsize=4)
def _hierarchy(search: Search) -> Hierarchy:
    document = document_of(search.data)
    tell("Searching")
    hierarchy = cluster_results(document, search.keywords, search.settings)
    if hierarchy.unmatched:
        raise InputError(
            f'Nothing in the document matches "{hierarchy.unmatched[0]}". '
            "A keyword matches whole words, or an element's name."
        )
    return hierarchy


def _listed(hierarchy: Hierarchy, place: Place) -> tuple[Sequence[int], int]:
    if len(place.path) == 2:
        return range(len(_patterns(hierarchy, place.path))), 0
    if place.path:
        return range(len(_classes(hierarchy, place.path))), 0
    every = range(len(hierarchy.collections))
    listed = [c for c in every if hierarchy.representative(c).joined_at_root == place.at_root]
    return listed, 0 if place.at_root else len(every) - len(listed)


def _classes(hierarchy: Hierarchy, path: tuple[int, ...]) -> Sequence[int]:
    classes = hierarchy.collections[path[0]]
    return [classes[path[1]]] if path[1:] else classes


def _patterns(hierarchy: Hierarchy, path: tuple[int, ...]) -> Sequence[int]:
    """Of the first class on this path."""
    patterns = hierarchy.classes[_classes(hierarchy, path)[0]]
    return [patterns[path[2]]] if path[2:] else patterns


def _group(hierarchy: Hierarchy, path: tuple[int, ...]) -> Group:
    first = hierarchy.patterns[_patterns(hierarchy, path)[0]]
    counts = {"result": first.count} if path[2:] else hierarchy.counts(_classes(hierarchy, path))
    below = {level: counts[level] for level in LEVELS[len(path) :]}
    return Group(path[-1], first.tree, first.outline(), below)
