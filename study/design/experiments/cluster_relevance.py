"""Which order of the clusters puts the interesting ones first?"""

from collections.abc import Sequence
from random import Random
from typing import Annotated, Literal

from pydantic import Field

from study.design.experiments.on_answers import AnswerExperiment, Keywords
from study.design.methods.clusters import DistanceName, RankingName, cluster, rank
from study.design.methods.names import DISTINCT, condition_of
from study.design.sources import Sources
from study.model.items import Block, Content, Hidden, Item, Material, Query, Tag
from study.model.tasks import standard
from study.model.tasks.task import Task


class ClusterRelevance(AnswerExperiment):
    """Compare ways to order the clusters.

    People grade one result of each cluster, and each order is scored.
    """

    method: DistanceName = "lm"
    rankings: Annotated[tuple[RankingName, ...], DISTINCT] = Field(
        ("best", "worst", "average", "size"), min_length=1
    )
    gain: Literal["linear", "exponential"] = Field(default="linear", title="Gain for NDCG")

    def standard_task(self, sources: Sources) -> Task:
        return standard.RELEVANCE

    def method_names(self) -> Sequence[str]:
        return self.method, *self.rankings

    def condition_names(self, sources: Sources) -> tuple[str, ...]:
        return tuple(map(condition_of, self.rankings))

    def ndcg_gain(self) -> str:
        return self.gain

    def describe(self, sources: Sources) -> str:
        return (
            f"{self.describe_clustering()} Each rater scored the representatives of all of a "
            f"query's {condition_of(self.method)} clusters, and each ranking of the clusters was "
            f"given its NDCG, with {self.gain} gain."
        )

    def material(self, query: Keywords, sources: Sources, random: Random) -> Material:
        answers = self.answers(query, sources)
        clusters = cluster(self.method, answers.graph, answers.trees, self, sources).clusters
        if len(clusters) < 2:
            return Material.left_out(query.label, "its answers form one cluster")
        orders = {
            condition_of(ranking): rank(ranking, clusters, answers.trees, sources)
            for ranking in self.rankings
        }
        tags = tuple(Tag(condition, "ndcg") for condition in orders)
        items = (
            Item(
                Content((answers.drawn[members[0]],), heading=query.heading),
                Hidden(tags, ranks={name: order.index(at) + 1 for name, order in orders.items()}),
            )
            for at, members in enumerate(clusters)
        )
        return Material(Query(query.label), (Block(tuple(items)),))
