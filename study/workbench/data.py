"""The data that is being explored. The worker keeps the latest graphs and documents."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice
from typing import Self

from core.errors import InputError
from core.files import open_binary
from core.graph import Graph
from core.graph.related_pairs import related_pairs
from core.verbalize import Lexicon
from core.xmlsearch import Document
from study.design.sources import DataSettings, Sources
from study.workbench.folder import Folder
from study.workbench.terms import Terms
from study.workbench.uploads import Version, version_of
from study.workbench.worker_process import tell

RESULTS_KEPT = 8
_EXAMPLES, _NAMES_LISTED = 4, 8
_XML_NAME = re.compile(r"\.xml(\.gz|\.bz2)?$", re.IGNORECASE)
_GRAPH_ROOT = re.compile(rb"<([\w.-]+:)?(RDF|graphml)[\s>]")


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


@lru_cache(maxsize=RESULTS_KEPT)
def describe(data: Data) -> Description:
    files = data.settings.files
    if name := next((name for name in files if _is_document(data, name)), None):
        if files[1:]:
            raise InputError(
                f"{name} is an XML document, which is searched by itself. Choose it alone."
            )
        document = document_of(data)
        labels = Counter(document.nodes.labels)
        listed = ", ".join(label for label, _ in labels.most_common(_NAMES_LISTED))
        summary = f"Elements and attributes: {labels.total():,}. The most frequent: {listed}."
        return Description(True, summary, document.notices)
    graph = graph_of(data)
    summary = (
        f"Entities: {graph.entity_count:,}. Arcs: {len(graph.subjects):,}. "
        f"Relations: {len(graph.relations):,}."
    )
    return Description(
        False, summary, graph.notices, tuple(islice(related_pairs(graph), _EXAMPLES))
    )


def _is_document(data: Data, name: str) -> bool:
    """RDF/XML and GraphML are graphs, whatever they are called."""
    if not _XML_NAME.search(name):
        return False
    with open_binary(data.sources().path(name)) as file:
        return not _GRAPH_ROOT.search(file.read(8_000).replace(b"\0", b""))
