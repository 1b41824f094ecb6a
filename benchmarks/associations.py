"""Mining and DIV on real graphs, beside the plain versions that the tests hold them to."""

import math
import random
import resource
import sys
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib import import_module
from multiprocessing import get_context

from benchmarks.measure import datasets, figure, timed
from core.associations import AssociationSettings, Pattern, explore, mine, pged_similarities, select
from core.associations.json_form import summaries_to_json
from core.errors import InputError
from core.graph import Graph, read_graph
from core.verbalize import Lexicon

# Imported by name because the tests carry no type annotations.
plain = import_module("tests.core.associations.plain")

DEFAULTS = AssociationSettings()
BURTON_TRIO = ["Johnny Depp", "Helena Bonham Carter", "Tim Burton"]
TEN_TIMES_THE_TRIO = ["Adam Sandler", "Rob Schneider", "Steve Buscemi"]
A_MILLION = ["Regina Hall", "Keith David", "Anthony Anderson", "Kevin Hart", "Gabrielle Union"]
TEN_MILLION = ["Adam Sandler", "Rob Schneider", "Steve Buscemi", "Kevin James", "David Spade"]
MANY_PATTERNS = ["Jack Angel", "Danny Mann", "Bob Bergen", "Bill Farmer", "Jan Rabson"]
HUBS = ["Comedy", "Drama", "Action", "Thriller", "Horror"]


def main() -> None:
    graph = _films()
    _selection(graph)
    _mining_beside_path_joining(graph, BURTON_TRIO, max_seconds=1)
    _mining_beside_path_joining(graph, TEN_TIMES_THE_TRIO)
    _mining(graph, A_MILLION, max_seconds=30)
    _mining(graph, TEN_MILLION)
    _refusal()
    _parallel_arcs()


def _films() -> Graph:
    return read_graph([datasets() / "films" / "films.tsv"])


def _parallel_arcs() -> None:
    """Nearly every pattern has a skeleton of its own, which is DIV's worst case."""
    graph = read_graph([datasets() / "umls" / name for name in ("train.tsv", "entity2text.txt")])
    found, seconds = timed(partial(explore, graph, ["virus", "antibiotic"], DEFAULTS))
    patterns = found.mined.patterns
    _time(f"Mine and summarize the {len(patterns):,} patterns of virus, antibiotic", seconds, 5)
    _time("DIV alone", timed(partial(select, graph, patterns, "div", DEFAULTS))[1])
    _time(
        "A text for each, as --json gives", timed(partial(summaries_to_json, found, Lexicon()))[1]
    )


def _time(work: str, seconds: float, max_seconds: float | None = None) -> None:
    target = f"≤ {max_seconds} s" if max_seconds else ""
    figure(work, f"{seconds:.3f} s", target, seconds <= (max_seconds or math.inf))


def _baseline(work: str, seconds: float, ours: float, min_ratio: int = 0) -> None:
    ratio, target = seconds / ours, f"≥ {min_ratio} times" if min_ratio else ""
    figure(work, f"{seconds:,.1f} s, {ratio:,.0f} times as long", target, ratio >= min_ratio)


def _selection(graph: Graph) -> None:
    """Patterns are sampled, because the most frequent ones share a few shapes and are too easy."""
    patterns = mine(graph, MANY_PATTERNS, AssociationSettings(min_count=1)).patterns
    for size, max_seconds in ((1_000, 1), (10_000, 30)):
        sample = random.Random(1).sample(patterns, size)
        _, seconds = timed(partial(select, graph, sample, "div", DEFAULTS))
        _time(f"DIV on {size:,} patterns of five entities", seconds, max_seconds)
        _per_pair_searches(graph, sample, seconds)
    _, seconds = timed(partial(select, graph, patterns, "div", DEFAULTS))
    _time(f"DIV on all {len(patterns):,} patterns of that query", seconds)
    _, seconds = timed(partial(pged_similarities, graph, sample[:1_000], DEFAULTS))
    _time("pGED of every pair of 1,000 patterns of five entities", seconds)


def _per_pair_searches(graph: Graph, patterns: Sequence[Pattern], ours: float) -> None:
    costs, rng = plain.class_costs(graph), random.Random(1)
    for name, distance, pairs, min_ratio in (
        ("Plain search", plain.pged, 1_000, 200),
        ("networkx's edit distance", plain.networkx_pged, 20, 0),
    ):
        total = 0.0
        for _ in range(pairs):
            a, b = rng.sample(patterns, 2)
            found, seconds = timed(partial(distance, a.tree, b.tree, costs))
            expected = pged_similarities(graph, [a, b], DEFAULTS)[0, 1]
            assert math.isclose(plain.similarity(a.tree, b.tree, found), expected, abs_tol=1e-9)
            total += seconds
        work = f"{name} on every pair of those, scaled up from {pairs:,} pairs"
        _baseline(work, total / pairs * math.comb(len(patterns), 2), ours, min_ratio)


def _mining(
    graph: Graph, names: list[str], max_seconds: float | None = None
) -> tuple[Sequence[Pattern], float]:
    settings = AssociationSettings(max_associations=20_000_000)
    mined, seconds = timed(partial(mine, graph, names, settings))
    found = f"{mined.associations:,} associations and {len(mined.patterns):,} patterns"
    _time(f"Mine {found} of {', '.join(names)}", seconds, max_seconds)
    return mined.patterns, seconds


def _mining_beside_path_joining(
    graph: Graph, names: list[str], max_seconds: float | None = None
) -> None:
    patterns, ours = _mining(graph, names, max_seconds)
    links, query = plain.links_of(graph), [graph.find_entity(name) for name in names]
    trees, joining = timed(lambda: plain.join_paths(links, query, DEFAULTS.diameter))
    forms, counting = timed(lambda: plain.count_patterns(graph, trees, query, DEFAULTS.min_count))
    assert forms == plain.forms_of(patterns)
    work = f"Plain path joining ({joining:.2f} s) and pattern counting on that query"
    _baseline(work, joining + counting, ours, min_ratio=20)


def _refusal() -> None:
    # A process from the fork server inherits no peak of memory from this one.
    with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
        message, seconds, gigabytes = pool.submit(_mine_hubs).result()
    met = f"{DEFAULTS.max_associations:,} associations" in message and gigabytes < 4
    measured = f"{seconds:.1f} s, {gigabytes:.2f} GB at the peak"
    figure(f"Refuse five hubs: {', '.join(HUBS)}", measured, "stops at its limit, < 4 GB", met)


def _mine_hubs() -> tuple[str, float, float]:
    graph = _films()

    def refusal() -> str:
        try:
            mine(graph, HUBS, DEFAULTS)
        except InputError as error:
            return str(error)
        return ""

    message, seconds = timed(refusal)
    unit = 1 if sys.platform == "darwin" else 1024
    return message, seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e9


if __name__ == "__main__":
    main()
