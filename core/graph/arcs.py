"""Arcs: naming their relations, putting them in order and indexing them by entity."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

import numpy as np

from core.errors import InputError
from core.graph.arrays import Mask, Numbers, Offsets, offsets_of_groups
from core.graph.schema import known_name


@dataclass(frozen=True)
class Arcs:
    relations: list[str]
    """A name per predicate number. Names may repeat until `in_order`."""
    subjects: Numbers
    predicates: Numbers
    objects: Numbers

    def __len__(self) -> int:
        return len(self.subjects)

    def where(self, kept: Mask) -> Self:
        return type(self)(
            self.relations, self.subjects[kept], self.predicates[kept], self.objects[kept]
        )

    def renumbered(self, number_of: Numbers) -> Self:
        return type(self)(
            self.relations, number_of[self.subjects], self.predicates, number_of[self.objects]
        )

    def with_relation(self, names: Iterable[str], key: str) -> Mask:
        known = sorted(set(self.relations))
        chosen = {known_name(name, known, "relation", key) for name in names}
        return np.array([name in chosen for name in self.relations], bool)[self.predicates]

    def with_inverses_merged(self, pairs: tuple[tuple[str, str], ...]) -> Self:
        if not pairs:
            return self
        known = sorted(set(self.relations))
        named = [[known_name(n, known, "relation", "inverses") for n in pair] for pair in pairs]
        becomes = {turned: kept for kept, turned in named}
        if len(becomes) < len(pairs) or becomes.keys() & becomes.values():
            raise InputError(
                "inverses: a relation that comes second in one pair cannot be named again. "
                "Write each pair as [the relation to keep, its inverse]."
            )
        turned = self.with_relation(becomes, "inverses")
        return type(self)(
            [becomes.get(name, name) for name in self.relations],
            np.where(turned, self.objects, self.subjects),
            self.predicates,
            np.where(turned, self.subjects, self.objects),
        )

    def in_order(self) -> Self:
        """Each arc once, sorted, with the relations in use numbered by name."""
        names = sorted({self.relations[p] for p in np.flatnonzero(np.bincount(self.predicates))})
        number = {name: n for n, name in enumerate(names)}
        predicates = np.array([number.get(n, -1) for n in self.relations], np.int32)[
            self.predicates
        ]
        order = np.lexsort((self.objects, self.subjects.astype(np.int64) * len(names) + predicates))
        columns = self.subjects[order], predicates[order], self.objects[order]
        first = np.ones(len(order), bool)
        first[1:] = np.any([column[1:] != column[:-1] for column in columns], axis=0)
        return type(self)(names, *columns).where(first)

    def by_entity(self, entity_count: int) -> tuple[Offsets, Numbers, Numbers]:
        """The graph's `offsets`, `neighbours` and `incident_arcs`."""
        near = np.column_stack((self.subjects, self.objects)).ravel()
        far = np.column_stack((self.objects, self.subjects)).ravel()
        order = np.argsort(near.astype(np.int64) * entity_count + far, kind="stable")
        return offsets_of_groups(near, entity_count), far[order], (order // 2).astype(np.int32)
