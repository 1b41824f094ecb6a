"""What a build adds to a study that people have begun. All that is stored stays as it is."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, count

from core.errors import InputError
from core.plurals import many
from db import items
from db.database import Transaction
from db.items import StoredItem
from study.design.building.experiment_items import ExperimentItems
from study.design.building.storing import rows_of
from study.model.items import Block, Hidden, Material
from study.model.questions import Question
from study.model.stored import CONTENT, EXPERIMENT, HIDDEN, Growth, StoredExperiment


class ChangedError(InputError):
    """Something stored is not in the new build as it was."""


@dataclass
class Addition:
    """To one experiment."""

    experiment_id: int
    before: StoredExperiment
    made: ExperimentItems
    materials: list[Material] = field(default_factory=list)
    hidden: dict[int, str] = field(default_factory=dict)
    """By the item's id, where a new row looks the same and so shares its answers."""

    @property
    def items(self) -> int:
        return sum(len(block.items) for each in self.materials for block in each.blocks)

    @property
    def labels(self) -> tuple[tuple[str, str], ...]:
        """Each with its question's key."""
        pairs = zip(self.before.task.questions, self.made.stored.task.questions, strict=True)
        return tuple(
            (old.key, label)
            for old, new in pairs
            for label in new.labels
            if old.may_gain_labels and label not in old.labels
        )

    @property
    def notices(self) -> list[str]:
        """Those that the researcher has not had before."""
        new = (each for each in self.made.stored.notices if each not in self.before.notices)
        return [f"{self.before.name}: {notice.rstrip('.')}" for notice in new]

    def described(self) -> Iterator[str]:
        name = self.before.name
        if self.items:
            yield f"{name} grew by {many(self.items, 'item')}"
        if self.hidden:
            yield f"{name} has new rows or unshown cells behind {many(len(self.hidden), 'item')}"
        yield from (f'{name}: {key} gained the label "{label}"' for key, label in self.labels)

    def store(self, tx: Transaction, study_id: int, now: float) -> None:
        numbers, block_numbers = (count(last + 1) for last in items.last_numbers(tx, study_id))
        items.extend(
            tx, study_id, self.experiment_id, *rows_of(self.materials, numbers, block_numbers)
        )
        items.change_hidden(tx, self.hidden)
        items.redefine(tx, self.experiment_id, EXPERIMENT.dump(self._grown(now)))

    def _grown(self, now: float) -> StoredExperiment:
        before, new = self.before, self.made.stored
        known = {query.name for query in before.queries}
        pairs = zip(before.task.questions, new.task.questions, strict=True)
        questions = tuple(new if old.may_gain_labels else old for old, new in pairs)
        growth = [Growth(now, self.items, self.labels)] if self.items or self.labels else []
        return replace(
            before,
            task=replace(before.task, questions=questions),
            conditions=tuple(dict.fromkeys(before.conditions + new.conditions)),
            queries=(
                *before.queries,
                *(m.query for m in self.materials if m.query.name not in known),
            ),
            notices=tuple(
                dict.fromkeys(
                    (before.notices if self.made.skipped or self.made.is_partial else ())
                    + new.notices
                )
            ),
            growth=(*before.growth, *growth),
        )


def addition_to(
    tx: Transaction, experiment_id: int, before: StoredExperiment, made: ExperimentItems
) -> Addition:
    """A block is known by what it shows, since a query's name can depend on its row."""
    _check_questions(before.task.questions, made.stored.task.questions)
    addition, taken = Addition(experiment_id, before, made), {q.name for q in before.queries}
    if made.is_partial:
        _check_apart(tx, experiment_id, before, made)
    stored_items = [] if made.is_partial else items.in_blocks(tx, experiment_id)
    unmatched = _by_contents(stored_items, made.skipped)
    for material in made.materials:
        name, new = None, []
        for block in material.blocks:
            if stored := _match(block, unmatched, addition):
                name = stored[0].query
            else:
                new.append(block)
        if new:
            taken.add(name := name or _unused(material.query.name, taken))
            addition.materials.append(Material(replace(material.query, name=name), tuple(new)))
    if lost := [block for alike in unmatched.values() for block in alike]:
        more = f", and so have {len(lost) - 1:,} more" if lost[1:] else ""
        raise ChangedError(
            f'in {before.name}, the items of "{lost[0][0].query}" have changed{more}'
        )
    return addition


def _check_apart(
    tx: Transaction, experiment_id: int, before: StoredExperiment, made: ExperimentItems
) -> None:
    """Rows at a file's end can be built alone only if no stored row could bear on them."""
    new = [item for each in made.materials for block in each.blocks for item in block.items]
    if (
        made.stored.conditions
        or any(i.content.reference or i.content.stimuli[1:] or i.hidden.ranks for i in new)
        or items.any_shown(tx, experiment_id, [CONTENT.dump(item.content) for item in new])
    ):
        raise ChangedError("new rows may go with stored ones")
    names = {query.name for query in before.queries}
    if "query 1" in names and any(item.content.heading for item in new):
        raise ChangedError("new rows may belong to a query that has only a number")
    if not all(
        each.query.name.startswith("query ") for each in made.materials
    ) and not names.isdisjoint(each.query.name for each in made.materials):
        raise ChangedError("new rows belong to a stored query")


_Stored = dict[tuple[str, ...], list[list[StoredItem]]]
"""Blocks by their items' contents. The items of each are sorted by those."""


def _by_contents(stored: Sequence[StoredItem], skipped: frozenset[str]) -> _Stored:
    blocks, found = defaultdict(list), defaultdict(list)
    for item in stored:
        if item.query not in skipped:
            blocks[item.block_id].append(item)
    for block in blocks.values():
        block.sort()
        found[tuple(item.content for item in block)].append(block)
    return found


def _match(block: Block, unmatched: _Stored, addition: Addition) -> list[StoredItem] | None:
    written = sorted((CONTENT.dump(item.content), HIDDEN.dump(item.hidden)) for item in block.items)
    alike = unmatched.get(tuple(content for content, _ in written), [])
    for stored in alike:
        pairs = zip(stored, written, strict=True)
        other = [(item, hidden) for item, (_, hidden) in pairs if item.hidden != hidden]
        if all(_extends(HIDDEN.load(item.hidden), HIDDEN.load(new)) for item, new in other):
            addition.hidden.update((item.id, hidden) for item, hidden in other)
            alike.remove(stored)
            return stored
    return None


def _extends(old: Hidden, new: Hidden) -> bool:
    """Whether its answers still count for all that they did."""
    return (
        old.sides == new.sides
        and set(old.tags) <= set(new.tags)
        and old.ranks.items() <= new.ranks.items()
        and set(old.name.split(";")) <= {"", *new.name.split(";")}
    )


def _unused(name: str, taken: set[str]) -> str:
    names = (f"query {number}" for number in count(len(taken) + 1))
    return next(each for each in chain([name], names) if each not in taken)


def _check_questions(before: Sequence[Question], after: Sequence[Question]) -> None:
    for old, new in zip(before, after, strict=True):
        if new.labels != old.labels and not old.may_gain_labels:
            raise ChangedError(f'the question "{old.key}" has other options')
