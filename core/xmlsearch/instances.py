"""Where a query's keywords occur in a document."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from core.errors import InputError
from core.text import words
from core.xmlsearch.document import ROOT, Document


@dataclass(frozen=True)
class Instances:
    """The part of the document that results can use: the matching nodes and their ancestors.

    A set of keywords is a bit mask, in which bit i stands for keyword i.
    """

    keywords: tuple[str, ...]
    matched: dict[int, int]
    """For each matching node, the keywords that it matches."""
    children: dict[int, list[int]]
    """For each node of the part, its children in the part. All are in document order."""
    unmatched: tuple[str, ...]


@lru_cache(maxsize=256)
def mark_of(keyword: str) -> str:
    """The keyword as patterns hold it, the same however it was typed."""
    return " ".join(words(keyword))


def distinct_keywords(keywords: Sequence[str], limit: int) -> tuple[str, ...]:
    by_mark: dict[str, str] = {}
    for keyword in keywords:
        by_mark.setdefault(mark_of(keyword), keyword)
    if not by_mark:
        raise InputError("The query is empty. Give at least one keyword.")
    if "" in by_mark:
        raise InputError(f'The keyword "{by_mark[""]}" has no letter or digit. Leave it out.')
    if len(by_mark) > limit:
        raise InputError(
            f"The query has {len(by_mark)} keywords, and the limit is {limit} (max_keywords). "
            'Drop some, or quote words that belong together as one keyword: "Lake Ontario".'
        )
    return tuple(by_mark.values())


def find_instances(document: Document, keywords: tuple[str, ...]) -> Instances:
    matched: dict[int, int] = defaultdict(int)
    unmatched = []
    for position, keyword in enumerate(keywords):
        nodes = document.matching(keyword)
        if not nodes:
            unmatched.append(keyword)
        for node in nodes:
            matched[node] |= 1 << position
    children = _paths_to(sorted(matched), document.nodes.parents)
    return Instances(keywords, dict(matched), children, tuple(unmatched))


def _paths_to(nodes: list[int], parents: list[int]) -> dict[int, list[int]]:
    children: dict[int, list[int]] = {ROOT: []}
    for node in nodes:
        path = []
        while node not in children:
            path.append(node)
            node = parents[node]
        for step in reversed(path):
            children[parents[step]].append(step)
            children[step] = []
    return children
