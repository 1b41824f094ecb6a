"""Own items of which people put a query's few in order."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from core.errors import InputError
from study.design.experiments.own_items.base import OwnItems, by_context
from study.design.experiments.own_items.row import SINGLE, Row, kept_together
from study.design.sources import Sources
from study.model.items import Block, Content, Hidden, Item, Material, OwnRow, Query, Stimulus, Tag
from study.model.tasks.task import LAYOUTS, Task

_MOST = LAYOUTS["ranking"].stimuli


class Ranking(OwnItems):
    """Put a query's texts, images or trees in order.

    People see them all at once, and order them from the best to the worst.
    """

    layouts = (SINGLE,)

    def standard_task(self, sources: Sources) -> Task:
        rows = self.rows_and_notices(sources)[0]
        if not (rows[0].query or rows[0].query_id or rows[0].reference):
            raise InputError(
                f'{rows[0].place}: a ranking needs a "query" that says which rows go together. '
                'Add that column, or say which it is: columns = { query = "…" }.'
            )
        sizes = Counter((row.query_id, row.query, row.reference) for row in rows)
        if max(sizes.values()) < 3:
            raise InputError(
                f'No query of {self.items} has 3 rows or more. For two, use kind = "choice".'
            )
        task = super().standard_task(sources)
        return replace(task, seconds=round(task.seconds * min(len(rows) / len(sizes), _MOST)))

    def describe(self, sources: Sources) -> str:
        return (
            "Raters put each query's results in order. These were shown in the orders of a "
            "Williams square, drawn at random for each query. An order counts as all its pairs."
        )

    def material(self, name: str, rows: Sequence[Row], conditions: Sequence[str]) -> Material:
        items = [_item(each) for each in by_context(rows)]
        blocks = tuple(Block((item,)) for item in items if item.content.stimuli[1:])
        if not blocks:
            return Material.left_out(name, "it has no two different results to rank")
        alone = f'Left out what has nothing to be ranked against in "{name}".'
        return Material(Query(name), blocks, (alone,) * (len(blocks) < len(items)))


def _item(rows: Sequence[Row]) -> Item:
    """What several rows have alike is shown once, and their conditions tie."""
    alike: dict[Stimulus, list[Row]] = defaultdict(list)
    for row in rows:
        alike[row.stimuli[0]].append(row)
    first = rows[0]
    if len(alike) > _MOST:
        raise InputError(
            f"{first.place}: this query has {len(alike):,} results, and a ranking takes {_MOST} at "
            'most. Pick some with `conditions`, or use kind = "relevance" or "choice".'
        )
    behind = tuple(
        tuple(dict.fromkeys(c for r in of for c in r.conditions)) for of in alike.values()
    )
    tags = dict.fromkeys(Tag(condition, "preference") for each in behind for condition in each)
    # In a table with a column for each condition, a query's texts have the id of their one row.
    name = first.id if all(row.id == first.id for row in rows) else first.query_id
    hidden = Hidden(tuple(tags), _names([*alike.values()], behind), name=name, behind=behind)
    hidden = replace(hidden, rows=(OwnRow(name, kept_together(rows)),))
    return Item(Content(tuple(alike), first.reference, first.query), hidden)


def _names(alike: Sequence[Sequence[Row]], behind: Sequence[Sequence[str]]) -> tuple[str, ...]:
    """By their conditions, or else their ids, or else a letter each."""
    by_condition = ["=".join(conditions) for conditions in behind]
    by_id = ["=".join(dict.fromkeys(row.id for row in of if row.id)) for of in alike]
    for names in (by_condition, by_id):
        if len(set(names) - {""}) == len(alike):
            return tuple(names)
    return tuple(f"{name} {c}".strip() for name, c in zip(by_condition, "abcdefgh", strict=False))
