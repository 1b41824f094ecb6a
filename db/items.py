"""A study's experiments, blocks and items."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from sqlalchemy import bindparam, delete, insert, select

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
    rows = [{"experiment_id": experiment_id, **block._asdict()} for block in new_blocks]
    tx.execute(insert(blocks), rows)
    add_items(tx, study_id, new_items, experiment_id)


def add_items(
    tx: Transaction, study_id: int, new_items: Sequence[NewItem], experiment_id: int | None = None
) -> None:
    stored = blocks_of(tx, experiment_id) if experiment_id else {}
    block_ids: dict[int | None, int] = {block.number: id_ for id_, block in stored.items()}
    shared = {"study_id": study_id, "experiment_id": experiment_id}
    rows = [
        {**shared, **item._asdict(), "block_id": block_ids.get(item.block_number)}
        for item in new_items
    ]
    if rows:
        tx.execute(insert(items), rows)


def clear(tx: Transaction, study_id: int) -> None:
    """Deletes a build, with everyone who took part in it."""
    for table in (participants, items, experiments):
        tx.execute(delete(table).where(table.c.study_id == study_id))


def definitions(tx: Transaction, study_id: int) -> dict[int, str]:
    """Each experiment's definition by its id, in the study file's order."""
    return {row.id: row.definition for row in tx.execute(_DEFINITIONS, {"study": study_id})}


def blocks_of(tx: Transaction, experiment_id: int) -> dict[int, NewBlock]:
    query = select(blocks.c.id, *(blocks.c[field] for field in NewBlock._fields))
    rows = tx.execute(query.where(blocks.c.experiment_id == experiment_id).order_by(blocks.c.id))
    return {id_: NewBlock(*rest) for id_, *rest in rows}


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
