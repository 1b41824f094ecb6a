"""Reading a graph of KlusTree's size: first from its file, then from the cache.

Each measurement has a process of its own, so that it starts cold and its peak memory is its own.
"""

import csv
import multiprocessing
import os
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from urllib.parse import quote

from benchmarks.film_like_graph import film_like_tsv
from benchmarks.measure import figure, timed

FIRST_READ_SECONDS, PEAK_GIGABYTES, REOPEN_SECONDS = 60, 4, 2

Size = tuple[int, int]


@dataclass(frozen=True)
class Run:
    size: Size
    seconds: float
    cpu_seconds: float
    gigabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s ({self.cpu_seconds:.1f} s of CPU), {self.gigabytes:.1f} GB"


def main() -> None:
    for scale in (0.1, 1.0):
        with tempfile.TemporaryDirectory() as folder:
            _compare(scale, Path(folder))


def _compare(scale: float, folder: Path) -> None:
    with _fresh_process() as process:
        tsv = process.submit(film_like_tsv, scale).result()
        triples = process.submit(_as_n_triples, tsv, folder / "films.nt").result()
    first = _measured(_read, tsv, folder)
    graph = "{:,} nodes and {:,} arcs".format(*first.size)

    def report(work: str, run: Run, target: str = "", met: bool = True) -> None:
        if run.size != first.size:
            raise SystemExit(f"{work}: got {run.size} nodes and arcs, not {first.size}.")
        figure(work, str(run), *((target, met) if scale == 1 else ("", True)))

    report(
        f"First read of {graph}, from TSV",
        first,
        f"{FIRST_READ_SECONDS} s, {PEAK_GIGABYTES} GB",
        first.seconds <= FIRST_READ_SECONDS and first.gigabytes <= PEAK_GIGABYTES,
    )
    again = _measured(_read, tsv, folder)
    report(
        "Opening it again, imports included",
        again,
        f"{REOPEN_SECONDS} s",
        again.seconds <= REOPEN_SECONDS,
    )
    report("First read from N-Triples", _measured(_read, triples, folder))
    report("Baseline: the TSV into networkx, with no name index", _measured(_load, tsv, folder))


def _read(path: Path) -> Size:
    from core.graph import read_graph

    graph = read_graph([path])
    return graph.entity_count, len(graph.subjects)


def _load(path: Path) -> Size:
    import networkx as nx

    network = nx.MultiDiGraph()
    with path.open(encoding="utf-8") as file:
        rows = csv.reader(file, delimiter="\t")
        next(rows)
        for subject, relation, object_ in rows:
            if relation == "type":
                network.add_node(subject, type=object_)
            elif relation != "subClassOf":
                network.add_edge(subject, object_, relation)
    return len(network), network.number_of_edges()


def _as_n_triples(tsv: Path, path: Path) -> Path:
    @cache
    def iri(name: str) -> str:
        return f"<http://example.org/{quote(name.replace(' ', '_'), '()')}>"

    with tsv.open(encoding="utf-8") as rows, path.open("w", encoding="utf-8") as file:
        next(rows)
        file.writelines(" ".join(map(iri, row[:-1].split("\t"))) + " .\n" for row in rows)
    return path


def _measured(work: Callable[[Path], Size], path: Path, cache_folder: Path) -> Run:
    with _fresh_process() as process:
        return process.submit(_run, work, path, cache_folder).result()


def _run(work: Callable[[Path], Size], path: Path, cache_folder: Path) -> Run:
    os.environ["TREEJURY_CACHE"] = str(cache_folder)
    started = time.process_time()
    size, seconds = timed(lambda: work(path))
    unit = 1 if sys.platform == "darwin" else 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit
    return Run(size, seconds, time.process_time() - started, peak / 1e9)


def _fresh_process() -> ProcessPoolExecutor:
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))


if __name__ == "__main__":
    main()
