"""Do people prefer a diversified summary to the most frequent patterns?"""

from collections.abc import Sequence
from itertools import combinations
from random import Random
from typing import Annotated

import numpy as np
from pydantic import Field

from study.design.experiments.on_patterns import PatternExperiment
from study.design.methods.names import DISTINCT, condition_of
from study.design.methods.patterns import Patterns, SelectorName, SimilarityName
from study.design.sources import Sources
from study.model.items import Block, Content, Figure, Hidden, Item, Material, Query
from study.model.tasks import standard
from study.model.tasks.task import Task


class SummaryChoice(PatternExperiment):
    """Compare summaries of how entities are connected.

    People choose between a varied summary and the commonest patterns.
    """

    selectors: Annotated[tuple[SelectorName, ...], DISTINCT] = Field(("div", "freq"), min_length=2)
    similarity: SimilarityName = "pged"

    def standard_task(self, sources: Sources) -> Task:
        return standard.CHOICE

    def method_names(self) -> Sequence[str]:
        return *self.selectors, self.similarity

    def condition_names(self, sources: Sources) -> tuple[str, ...]:
        return tuple(map(condition_of, self.selectors))

    def describe(self, sources: Sources) -> str:
        return (
            f"{self.describe_mining()} Summaries held up to {self.k} patterns, with patterns "
            f"similar from {self.similar_at} by {condition_of(self.similarity)}, and were cut to "
            "the same length. Raters chose the better of two."
        )

    def material_from(
        self, patterns: Patterns, name: str, heading: str, random: Random
    ) -> Material:
        chosen = {condition_of(s): patterns.select(s, self.similarity) for s in self.selectors}
        # DIV often runs out before k, and a summary's length would give it away.
        length = min(map(len, chosen.values()))
        if length < 2:
            return Material.left_out(name, "a summary holds one pattern")
        summaries = {condition: indexes[:length] for condition, indexes in chosen.items()}
        drawn = {condition: patterns.drawn(*indexes) for condition, indexes in summaries.items()}
        pairs = list(combinations(drawn, 2))
        equal = [(a, b) for a, b in pairs if set(drawn[a].trees) == set(drawn[b].trees)]
        items = [
            Item(Content((drawn[a], drawn[b]), heading=heading), Hidden.choice(a, b, "preference"))
            for a, b in pairs
            if (a, b) not in equal
        ]
        if not items:
            return Material.left_out(name, "its summaries are equal")
        figures = tuple(
            Figure("diversity", condition, self._diversity(patterns.only(indexes)))
            for condition, indexes in summaries.items()
        )
        notices = tuple(f'Left out {a} against {b} on "{name}": they are equal.' for a, b in equal)
        blocks = tuple(Block((item,)) for item in items)
        return Material(Query(name, figures=figures), blocks, notices)

    def _diversity(self, summary: Patterns) -> float:
        """The mean of 1 − similarity over its pairs."""
        similarities = summary.similarities(self.similarity)
        return float(1 - similarities[np.triu_indices(len(summary), 1)].mean())
