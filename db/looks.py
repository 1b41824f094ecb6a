"""The log of looks at a study's verdicts while it was open."""

from typing import NamedTuple

from sqlalchemy import delete, insert, select

from db.database import Transaction
from db.tables import looks


class Look(NamedTuple):
    at: float
    answers: int | None
    """How many counted then. None marks where the log of an older study starts."""


def add(tx: Transaction, study_id: int, look: Look) -> None:
    tx.execute(insert(looks).values(study_id=study_id, **look._asdict()))


def logged(tx: Transaction, study_id: int) -> list[Look]:
    query = select(looks.c.at, looks.c.answers).where(looks.c.study_id == study_id)
    return [Look(*row) for row in tx.execute(query.order_by(looks.c.id))]


def clear(tx: Transaction, study_id: int) -> None:
    tx.execute(delete(looks).where(looks.c.study_id == study_id))
