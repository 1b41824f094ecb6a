"""A knowledge graph in integer arrays."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.errors import InputError
from core.graph.arrays import Numbers, Offsets, Strings
from core.graph.classes import ClassHierarchy
from core.graph.name_index import NameIndex
from core.text import words
from core.trees import Edge, Node

CANDIDATES_SHOWN = 8


@dataclass(frozen=True, eq=False)
class Graph:
    """Entities are numbered in the order of their identifiers, relations in that of their names.

    The arrays may be mapped from the cache, so treat them as read-only.
    """

    identifiers: Strings
    labels: Strings
    relations: tuple[str, ...]

    # One entry per arc, sorted by subject, predicate and object.
    subjects: Numbers
    predicates: Numbers
    objects: Numbers
    in_degrees: Numbers

    # The arcs at e, in either direction, are the slice offsets[e]:offsets[e + 1] of the next two,
    # sorted by neighbour, then arc.
    offsets: Offsets
    neighbours: Numbers
    incident_arcs: Numbers

    classes: ClassHierarchy
    class_sets: tuple[tuple[int, ...], ...]
    """The distinct values of `classes_of`."""
    class_set_of: Numbers

    name_index: NameIndex
    notices: tuple[str, ...]
    """What reading skipped, and why."""

    @property
    def entity_count(self) -> int:
        return len(self.identifiers)

    @cached_property
    def degrees(self) -> Offsets:
        """How many arcs meet at each entity."""
        return np.diff(self.offsets)

    def classes_of(self, entity: int) -> tuple[int, ...]:
        """Its stated classes and their ancestors, most specific first; else the root alone."""
        return self.class_sets[int(self.class_set_of[entity])]

    def node(self, entity: int, query: bool = False) -> Node:
        classes = tuple(self.classes.names[c] for c in self.classes_of(entity))
        return Node(self.identifiers[entity], self.labels[entity], query=query, classes=classes)

    def edge(self, arc: int) -> Edge:
        name, relation = self.identifiers, self.relations[self.predicates[arc]]
        return Edge(name[self.subjects[arc]], relation, name[self.objects[arc]])

    def neighbours_of(self, entity: int) -> Numbers:
        """In order, and once for each arc."""
        return self.neighbours[self.offsets[entity] : self.offsets[entity + 1]]

    def arcs_between(self, a: int, b: int) -> list[int]:
        """In either direction."""
        first, last = self.offsets[a] + np.searchsorted(self.neighbours_of(a), (b, b + 1))
        return list(map(int, self.incident_arcs[first:last]))

    def match_keyword(self, keyword: str) -> Numbers:
        """The entities, in order, whose label holds the keyword's words in a row."""
        phrase = words(keyword)
        if not phrase:
            raise InputError(f'The keyword "{keyword}" has no letters or digits. Give a word.')
        matches = self.name_index.holding(phrase)
        if not len(matches):
            raise InputError(f'Nothing in the graph matches "{keyword}". {self._advice(keyword)}')
        return matches

    def find_entity(self, name: str) -> int:
        """The one entity meant: an exact identifier or label first, else a unique match."""
        name = name.strip()
        if (entity := self.identifiers.find_sorted(name)) is not None:
            return entity
        same_words = self.name_index.consisting_of(words(name)).tolist()
        exact = [entity for entity in same_words if self.labels[entity] == name]
        candidates = np.array(exact or same_words or self.match_keyword(name))
        if len(candidates) > 1:
            raise InputError(
                f'"{name}" could be any of {len(candidates):,} entities: '
                f"{self._listing(candidates)}. Give one of them in full."
            )
        return int(candidates[0])

    def _advice(self, keyword: str) -> str:
        if (entity := self.identifiers.find_sorted(keyword)) is not None:
            return f'It is an identifier, so give its name: "{self.labels[entity]}".'
        near = self.name_index.nearly_holding(words(keyword))
        return f"Did you mean {self._listing(near)}?" if len(near) else "Check its spelling."

    def _listing(self, entities: Numbers) -> str:
        """The best-connected few, by label or, where that would not tell them apart, identifier."""
        shown = entities[
            np.argsort(-self.degrees[entities], kind="stable")[:CANDIDATES_SHOWN]
        ].tolist()
        labels = [self.labels[entity] for entity in shown]
        names = [
            f'"{label if labels.count(label) == 1 else self.identifiers[entity]}"'
            for entity, label in zip(shown, labels, strict=True)
        ]
        others = len(entities) - len(shown)
        return ", ".join(names) + (f" or {others:,} more" if others else "")
