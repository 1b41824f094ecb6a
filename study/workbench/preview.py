"""A copy of a rehearsal to take part in. It is erased, with its answers, once nothing uses it."""

import shutil
import weakref
from pathlib import Path
from tempfile import mkdtemp

from db.database import Database
from study.running import invite
from study.studies import load_study
from study.workbench.rehearsal import Rehearsal


class Preview:
    def __init__(self, rehearsal: Rehearsal) -> None:
        self.rehearsal = rehearsal
        folder = Path(mkdtemp(prefix="treejury-preview-"))
        self.database = Database(shutil.copyfile(rehearsal.database, folder / "preview.db"))
        self.close = weakref.finalize(self, _erase, self.database, folder)

    def link(self) -> dict[str, str]:
        """One that this study admits."""
        name = self.rehearsal.name
        with self.database.read() as tx:
            settings = load_study(tx, name).settings
        if settings.entry == "invitation":
            return {"token": invite(self.database, name, 1)[0]}
        from_panel = {settings.panel.participant: "preview"} if settings.entry == "panel" else {}
        return {"study": name, **from_panel}


def _erase(database: Database, folder: Path) -> None:
    database.close()
    shutil.rmtree(folder, ignore_errors=True)
