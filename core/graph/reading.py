"""The ways to get a graph."""

import hashlib
import io
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import pyarrow as pa

from core.errors import InputError
from core.files import file_digest
from core.graph.building import build_graph
from core.graph.cache import cached
from core.graph.doubts import with_doubts
from core.graph.formats import read_parts
from core.graph.formats.attributes import Roles
from core.graph.formats.joining import joined_by_id
from core.graph.formats.network import network_statements
from core.graph.formats.triples import statements_of
from core.graph.formats.wikidata import without_bookkeeping
from core.graph.graph import Graph
from core.graph.options import ReadOptions
from core.graph.snapshot import write_snapshot
from core.graph.statements import LINKS, Statements

DEFAULTS = ReadOptions()


def read_graph(paths: Sequence[Path], options: ReadOptions = DEFAULTS) -> Graph:
    """The files as one graph, whatever their order. A second call maps it from the cache."""
    if not paths:
        raise InputError("A graph needs at least one file. Name one.")
    files = [Path(path) for path in paths]
    times = _times_changed(files)
    # A file's name counts too: it tells the format, and is the base of relative IRIs.
    sources = dict(sorted(((file.name, file_digest(file)), file) for file in files))

    def statements() -> Statements:
        parts = [
            part for n, file in enumerate(sources.values()) for part in read_parts(file, options, n)
        ]
        for file, before, after in zip(files, times, _times_changed(files), strict=True):
            if before != after:
                raise InputError(f"{file}: it changed while it was being read. Try again.")
        return without_bookkeeping(joined_by_id(parts, options))

    key = [list(sources), options.model_dump(mode="json")]
    return cached(key, lambda: with_doubts(build_graph(statements(), options)))


def graph_from_triples(
    triples: Iterable[tuple[str, str, str]], options: ReadOptions = DEFAULTS
) -> Graph:
    """The same graph as from a table of these triples."""
    columns = list(zip(*triples, strict=True)) or [(), (), ()]
    return build_graph(statements_of(pa.table(columns, schema=LINKS), options.language), options)


def graph_from_networkx(network: Any, options: ReadOptions = DEFAULTS) -> Graph:
    """A node may have a `label` and a `type` (one class or a list), and an edge a `relation`."""
    statements = joined_by_id([network_statements(network, options)], options)
    return with_doubts(build_graph(statements, options))


def network_digest(network: Any, options: ReadOptions) -> str:
    """Stored studies hold it, so it rests on a reading that never changes and guesses nothing."""
    statements = network_statements(network, options, roles=Roles())
    snapshot = io.BytesIO()
    write_snapshot(build_graph(statements, options, classes_apart=True), "", snapshot)
    return hashlib.sha256(snapshot.getbuffer()).hexdigest()


def _times_changed(files: list[Path]) -> list[int]:
    with suppress(OSError):  # Reading the file will say what is wrong with it.
        return [file.stat().st_mtime_ns for file in files]
    return [0] * len(files)
