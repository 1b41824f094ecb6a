"""Shares dealt in advance, a panel member's second token, and erasures still to be finished."""

import secrets

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    _deal_shares()
    _extend_participants()
    op.add_column("trials", sa.Column("repeats", sa.Integer()))
    op.create_table(
        "erasures",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_erasures")),
        sqlite_autoincrement=True,
    )


def _deal_shares() -> None:
    """Free places have no share after this, so they are dealt when the next person comes."""
    op.drop_index("ix_places_free", "places")
    op.drop_index("ix_places_experiment_id", "places")
    # Not in batch mode: dropping the table would take the trials with it.
    op.drop_column("places", "turn")
    op.add_column("places", sa.Column("share", sa.Integer()))
    op.add_column("places", sa.Column("arrangement", sa.Text()))
    columns, free = ["experiment_id", "pool", "share"], sa.text("holder_id IS NULL")
    op.create_index("ix_places_share", "places", columns)
    op.create_index("ix_places_free", "places", columns, postgresql_where=free, sqlite_where=free)


def _extend_participants() -> None:
    op.add_column("participants", sa.Column("earned", sa.Text()))
    op.add_column("participants", sa.Column("resume_token", sa.Text()))
    op.create_index("ix_participants_resume_token", "participants", ["resume_token"], unique=True)
    connection = op.get_bind()
    for id_ in connection.scalars(sa.text("SELECT id FROM participants")).all():
        connection.execute(
            sa.text("UPDATE participants SET resume_token = :token WHERE id = :id"),
            {"token": secrets.token_hex(16), "id": id_},
        )
    connection.execute(
        sa.text(
            "UPDATE participants SET state = 'passed_over' WHERE state = 'completed' AND id NOT IN "
            "(SELECT participant_id FROM trials JOIN answers ON trial_id = trials.id "
            "WHERE place_id IS NOT NULL AND given NOT LIKE :passed)"
        ),
        {"passed": '{"cannot_judge":%'},
    )
