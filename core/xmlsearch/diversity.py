"""An order of collections that shows different readings of the query early."""

from collections import defaultdict
from collections.abc import Sequence

from core.xmlsearch.pattern import Paths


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
