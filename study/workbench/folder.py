"""Where the workbench keeps its files."""

import os
import shutil
from dataclasses import dataclass
from pathlib import Path
from secrets import token_hex
from typing import IO, Self

import platformdirs

from core.errors import InputError
from db.database import Database

VARIABLE = "TREEJURY_FILES"


@dataclass(frozen=True)
class Folder:
    root: Path

    @classmethod
    def of(cls, database: Database) -> Self:
        if chosen := os.environ.get(VARIABLE):
            return cls(Path(chosen).expanduser().resolve())
        if database.file:
            return cls(database.file.with_name(f"{database.file.stem}-files"))
        return cls(platformdirs.user_data_path("treejury", False))

    @property
    def uploads(self) -> Path:
        """All that a study from the browser can reach."""
        return self.root / "uploads"

    @property
    def drafts(self) -> list[Path]:
        """The one that was changed last comes first."""
        return sorted(self.root.glob("draft*.toml"), key=lambda path: -path.stat().st_mtime_ns)

    @property
    def builds(self) -> Path:
        return self.root / "builds"


def write_whole(path: Path, content: IO[bytes]) -> None:
    """A reader finds the old file or the new one, and never a part."""
    unfinished = path.with_name(f".{token_hex(8)}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with unfinished.open("wb") as file:
                shutil.copyfileobj(content, file)
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(
            f"{path.name} cannot be kept in {path.parent} ({error.strerror}). "
            f"Set {VARIABLE} to a folder with room, and start the app again."
        ) from None
