"""The tags that a researcher has put on written reasons."""

from collections.abc import Collection

from sqlalchemy import delete, insert, select

from db.database import Transaction
from db.tables import answers, participants, reason_tags, trials


def in_pool(tx: Transaction, study_id: int, pool: str) -> list[tuple[int, int, str]]:
    """Each a participant's number, a trial's position and a tag."""
    query = (
        select(participants.c.number, trials.c.position, reason_tags.c.tag)
        .select_from(reason_tags.join(trials).join(participants))
        .where(participants.c.study_id == study_id, participants.c.pool == pool)
        .order_by(reason_tags.c.tag)
    )
    return [(number, position, tag) for number, position, tag in tx.execute(query)]


def replace(tx: Transaction, participant_id: int, position: int, tags: Collection[str]) -> bool:
    """False if that trial has no answer."""
    there = (trials.c.participant_id == participant_id, trials.c.position == position)
    trial_id = tx.scalar(select(trials.c.id).join(answers).where(*there))
    if trial_id is None:
        return False
    tx.execute(delete(reason_tags).where(reason_tags.c.trial_id == trial_id))
    if tags:
        tx.execute(insert(reason_tags), [{"trial_id": trial_id, "tag": tag} for tag in tags])
    return True
