"""Which planner's text says a pattern best?"""

from collections.abc import Sequence
from random import Random
from typing import Annotated

from pydantic import Field

from study.design.experiments.on_patterns import PatternExperiment
from study.design.methods.names import DISTINCT, condition_of
from study.design.methods.patterns import Patterns, VerbalizerName
from study.design.sources import Sources
from study.design.stimuli.look_alikes import shown_once
from study.model.items import Block, Content, Hidden, Item, Material, Query, Stimulus, Tag
from study.model.tasks import standard
from study.model.tasks.task import Task


class Verbalization(PatternExperiment):
    """Compare ways to put a pattern into words.

    People rate each text beside the drawing that it describes.
    """

    verbalizers: Annotated[tuple[VerbalizerName, ...], DISTINCT] = Field(
        ("paver", "naturalowl-style"), min_length=2
    )
    patterns_per_query: int = Field(1, ge=1)

    def standard_task(self, sources: Sources) -> Task:
        return standard.QUESTIONNAIRE

    def method_names(self) -> Sequence[str]:
        return self.verbalizers

    def condition_names(self, sources: Sources) -> tuple[str, ...]:
        return tuple(map(condition_of, self.verbalizers))

    def describe(self, sources: Sources) -> str:
        return (
            f"{self.describe_mining()} For a seeded choice of {self.patterns_per_query} per query, "
            "each rater saw the pattern drawn beside each text in turn."
        )

    def material_from(
        self, patterns: Patterns, name: str, heading: str, random: Random
    ) -> Material:
        chosen = random.sample(range(len(patterns)), min(len(patterns), self.patterns_per_query))
        blocks = [self._block(patterns, index, heading) for index in chosen]
        differing = tuple(block for block in blocks if len(block.items) > 1)
        if not differing:
            return Material.left_out(name, "its texts are equal")
        equal = len(blocks) - len(differing)
        notice = f'Left out {equal} of the patterns of "{name}": their texts are equal.'
        return Material(Query(name), differing, (notice,) if equal else ())

    def _block(self, patterns: Patterns, index: int, heading: str) -> Block:
        items = (
            Item(
                Content((Stimulus(patterns.text(each, index)),), patterns.drawn(index), heading),
                Hidden((Tag(condition_of(each)),)),
            )
            for each in self.verbalizers
        )
        return Block(shown_once(items))
