"""Do people prefer a diversified summary to the most frequent patterns?"""

from collections.abc import Sequence
from itertools import combinations
from random import Random
from typing import Annotated

import numpy as np
from pydantic import Field

from study.experiments.on_patterns import PatternExperiment
from study.items import Block, Content, Figure, Hidden, Item, Material, Query
from study.methods.names import DISTINCT, condition_of
from study.methods.patterns import Patterns, SelectorName, SimilarityName
from study.tasks import standard
from study.tasks.task import Task


class SummaryChoice(PatternExperiment):
    selectors: Annotated[tuple[SelectorName, ...], DISTINCT] = Field(("div", "freq"), min_length=2)
    similarity: SimilarityName = "pged"

    def standard_task(self) -> Task:
        return standard.CHOICE

    def conditions(self, materials: Sequence[Material]) -> tuple[str, ...]:
        return tuple(map(condition_of, self.selectors))

    def describe(self) -> str:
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
        items = [
            Item(Content((drawn[a], drawn[b]), heading=heading), Hidden.choice(a, b, "preference"))
            for a, b in combinations(drawn, 2)
            if set(drawn[a].trees) != set(drawn[b].trees)
        ]
        if not items:
            return Material.left_out(name, "its summaries are equal")
        figures = tuple(
            Figure("diversity", condition, self._diversity(patterns.only(indexes)))
            for condition, indexes in summaries.items()
        )
        return Material(Query(name, figures=figures), tuple(Block((item,)) for item in items))

    def _diversity(self, summary: Patterns) -> float:
        """The mean of 1 − similarity over its pairs."""
        similarities = summary.similarities(self.similarity)
        return float(1 - similarities[np.triu_indices(len(summary), 1)].mean())
