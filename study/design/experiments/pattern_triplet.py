"""Where two measures of pattern similarity disagree, which do people side with?"""

from collections.abc import Iterator, Sequence
from itertools import islice
from random import Random
from typing import Annotated

import numpy as np
from pydantic import Field

from study.design.experiments.on_patterns import PatternExperiment
from study.design.methods.names import DISTINCT, condition_of
from study.design.methods.patterns import Patterns, SimilarityName
from study.design.sources import Sources
from study.model.items import Block, Content, Hidden, Item, Material, Query
from study.model.tasks import standard
from study.model.tasks.task import Task

_PATTERNS_CONSIDERED = 200


class PatternTriplet(PatternExperiment):
    """Compare measures of how alike patterns are.

    People say which of two patterns is closer to a third.
    """

    similarities: Annotated[tuple[SimilarityName, SimilarityName], DISTINCT] = ("pged", "jaccard")
    margin: float = Field(0.1, gt=0, le=1)
    """How much closer each measure must find its own choice."""
    triplets_per_query: int = Field(1, ge=1)

    def standard_task(self, sources: Sources) -> Task:
        return standard.TRIPLET

    def method_names(self) -> Sequence[str]:
        return self.similarities

    def condition_names(self, sources: Sources) -> tuple[str, ...]:
        return tuple(map(condition_of, self.similarities))

    def describe(self, sources: Sources) -> str:
        return (
            f"{self.describe_mining()} Raters said which of two patterns was closer to a third, "
            f"on seeded triplets where each measure favoured a different one by {self.margin} "
            "or more."
        )

    def material_from(
        self, patterns: Patterns, name: str, heading: str, random: Random
    ) -> Material:
        considered = min(len(patterns), _PATTERNS_CONSIDERED)
        patterns = patterns.only(random.sample(range(len(patterns)), considered))
        first, second = self.condition_names(patterns.sources)
        items = [
            Item(
                Content((patterns.drawn(a), patterns.drawn(b)), patterns.drawn(reference), heading),
                Hidden.choice(first, second, "agreement"),
            )
            for reference, a, b in islice(self._triplets(patterns, random), self.triplets_per_query)
        ]
        if not items:
            return Material.left_out(name, f"the measures never disagree by {self.margin}")
        return Material(Query(name), tuple(Block((item,)) for item in items))

    def _triplets(self, patterns: Patterns, random: Random) -> Iterator[tuple[int, int, int]]:
        """A reference, the first measure's choice, and the second's."""
        margin = self.margin - 1e-9
        for reference in range(len(patterns)):
            first, second = (patterns.similarities(s, [reference])[0] for s in self.similarities)
            disputed = (first[:, None] - first >= margin) & (second - second[:, None] >= margin)
            disputed[reference, :] = disputed[:, reference] = False
            if pairs := np.argwhere(disputed).tolist():
                a, b = random.choice(pairs)
                yield reference, a, b
