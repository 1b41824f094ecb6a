"""The ways to get a graph."""

import csv
import gzip
from collections.abc import Iterable, Sequence
from pathlib import Path

from core.errors import InputError
from core.graph.building import build_graph
from core.graph.graph import Graph
from core.graph.options import ReadOptions
from core.graph.statements import Statements
from core.graph.vocabulary import naming_rank

DEFAULTS = ReadOptions()


def read_graph(paths: Sequence[Path], options: ReadOptions = DEFAULTS) -> Graph:
    return build_graph(Statements.joined([_read(Path(path)) for path in paths]), options)


def graph_from_triples(triples: Iterable[tuple[str, str, str]]) -> Graph:
    return build_graph(Statements.from_rows(list(triples)), DEFAULTS)


def _read(path: Path) -> Statements:
    import pyoxigraph as ox

    if not path.is_file():
        raise InputError(f"{path}: there is no such file. Check the path.")
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    if {".ttl", ".nt"} & set(path.suffixes):
        links, values = [], []
        for s, p, o, _ in ox.parse(data, ox.RdfFormat.TURTLE, lenient=True):
            if isinstance(o, ox.Literal):
                values.append((s.value, o.value, naming_rank(p.value, o.language or "", "en")))
            else:
                links.append((s.value, p.value, o.value))
        return Statements.from_rows(links, values)
    lines = data.decode().splitlines()
    rows = list(csv.reader(lines, delimiter="\t" if "\t" in lines[0] else ","))
    return Statements.from_rows(rows[rows[0][0] == "subject" :])
