"""The simulation's look behind the blinding."""

from db import bulk, items
from db.database import Transaction
from study.fieldwork.simulation.crowd import Known
from study.model.stored import HIDDEN
from study.model.studies import Study


def main_items(tx: Transaction, study: Study) -> dict[int, Known]:
    """By the item's id."""
    ids = {row.number: row.id for row in items.with_roles(tx, study.id, ["main"])}
    columns, rows = bulk.all_items(tx, study.id)
    return {
        ids[row["item"]]: Known(
            study.experiments[row["experiment_id"]],
            row["item"],
            row["query"],
            HIDDEN.load(row["hidden"]),
        )
        for row in (dict(zip(columns, values, strict=True)) for values in rows)
        if row["role"] == "main"
    }
