"""Own items that people rate on a scale."""

from collections.abc import Iterable, Sequence

from study.design.experiments.own_items.base import OwnItems, by_context, item_of
from study.design.experiments.own_items.row import PAIR, SINGLE, Row
from study.design.sources import Sources
from study.design.stimuli.look_alikes import shown_once
from study.model.items import Block, Hidden, Item, Material, Query, Tag


class Similarity(OwnItems):
    """Measure how alike two things are.

    People rate each pair on a scale.
    """

    layouts = (PAIR,)

    def describe(self, sources: Sources) -> str:
        return "Raters scored how similar the two sides of each pair were."

    def material(self, name: str, rows: Sequence[Row], conditions: Sequence[str]) -> Material:
        return rated_apart(name, rows)


class Questionnaire(OwnItems):
    """Rate outputs on your own scales.

    People rate one at a time, such as for fluency and accuracy.
    """

    layouts = (SINGLE,)

    def describe(self, sources: Sources) -> str:
        return "Raters answered the same statements about each item, one item at a time."

    def material(self, name: str, rows: Sequence[Row], conditions: Sequence[str]) -> Material:
        if len(conditions) < 2:
            return rated_apart(name, rows)
        return Material(Query(name), tuple(Block(_rated(each)) for each in by_context(rows)))


def rated_apart(name: str, rows: Iterable[Row]) -> Material:
    return Material(Query(name), tuple(Block((item,)) for item in _rated(rows)))


def _rated(rows: Iterable[Row]) -> tuple[Item, ...]:
    return shown_once(item_of(row, Hidden(tuple(map(Tag, row.conditions)))) for row in rows)
