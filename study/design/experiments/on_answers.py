"""What the experiments on KlusTree's clusters share: a query's answers."""

from collections.abc import Sequence
from typing import NamedTuple

from core.errors import InputError
from core.graph import Graph
from core.klustree import ClusterSettings, adopt_answers, merged, search
from core.trees import Tree
from core.trees.json_form import trees_from_json
from core.verbalize import Lexicon
from study.design.experiments.queries import QueryExperiment, Terms
from study.design.sources import Sources
from study.model.items import Stimulus

FEWEST_ANSWERS = 3


class Keywords(Terms):
    answers: str | None = None
    """A JSON file of another engine's answers, to cluster in place of our own search's."""


class Answers(NamedTuple):
    graph: Graph
    trees: Sequence[Tree]
    drawn: Sequence[Stimulus]


class AnswerExperiment(QueryExperiment[Keywords], ClusterSettings):
    def load_data(self, sources: Sources) -> None:
        if self.data or isinstance(self.queries, str) or not all(q.answers for q in self.queries):
            sources.graph(self.data)

    def answers(self, query: Keywords, sources: Sources) -> Answers:
        if query.answers:
            given = trees_from_json(sources.path(query.answers))
            given = given if self.merge_answers else given[: self.top]
            graph, trees = adopt_answers(given, sources.graph(self.data) if self.data else None)
        else:
            graph = sources.graph(self.data)
            trees = search(graph, query.terms, self.top, distinct=self.merge_answers)
        if self.merge_answers:
            trees = merged(graph, trees)[: self.top]
        if len(trees) < FEWEST_ANSWERS:
            remedy = "Try broader keywords with `treejury clusters`, or remove it."
            raise InputError(
                f"Clustering needs {FEWEST_ANSWERS} answers, and it has {len(trees)}. "
                + ("Raise `top`." if self.top < FEWEST_ANSWERS else remedy)
            )
        lexicon = Lexicon() if query.answers and not self.data else sources.lexicon(self.data)
        return Answers(graph, trees, [Stimulus.of(lexicon.readable(tree)) for tree in trees])

    def describe_clustering(self) -> str:
        index = "silhouette" if self.choose_k == "silhouette" else "Calinski-Harabasz index"
        merging = "Answers over the same entities were merged, with all their relations shown. "
        return (merging if self.merge_answers else "") + (
            f"Each query's top {self.top} answers were clustered by complete link, into at most "
            f"{self.max_clusters} clusters as chosen by the {index} (language models: "
            f"λ = {self.document_weight}, γ = {self.entity_weight}"
            f"{'; baselines labelled by type' if self.label_by_type else ''})."
        )
