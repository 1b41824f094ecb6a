"""The log of looks at the verdicts. Studies that people have begun keep the clustered test."""

import json
import time

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    looks = op.create_table(
        "looks",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("study_id", sa.Integer(), nullable=False),
        sa.Column("at", sa.Double(), nullable=False),
        sa.Column("answers", sa.Integer()),
        sa.ForeignKeyConstraint(
            ["study_id"], ["studies.id"], name=op.f("fk_looks_study_id"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_looks")),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_looks_study_id", "looks", ["study_id"])
    connection = op.get_bind()
    begun = sa.text(
        "SELECT id, settings FROM studies "
        "WHERE id IN (SELECT study_id FROM participants WHERE pool = 'real')"
    )
    for id_, stored in connection.execute(begun).all():
        settings = json.loads(stored)
        settings["plan"] = settings.get("plan", {}) | {"test": "clustered"}
        connection.execute(
            sa.text("UPDATE studies SET settings = :settings WHERE id = :id"),
            {"settings": json.dumps(settings, ensure_ascii=False), "id": id_},
        )
        connection.execute(looks.insert().values(study_id=id_, at=time.time()))
