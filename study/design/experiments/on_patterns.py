"""What the experiments on association patterns share: mining a query, or leaving it out."""

from abc import abstractmethod
from dataclasses import replace
from random import Random

from pydantic import Field

from core.associations import AssociationSettings, mine
from study.design.experiments.queries import QueryExperiment, Terms
from study.design.methods.patterns import Patterns
from study.design.sources import Sources
from study.model.items import Material


class Entities(Terms):
    diameter: int | None = Field(None, ge=1, le=8)
    min_count: int | None = Field(None, ge=1, title="Least count τ")

    @property
    def label(self) -> str:
        return self.name or self.heading + (f" (diameter {self.diameter})" if self.diameter else "")


class PatternExperiment(QueryExperiment[Entities], AssociationSettings):
    min_patterns: int = Field(10, ge=1, title="Fewest patterns")

    @abstractmethod
    def material_from(
        self, patterns: Patterns, name: str, heading: str, random: Random
    ) -> Material:
        """The items for a query that has enough patterns."""

    def load_data(self, sources: Sources) -> None:
        sources.graph(self.data)

    def material(self, query: Entities, sources: Sources, random: Random) -> Material:
        own_keys = query.model_dump(include={"diameter", "min_count"}, exclude_none=True)
        settings = self.model_copy(update=own_keys)
        graph = sources.graph(self.data)
        mined = mine(graph, query.terms, settings).patterns
        if len(mined) < self.min_patterns:
            return Material.left_out(
                query.label,
                f"it has {len(mined)} patterns, and min_patterns is {self.min_patterns}. "
                "A larger diameter or a smaller min_count gives more",
            )
        patterns = Patterns(mined, graph, settings, sources.lexicon(self.data), sources)
        heading = ", ".join(graph.labels[graph.find_entity(term)] for term in query.terms)
        material = self.material_from(patterns, query.label, heading, random)
        facets = {"diameter": settings.diameter, "entities": len(query.terms)}
        return replace(material, query=replace(material.query, facets=facets))

    def describe_mining(self) -> str:
        listed = () if isinstance(self.queries, str) else self.queries
        diameters = sorted({query.diameter or self.diameter for query in listed} or {self.diameter})
        counts = sorted({query.min_count or self.min_count for query in listed} or {self.min_count})
        return (
            f"Patterns were mined from associations of diameter at most "
            f"{' or '.join(map(str, diameters))}, and kept if they matched at least "
            f"{' or '.join(map(str, counts))}; queries needed {self.min_patterns} patterns."
        )
