"""Own items of which people choose one of two."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, product
from typing import ClassVar

from core.errors import InputError
from study.design.experiments.own_items.base import OwnItems, by_context, item_of
from study.design.experiments.own_items.row import RIVALS, SINGLE, Row, kept_together
from study.design.sources import Sources
from study.design.stimuli.look_alikes import merged
from study.model.items import Block, Hidden, Item, Material, Query

MAX_PAIRS_PER_QUERY = 10_000


class Choice(OwnItems):
    """Find which system people prefer.

    People see two outputs side by side, and choose the better.
    """

    layouts = (RIVALS, SINGLE)
    measure: ClassVar[str] = "preference"

    def describe(self, sources: Sources) -> str:
        return "Raters chose the better of two."

    def material(self, name: str, rows: Sequence[Row], conditions: Sequence[str]) -> Material:
        pairs = rows if len(rows[0].stimuli) == 2 else list(_paired(rows, conditions))
        if not pairs:
            return Material.left_out(name, "no two conditions share its heading and reference")
        differing = [row for row in pairs if row.stimuli[0] != row.stimuli[1]]
        # A side stands for one condition, so pairs that look alike stay apart if theirs differ.
        alike = defaultdict(list)
        for row in differing:
            item = item_of(row, self._hidden(row))
            behind = frozenset(zip(row.stimuli, row.conditions, strict=False))
            alike[item.content.look, behind].append(item)
        blocks = tuple(Block((_merged_either_way(items),)) for items in alike.values())
        equal = {row.conditions for row in pairs if row.stimuli[0] == row.stimuli[1]}
        notices = (f'Left out what is the same on both sides in "{name}"{_of(c)}.' for c in equal)
        return Material(Query(name), blocks, tuple(sorted(notices)))

    def _hidden(self, row: Row) -> Hidden:
        if not row.conditions:
            return Hidden()
        a, b = row.conditions
        if a == b:
            raise InputError(f'{row.place}: both sides are "{a}". A choice is between two.')
        return Hidden.choice(a, b, self.measure)


class Triplet(Choice):
    """Find which output is closer to a reference.

    People see the reference and two outputs, and choose one.
    """

    measure = "agreement"

    def describe(self, sources: Sources) -> str:
        return "Raters said which of two was closer to a reference."

    def material(self, name: str, rows: Sequence[Row], conditions: Sequence[str]) -> Material:
        for row in rows:
            if row.reference is None:
                raise InputError(
                    f'{row.place}: a triplet needs a "reference". Fill it in, or say which column '
                    'it is: columns = { reference = "…" }.'
                )
        return super().material(name, rows, conditions)


def _paired(rows: Sequence[Row], conditions: Sequence[str]) -> Iterator[Row]:
    """From a row for each stimulus: every two of different conditions, in the conditions' order."""
    first = rows[0]
    if not (first.conditions and (first.query or first.query_id or first.reference)):
        raise InputError(
            f'{first.place}: to be paired, a row needs a "query" and a "condition". '
            'Add those columns, or give each pair on one row as "text_a" and "text_b".'
        )
    for group in by_context(rows):
        distinct = {(row.conditions, row.stimuli): row for row in reversed(group)}
        of = [[row for row in distinct.values() if c in row.conditions] for c in conditions]
        if sum(len(a) * len(b) for a, b in combinations(of, 2)) > MAX_PAIRS_PER_QUERY:
            raise InputError(
                f"{first.place}: this query makes more than {MAX_PAIRS_PER_QUERY:,} pairs. "
                "Check that `query` is the column that says which rows to compare."
            )
        for a, b in (pair for sides in combinations(of, 2) for pair in product(*sides)):
            name = ";".join(dict.fromkeys(filter(None, (a.id, b.id))))
            stimuli, sides = a.stimuli + b.stimuli, a.conditions + b.conditions
            cells = kept_together((a, b)) | {"condition_a": sides[0], "condition_b": sides[1]}
            yield replace(a, stimuli=stimuli, conditions=sides, id=name, cells=cells)


def _merged_either_way(alike: Sequence[Item]) -> Item:
    """Answers are "a" or "b" as the first row has them, so the others' names say if they differ."""

    def marked(item: Item) -> Item:
        if item.content.stimuli == alike[0].content.stimuli:
            return item
        name = item.hidden.name and f"{item.hidden.name} (swapped)"
        rows = tuple(replace(row, is_swapped=True) for row in item.hidden.rows)
        return replace(item, hidden=replace(item.hidden, name=name, rows=rows))

    return merged([marked(item) for item in alike])


def _of(conditions: Sequence[str]) -> str:
    return f" ({' and '.join(conditions)})" if conditions else ""
