"""Own items, with the researcher's own questions."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from pydantic import Field

from study.design.experiments.own_items.base import OwnItems, by_context, item_of
from study.design.experiments.own_items.row import PAIR, SINGLE, Row
from study.design.experiments.own_items.tasks import neutral_task
from study.design.sources import Sources
from study.design.stimuli.look_alikes import merged
from study.model.items import Block, Hidden, Item, Material, Query, Tag
from study.model.questions import AnyQuestionTable
from study.model.tasks.task import Task


class Annotation(OwnItems):
    """Label items, alone or as a team.

    People answer your own questions about each: categories, marks, scales or free text.
    """

    questions: tuple[AnyQuestionTable, ...] = Field(min_length=1, title="Questions")

    layouts = (SINGLE, PAIR)

    def standard_task(self, sources: Sources) -> Task:
        rows = self.rows_and_notices(sources)[0]
        task = neutral_task("pair-annotation" if len(rows[0].stimuli) == 2 else "annotation", rows)
        return replace(task, seconds=task.seconds + 4 * len(self.questions))

    def describe(self, sources: Sources) -> str:
        return "Raters answered the same questions about each item, one item at a time."

    def material(self, name: str, rows: Sequence[Row], conditions: Sequence[str]) -> Material:
        return Material(Query(name), tuple(b for each in by_context(rows) for b in _blocks(each)))


def _blocks(rows: Sequence[Row]) -> Iterator[Block]:
    """One person sees what all conditions made of an input, so that they are compared in pairs."""
    alike: dict[object, list[Item]] = defaultdict(list)
    for row in rows:
        # Rows with ids of their own stay apart, so that each id gets its own answers.
        own_id = "" if row.conditions else row.id
        alike[row.stimuli, own_id].append(item_of(row, Hidden(tuple(map(Tag, row.conditions)))))
    items = tuple(map(merged, alike.values()))
    tags = [tag for item in items for tag in item.hidden.tags]
    if tags and len(set(tags)) == len(tags):
        yield Block(items)
    else:
        yield from (Block((item,)) for item in items)
