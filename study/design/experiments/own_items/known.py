"""Known answers: a column `gold` for the first question, and `gold_NAME` for any other."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from core.errors import InputError
from core.files import folded
from study.design.experiments.own_items.row import Row, is_empty
from study.model.items import Item, Material
from study.model.questions import Question
from study.model.questions.question import InvalidAnswerError
from study.model.tasks.task import Task
from study.model.wording import Wording

_WORDING = Wording()


def gold_columns(header: Sequence[str], found: Mapping[str, str]) -> dict[str, str]:
    """By "gold" or "gold NAME". `found` has the columns that have a meaning already."""
    free = {folded(column): column for column in header if column not in found.values()}
    named = {key: column for key, column in free.items() if key.startswith("gold ")}
    return named | {key: found[key] for key in found.keys() & {"gold"}}


@dataclass(frozen=True)
class KnownAnswers:
    task: Task
    rows: Sequence[Row]
    conditions: Sequence[str]

    def added_to(self, material: Material) -> Material:
        blocks = (replace(b, items=tuple(map(self._with_known, b.items))) for b in material.blocks)
        return replace(material, blocks=tuple(blocks))

    def notices(self) -> Iterator[str]:
        asked = {column for column, _ in self._columns()}
        for column in (each for each in self.rows[0].gold.values() if each not in asked):
            yield (
                f'The column "{column}" names no question. If it has the known answers to the '
                f'first one, say: columns = {{ gold = "{column}" }}.'
            )

    def _columns(self) -> Iterator[tuple[str, Question]]:
        for index, question in enumerate(self.task.judged):
            keys = ("gold",) * (index == 0) + (folded(f"gold {question.key}"),)
            yield from ((self.rows[0].gold[k], question) for k in keys if k in self.rows[0].gold)

    def _with_known(self, item: Item) -> Item:
        known: dict[str, str] = {}
        for column, question in self._columns():
            for cell in (row.cells.get(column) for row in item.hidden.rows if not row.is_swapped):
                try:
                    value = self._value(question, cell, item)
                    if value and known.setdefault(question.key, value) != value:
                        raise InputError("a row that looks the same has another known answer.")
                except InputError as error:
                    place = next(row.place for row in self.rows if row.cells.get(column) == cell)
                    raise InputError(f'{place}, "{column}": {error}') from None
        return replace(item, hidden=replace(item.hidden, known=known)) if known else item

    def _value(self, question: Question, cell: Any, item: Item) -> str:
        if is_empty(cell):
            return ""
        written, sides = _as_text(cell), item.hidden.sides
        if sides and question is self.task.judged[0]:  # Its labels stand for the sides.
            if written in self.conditions and written not in sides:
                return ""  # The best of a row's three says nothing about the other two.
            letters = dict(zip(sides, question.labels, strict=False))
            named = (part.strip() for part in written.replace(";", ">").split(">"))
            written = ">".join(letters.get(name, name) for name in named)
        try:
            return question.checked(question.read(written), _WORDING, item.content.stimuli)
        except InvalidAnswerError:
            raise InputError(f'"{written}" does not fit this item.') from None


def _as_text(cell: Any) -> str:
    """JSON may have a list of labels, or of marks."""
    if isinstance(cell, list) and all(isinstance(each, str) for each in cell):
        return ";".join(cell)
    return cell.strip() if isinstance(cell, str) else json.dumps(cell)
