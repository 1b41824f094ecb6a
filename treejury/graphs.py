"""What the commands that explore share: opening their data, and saving their drawings."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from core.errors import InputError
from core.graph import Graph, read_graph
from core.plurals import many
from core.trees import Tree
from core.trees.drawing import dot
from core.verbalize import Lexicon
from core.xmlsearch import Document, is_document, read_document
from treejury.terminal import notice, progress

if TYPE_CHECKING:
    from study.design.sources import Sources


def sort_out(files: list[Path], terms: list[str]) -> tuple[list[Path], list[str]]:
    """A study file needs no -g. But in `-g *.ttl`, all after the first file are searched for."""
    if not files and terms and _is_study_file(Path(terms[0])):
        return [Path(terms[0])], terms[1:]
    for term in filter(os.path.isfile, terms):
        notice(f"{term} is taken as part of the query. To read it as a file, put -g before it.")
    return files, terms


def open_graph(files: Sequence[Path], data: str | None = None) -> tuple[Graph, Lexicon]:
    """From a graph's files, or from one study file with its reading keys and phrases."""
    if study := _study_data(files, data, as_document=False):
        sources, name = study
        return sources.graph(name), sources.lexicon(name)
    return read_graph(list(files)), Lexicon()


def read_with_notices(files: Sequence[Path], data: str | None) -> tuple[Graph, Lexicon]:
    with progress() as say:
        say("Reading the graph")
        graph, lexicon = open_graph(files, data)
    notice(*graph.notices)
    return graph, lexicon


def open_document(file: Path, data: str | None) -> Document:
    if study := _study_data([file], data, as_document=True):
        sources, name = study
        return sources.document(name)
    return read_document(file)


def _is_study_file(path: Path) -> bool:
    return path.suffix.lower() == ".toml"


def _study_data(
    files: Sequence[Path], data: str | None, as_document: bool
) -> tuple["Sources", str | None] | None:
    """Of several tables, the only one of the right kind needs no naming."""
    if not data and not any(map(_is_study_file, files)):
        return None
    if len(files) != 1 or not _is_study_file(files[0]):
        raise InputError("Name either the data's files, or one study file and perhaps its --data.")
    from study.design.sources import Sources
    from study.design.study_file import read_data_tables

    folder, tables = files[0].parent, read_data_tables(files[0])
    if data is None and len(tables) > 1:
        fitting = [n for n, t in tables.items() if is_document(folder / t.files[0]) == as_document]
        if len(fitting) != 1:
            raise InputError(f"{files[0]}: add --data with one of: {', '.join(fitting or tables)}.")
        data = fitting[0]
    return Sources(folder, tables, trusted=True), data


def save_dot(folder: Path, **drawings: Iterable[tuple[str, Sequence[Tree]]]) -> None:
    """Each kind's drawings, given as titles with their trees, go to KIND-1.dot and onwards."""
    folder.mkdir(parents=True, exist_ok=True)
    saved = []
    for kind, each in drawings.items():
        for number, (title, trees) in enumerate(each, 1):
            saved.append(folder / f"{kind}-{number}.dot")
            saved[-1].write_text(dot(trees, title), "utf-8")
    notice(f"Saved {many(len(saved), 'DOT file')} in {folder}.")
