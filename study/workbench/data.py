"""The data that is being explored. The worker keeps the latest graphs and documents."""

from collections import Counter
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice
from typing import Self

from core.errors import InputError
from core.graph import Graph
from core.graph.related_pairs import related_pairs
from core.verbalize import Lexicon
from core.xmlsearch import Document, is_document
from core.xmlsearch.examples import example_queries
from study.design.sources import DataSettings, Sources
from study.workbench.folder import Folder
from study.workbench.terms import Terms
from study.workbench.uploads import Version, version_of
from study.workbench.worker_process import tell

RESULTS_KEPT = 8
_EXAMPLES, _NAMES_LISTED = 4, 8


@dataclass(frozen=True)
class Data:
    folder: Folder
    table: str
    """Its [data.NAME] table as JSON, which can be hashed."""
    version: Version

    @classmethod
    def of(cls, folder: Folder, settings: DataSettings) -> Self:
        return cls(folder, settings.model_dump_json(), version_of(folder))

    @property
    def settings(self) -> DataSettings:
        return DataSettings.model_validate_json(self.table)

    def sources(self) -> Sources:
        return Sources(self.folder.uploads, {"data": self.settings}, trusted=False)

    def lexicon(self) -> Lexicon:
        return self.sources().lexicon(None)


@dataclass(frozen=True)
class Description:
    is_document: bool
    summary: str
    notices: tuple[str, ...]
    examples: tuple[Terms, ...] = ()
    """Queries worth trying."""


def graph_of(data: Data) -> Graph:
    """Correcting a phrase does not have it read again."""
    unworded = data.settings.model_copy(update={"phrases": {}})
    return _graph(replace(data, table=unworded.model_dump_json()))


@lru_cache(maxsize=3)
def _graph(data: Data) -> Graph:
    tell("Reading the graph")
    return data.sources().graph(None)


@lru_cache(maxsize=2)
def document_of(data: Data) -> Document:
    tell("Reading the document")
    return data.sources().document(None)


def names_in(data: Data) -> tuple[list[str], list[str]]:
    """A graph's relations, and its classes."""
    graph = graph_of(data)
    return sorted(graph.relations), list(graph.classes.names[1:])


@lru_cache(maxsize=RESULTS_KEPT)
def describe(data: Data) -> Description:
    files = data.settings.files
    if name := next((name for name in files if is_document(data.sources().path(name))), None):
        if files[1:]:
            raise InputError(
                f"{name} is an XML document, which is searched by itself. Choose it alone."
            )
        document = document_of(data)
        labels = Counter(document.nodes.labels)
        listed = ", ".join(label for label, _ in labels.most_common(_NAMES_LISTED))
        summary = f"Elements and attributes: {labels.total():,}. The most frequent: {listed}."
        return Description(
            True, summary, document.notices, tuple(islice(example_queries(document), _EXAMPLES))
        )
    graph = graph_of(data)
    summary = (
        f"Entities: {graph.entity_count:,}. Arcs: {len(graph.subjects):,}. "
        f"Relations: {len(graph.relations):,}."
    )
    return Description(
        False, summary, graph.notices, tuple(islice(related_pairs(graph), _EXAMPLES))
    )
