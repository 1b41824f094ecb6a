"""How some entities are connected: DIV's patterns and FREQ's, each with both of its texts."""

from dataclasses import dataclass
from functools import lru_cache

from core.associations import AssociationSettings, Mined, mine, select
from core.trees import Tree
from core.verbalize import VERBALIZERS
from study.workbench.data import RESULTS_KEPT, Data, graph_of
from study.workbench.terms import Terms
from study.workbench.worker_process import tell


@dataclass(frozen=True)
class Told:
    number: int
    """Its rank by count, from 1."""
    count: int
    tree: Tree
    texts: dict[str, str]
    """By verbalizer."""


@dataclass(frozen=True)
class Summaries:
    associations: int
    patterns: int
    by_selector: dict[str, tuple[Told, ...]]


@lru_cache(maxsize=RESULTS_KEPT)
def summaries(data: Data, entities: Terms, settings: AssociationSettings) -> Summaries:
    graph, lexicon = graph_of(data), data.lexicon()
    # Keys that only selection reads are left out, so that changing one does not mine again.
    mining = AssociationSettings(**settings.model_dump(exclude={"k", "similar_at", "wpath_base"}))
    mined = _mined(data, entities, mining)
    tell("Choosing patterns and putting them in words")

    def told(index: int) -> Told:
        pattern = mined.patterns[index]
        texts = {name: verbalize(pattern.tree, lexicon) for name, verbalize in VERBALIZERS.items()}
        return Told(index + 1, pattern.count, lexicon.readable(pattern.tree), texts)

    chosen = {
        selector: tuple(map(told, select(graph, mined.patterns, selector, settings)))
        for selector in ("div", "freq")
    }
    return Summaries(mined.associations, len(mined.patterns), chosen)


@lru_cache(maxsize=2)
def _mined(data: Data, entities: Terms, settings: AssociationSettings) -> Mined:
    tell("Finding patterns")
    return mine(graph_of(data), entities, settings)
