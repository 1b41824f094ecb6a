"""Building studies: one the size of the association paper's, and all five graph experiments."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.collaborators import collaborator_queries
from benchmarks.measure import datasets, figure, timed
from core.graph import read_graph
from db.database import Database
from study.building import build_study
from study.study_file import parse_study_file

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


def main() -> None:
    films = [datasets() / "films/films.tsv"]
    music = [datasets() / "music/music.ttl.gz", datasets() / "music/music_schema.ttl"]
    for name, files, queries in (("film", films, FILMS), ("music", music, MUSIC)):
        items, seconds = _build(files, dict.fromkeys(ON_ANSWERS + ON_PATTERNS, queries), 2)
        work = f"All five graph experiments on the {name} graph, {len(queries)} queries"
        figure(work, f"{seconds:.1f} s, {items:,} items", "60 s", seconds < 60)

    collaborators = collaborator_queries(read_graph(films), 10 * QUERIES)
    usual = dict.fromkeys(ON_PATTERNS, collaborators[:QUERIES])
    (items, both), (_, one) = _build(films, usual, 2), _build(films, usual, 1)
    work = f"Three association experiments on {QUERIES} queries of collaborators"
    figure(
        work, f"{both:.1f} s on two cores, {one:.1f} s on one; {items} items", "120 s", both < 120
    )
    items, both = _build(films, dict.fromkeys(ON_PATTERNS, collaborators), 2)
    figure(
        f"The same on {len(collaborators)} queries", f"{both:.1f} s on two cores; {items:,} items"
    )


def _build(files: Sequence[Path], kinds: Mapping[str, Queries], workers: int) -> tuple[int, float]:
    """The number of items, and the seconds from the study file's text to the stored study."""
    source = f'name = "benchmark"\n[data.graph]\nfiles = {json.dumps(list(map(str, files)))}\n'
    for kind, queries in kinds.items():
        listed = json.dumps(queries, ensure_ascii=False)
        source += f'[[experiments]]\nkind = "{kind}"\nqueries = {listed}\n'
    with TemporaryDirectory() as folder:
        database, path = Database(f"{folder}/benchmark.db"), Path("study.toml")
        build, seconds = timed(
            lambda: build_study(database, parse_study_file(source, path), workers=workers)
        )
    return build.workload.items, seconds


if __name__ == "__main__":
    main()
