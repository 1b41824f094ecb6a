"""The tables as they are today. Every change here needs a migration."""

from typing import Any

from sqlalchemy import (
    Boolean,
    Column,
    Double,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
    false,
)

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    }
)


def _numbered(name: str, *parts: Any) -> Table:
    # Ids are never used again, so that a stale screen or cache cannot mean a newer row.
    identity = Column("id", Integer, primary_key=True)
    return Table(name, metadata, identity, *parts, sqlite_autoincrement=True)


def _required(name: str, kind: Any, **options: Any) -> Column[Any]:
    return Column(name, kind, nullable=False, **options)


def _part_of(name: str, table: str, nullable: bool = False, **options: Any) -> Column[int]:
    parent = ForeignKey(f"{table}.id", ondelete="CASCADE")
    return Column(name, Integer, parent, nullable=nullable, **options)


studies = _numbered(
    "studies",
    _required("name", Text, unique=True),
    _required("state", Text),
    _required("source", Text),
    _required("settings", Text),
    _required("file_hashes", Text),
    _required("version", Text),
    _required("built_at", Double),
    _required("plan_hash", Text),
)

changes = _numbered(
    "changes",
    _part_of("study_id", "studies", index=True),
    _required("at", Double),
    _required("description", Text),
)

looks = _numbered(
    "looks",
    _part_of("study_id", "studies", index=True),
    _required("at", Double),
    Column("answers", Integer),
)

consents = Table(
    "consents",
    metadata,
    _part_of("study_id", "studies", primary_key=True),
    Column("version", Text, primary_key=True),
    _required("text", Text),
)

experiments = _numbered(
    "experiments",
    _part_of("study_id", "studies", index=True),
    _required("definition", Text),
)

blocks = _numbered(
    "blocks",
    _part_of("experiment_id", "experiments"),
    _required("number", Integer),
    _required("query", Text),
    _required("arm", Text),
    _required("size", Integer),
    UniqueConstraint("experiment_id", "number"),
)

items = _numbered(
    "items",
    _part_of("study_id", "studies"),
    _required("number", Integer),
    _part_of("experiment_id", "experiments", nullable=True, index=True),
    _part_of("block_id", "blocks", nullable=True, index=True),
    _required("role", Text),
    _required("hidden", Text),
    _required("content", Text),
    UniqueConstraint("study_id", "number"),
    Index(None, "study_id", "role"),
)

participants = _numbered(
    "participants",
    _part_of("study_id", "studies"),
    _required("pool", Text),
    _required("number", Integer),
    _required("token", Text, unique=True),
    _required("consent_version", Text),
    _required("consented_at", Double),
    _required("last_seen_at", Double),
    _required("position", Integer),
    _required("trial_count", Integer),
    _required("state", Text),
    Column("excluded", Text),
    Column("excluded_reason", Text),
    Column("earned", Text),
    Column("resume_token", Text, index=True, unique=True),
    Column("name", Text),
    _required("handed_over", Boolean, server_default=false()),
    _required("answered", Integer, server_default="0"),
    Column("planted", Text),
    UniqueConstraint("study_id", "pool", "number"),
    Index(None, "study_id", "pool", "state", "last_seen_at"),
)

# A row for each rating that a block needs. With one holder a row, no quota can be overrun.
places = _numbered(
    "places",
    _part_of("experiment_id", "experiments"),
    _part_of("block_id", "blocks"),
    _required("pool", Text),
    _required("seat", Integer),
    Column("holder_id", Integer, ForeignKey("participants.id", ondelete="SET NULL")),
    Column("share", Integer),
    Column("arrangement", Text),
    UniqueConstraint("block_id", "pool", "seat"),
    Index("ix_places_share", "experiment_id", "pool", "share"),
)
_held, _free = places.c.holder_id.is_not(None), places.c.holder_id.is_(None)
Index("ix_places_held", places.c.holder_id, postgresql_where=_held, sqlite_where=_held)
Index(
    "ix_places_free",
    places.c.experiment_id,
    places.c.pool,
    places.c.share,
    postgresql_where=_free,
    sqlite_where=_free,
)

trials = _numbered(
    "trials",
    _part_of("participant_id", "participants"),
    _required("position", Integer),
    _part_of("item_id", "items", index=True),
    _part_of("place_id", "places", nullable=True, index=True),
    _required("flipped", Boolean),
    _required("opens_task", Boolean),
    Column("shown_at", Double),
    Column("repeats", Integer),
    UniqueConstraint("participant_id", "position"),
)

answers = Table(
    "answers",
    metadata,
    _part_of("trial_id", "trials", primary_key=True, autoincrement=False),
    _required("given", Text),
    Column("passed", Boolean),
    _required("seconds", Double),
    _required("answered_at", Double),
    _required("revision", Integer, server_default="1"),
    Column("hidden_seconds", Double),
    Column("server_seconds", Double),
)

# What stood in `answers` until the participant went back and changed it.
earlier_answers = Table(
    "earlier_answers",
    metadata,
    _part_of("trial_id", "trials", primary_key=True),
    Column("revision", Integer, primary_key=True),
    _required("given", Text),
    _required("answered_at", Double),
)

steps = Table(
    "steps",
    metadata,
    _part_of("trial_id", "trials", primary_key=True),
    Column("number", Integer, primary_key=True),
    _required("move", Text),
    _required("at", Double),
    Column("seconds", Double),
    Column("hidden_seconds", Double),
)

# An annotator's note to the lead.
flags = Table(
    "flags",
    metadata,
    _part_of("trial_id", "trials", primary_key=True, autoincrement=False),
    _required("note", Text),
    _required("at", Double),
)

# The lead's last word on a question about an item. No participant's answer is part of it.
rulings = Table(
    "rulings",
    metadata,
    _part_of("item_id", "items", primary_key=True),
    Column("pool", Text, primary_key=True),
    Column("question", Text, primary_key=True),
    _required("value", Text),
    _required("at", Double),
)

# What the researcher made of a written reason. Erasing the trial erases these too.
reason_tags = Table(
    "reason_tags",
    metadata,
    _part_of("trial_id", "trials", primary_key=True),
    Column("tag", Text, primary_key=True),
)

# The only place for outside identifiers.
pay_list = Table(
    "pay_list",
    metadata,
    _part_of("study_id", "studies", primary_key=True),
    Column("outside_id", Text, primary_key=True),
    _required("outside_study", Text),
    _required("outside_session", Text),
    _part_of("participant_id", "participants", nullable=True, unique=True),
    Column("final_state", Text),
)

invitations = _numbered(
    "invitations",
    _part_of("study_id", "studies", index=True),
    _required("token", Text, unique=True),
)

# A row for each erasure whose old pages SQLite's files may still hold.
erasures = _numbered("erasures")
