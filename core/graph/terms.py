"""Numbers the identifiers in a set of statements, and picks a label for each."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from core.graph import vocabulary
from core.graph.arrays import Mask, Numbers
from core.graph.statements import TEXT, Statements


@dataclass(frozen=True)
class Terms:
    """Statements as numbers. A term is a subject or object; terms are numbered in order."""

    identifiers: pa.Array
    stated_labels: pa.Array
    """Null where no statement gives one."""
    predicate_identifiers: list[str]
    subjects: Numbers
    predicates: Numbers
    objects: Numbers
    described: Numbers
    """The subject of each literal."""
    literal_count: int
    """Of those that are not names."""
    glossary: Mapping[str, str]

    @classmethod
    def of(cls, statements: Statements) -> Self:
        links, values = statements.links, statements.values
        identifiers, numbers = _number([links["subject"], links["object"], values["subject"]])
        subjects, objects, described = np.split(numbers, [len(links), 2 * len(links)])
        predicate_identifiers, predicates = _number([links["predicate"]])
        labels = _best_labels(described, values, len(identifiers))
        if glossary := statements.glossary:
            listed = pa.array(map(glossary.get, identifiers.to_pylist()), TEXT)
            labels = pc.coalesce(labels, listed)
        return cls(
            identifiers,
            labels,
            predicate_identifiers.to_pylist(),
            subjects,
            predicates,
            objects,
            described,
            int(np.sum(values["rank"].to_numpy() == vocabulary.NOT_A_NAME)),
            glossary,
        )

    def __len__(self) -> int:
        return len(self.identifiers)

    def mask(self, *groups: Numbers) -> Mask:
        chosen = np.zeros(len(self), bool)
        for group in groups:
            chosen[group] = True
        return chosen

    def identifiers_of(self, terms: Numbers) -> list[str]:
        return list(self.identifiers.take(terms).to_pylist())

    def among(self, identifiers: list[str]) -> Mask:
        return np.asarray(pc.is_in(self.identifiers, pa.array(identifiers, TEXT)))

    def blank(self) -> Mask:
        return np.asarray(pc.starts_with(self.identifiers, vocabulary.BLANK))

    def names(self, identifiers: list[str]) -> list[str]:
        """Of relations or classes: as listed, else the last part or, if opaque, its label."""
        labelled_as = [
            identifier.replace(vocabulary.WIKIDATA_PROPERTY, vocabulary.WIKIDATA_ENTITY)
            for identifier in identifiers
        ]
        places = pc.index_in(self.identifiers, pa.array(labelled_as, TEXT))
        labels = dict(
            zip(
                (labelled_as[place] for place in places.drop_null().to_pylist()),
                self.stated_labels.filter(places.is_valid()).to_pylist(),
                strict=True,
            )
        )
        return [
            self.glossary.get(key) or (vocabulary.is_opaque(name) and labels.get(key)) or name
            for key, name in zip(labelled_as, map(vocabulary.term_name, identifiers), strict=True)
        ]


def _number(columns: list[pa.ChunkedArray]) -> tuple[pa.Array, Numbers]:
    """The distinct strings in order, and for each cell its place among them."""
    cells = pa.chunked_array([chunk for column in columns for chunk in column.chunks], TEXT)
    if not len(cells):
        return pa.array([], TEXT), np.empty(0, np.int32)
    encoded = cells.dictionary_encode()
    distinct = encoded.chunks[-1].dictionary
    order = pc.sort_indices(distinct).to_numpy()
    place = np.empty(len(order), np.int32)
    place[order] = np.arange(len(order))
    numbers = np.concatenate([place[chunk.indices.to_numpy()] for chunk in encoded.chunks])
    return distinct.take(order), numbers


def _best_labels(described: Numbers, values: pa.Table, term_count: int) -> pa.Array:
    names = (
        values.set_column(0, "subject", pa.array(described))
        .filter(values["text"].is_valid())
        .sort_by([(column, "ascending") for column in ("subject", "rank", "text")])
    )
    named, best_rows = np.unique(names["subject"].to_numpy(), return_index=True)
    row_of = np.full(term_count, -1)
    row_of[named] = best_rows
    return names["text"].combine_chunks().take(pa.array(row_of, mask=row_of < 0))
