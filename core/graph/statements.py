"""What every reader hands on: statements as columns of text, not yet understood."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

import pyarrow as pa

from core.graph.vocabulary import NOT_A_NAME, naming_rank
from core.text import tidy_name

TEXT = pa.large_string()
LINKS = pa.schema(dict.fromkeys(("subject", "predicate", "object"), TEXT))
VALUES = pa.schema({"subject": TEXT, "text": TEXT, "rank": pa.int8()})
BATCH = 100_000


@dataclass(frozen=True)
class Statements:
    links: pa.Table
    """Statements whose object is a thing."""
    values: pa.Table
    """Statements whose object is a literal, each with its `naming_rank`. Only names keep a text."""
    notices: tuple[str, ...] = ()
    glossary: Mapping[str, str] = field(default_factory=dict)
    """Names for the ids of entities, classes and relations. An entry makes no entity."""
    aliases: Mapping[str, str] = field(default_factory=dict)
    """The entity behind each id that other files may use for it."""
    attributes: frozenset[str] = frozenset()
    """Those of its nodes, which the key `names` may choose from."""

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        return cls(
            pa.concat_tables([LINKS.empty_table(), *(part.links for part in parts)]),
            pa.concat_tables([VALUES.empty_table(), *(part.values for part in parts)]),
            tuple(sorted({notice for part in parts for notice in part.notices})),
            {id_: name for part in reversed(parts) for id_, name in part.glossary.items()},
            attributes=frozenset[str]().union(*(part.attributes for part in parts)),
        )

    def __len__(self) -> int:
        return len(self.links) + len(self.values)

    def with_notices(self, *notices: str) -> Self:
        return replace(self, notices=(*self.notices, *notices))


class Collector:
    """Takes statements one at a time, and keeps only the latest as Python objects."""

    def __init__(self, language: str) -> None:
        self._language = language
        self._links: list[Any] = []
        self._values: list[Any] = []
        self._batches: list[Statements] = []

    def link(self, subject: str, predicate: str, object_: str) -> None:
        self._links += subject, predicate, object_
        if len(self._links) > BATCH:
            self._flush()

    def value(self, subject: str, predicate: str, text: str, language: str = "") -> None:
        rank = naming_rank(predicate, language, self._language)
        name = None if rank == NOT_A_NAME else tidy_name(text) or None
        self._values += subject, name, rank
        if len(self._values) > BATCH:
            self._flush()

    def statements(self) -> Statements:
        self._flush()
        return Statements.joined(self._batches)

    def _flush(self) -> None:
        self._batches.append(Statements(_table(self._links, LINKS), _table(self._values, VALUES)))
        self._links, self._values = [], []


def _table(cells: list[Any], schema: pa.Schema) -> pa.Table:
    return pa.table([cells[n :: len(schema)] for n in range(len(schema))], schema=schema)
