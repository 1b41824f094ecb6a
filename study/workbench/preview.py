"""A copy of a rehearsal to take part in. It is erased, with its answers, once nothing uses it."""

import shutil
import weakref
from pathlib import Path
from tempfile import mkdtemp

from db.database import Database
from study.participation import Instructions, Trial, answer, begin, current_screen, move
from study.running import invite
from study.studies import load_study
from study.tasks.answers import choices
from study.tasks.navigation import GIVE_UP
from study.workbench.rehearsal import Rehearsal


class Preview:
    def __init__(self, rehearsal: Rehearsal) -> None:
        self._name = rehearsal.name
        folder = Path(mkdtemp(prefix="treejury-preview-"))
        self.database = Database(shutil.copyfile(rehearsal.database, folder / "preview.db"))
        self.close = weakref.finalize(self, _erase, self.database, folder)

    def link(self) -> dict[str, str]:
        """One that this study admits."""
        name = self._name
        with self.database.read() as tx:
            settings = load_study(tx, name).settings
        if settings.entry == "invitation":
            return {"token": invite(self.database, name, 1)[0]}
        from_panel = {settings.panel.participant: "preview"} if settings.entry == "panel" else {}
        return {"study": name, **from_panel}

    def skip_task(self, token: str) -> None:
        """Answers anyhow, up to the next task's instructions or the end."""
        if isinstance(screen := current_screen(self.database, token), Instructions):
            begin(self.database, screen)
        while isinstance(screen := current_screen(self.database, token), Trial):
            if screen.content.menu:
                move(self.database, screen, GIVE_UP)
            else:
                answer(self.database, screen, _any_answer(screen))


def _any_answer(trial: Trial) -> dict[str, str]:
    expected = trial.content.expected
    return {q.key: (expected.get(q.key) or choices(q) or ("skipped",))[0] for q in trial.questions}


def _erase(database: Database, folder: Path) -> None:
    database.close()
    shutil.rmtree(folder, ignore_errors=True)
