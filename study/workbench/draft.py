"""The draft study: an ordinary study file, kept on disk and edited with its comments in place."""

import io
import re
import threading
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from core.errors import InputError
from core.files import read_text
from study.design.experiments import KINDS
from study.design.study_file import StudyFile, parse_study_file
from study.workbench.folder import Folder, write_whole
from study.workbench.uploads import file_names, safe_name

Table = dict[str, Any]
KeyPath = Sequence[str | int]

MAX_LENGTH = 1_000_000
_EMPTY = """\
# A TreeJury study. On the command line, its data files go in the same folder.
name = "my-study"
title = "How good are these search results?"
"""
_editing = threading.Lock()


@dataclass(frozen=True)
class Draft:
    """There is one, whichever tab edits it. It may be unfinished, or not even TOML."""

    folder: Folder

    @property
    def text(self) -> str:
        return read_text(self.folder.draft) if self.folder.draft.exists() else _EMPTY

    def replace(self, text: str = _EMPTY) -> None:
        if len(text) > MAX_LENGTH:
            raise InputError(
                f"A draft has at most {MAX_LENGTH:,} characters, and this has {len(text):,}. "
                "Put long lists of queries in files of their own."
            )
        write_whole(self.folder.draft, io.BytesIO(text.encode()))

    def replace_with_upload(self, name: str, content: bytes) -> None:
        with TemporaryDirectory() as scratch:
            path = Path(scratch, safe_name(name))
            path.write_bytes(content)
            try:
                text = read_text(path)
            except InputError as error:
                raise InputError(str(error).replace(str(path), path.name)) from None
        self.replace(text)

    def values(self) -> Table:
        """Unchecked, save that `experiments` and `data` hold tables."""
        try:
            written: Table = {"data": {}, "experiments": []} | tomllib.loads(self.text)
        except tomllib.TOMLDecodeError:
            written = {}
        match written:
            case {"data": dict(data), "experiments": list(experiments)} if all(
                isinstance(table, dict) for table in (*data.values(), *experiments)
            ):
                return written
        self._parsed()  # It says what is wrong, and where.
        raise InputError("The draft is not a study file. Mend its text, or start a new one.")

    def checked(self) -> StudyFile:
        experiments = self.values()["experiments"]
        if not experiments:
            raise InputError(
                "The draft has no experiment yet. Add one under Experiments, or add a query from "
                "Explore."
            )
        for experiment in experiments:
            _check_begun(experiment)
        file, uploaded = self._parsed(), file_names(self.folder)
        named = dict.fromkeys(name for table in file.data.values() for name in table.files)
        if missing := [name for name in named if name.removeprefix("./") not in uploaded]:
            raise InputError(
                f"A study from the browser reaches only uploaded files, and not {missing[0]}. "
                "Upload it under Experiments, and name it without a folder."
            )
        return file

    @contextmanager
    def editing(self) -> Iterator[Any]:
        """Yields the document, and keeps what is done to it."""
        with _editing:
            self.values()
            try:
                document = tomlkit.parse(self.text)
                yield document
                text = _spaced(document.as_string())
            except (TOMLKitError, tomllib.TOMLDecodeError, LookupError, TypeError):
                raise InputError(
                    "That change does not fit the draft as it now is. Make it in the file's text."
                ) from None
            self.replace(text)

    def set(self, path: KeyPath, value: Any) -> None:
        """None removes the key, or the entry of a list."""
        with self.editing() as table:
            *above, last = path
            for key in above:
                table = table[key] if isinstance(key, int) else table.setdefault(key, {})
            if value is not None:
                has_lines = isinstance(value, str) and "\n" in value
                table[last] = tomlkit.string(value, multiline=True) if has_lines else value
            elif isinstance(last, int) or last in table:
                del table[last]

    def _parsed(self) -> StudyFile:
        return parse_study_file(self.text, self.folder.uploads / "study.toml")


def _check_begun(experiment: Table) -> None:
    """One that was added a moment ago has only its kind. That is no fault of the file's."""
    kind = KINDS.get(str(experiment.get("kind")))
    for key, what in {"queries": "query", "items": "file of items"}.items():
        is_bare = set(experiment) <= {"kind", "name", "data"} or experiment.get(key) == []
        if kind and key in kind.model_fields and is_bare:
            raise InputError(
                f"{name_of(experiment)} has no {what} yet. Give it one under Experiments."
            )


def name_of(experiment: Table) -> str:
    return str(experiment.get("name", experiment.get("kind", "an experiment")))


def _spaced(text: str) -> str:
    """With an empty line before each table, unless that would reach into a string."""
    spaced = re.sub(r"(?m)^([^#\n].*\n)(?=\[\[experiments]]|\[data\.)", r"\1\n", text)
    return spaced if tomllib.loads(spaced) == tomllib.loads(text) else text
