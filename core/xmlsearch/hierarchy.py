"""A query's results in three ranked levels: collections of classes of patterns."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from pydantic import BaseModel, ConfigDict, Field, PositiveInt

from core.xmlsearch.collections import find_collections
from core.xmlsearch.counting import count_patterns
from core.xmlsearch.document import Document
from core.xmlsearch.instances import distinct_keywords, find_instances
from core.xmlsearch.pattern import Paths, Pattern


class XmlSettings(BaseModel):
    # Their names are keys of the study file.
    model_config = ConfigDict(frozen=True, extra="forbid")

    diversify: bool = Field(default=False, title="Put collections that differ first")
    """Order the collections so that each repeats as little as possible of those before it."""
    max_keywords: PositiveInt = Field(default=8, title="Most keywords")
    max_patterns: PositiveInt = Field(default=50_000, title="Most patterns")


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


def diverse_order(ranked: Sequence[Paths]) -> list[int]:
    """Take next the collection whose traits have been shown least, the better ranked of equals.

    Those joined only at the root stay last: they differ, but seldom in a way that means anything.
    """
    import numpy as np

    holders = defaultdict(list)
    for position, paths in enumerate(ranked):
        for trait in _traits(paths):
            holders[trait].append(position)
    sharing = {trait: np.array(positions) for trait, positions in holders.items()}

    most_repeats = sum(len(positions) for positions in holders.values())
    repeats = np.array([most_repeats * (len(paths.to_lca) == 1) for paths in ranked], dtype=float)
    order = []
    for _ in ranked:
        chosen = int(repeats.argmin())
        order.append(chosen)
        repeats[chosen] = np.inf
        for trait in _traits(ranked[chosen]):
            repeats[sharing[trait]] += 1
    return order


def _traits(paths: Paths) -> list[tuple[str, ...] | tuple[int, tuple[str, ...]]]:
    """Where the keywords are joined, and where in the document each one matches."""
    return [paths.to_lca, *enumerate(paths.to_lca[:-1] + path for path in paths.to_keywords)]
