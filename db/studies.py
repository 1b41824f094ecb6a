"""Studies, their consent texts and the log of their changes."""

from dataclasses import asdict, dataclass

from sqlalchemy import bindparam, delete, insert, select, update

from db.database import Transaction
from db.tables import changes, consents, studies

_BY_ID = select(studies).where(studies.c.id == bindparam("id"))
_NAMES = select(studies.c.name).order_by(studies.c.id)
_NAMED = select(studies).where(studies.c.name == bindparam("name"))
_NAMED_LOCKED = _NAMED.with_for_update(key_share=True)


@dataclass(frozen=True)
class Provenance:
    """What a build was made from."""

    source: str
    settings: str
    file_hashes: str
    version: str
    built_at: float
    plan_hash: str


@dataclass(frozen=True)
class StudyRow(Provenance):
    id: int
    name: str
    state: str


def names(tx: Transaction) -> list[str]:
    return list(tx.scalars(_NAMES))


def named(tx: Transaction, name: str, lock: bool = False) -> StudyRow | None:
    """With `lock`, other transactions that ask for the lock wait until this one ends."""
    row = tx.execute(_NAMED_LOCKED if lock else _NAMED, {"name": name}).first()
    return StudyRow(**row._asdict()) if row else None


def lock(tx: Transaction, study_id: int) -> None:
    """Takes the same lock as `named`."""
    tx.execute(select(studies.c.id).where(studies.c.id == study_id).with_for_update(key_share=True))


def by_id(tx: Transaction, study_id: int) -> StudyRow:
    return StudyRow(**tx.execute(_BY_ID, {"id": study_id}).one()._asdict())


def add(tx: Transaction, name: str, provenance: Provenance) -> int:
    row = insert(studies).values(name=name, state="open", **asdict(provenance))
    return int(tx.execute(row.returning(studies.c.id)).scalar_one())


def change(tx: Transaction, study_id: int, **columns: object) -> None:
    tx.execute(update(studies).where(studies.c.id == study_id).values(columns))


def remove(tx: Transaction, study_id: int) -> None:
    """With all that belongs to it."""
    tx.execute(delete(studies).where(studies.c.id == study_id))


def log(tx: Transaction, study_id: int, at: float, description: str) -> None:
    tx.execute(insert(changes).values(study_id=study_id, at=at, description=description))


def logged(tx: Transaction, study_id: int) -> list[tuple[float, str]]:
    query = select(changes.c.at, changes.c.description).where(changes.c.study_id == study_id)
    return [(at, description) for at, description in tx.execute(query.order_by(changes.c.id))]


def consent_texts(tx: Transaction, study_id: int) -> dict[str, str]:
    query = select(consents.c.version, consents.c.text).where(consents.c.study_id == study_id)
    return {row.version: row.text for row in tx.execute(query)}


def keep_consent(tx: Transaction, study_id: int, version: str, text: str) -> None:
    if version not in consent_texts(tx, study_id):
        tx.execute(insert(consents).values(study_id=study_id, version=version, text=text))
