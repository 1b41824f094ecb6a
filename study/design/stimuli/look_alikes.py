"""Items that a participant cannot tell apart are shown once, and count for all."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from study.model.items import Item


def shown_once(items: Iterable[Item]) -> tuple[Item, ...]:
    return tuple(map(merged, grouped_by_look(items)))


def merged(alike: Sequence[Item]) -> Item:
    """One item that counts for all of them, and keeps all their names."""
    first = alike[0]
    tags = dict.fromkeys(tag for item in alike for tag in item.hidden.tags)
    names = dict.fromkeys(item.hidden.name for item in alike if item.hidden.name)
    return replace(first, hidden=replace(first.hidden, tags=tuple(tags), name=";".join(names)))


def grouped_by_look(items: Iterable[Item]) -> Iterable[list[Item]]:
    groups = defaultdict(list)
    for item in items:
        groups[item.content.look].append(item)
    return groups.values()
