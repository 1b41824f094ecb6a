"""Building studies: one the size of the association paper's, and all five graph experiments.

`python -m benchmarks.building 10` repeats each query ten times, since the film graph has too few
groups of collaborators for 800. No work is shared between queries.
"""

import json
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.collaborators import collaborator_queries
from benchmarks.measure import datasets, figure, timed
from core.graph import read_graph
from db.database import Database
from study.design.building import build_study
from study.design.study_file import parse_study_file

QUERIES = 80
ON_ANSWERS = ("cluster-similarity", "cluster-relevance")
ON_PATTERNS = ("summary-choice", "pattern-triplet", "verbalization")
Queries = Sequence[Sequence[str]]

FILMS = [
    ["Johnny Depp", "Helena Bonham Carter"],
    ["Brad Pitt", "David Fincher"],
    ["Leonardo DiCaprio", "Martin Scorsese"],
    ["Bill Murray", "Wes Anderson"],
    ["Johnny Depp", "Helena Bonham Carter", "Tim Burton"],
]
MUSIC = [
    ["John Lennon", "Paul McCartney"],
    ["Mick Jagger", "Keith Richards"],
    ["Jimmy Page", "Robert Plant"],
    ["George Harrison", "Ringo Starr"],
    ["Anthony Kiedis", "Flea (musician)", "Hillel Slovak"],
]


def main(times: int = 1) -> None:
    films = [datasets() / "films/films.tsv"]
    music = [datasets() / "music/music.ttl.gz", datasets() / "music/music_schema.ttl"]
    for name, files, queries in (("film", films, FILMS), ("music", music, MUSIC)):
        items, seconds = _build(files, dict.fromkeys(ON_ANSWERS + ON_PATTERNS, queries), 2)
        work = f"All five graph experiments on the {name} graph, {len(queries)} queries"
        figure(work, f"{seconds:.1f} s, {items:,} items", "60 s", seconds < 60)

    count = QUERIES * times
    kinds = dict.fromkeys(ON_PATTERNS, [*collaborator_queries(read_graph(films), QUERIES)] * times)
    (items, both), (_, one) = _build(films, kinds, 2), _build(films, kinds, 1)
    figure(
        f"Three association experiments on {count} queries of collaborators",
        f"{both:.1f} s on two cores, {one:.1f} s on one; {items:,} items",
        "120 s" if times == 1 else "",
        times > 1 or both < 120,
    )


def _build(files: Sequence[Path], kinds: Mapping[str, Queries], workers: int) -> tuple[int, float]:
    """The number of items, and the seconds from the study file's text to the stored study."""
    source = f'name = "benchmark"\n[data.graph]\nfiles = {json.dumps(list(map(str, files)))}\n'
    for kind, queries in kinds.items():
        source += f'[[experiments]]\nkind = "{kind}"\n'
        for number, terms in enumerate(queries):
            listed = json.dumps(terms, ensure_ascii=False)
            source += f'[[experiments.queries]]\nname = "{number}"\nterms = {listed}\n'
    with TemporaryDirectory() as folder:
        database, path = Database(f"{folder}/benchmark.db"), Path("study.toml")
        build, seconds = timed(
            lambda: build_study(database, parse_study_file(source, path), workers=workers)
        )
    return build.workload.items, seconds


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
