"""Simulated participants for a study in the database."""

from collections.abc import Sequence
from contextlib import closing

from db.database import Database
from study.fieldwork.simulation import simulate
from study.workbench.worker_process import tell


def add_simulated(location: str, name: str, people: int, favour: Sequence[str]) -> int:
    """Returns how many took part, which is fewer if the work ran out."""
    with closing(Database(location)) as database:
        return simulate(database, name, people, favour=favour, progress=tell)
