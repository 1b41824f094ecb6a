"""Pattern similarities, selectors and verbalizers, by name."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from core import associations
from core.associations import AssociationSettings, Pattern
from core.graph import Graph
from core.verbalize import VERBALIZERS, Lexicon
from study.design.methods.names import is_own, one_of
from study.design.methods.own import OwnMethod
from study.design.sources import Sources
from study.model.items import Stimulus

SimilarityName = Annotated[str, one_of(["pged", "jaccard"])]
SelectorName = Annotated[str, one_of(associations.SELECTORS)]
VerbalizerName = Annotated[str, one_of(VERBALIZERS)]


@dataclass(frozen=True)
class Patterns:
    """A query's patterns, and what any method makes of them."""

    patterns: Sequence[Pattern]
    graph: Graph
    settings: AssociationSettings
    lexicon: Lexicon
    sources: Sources

    def __len__(self) -> int:
        return len(self.patterns)

    def only(self, indexes: Sequence[int]) -> "Patterns":
        return replace(self, patterns=[self.patterns[index] for index in indexes])

    def similarities(self, name: str, rows: Sequence[int] | None = None) -> NDArray[np.float64]:
        """Of every pair, or of `rows` against all."""
        if name == "pged":
            return associations.pged_similarities(self.graph, self.patterns, self.settings, rows)
        if name == "jaccard":
            return associations.jaccard_similarities(self.patterns, rows)
        own, trees = self._own(name), [pattern.tree for pattern in self.patterns]
        wanted = trees if rows is None else [trees[row] for row in rows]
        return np.array([[own.similarity(a, b) for b in trees] for a in wanted])

    def select(self, selector: str, similarity: str = "pged") -> tuple[int, ...]:
        if is_own(selector):
            trees, counts = zip(*((p.tree, p.count) for p in self.patterns), strict=True)
            return self._own(selector).selection(trees, counts, self.settings.k)
        needs_matrix = similarity != "pged" and selector != "freq"
        matrix = self.similarities(similarity) if needs_matrix else None
        return associations.select(self.graph, self.patterns, selector, self.settings, matrix)

    def text(self, verbalizer: str, index: int) -> str:
        tree = self.patterns[index].tree
        if is_own(verbalizer):
            return self._own(verbalizer).text(tree)
        return VERBALIZERS[verbalizer](tree, self.lexicon)

    def drawn(self, *indexes: int) -> Stimulus:
        return Stimulus.of(*(self.lexicon.readable(self.patterns[i].tree) for i in indexes))

    def _own(self, reference: str) -> OwnMethod:
        return OwnMethod(reference, self.sources.function(reference))
