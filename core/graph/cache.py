"""Keeps graphs in the user's cache folder, so that each is built only once."""

import hashlib
import json
import os
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

import platformdirs
import pyoxigraph

from core.graph.graph import Graph
from core.graph.snapshot import map_snapshot, write_snapshot

MAX_GRAPHS = 50
MAX_BYTES = 10_000_000_000
SECONDS_UNTIL_ABANDONED = 3_600


def cache_folder() -> Path:
    chosen = os.environ.get("TREEJURY_CACHE")
    root = Path(chosen).expanduser() if chosen else platformdirs.user_cache_path("treejury", False)
    return root / "graphs"


def cached(inputs: object, build: Callable[[], Graph]) -> Graph:
    """`inputs` is all that the graph depends on, as something that JSON can hold."""
    key = hashlib.sha256(json.dumps([_code_version(), inputs]).encode()).hexdigest()
    path = cache_folder() / f"{key}.graph"
    if graph := map_snapshot(path, key):
        with suppress(OSError):
            os.utime(path)
        return graph
    graph = build()
    try:
        _store(graph, key, path)
    except OSError as error:
        notice = (
            f"The graph could not be kept in {path.parent} ({error.strerror}), and will be read "
            "anew next time. Set TREEJURY_CACHE to a folder with room."
        )
        return replace(graph, notices=(*graph.notices, notice))
    with suppress(OSError):  # Another process may be tidying too.
        _tidy(path.parent)
    return graph


def _store(graph: Graph, key: str, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    handle, unfinished = tempfile.mkstemp(".part", dir=path.parent)
    try:
        with os.fdopen(handle, "wb") as file:
            write_snapshot(graph, key, file)
        Path(unfinished).replace(path)
    finally:
        Path(unfinished).unlink(missing_ok=True)


def _tidy(folder: Path) -> None:
    """Deletes the graphs that were used longest ago, and what a killed process left behind."""
    for unfinished in folder.glob("tmp*.part"):
        if time.time() - unfinished.stat().st_mtime > SECONDS_UNTIL_ABANDONED:
            unfinished.unlink()
    stored = folder.glob("[0-9a-f]" * 64 + ".graph")
    total = 0
    for rank, path in enumerate(sorted(stored, key=lambda path: -path.stat().st_mtime_ns)):
        total += path.stat().st_size
        if rank >= MAX_GRAPHS or (rank > 0 and total > MAX_BYTES):
            path.unlink()


@cache
def _code_version() -> str:
    """Changes with the code that reads and builds, so nobody has to remember to raise a number."""
    core = Path(__file__).parents[1]
    patterns = ("*.py", "files/*.py", "graph/**/*.py", "xmlsearch/*.py")
    sources = sorted(source for pattern in patterns for source in core.glob(pattern))
    digest = hashlib.sha256(pyoxigraph.__version__.encode())
    for source in sources:
        digest.update(source.read_bytes())
    return digest.hexdigest()
