"""Named annotators, who may answer out of turn and flag an item."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    for column in (
        sa.Column("name", sa.Text()),
        sa.Column("handed_over", sa.Boolean(), nullable=False, server_default=sa.false()),
        sa.Column("answered", sa.Integer(), nullable=False, server_default="0"),
    ):
        op.add_column("participants", column)
    op.execute("UPDATE participants SET answered = position - 1")
    op.create_table(
        "flags",
        sa.Column("trial_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.Column("at", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["trial_id"], ["trials.id"], name=op.f("fk_flags_trial_id"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("trial_id", name=op.f("pk_flags")),
    )
