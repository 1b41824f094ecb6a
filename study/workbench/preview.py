"""A copy of the built draft to take part in. It is erased, with its answers, once unused."""

import shutil
import weakref
from pathlib import Path
from random import Random
from tempfile import mkdtemp

from db import participants
from db.database import Database
from study.fieldwork import team
from study.fieldwork.participation import Instructions, Trial, answer, begin, current_screen, move
from study.fieldwork.running import invite
from study.model.studies import REAL, load_study
from study.model.tasks.navigation import GIVE_UP
from study.workbench.draft_build import DraftBuild


class Preview:
    def __init__(self, build: DraftBuild) -> None:
        self._name = build.name
        folder = Path(mkdtemp(prefix="treejury-preview-"))
        self.database = Database(shutil.copyfile(build.database, folder / "preview.db"))
        self.close = weakref.finalize(self, _erase, self.database, folder)

    def link(self) -> dict[str, str]:
        """One that this study admits."""
        name = self._name
        with self.database.read() as tx:
            settings = load_study(tx, name).settings
        if settings.annotators:
            return {"token": team.tokens(self.database, name)[settings.annotators[0]]}
        if settings.entry == "invitation":
            return {"token": invite(self.database, name, 1)[0]}
        from_panel = {settings.panel.participant: "preview"} if settings.entry == "panel" else {}
        return {"study": name, **from_panel}

    def skip_task(self) -> str | None:
        """Answers anyhow, up to the next instructions or the end. Returns the token, if any."""
        with self.database.read() as tx:
            first = participants.by_number(tx, load_study(tx, self._name).id, REAL, 1)
        if first is None:
            return None
        token = first.token
        if isinstance(screen := current_screen(self.database, token), Instructions):
            begin(self.database, screen)
        while isinstance(screen := current_screen(self.database, token), Trial):
            if screen.content.menu:
                move(self.database, screen, GIVE_UP)
            else:
                answer(self.database, screen, _any_answer(screen))
        return token


def _any_answer(trial: Trial) -> dict[str, str]:
    guessed = {each.key: each.guessed(Random(0), trial.content.stimuli) for each in trial.questions}
    return guessed | {key: right[0] for key, right in trial.content.expected.items()}


def _erase(database: Database, folder: Path) -> None:
    database.close()
    shutil.rmtree(folder, ignore_errors=True)
