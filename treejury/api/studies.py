"""Building a study, simulating people, and the tables of its answers and findings.

Wherever there is a `db`, it is a SQLite file or a PostgreSQL URL. The default is TREEJURY_DB, or
else treejury.db here.
"""

from collections.abc import Iterable, Mapping
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd

from db.database import Database
from study.analysis.collected import collect, contents_of
from study.analysis.findings import findings_of
from study.analysis.findings.looks import log_look
from study.analysis.findings.results import StudyFindings
from study.design.building import build_study
from study.design.building.given import with_graphs
from study.design.study_file import read_study_file
from study.fieldwork import simulation
from study.reporting.export import tables
from study.reporting.export.files import payees_of
from study.reporting.report.frames import comparisons_frame, means_frame
from treejury.api.values import File, checked_network, listed
from treejury.terminal import notice

if TYPE_CHECKING:
    import networkx


def build(
    path: File, *, graphs: "Mapping[str, networkx.Graph] | None" = None, db: File | None = None
) -> str:
    """Builds a study file, as `treejury build` does, and returns the study's name.

    `graphs` are networkx graphs that stand in for the study file's data, by name.
    """
    networks = {name: checked_network(graph) for name, graph in (graphs or {}).items()}
    file = with_graphs(read_study_file(Path(path)), networks)
    with closing(Database(db)) as database:
        built = build_study(database, file)
    notice(*built.notices)
    return built.name


def simulate(
    name: str,
    *,
    participants: int,
    seed: int = 0,
    favour: str | Iterable[str] = (),
    effect: float = simulation.EFFECT,
    dropout: float = 0,
    db: File | None = None,
) -> int:
    """Adds simulated participants, and returns how many took part before the work ran out.

    The conditions in `favour` are truly better, by `effect` points of a five-point scale.
    """
    with closing(Database(db)) as database:
        favoured = listed(favour)
        return simulation.simulate(database, name, participants, seed, favoured, effect, dropout)


def answers(name: str, *, simulated: bool = False, db: File | None = None) -> pd.DataFrame:
    """The table of answers.csv: a row per answer and question. `counted` marks those analysed."""
    with closing(Database(db)) as database:
        collected = collect(database, name, simulated)
        return tables.answers_table(collected, contents_of(database, collected))


def items(name: str, *, db: File | None = None) -> pd.DataFrame:
    """The table of items.csv: a row per item, with all that it shows."""
    with closing(Database(db)) as database:
        collected = collect(database, name)
        return tables.items_table(collected, contents_of(database, collected))


def participants(
    name: str, *, simulated: bool = False, outside_ids: bool = False, db: File | None = None
) -> pd.DataFrame:
    """The table of participants.csv. `outside_ids` adds a panel's identifiers."""
    with closing(Database(db)) as database:
        collected = collect(database, name, simulated)
        payees = payees_of(database, collected) if outside_ids else None
    return tables.participants_table(collected, payees)


def comparisons(
    name: str, *, simulated: bool = False, include_surplus: bool = False, db: File | None = None
) -> pd.DataFrame:
    """The report's comparisons: a row per experiment, measure and pair of conditions."""
    return comparisons_frame(_findings(name, simulated, include_surplus, db))


def means(
    name: str, *, simulated: bool = False, include_surplus: bool = False, db: File | None = None
) -> pd.DataFrame:
    """The report's means: a row per experiment, measure and condition."""
    return means_frame(_findings(name, simulated, include_surplus, db))


def _findings(name: str, simulated: bool, include_surplus: bool, db: File | None) -> StudyFindings:
    with closing(Database(db)) as database:
        if not simulated:
            log_look(database, name)
        return findings_of(collect(database, name, simulated), include_surplus)
