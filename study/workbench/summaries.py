"""How some entities are connected: the closest links, DIV's patterns and FREQ's, all in words."""

from dataclasses import dataclass
from functools import lru_cache

from core.associations import AssociationSettings, explore
from core.graph.meanings import meaning_of_name
from core.trees import Tree
from core.verbalize import VERBALIZERS
from study.workbench.data import RESULTS_KEPT, Data, graph_of
from study.workbench.terms import Terms
from study.workbench.worker_process import tell


@dataclass(frozen=True)
class Told:
    tree: Tree
    texts: dict[str, str]
    """By verbalizer."""
    count: int = 1


@dataclass(frozen=True)
class Summaries:
    settings: AssociationSettings
    """As they were used."""
    meanings: tuple[str, ...]
    notices: tuple[str, ...]
    associations: int
    patterns: int
    lists: dict[str, tuple[Told, ...]]
    """Under "closest", "div" and "freq"."""


@lru_cache(maxsize=RESULTS_KEPT)
def summaries(data: Data, entities: Terms, settings: AssociationSettings) -> Summaries:
    graph, lexicon = graph_of(data), data.lexicon()
    found = explore(graph, entities, settings, tell).for_reading(lexicon)
    patterns = found.mined.patterns

    def told(tree: Tree, count: int = 1) -> Told:
        texts = {name: verbalize(tree, lexicon) for name, verbalize in VERBALIZERS.items()}
        return Told(lexicon.readable(tree), texts, count)

    lists = {"closest": tuple(map(told, found.closest))}
    for selector, chosen in found.summaries.items():
        lists[selector] = tuple(told(patterns[at].tree, patterns[at].count) for at in chosen)
    meanings = tuple(meaning_of_name(graph, name) for name in entities)
    return Summaries(
        found.settings, meanings, found.notices, found.mined.associations, len(patterns), lists
    )
