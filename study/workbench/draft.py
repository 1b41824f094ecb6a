"""The draft study: an ordinary study file, kept on disk and edited with its comments in place."""

import io
import re
import threading
import tomllib
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import lru_cache, reduce
from itertools import chain, count
from operator import getitem
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import Array, InlineTable

from core.errors import InputError
from core.files import read_text
from study.design.experiments import KINDS
from study.design.experiments.task_words import TaskWords
from study.design.study_file import StudyFile, parse_study_file
from study.model.settings import StudySettings
from study.workbench.folder import Folder, write_whole
from study.workbench.uploads import file_names, safe_name

Table = dict[str, Any]
KeyPath = Sequence[str | int]

MAX_LENGTH = 1_000_000
_EMPTY = """\
# A TreeJury study. On the command line, its data files go in the same folder.
name = "{name}"
"""
_MISFIT = "That change does not fit the draft as it now is. Make it in the file's text."
editing_lock = threading.RLock()


class UnfinishedError(InputError):
    """Nothing is wrong, but something is still to be done."""


@dataclass(frozen=True)
class Draft:
    """It may be unfinished, or not even TOML. It has no file until it is first changed."""

    folder: Folder
    id: str = "draft"

    @property
    def path(self) -> Path:
        return self.folder.root / f"{self.id}.toml"

    @property
    def text(self) -> str:
        if self.path.exists():
            return read_text(self.path)
        # Two people who keep the name that they were given must not open the same study.
        return _EMPTY.format(name=unused("my-study", [each.name for each in self.others()]))

    @property
    def name(self) -> str:
        """Of its study."""
        return str(value_at(self.text, ["name"]) or "unnamed")

    @property
    def seed(self) -> Any:
        return self.values().get("seed", StudySettings.model_fields["seed"].default)

    def others(self) -> list["Draft"]:
        return [Draft(self.folder, path.stem) for path in self.folder.drafts if path != self.path]

    def replace(self, text: str) -> None:
        if len(text) > MAX_LENGTH:
            raise InputError(
                f"A draft has at most {MAX_LENGTH:,} characters, and this has {len(text):,}. "
                "Put long lists of queries in files of their own."
            )
        write_whole(self.path, io.BytesIO(text.encode()))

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
            raise UnfinishedError(
                "The draft has no experiment yet. Say what you want to do, under Experiments."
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
    def editing(self, keep: bool = True) -> Iterator[Any]:
        """Yields the document, and keeps what is done to it."""
        with editing_lock:
            self.values()
            try:
                document = tomlkit.parse(self.text)
                yield document
                text = _spaced(document.as_string())
            except (TOMLKitError, tomllib.TOMLDecodeError, LookupError, TypeError):
                raise InputError(_MISFIT) from None
            if keep:
                self.replace(text)

    def set(self, path: KeyPath, value: Any) -> None:
        """None removes the key or the list's entry, with any table that this leaves empty."""
        with editing_lock:
            self.values()
            self.replace(edited(self.text, path, value))

    def _parsed(self) -> StudyFile:
        return parse_study_file(self.text, self.folder.uploads / "study.toml")


def value_at(text: str, path: KeyPath) -> Any:
    """None if the text has nothing there."""
    try:
        return reduce(getitem, path, _loaded(text))  # type: ignore[arg-type]
    except (tomllib.TOMLDecodeError, LookupError, TypeError, RecursionError):
        return None


_loaded = lru_cache(maxsize=8)(tomllib.loads)


def unused(name: str, taken: Collection[str]) -> str:
    return next(n for n in chain([name], (f"{name}-{n}" for n in count(2))) if n not in taken)


def inline(value: Any) -> Any:
    """As it is written within a line."""
    if not isinstance(value, dict):
        return value
    table = tomlkit.inline_table()
    table.update({key: inline(inner) for key, inner in value.items()})
    return table


def edited(text: str, path: KeyPath, value: Any) -> str:
    """Comments are kept, save in the rare layouts that tomlkit edits wrongly."""
    wanted = tomllib.loads(text)
    try:
        _set(wanted, path, value)
    except (LookupError, TypeError):
        raise InputError(_MISFIT) from None
    with suppress(TOMLKitError, ValueError, LookupError, TypeError):
        _set(document := tomlkit.parse(text), path, value)
        if tomllib.loads(kept := _spaced(document.as_string())) == wanted:
            return kept
    return tomlkit.dumps(wanted)


def _set(document: Any, path: KeyPath, value: Any) -> None:
    if value is None:
        _remove(document, path)
    else:
        _put(document, path, value)


def _put(table: Any, path: KeyPath, value: Any, is_inline: bool = False) -> None:
    """The index just past a list's end adds an entry."""
    key, *below = path
    is_inline = is_inline or isinstance(table, Array | InlineTable)
    if below and (key < len(table) if isinstance(key, int) else key in table):
        _put(table[key], below, value, is_inline)
        return
    for inner in reversed(below):
        if isinstance(inner, int) and inner > 0:
            raise IndexError(inner)
        value = [value] if isinstance(inner, int) else {inner: value}
    if isinstance(value, str) and "\n" in value:
        value = tomlkit.string(value, multiline=True)
    elif is_inline:
        value = _inline_array(value) if isinstance(value, list) else inline(value)
    if isinstance(key, int) and key == len(table):
        table.append(value)
    else:
        table[key] = value


def _inline_array(entries: list[Any]) -> Array:
    array = tomlkit.array()
    array.extend(map(inline, entries))
    return array


def _remove(table: Any, path: KeyPath) -> None:
    key, *below = path
    if isinstance(key, str) and key not in table:
        return
    if below:
        _remove(table[key], below)
    if not below or (isinstance(key, str) and key in table and not table[key]):
        del table[key]


def _check_begun(experiment: Table) -> None:
    """One that was added a moment ago has only its kind. That is no fault of the file's."""
    kind = KINDS.get(str(experiment.get("kind")))
    keys = kind.model_fields if kind else {}
    is_bare = experiment.keys() <= {"kind", "name", "data", *TaskWords.model_fields}
    lacking = ""
    if "queries" in keys and not experiment.get("queries"):
        lacking = "no query yet. Give it one under Experiments"
    elif "items" in keys and is_bare:
        lacking = "no file of items yet. Give it one under Experiments"
    elif "questions" in keys and keys["questions"].is_required() and "questions" not in experiment:
        lacking = "no question yet. Write one under Questions"
    elif any(isinstance(q, dict) and "question" not in q for q in _listed(experiment, "questions")):
        lacking = "a question without words. Finish it under Questions"
    if lacking:
        raise UnfinishedError(f"The experiment “{name_of(experiment)}” has {lacking}.")


def _listed(table: Table, key: str) -> list[Any]:
    return table[key] if isinstance(table.get(key), list) else []


def name_of(experiment: Table) -> str:
    return str(experiment.get("name", experiment.get("kind", "an experiment")))


def _spaced(text: str) -> str:
    """With an empty line before each table, unless that would reach into a string."""
    spaced = re.sub(r"(?m)^([^#\n].*\n)(?=\[\[experiments]]|\[data\.)", r"\1\n", text)
    return spaced if tomllib.loads(spaced) == tomllib.loads(text) else text
