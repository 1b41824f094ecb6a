"""The files that a study file names: each found, read once, and hashed."""

from collections.abc import Callable, Hashable, Mapping
from hashlib import sha256
from pathlib import Path
from typing import Any, TypeVar

from pydantic import Field, InstanceOf

from core.errors import InputError, suggest
from core.files import file_digest
from core.graph import Graph, ReadOptions, read_graph
from core.verbalize import Lexicon
from core.xmlsearch import Document, read_document
from study.design.methods.loading import load_function, module_file

T = TypeVar("T")

_A_ROW_A_LINE = (".csv", ".tsv", ".jsonl")


class DataSettings(ReadOptions):
    """A [data.NAME] table."""

    files: tuple[str, ...] = Field(min_length=1)
    phrases: dict[str, tuple[str, str]] = {}
    """A relation's own words, forwards and in reverse."""

    def read_options(self) -> ReadOptions:
        return ReadOptions(**{key: getattr(self, key) for key in ReadOptions.model_fields})


class GivenGraph(DataSettings):
    """A graph handed over from Python, which stands in for a table's files."""

    files: tuple[str, ...] = ()
    graph: InstanceOf[Graph] = Field(exclude=True)
    digest: str


class Sources:
    def __init__(self, folder: Path, data: Mapping[str, DataSettings], trusted: bool) -> None:
        """A study from a browser is not `trusted`: it stays in its folder, and runs no code."""
        self.folder, self.data, self.trusted = folder, data, trusted
        self.hashes: dict[str, str] = {}
        self.notices: list[str] = []
        self.stored_hashes: Mapping[str, str] = {}
        """Of files whose rows need not be read again, if the file has only grown at its end."""
        self.partly_read: set[str] = set()
        self._graphs: dict[str, Graph] = {}
        self._documents: dict[str, Document] = {}
        self._made: dict[Hashable, Any] = {}
        for name, given in data.items():
            if isinstance(given, GivenGraph):
                self._graphs[name] = given.graph
                self.hashes[f"{name} (a graph from Python)"] = given.digest
                self.notices += [f"{name}: {notice}" for notice in given.graph.notices]

    def once(self, key: Hashable, make: Callable[[], T]) -> T:
        """What is made of a file, kept for the rest of the build."""
        if key not in self._made:
            self._made[key] = make()
        made: T = self._made[key]
        return made

    def path(self, name: str) -> Path:
        if not name.isprintable():
            raise InputError(f"The file name {name!r} has a stray backslash. Write paths with /.")
        name = name.replace("\\", "/")
        path = self.folder / (Path(name).expanduser() if self.trusted else name)
        if not self.trusted and not path.resolve().is_relative_to(self.folder.resolve()):
            raise InputError(f'"{name}" is not an uploaded file. Upload it, and give its name.')
        if not path.is_file():
            shown = path if self.trusted else name
            raise InputError(f"There is no file {shown}. Paths start from the study file's folder.")
        if name not in self.hashes:
            self.hashes[name] = file_digest(path)
        return path

    def lines_stored(self, name: str) -> int:
        """How many of the file's first lines were the whole file when its rows were stored."""
        stored, so_far, path = self.stored_hashes.get(name), sha256(), self.path(name)
        if stored in (None, self.hashes.get(name)) or path.suffix not in _A_ROW_A_LINE:
            return 0
        with path.open("rb") as lines:
            for count, line in enumerate(lines, 1):
                so_far.update(text := line.rstrip(b"\r\n"))
                without_line_end = so_far.hexdigest()
                so_far.update(line[len(text) :])
                if stored in (without_line_end, so_far.hexdigest()):
                    self.partly_read.add(name)
                    return count
        return 0

    def graph(self, data: str | None) -> Graph:
        name = self._data_name(data)
        if name not in self._graphs:
            paths = [self.path(file) for file in self.data[name].files]
            self._graphs[name] = read_graph(paths, self.data[name].read_options())
            self.notices += [f"{name}: {notice}" for notice in self._graphs[name].notices]
        return self._graphs[name]

    def document(self, data: str | None) -> Document:
        name = self._data_name(data)
        if name not in self._documents:
            if isinstance(self.data[name], GivenGraph):
                raise InputError(f'"{name}" is a graph from Python. An XML search takes a file.')
            if len(self.data[name].files) > 1:
                raise InputError(f"[data.{name}] has several files. An XML search takes one.")
            self._documents[name] = read_document(self.path(self.data[name].files[0]))
            self.notices += self._documents[name].notices
        return self._documents[name]

    def lexicon(self, data: str | None) -> Lexicon:
        return Lexicon(self.data[self._data_name(data)].phrases) if self.data else Lexicon()

    def function(self, reference: str) -> Callable[..., Any]:
        """A researcher's own, named as "module:function"."""
        if not self.trusted:
            raise InputError(
                f'"{reference}" is Python code, which only `treejury build` on the command line '
                "will run. Choose a built-in method here."
            )
        return self.once(("function", reference), lambda: self._load(reference))

    def _load(self, reference: str) -> Callable[..., Any]:
        file = module_file(reference)
        return load_function(reference, self.path(file) if (self.folder / file).is_file() else None)

    def _data_name(self, data: str | None) -> str:
        if not self.data:
            raise InputError('The study has no data. Add [data.NAME] with files = ["…"].')
        if data is None and len(self.data) > 1:
            raise InputError(f'Say which data it runs on: data = "{next(iter(self.data))}".')
        if data is not None and data not in self.data:
            raise InputError(f"There is no [data.{data}]. {suggest(data, self.data)}")
        return data or next(iter(self.data))
