"""The top 25 answers and their clusters on 2 million nodes, and a plain baseline on a tenth."""

import random
from collections.abc import Sequence
from functools import partial
from statistics import median

import numpy as np

from benchmarks.film_like_graph import film_like_tsv
from benchmarks.measure import figure, timed
from benchmarks.plain_klustree import PlainKlusTree
from core.graph import Graph, read_graph
from core.klustree import ClusterSettings, cluster_answers, overview, search, search_and_merge
from core.trees import Tree
from core.verbalize import Lexicon

MAX_MEDIAN, MAX_WORST, MIN_SPEED_UP = 1, 2, 20
SETTINGS = ClusterSettings()

# STAR is a busy actor, PARTNER shares a film with the last STAR, and FILM is one of that star's.
# Other words are as they stand: each matches thousands of names, and "Drama" is the largest hub.
QUERIES = [
    "STAR PARTNER",
    "STAR STAR",
    "STAR FILM",
    "Carter STAR",
    "Smith Love",
    "STAR Drama",
    "STAR PARTNER PARTNER",
    "STAR STAR STAR",
    "Carter Burton STAR",
    "STAR PARTNER Western",
    "Helena Stone Night",
    "STAR PARTNER PARTNER FILM",
    "STAR STAR PARTNER Comedy",
    "Carter Burton STAR PARTNER",
    "John Smith Love Drama",
]
# ACTOR is any actor, so these lie far apart. The plain baseline would take hours on them.
HARD_QUERIES = ["Drama Comedy", "Drama Comedy Action Horror", *["ACTOR ACTOR ACTOR ACTOR"] * 8]


def main() -> None:
    _full_size(read_graph([film_like_tsv(1)]))
    _beside_baseline(read_graph([film_like_tsv(0.1)]))


def _full_size(graph: Graph) -> None:
    """The first query also pays for the tables that later ones share."""
    chosen = queries(graph, QUERIES + HARD_QUERIES)
    times = [timed(partial(_as_the_command_does, graph, query))[1] for query in chosen]
    work = f"Top 25, clusters and overview, {len(times)} queries on {graph.entity_count:,} nodes"
    middle, worst = median(times), max(times)
    figure(f"{work}: median", f"{middle:.2f} s", f"≤ {MAX_MEDIAN} s", middle <= MAX_MEDIAN)
    figure(f"{work}: worst", f"{worst:.2f} s", f"≤ {MAX_WORST} s", worst <= MAX_WORST)
    figure(f"{work}: the first after opening", f"{times[0]:.2f} s")
    for query, seconds in zip(chosen[len(QUERIES) :], times[len(QUERIES) :], strict=True):
        figure(", ".join(query), f"{seconds:.2f} s")


def _beside_baseline(graph: Graph) -> None:
    """Neither side is charged for what it does once per graph."""
    plain, chosen = PlainKlusTree(graph), queries(graph, QUERIES)
    _search_and_cluster(graph, chosen[0])
    ours, searching, clustering = [], [], []
    for query in chosen:
        ours.append(timed(partial(_search_and_cluster, graph, query))[1])
        answers, seconds = timed(partial(plain.search, query, SETTINGS.top))
        searching.append(seconds)
        clustering.append(timed(partial(plain.cluster, answers))[1])
    speed_up = (sum(searching) + sum(clustering)) / sum(ours)
    work = f"The same on {graph.entity_count:,} nodes, in all"
    figure(work, f"{sum(ours):.2f} s")
    figure(
        f"{work}, by backward search in networkx with dense language models",
        f"{sum(searching):.0f} s + {sum(clustering):.0f} s, {speed_up:.0f} times as long",
        f"≥ {MIN_SPEED_UP} times",
        speed_up >= MIN_SPEED_UP,
    )


def _search_and_cluster(graph: Graph, query: Sequence[str]) -> None:
    _cluster(graph, query, search(graph, query, SETTINGS.top))


def _cluster(graph: Graph, query: Sequence[str], answers: Sequence[Tree]) -> None:
    if len(answers) < SETTINGS.top:
        raise SystemExit(f"{query} has only {len(answers)} answers.")
    cluster_answers(graph, answers, "lm", SETTINGS)


def _as_the_command_does(graph: Graph, query: Sequence[str]) -> None:
    answers, merged = search_and_merge(graph, query, SETTINGS.top)
    overview(graph, merged, SETTINGS, Lexicon())
    _cluster(graph, query, answers)


def queries(graph: Graph, templates: Sequence[str]) -> list[list[str]]:
    """With seeded names. A STAR is drawn from the busiest hundredth of the actors."""
    draw = random.Random(1).choice
    acting = graph.predicates == graph.relations.index("actedIn")
    actors, films = graph.subjects[acting], graph.objects[acting]
    roles = np.bincount(actors)
    stars = np.flatnonzero(roles >= np.quantile(roles[roles > 0], 0.99)).tolist()

    everyone = np.flatnonzero(roles).tolist()

    def filled(words: list[str]) -> list[str]:
        names: list[str] = []
        choices = {"ACTOR": everyone}
        for word in words:
            if word == "STAR":
                star = draw(stars)
                own = films[actors == star]
                partners = np.setdiff1d(actors[np.isin(films, own)], star)
                choices |= {"STAR": [star], "FILM": own.tolist(), "PARTNER": partners.tolist()}
            names.append(graph.labels[draw(choices[word])] if word.isupper() else word)
        return names

    return [filled(query.split()) for query in templates]


if __name__ == "__main__":
    main()
