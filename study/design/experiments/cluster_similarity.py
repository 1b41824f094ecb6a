"""Do people find a cluster's members alike, and different clusters unlike?"""

from collections.abc import Iterator, Sequence
from itertools import combinations
from random import Random
from typing import Annotated

from pydantic import Field

from core.klustree import Clustering
from study.design.experiments.on_answers import AnswerExperiment, Keywords
from study.design.methods.clusters import DistanceName, cluster
from study.design.methods.names import DISTINCT, condition_of
from study.design.sources import Sources
from study.design.stimuli.look_alikes import shown_once
from study.model.items import Block, Content, Figure, Hidden, Item, Material, Query, Tag
from study.model.tasks import standard
from study.model.tasks.task import Task

Pair = tuple[int, int]


class ClusterSimilarity(AnswerExperiment):
    """Compare ways to cluster search results.

    People rate how alike two results are, within and across clusters.
    """

    methods: Annotated[tuple[DistanceName, ...], DISTINCT] = Field(
        ("lm", "ted", "isomorphism"), min_length=1
    )
    max_pairs_per_query: int | None = Field(None, ge=1, title="Most pairs per method")
    """The most pairs of representatives for each method."""

    def standard_task(self, sources: Sources) -> Task:
        return standard.SIMILARITY

    def method_names(self) -> Sequence[str]:
        return self.methods

    def condition_names(self, sources: Sources) -> tuple[str, ...]:
        return tuple(map(condition_of, self.methods))

    def describe(self, sources: Sources) -> str:
        return (
            f"{self.describe_clustering()} Cohesion is the rated similarity of each cluster's "
            "closest and farthest pair, and separation that of pairs of cluster representatives."
        )

    def material(self, query: Keywords, sources: Sources, random: Random) -> Material:
        answers = self.answers(query, sources)
        items, figures, notices = [], [], []
        for method in self.methods:
            condition = condition_of(method)
            clustering = cluster(method, answers.graph, answers.trees, self, sources)
            between = list(combinations((members[0] for members in clustering.clusters), 2))
            if self.max_pairs_per_query and len(between) > self.max_pairs_per_query:
                between = sorted(random.sample(between, self.max_pairs_per_query))
                notices = [
                    f"A seeded sample of {self.max_pairs_per_query} pairs of representatives "
                    "was drawn for each method that had more."
                ]
            pairs = {"cohesion": _pairs_within(clustering, random), "separation": between}
            items += [
                Item(
                    Content((answers.drawn[a], answers.drawn[b]), heading=query.heading),
                    Hidden((Tag(condition, measure),)),
                )
                for measure in pairs
                for a, b in pairs[measure]
            ]
            figures.append(Figure("clusters", condition, len(clustering.clusters)))
        blocks = tuple(Block((item,)) for item in shown_once(items))
        return Material(Query(query.label, figures=tuple(figures)), blocks, tuple(notices))


def _pairs_within(clustering: Clustering, random: Random) -> Iterator[Pair]:
    """Each cluster's closest and farthest pair. Without distances, any one pair."""
    for members in clustering.clusters:
        pairs = list(combinations(members, 2))
        if pairs and clustering.distances is None:
            yield random.choice(pairs)
        elif pairs and clustering.distances is not None:
            distance = {pair: round(clustering.distances[pair], 12) for pair in pairs}
            yield min(pairs, key=distance.__getitem__)
            yield max(pairs, key=distance.__getitem__)
