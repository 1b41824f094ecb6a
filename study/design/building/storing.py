"""Turns a build into rows, ahead of the transaction, and stores them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from db import items
from db.database import Transaction
from db.items import NewBlock, NewItem
from study.design.building.experiment_items import ExperimentItems, StudyItems
from study.model.items import Item, Material
from study.model.stored import CONTENT, EXPERIMENT, HIDDEN

_Experiment = tuple[str, Sequence[NewBlock], Sequence[NewItem]]


@dataclass(frozen=True)
class Rows:
    experiments: Sequence[_Experiment]
    survey: Sequence[NewItem]

    @classmethod
    def of(cls, made: StudyItems) -> "Rows":
        numbers, block_numbers = count(1), count(1)
        experiments = [_experiment(each, numbers, block_numbers) for each in made.experiments]
        return cls(experiments, [_item(item, next(numbers)) for item in made.survey])

    def replace_items(self, tx: Transaction, study_id: int) -> None:
        items.clear(tx, study_id)
        for experiment in self.experiments:
            items.add_experiment(tx, study_id, *experiment)
        items.add_items(tx, study_id, self.survey)


def _experiment(
    made: ExperimentItems, numbers: Iterator[int], block_numbers: Iterator[int]
) -> _Experiment:
    new_blocks, new_items = rows_of(made.materials, numbers, block_numbers)
    new_items += [_item(item, next(numbers)) for item in made.extras]
    return EXPERIMENT.dump(made.stored), new_blocks, new_items


def rows_of(
    materials: Sequence[Material], numbers: Iterator[int], block_numbers: Iterator[int]
) -> tuple[list[NewBlock], list[NewItem]]:
    new_blocks, new_items = [], []
    for material in materials:
        for block in material.blocks:
            number = next(block_numbers)
            new_blocks.append(NewBlock(number, material.query.name, block.arm, len(block.items)))
            new_items += [_item(item, next(numbers), number) for item in block.items]
    return new_blocks, new_items


def _item(item: Item, number: int, block: int | None = None) -> NewItem:
    return NewItem(number, block, item.role, HIDDEN.dump(item.hidden), CONTENT.dump(item.content))
