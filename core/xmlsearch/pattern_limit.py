"""Refuses a query as soon as it is certain to have too many patterns, and never otherwise."""

from math import prod

from core.errors import InputError
from core.xmlsearch.document import ROOT, Document
from core.xmlsearch.instances import Instances


class PatternLimit:
    """A lower bound on the patterns, from the little that has been computed so far.

    Take any forest that places some keywords, and any label path for each other keyword. They fit
    together into a pattern, from which they can be read back, so each choice gives another pattern.
    """

    def __init__(self, limit: int, document: Document, instances: Instances) -> None:
        self.limit = limit
        self.label_paths = _label_paths_per_keyword(document, instances)
        self.completions: dict[int, int] = {}

    def check(self, placed: int, forests: int) -> None:
        if placed not in self.completions:
            others = (paths for bit, paths in enumerate(self.label_paths) if not placed >> bit & 1)
            self.completions[placed] = prod(others)
        if forests * self.completions[placed] > self.limit:
            raise InputError(
                f"The query has more than {self.limit:,} patterns, the limit (max_patterns). "
                "Use fewer keywords, or rarer ones."
            )


def _label_paths_per_keyword(document: Document, instances: Instances) -> list[int]:
    numbers: dict[tuple[int, str], int] = {}
    path_of = {ROOT: -1}
    for node, children in instances.children.items():
        for child in children:
            step = (path_of[node], document.nodes.labels[child])
            path_of[child] = numbers.setdefault(step, len(numbers))
    ends = {(path_of[node], matched) for node, matched in instances.matched.items()}
    return [
        len({path for path, matched in ends if matched >> position & 1})
        for position in range(len(instances.keywords))
    ]
