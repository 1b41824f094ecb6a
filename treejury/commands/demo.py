"""`treejury demo`: the bundled studies, with simulated answers, served."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from core.errors import InputError
from treejury.options import DatabaseOption, Host, Port
from treejury.terminal import notice, progress

if TYPE_CHECKING:
    from db.database import Database
    from db.studies import StudyRow

_FOLDER = Path(__file__).parents[1] / "demo"
_MARK = "# Bundled with TreeJury"
"""How a bundled study file starts, which tells it from a researcher's own of the same name."""
_PLANTED = ("div",)
"""Made better, so that there is a finding to look at. Results says so. No seed is picked."""


class _Bundled(NamedTuple):
    name: str
    file: Path
    simulated_people: int


# A link that names no study opens the first.
_BUNDLED = (
    _Bundled("demo", _FOLDER / "study.toml", 30),
    _Bundled("demo-short", _FOLDER / "short.toml", 24),
)


def demo(host: Host = "127.0.0.1", port: Port = 8501, db: DatabaseOption = None) -> None:
    """Build the bundled studies, add simulated answers, and serve them."""
    from db.database import Database
    from treejury.server import check_free, run_server

    check_free(host, port)
    database = Database(db)
    for bundled in _BUNDLED:
        _prepare(database, bundled)
    database.close()
    run_server(db, host, port, with_start=True)


def _prepare(database: "Database", bundled: _Bundled) -> None:
    """Does only what is still to do, and imports only what that needs."""
    row = _stored(database, bundled.name)
    if row and not row.source.startswith(_MARK):
        notice(f'Your own study "{bundled.name}" is left as it is. For the demo, use another --db.')
        return
    if not (row and _is_current(row, bundled)):
        try:
            _build(database, bundled)
        except InputError:
            if row is None:
                raise
            notice(
                f'"{bundled.name}" is served as it was when people answered it. '
                "For the newer version, use another --db."
            )
    _simulate(database, bundled)


def _stored(database: "Database", name: str) -> "StudyRow | None":
    from db import studies

    if not database.exists:
        return None
    with database.read() as tx:
        return studies.named(tx, name)


def _is_current(row: "StudyRow", bundled: _Bundled) -> bool:
    from core.files.binary import file_digest
    from study import VERSION

    hashes = json.loads(row.file_hashes)
    return (row.version, row.source) == (VERSION, bundled.file.read_text("utf-8")) and all(
        file_digest(_FOLDER / name) == digest for name, digest in hashes.items()
    )


def _build(database: "Database", bundled: _Bundled) -> None:
    with progress() as say:
        say(f"Building {bundled.name}")
        from study.design.building import build_study
        from study.design.study_file import read_study_file

        build_study(database, read_study_file(bundled.file), progress=say)


def _simulate(database: "Database", bundled: _Bundled) -> None:
    from study.fieldwork.progress import progress_of

    present = len(progress_of(database, bundled.name, simulated=True).people)
    if present < bundled.simulated_people:
        from study.fieldwork.simulation import simulate

        with progress() as say:
            missing = bundled.simulated_people - present
            simulate(database, bundled.name, missing, favour=_PLANTED, progress=say)
