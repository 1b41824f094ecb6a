"""Own items that people grade for a query. With ranks, each condition's ranking gets its NDCG."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from pydantic import Field

from core.errors import InputError
from study.design.experiments.own_items.base import OwnItems, item_of
from study.design.experiments.own_items.ratings import rated_apart
from study.design.experiments.own_items.row import RANKED, Row
from study.design.sources import Sources
from study.design.stimuli.look_alikes import grouped_by_look, merged
from study.model.items import Block, Hidden, Item, Material, Query, Tag


class Relevance(OwnItems):
    """Grade search results.

    People grade each result for its query, and each ranking is scored.
    """

    gain: Literal["linear", "exponential"] = Field(default="linear", title="Gain for NDCG")

    layouts = (RANKED,)

    def ndcg_gain(self) -> str:
        return self.gain

    def describe(self, sources: Sources) -> str:
        if self.rows_and_notices(sources)[0][0].rank is None:
            return "Raters graded each result for its relevance."
        return (
            "Each rater graded all the results that any condition gave for a query. Each ranking "
            f"was given its NDCG, with {self.gain} gain, against the best order of that pool."
        )

    def material(self, name: str, rows: Sequence[Row], conditions: Sequence[str]) -> Material:
        first = rows[0]
        if first.rank is None:
            return rated_apart(name, rows)
        if not (first.conditions and (first.query or first.query_id or first.reference)):
            raise InputError(
                f'{first.place}: a rank needs a "query" and a "condition" beside it. Add those '
                'columns, or ignore the ranks with columns = { rank = "" }.'
            )
        present = {row.conditions[0] for row in rows}
        # A result that a ranking missed counts for it too, as part of the ideal that it falls from.
        tags = tuple(Tag(condition, "ndcg") for condition in conditions if condition in present)
        pool = tuple(map(_pooled, grouped_by_look(_ranked(rows, tags))))
        notices = tuple(
            f'"{condition}" has no results for some queries, and its NDCG leaves those out.'
            for condition in conditions
            if condition not in present
        )
        return Material(Query(name), (Block(pool),), notices)


def _ranked(rows: Sequence[Row], tags: tuple[Tag, ...]) -> Iterator[Item]:
    taken: dict[tuple[str, int], object] = {}
    for row in rows:
        (condition,), rank = row.conditions, row.rank or 0
        item = item_of(row, Hidden(tags, ranks={condition: rank}))
        if taken.setdefault((condition, rank), item.content.look) != item.content.look:
            raise InputError(
                f'{row.place}: "{condition}" already has another result at rank {rank} for this '
                "query. Give each its own rank."
            )
        yield item


def _pooled(alike: Sequence[Item]) -> Item:
    """A ranking that repeats a result gains from it once, at its best rank."""
    ranks: dict[str, int] = {}
    for condition, rank in (entry for item in alike for entry in item.hidden.ranks.items()):
        ranks[condition] = min(rank, ranks.get(condition, rank))
    item = merged(alike)
    return replace(item, hidden=replace(item.hidden, ranks=ranks))
