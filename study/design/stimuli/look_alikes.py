"""Items that a participant cannot tell apart are shown once, and count for all."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from study.model.items import Item


def shown_once(items: Iterable[Item]) -> tuple[Item, ...]:
    return tuple(map(merged, grouped_by_look(items)))


def merged(alike: Sequence[Item]) -> Item:
    """One item that counts for all of them, and keeps all their names and rows."""
    first = alike[0]
    tags = dict.fromkeys(tag for item in alike for tag in item.hidden.tags)
    names = dict.fromkeys(item.hidden.name for item in alike if item.hidden.name)
    rows = tuple(row for item in alike for row in item.hidden.rows)
    hidden = replace(first.hidden, tags=tuple(tags), name=";".join(names), rows=rows)
    return replace(first, hidden=hidden)


def grouped_by_look(items: Iterable[Item]) -> Iterable[list[Item]]:
    groups = defaultdict(list)
    for item in items:
        groups[item.content.look].append(item)
    return groups.values()
