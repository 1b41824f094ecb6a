"""An XML query's groups, collections, classes, patterns and results, one short page at a time."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from core.errors import InputError
from core.trees import Tree
from core.xmlsearch import (
    Group,
    Hierarchy,
    Match,
    XmlSettings,
    cluster_results,
    groups_of,
    results_of,
)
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


@dataclass(frozen=True)
class Entry:
    """A collection, a class or a pattern, with the pattern that stands for it."""

    position: int
    tree: Tree
    outline: str
    counts: dict[str, int]
    """What it holds, by level."""


@dataclass(frozen=True)
class Page:
    length: int
    """Of the list that this page is a part of."""
    entries: tuple[Entry, ...] = ()
    pattern: Entry | None = None
    results: tuple[tuple[Match, ...], ...] = ()
    """Of `pattern`."""


@lru_cache(maxsize=4)
def top_level(search: Search) -> tuple[tuple[Group, ...], dict[str, int]]:
    """The groups, and how much they hold by level."""
    hierarchy = _hierarchy(search)
    counts = {"collection": len(hierarchy.collections)}
    counts |= hierarchy.counts(range(len(hierarchy.classes)))
    return groups_of(document_of(search.data), hierarchy), counts


def page_at(search: Search, group: Group, place: Place) -> Page:
    hierarchy = _hierarchy(search)
    if len(place.path) == LEVELS.index("result"):
        pattern = hierarchy.patterns[_patterns(hierarchy, place.path)[0]]
        found = results_of(document_of(search.data), pattern, place.start, PAGE)
        matches = tuple(result.matches for result in found)
        return Page(pattern.count, pattern=_entry(hierarchy, place.path), results=matches)
    listed: Sequence[int] = group.collections
    if place.path:
        listed = range(len((_patterns if place.path[1:] else _classes)(hierarchy, place.path)))
    shown = listed[place.start : place.start + PAGE]
    return Page(len(listed), tuple(_entry(hierarchy, (*place.path, at)) for at in shown))


@lru_cache(maxsize=4)
def _hierarchy(search: Search) -> Hierarchy:
    document = document_of(search.data)
    tell("Searching")
    hierarchy = cluster_results(document, search.keywords, search.settings)
    if hierarchy.unmatched:
        raise InputError(" ".join(map(document.no_match, hierarchy.unmatched)))
    return hierarchy


def _classes(hierarchy: Hierarchy, path: tuple[int, ...]) -> Sequence[int]:
    classes = hierarchy.collections[path[0]]
    return [classes[path[1]]] if path[1:] else classes


def _patterns(hierarchy: Hierarchy, path: tuple[int, ...]) -> Sequence[int]:
    """Of the first class on this path."""
    patterns = hierarchy.classes[_classes(hierarchy, path)[0]]
    return [patterns[path[2]]] if path[2:] else patterns


def _entry(hierarchy: Hierarchy, path: tuple[int, ...]) -> Entry:
    first = hierarchy.patterns[_patterns(hierarchy, path)[0]]
    counts = {"result": first.count} if path[2:] else hierarchy.counts(_classes(hierarchy, path))
    below = {level: counts[level] for level in LEVELS[len(path) :]}
    return Entry(path[-1], first.tree, first.outline(), below)
