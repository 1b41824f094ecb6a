"""Own items that people grade for a query. With ranks, each condition's ranking gets its NDCG."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from core.errors import InputError, suggest
from study.design.experiments.experiment import Run
from study.design.experiments.own_items.base import OwnItems, item_of
from study.design.experiments.own_items.pooling import Pooling, run_names
from study.design.experiments.own_items.ratings import rated_apart
from study.design.experiments.own_items.row import RANKED, Row
from study.design.experiments.own_items.tasks import pooled_task
from study.design.sources import Sources
from study.design.stimuli.look_alikes import grouped_by_look, merged
from study.model.items import Block, Hidden, Item, Material, Query, Tag
from study.model.measures import gain_notices
from study.model.tasks.task import Task


class Relevance(OwnItems):
    """Grade search results.

    People grade each result for its query, and each ranking is scored.
    """

    items: str = ""
    runs: tuple[str, ...] | dict[str, str] | str = Field(default=(), title="Or TREC runs to pool")
    """TREC runs to pool, in place of `items`. In a table, each has its condition's name."""
    topics: str = ""
    documents: tuple[str, ...] | str = ()
    depth: int = Field(default=10, ge=1, title="Depth of the pool")
    at: int | None = Field(default=None, ge=1, title="NDCG stops at rank")
    gain: Literal["linear", "exponential"] = Field(default="linear", title="Gain for NDCG")

    layouts = (RANKED,)

    @model_validator(mode="before")
    @classmethod
    def _pools_are_graded_from_zero(cls, written: Any) -> Any:
        return {"scale_from": 0, **written} if written.get("runs") else written

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if bool(self.items) == bool(self.runs):
            raise ValueError("give either `items`, or `runs` with `topics` and `documents`")
        for key in ("topics", "documents"):
            if self.runs and not getattr(self, key):
                raise ValueError(f"`{key}` is missing. People need the texts behind a run's ids")
        if self.items and (idle := self.model_fields_set & {"topics", "documents", "depth"}):
            raise ValueError(f"`{min(idle)}` goes with `runs`, and not with `items`. Remove it")
        return self

    def ndcg_gain(self) -> str:
        return self.gain

    def ndcg_cutoff(self) -> int | None:
        return self.at or (self.depth if self.runs else None)

    def standard_task(self, sources: Sources) -> Task:
        return pooled_task(self._pools(sources)) if self.runs else super().standard_task(sources)

    def condition_names(self, sources: Sources) -> tuple[str, ...]:
        return tuple(self._run_files()) if self.runs else super().condition_names(sources)

    def materials(self, sources: Sources, run: Run) -> Iterator[Material]:
        yield from self._pools(sources) if self.runs else super().materials(sources, run)
        if self._is_ranked(sources):
            yield Material(Query(""), notices=gain_notices(self.scale_from))
        elif self.at:
            raise InputError(f'`at` needs rankings. Give {self.items} a "rank", or remove `at`.')

    def describe(self, sources: Sources) -> str:
        if not self._is_ranked(sources):
            return "Raters graded each result for its relevance."
        top = f" among its first {self.depth}" if self.runs else ""
        cutoff = f" at {self.ndcg_cutoff()}" if self.ndcg_cutoff() else ""
        return (
            f"Each rater graded all the results that any condition gave{top} for a query. Each "
            f"ranking was given its NDCG{cutoff}, with {self.gain} gain, against the best order "
            "of that pool."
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

    def _is_ranked(self, sources: Sources) -> bool:
        return bool(self.runs) or self.rows_and_notices(sources)[0][0].rank is not None

    def _run_files(self) -> dict[str, str]:
        files = self.runs if isinstance(self.runs, dict) else run_names(_listed(self.runs))
        for name in (name for name in self.conditions if name not in files):
            raise InputError(f'There is no run "{name}". {suggest(name, files)}')
        return {name: files[name] for name in self.conditions or files}

    def _pools(self, sources: Sources) -> list[Material]:
        files = self._run_files(), self.topics, _listed(self.documents)
        pooling = Pooling(*files, self.depth, self.at or self.depth, self.columns)
        return sources.once(("pools", self.label), lambda: pooling.materials(sources))


def _listed(files: tuple[str, ...] | str) -> tuple[str, ...]:
    return (files,) if isinstance(files, str) else files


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
