"""A study's experiments, blocks and items."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from sqlalchemy import bindparam, delete, func, insert, select, update

from db.database import Transaction
from db.tables import blocks, experiments, items, participants


class NewBlock(NamedTuple):
    number: int
    query: str
    arm: str
    size: int


class NewItem(NamedTuple):
    number: int
    block_number: int | None
    role: str
    hidden: str
    content: str


class ItemRow(NamedTuple):
    id: int
    number: int
    experiment_id: int | None
    block_id: int | None
    role: str
    hidden: str


class StoredItem(NamedTuple):
    content: str
    hidden: str
    id: int
    block_id: int
    query: str


_ITEM_ROW = select(*(items.c[field] for field in ItemRow._fields)).order_by(items.c.number)
_DEFINITIONS = (
    select(experiments).where(experiments.c.study_id == bindparam("study")).order_by("id")
)
_CONTENT = select(items.c.content).where(items.c.id == bindparam("id"))


def add_experiment(
    tx: Transaction,
    study_id: int,
    definition: str,
    new_blocks: Sequence[NewBlock],
    new_items: Sequence[NewItem],
) -> None:
    row = insert(experiments).values(study_id=study_id, definition=definition)
    experiment_id = tx.execute(row.returning(experiments.c.id)).scalar_one()
    extend(tx, study_id, experiment_id, new_blocks, new_items)


def extend(
    tx: Transaction,
    study_id: int,
    experiment_id: int,
    new_blocks: Sequence[NewBlock],
    new_items: Sequence[NewItem],
) -> None:
    last = last_block(tx, [experiment_id])
    if rows := [{"experiment_id": experiment_id, **block._asdict()} for block in new_blocks]:
        tx.execute(insert(blocks), rows)
    block_ids = {block.number: id_ for id_, block in blocks_of(tx, experiment_id, last).items()}
    add_items(tx, study_id, new_items, experiment_id, block_ids)


def add_items(
    tx: Transaction,
    study_id: int,
    new_items: Sequence[NewItem],
    experiment_id: int | None = None,
    block_ids: Mapping[int, int] | None = None,
) -> None:
    shared = {"study_id": study_id, "experiment_id": experiment_id}
    rows = [
        {**shared, **item._asdict(), "block_id": (block_ids or {}).get(item.block_number or 0)}
        for item in new_items
    ]
    if rows:
        tx.execute(insert(items), rows)


def copy(tx: Transaction, study_id: int, copy_id: int, definitions: Mapping[int, str]) -> None:
    """`definitions` are for the copy's experiments, by the ids of the original's."""
    query = select(items.c.number, blocks.c.number, items.c.role, items.c.hidden, items.c.content)
    query = query.outerjoin_from(items, blocks).where(items.c.study_id == study_id)

    def items_of(experiment_id: int | None) -> list[NewItem]:
        return sorted(
            NewItem(*row) for row in tx.execute(query.where(items.c.experiment_id == experiment_id))
        )

    for id_, definition in definitions.items():
        add_experiment(tx, copy_id, definition, [*blocks_of(tx, id_).values()], items_of(id_))
    add_items(tx, copy_id, items_of(None))


def redefine(tx: Transaction, experiment_id: int, definition: str) -> None:
    there = update(experiments).where(experiments.c.id == experiment_id)
    tx.execute(there.values(definition=definition))


def change_hidden(tx: Transaction, by_id: Mapping[int, str]) -> None:
    if rows := [{"item": id_, "hidden": hidden} for id_, hidden in by_id.items()]:
        tx.execute(update(items).where(items.c.id == bindparam("item")), rows)


def clear(tx: Transaction, study_id: int) -> None:
    """Deletes a build, with everyone who took part in it."""
    for table in (participants, items, experiments):
        tx.execute(delete(table).where(table.c.study_id == study_id))


def definitions(tx: Transaction, study_id: int) -> dict[int, str]:
    """Each experiment's definition by its id, in the study file's order."""
    return {row.id: row.definition for row in tx.execute(_DEFINITIONS, {"study": study_id})}


def blocks_of(tx: Transaction, experiment_id: int, after: int = 0) -> dict[int, NewBlock]:
    query = select(blocks.c.id, *(blocks.c[field] for field in NewBlock._fields))
    query = query.where(blocks.c.experiment_id == experiment_id, blocks.c.id > after)
    return {id_: NewBlock(*rest) for id_, *rest in tx.execute(query.order_by(blocks.c.id))}


def block_count(tx: Transaction, experiment_id: int) -> int:
    query = select(func.count()).where(blocks.c.experiment_id == experiment_id)
    return tx.execute(query).scalar_one()


def item_count(tx: Transaction, experiment_id: int) -> int:
    query = select(func.sum(blocks.c.size)).where(blocks.c.experiment_id == experiment_id)
    return int(tx.scalar(query) or 0)


def last_block(tx: Transaction, experiment_ids: Collection[int]) -> int:
    """Its id. Any that is added later has a higher one."""
    query = select(func.max(blocks.c.id)).where(blocks.c.experiment_id.in_(experiment_ids))
    return tx.scalar(query) or 0


def last_numbers(tx: Transaction, study_id: int) -> tuple[int, int]:
    """Of the study's items, and of its blocks."""
    of_items = select(func.max(items.c.number)).where(items.c.study_id == study_id)
    of_blocks = select(func.max(blocks.c.number)).join(experiments)
    return tx.scalar(of_items) or 0, tx.scalar(
        of_blocks.where(experiments.c.study_id == study_id)
    ) or 0


def in_blocks(tx: Transaction, experiment_id: int) -> list[StoredItem]:
    columns = (items.c.content, items.c.hidden, items.c.id, items.c.block_id, blocks.c.query)
    query = select(*columns).join_from(items, blocks).where(items.c.experiment_id == experiment_id)
    return list(map(StoredItem._make, tx.execute(query).all()))


def any_shown(tx: Transaction, experiment_id: int, contents: Collection[str]) -> bool:
    query = select(items.c.content).where(items.c.experiment_id == experiment_id)
    return not set(contents).isdisjoint(tx.scalars(query))


def after_block(tx: Transaction, experiment_ids: Collection[int], block_id: int) -> list[ItemRow]:
    """The items of the blocks with a higher id."""
    later = items.c.experiment_id.in_(experiment_ids), items.c.block_id > block_id
    return sorted(ItemRow(*row) for row in tx.execute(_ITEM_ROW.order_by(None).where(*later)))


def with_roles(tx: Transaction, study_id: int, roles: Collection[str]) -> list[ItemRow]:
    # Sorted here: an ORDER BY would have SQLite walk every item in the study.
    query = _ITEM_ROW.order_by(None).where(items.c.study_id == study_id, items.c.role.in_(roles))
    return sorted(ItemRow(*row) for row in tx.execute(query))


def content(tx: Transaction, item_id: int) -> str:
    return str(tx.execute(_CONTENT, {"id": item_id}).scalar_one())


def contents(tx: Transaction, study_id: int, numbers: Collection[int] | None) -> dict[int, str]:
    query = select(items.c.number, items.c.content).where(items.c.study_id == study_id)
    chosen = query if numbers is None else query.where(items.c.number.in_(numbers))
    return {row.number: row.content for row in tx.execute(chosen.order_by(items.c.number))}
