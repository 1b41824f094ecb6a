"""Answers that can be corrected, and times from the browser's clock."""

import json

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column(
        "answers", sa.Column("revision", sa.Integer(), nullable=False, server_default="1")
    )
    for table, column in (
        ("answers", "hidden_seconds"),
        ("answers", "server_seconds"),
        ("steps", "seconds"),
        ("steps", "hidden_seconds"),
    ):
        op.add_column(table, sa.Column(column, sa.Double()))
    op.execute("UPDATE answers SET server_seconds = seconds")
    op.create_table(
        "earlier_answers",
        sa.Column("trial_id", sa.Integer(), nullable=False),
        sa.Column("revision", sa.Integer(), nullable=False),
        sa.Column("given", sa.Text(), nullable=False),
        sa.Column("answered_at", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["trial_id"],
            ["trials.id"],
            name=op.f("fk_earlier_answers_trial_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("trial_id", "revision", name=op.f("pk_earlier_answers")),
    )
    _keep_begun_studies_as_they_are()


def _keep_begun_studies_as_they_are() -> None:
    """Their people could not go back, and may be taking turns at a laboratory's computer."""
    connection = op.get_bind()
    begun = sa.text(
        "SELECT id, settings FROM studies "
        "WHERE id IN (SELECT study_id FROM participants WHERE pool = 'real')"
    )
    for id_, settings in connection.execute(begun).all():
        kept = json.loads(settings) | {"go_back": False, "shared_computer": True}
        connection.execute(
            sa.text("UPDATE studies SET settings = :settings WHERE id = :id"),
            {"settings": json.dumps(kept, ensure_ascii=False), "id": id_},
        )
