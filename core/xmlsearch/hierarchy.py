"""A query's results in three ranked levels: collections of classes of patterns."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from core.xmlsearch.collections import find_collections
from core.xmlsearch.counting import count_patterns
from core.xmlsearch.diversity import diverse_order
from core.xmlsearch.document import Document
from core.xmlsearch.instances import distinct_keywords, find_instances
from core.xmlsearch.pattern import Paths, Pattern
from core.xmlsearch.settings import XmlSettings

_DEFAULTS = XmlSettings()


@dataclass(frozen=True)
class Hierarchy:
    results: int
    patterns: tuple[Pattern, ...]
    """By size, then larger count, then canonical form."""
    classes: tuple[tuple[int, ...], ...]
    """Each holds pattern indexes in rank order. The first represents it."""
    collections: tuple[tuple[int, ...], ...]
    """In rank order. Each holds class indexes in rank order. The first represents it."""
    unmatched: tuple[str, ...] = ()
    """The keywords that match nothing, which is why there are no results."""

    def representative(self, collection_index: int) -> Pattern:
        return self.patterns[self.classes[self.collections[collection_index][0]][0]]

    def counts(self, classes: Sequence[int]) -> dict[str, int]:
        """How much these classes hold, by level."""
        patterns = [self.patterns[index] for c in classes for index in self.classes[c]]
        results = sum(pattern.count for pattern in patterns)
        return {"class": len(classes), "pattern": len(patterns), "result": results}

    def reach_time(self, pattern_index: int) -> int:
        """The entries read on the shortest way to a pattern, over all three levels (Equation 1)."""
        return self._reach_times[pattern_index]

    @cached_property
    def _reach_times(self) -> dict[int, int]:
        to_class: dict[int, int] = {}
        for collection_position, collection in enumerate(self.collections, 1):
            for class_position, class_index in enumerate(collection, 1):
                entries = collection_position + class_position
                to_class[class_index] = min(entries, to_class.get(class_index, entries))
        return {
            pattern_index: entries + pattern_position
            for class_index, entries in to_class.items()
            for pattern_position, pattern_index in enumerate(self.classes[class_index], 1)
        }


def cluster_results(
    document: Document, keywords: Sequence[str], settings: XmlSettings = _DEFAULTS
) -> Hierarchy:
    instances = find_instances(document, distinct_keywords(keywords, settings.max_keywords))
    if instances.unmatched:
        return Hierarchy(0, (), (), (), instances.unmatched)

    patterns = count_patterns(document, instances, settings.max_patterns)
    patterns.sort(key=lambda pattern: (pattern.size, -pattern.count, pattern.shape))

    classes: dict[Paths, list[int]] = defaultdict(list)
    for index, pattern in enumerate(patterns):
        classes[pattern.paths].append(index)

    class_paths = list(classes)
    collections = find_collections(class_paths)
    if settings.diversify:
        order = diverse_order([class_paths[collection[0]] for collection in collections])
        collections = [collections[position] for position in order]

    return Hierarchy(
        results=sum(pattern.count for pattern in patterns),
        patterns=tuple(patterns),
        classes=tuple(tuple(members) for members in classes.values()),
        collections=tuple(collections),
    )
