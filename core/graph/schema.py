"""Separates the schema from the data: which terms are classes and properties, and what is what."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from core.errors import InputError, suggest
from core.graph import vocabulary
from core.graph.arrays import Mask, Numbers
from core.graph.classes import ROOT, ROOT_NAME, Parents, rooted_parents, steps_up
from core.graph.terms import Terms
from core.graph.vocabulary import Role


def schema_terms(terms: Terms, roles: Numbers, classes_apart: bool = False) -> Mask:
    """The terms that are not entities. Unless kept apart, a class with arcs is an entity too."""
    subjects, objects = terms.subjects, terms.objects
    typed, below, defining = (roles == role for role in (Role.TYPE, Role.SUBCLASS, Role.SCHEMA))
    types = np.unique(objects[typed])
    of_schema = types[[vocabulary.is_schema_class(i) for i in terms.identifiers_of(types)]]
    declared = terms.mask(
        subjects[typed & terms.mask(of_schema)[objects]],
        subjects[defining | (roles == Role.MENTION)],
        objects[defining | ((roles == Role.MENTION) & classes_apart)],
    )
    classes = terms.mask(types, subjects[below], objects[below])
    # In a table, a word may well name both a relation and an entity. An IRI cannot.
    properties = terms.among([p for p in terms.predicate_identifiers if vocabulary.is_iri(p)])
    schema = classes | declared | properties

    # The blank nodes that hang from the schema spell out its lists and restrictions.
    to_blank = terms.blank()[objects]
    holders, held = subjects[to_blank], objects[to_blank]
    while len(reached := held[schema[holders] & ~schema[held]]):
        schema[reached] = True
    if classes_apart:
        return schema

    # What an ontology says about its own classes makes no entities of them.
    may_be_both = classes & ~properties & ~terms.blank()
    may_be_subject = (~schema & ~terms.blank()) | (may_be_both & ~declared)
    arcs = (roles == Role.ARC) & may_be_subject[subjects] & (~schema | may_be_both)[objects]
    return schema & ~terms.mask(subjects[arcs], objects[arcs])


@dataclass(frozen=True)
class Typing:
    """The classes, and the statements "terms[i] is a classes[i]"."""

    names: tuple[str, ...]
    parents: Parents
    terms: Numbers
    classes: Numbers

    @classmethod
    def of(cls, terms: Terms, roles: Numbers) -> Self:
        """Classes of one name are one class."""
        typed, subclass = roles == Role.TYPE, roles == Role.SUBCLASS
        children, parents = terms.subjects[subclass], terms.objects[subclass]
        used = terms.mask(terms.objects[typed], children, parents) & ~terms.blank()
        class_terms = np.flatnonzero(used).astype(np.int32)
        identifiers = terms.identifiers_of(class_terms)
        term_names = [
            ROOT_NAME if vocabulary.is_schema_class(i) or vocabulary.says_nothing(i) else name
            for i, name in zip(identifiers, terms.names(identifiers), strict=True)
        ]
        names = (ROOT_NAME, *sorted(set(term_names) - {ROOT_NAME}))
        number = {name: n for n, name in enumerate(names)}
        class_of = np.full(len(terms), ROOT, np.int32)
        class_of[class_terms] = [number[name] for name in term_names]
        pairs = zip(class_of[children].tolist(), class_of[parents].tolist(), strict=True)
        return cls(
            names,
            rooted_parents(len(names), pairs),
            terms.subjects[typed],
            class_of[terms.objects[typed]],
        )

    def members(self, class_names: tuple[str, ...]) -> Numbers:
        """The terms that have any of these classes."""
        chosen = self._numbers(class_names, "leave_out_entities_of")
        below = [
            bool(chosen & steps_up(self.parents, class_).keys())
            for class_ in range(len(self.names))
        ]
        return np.compress(np.array(below)[self.classes], self.terms)

    def without(self, class_names: tuple[str, ...]) -> Self:
        """What lay below a forgotten class now lies below that class's parents."""
        gone = self._numbers(class_names, "leave_out_classes")
        if not gone:
            return self
        kept = [class_ for class_ in range(len(self.names)) if class_ not in gone]
        number = {old: new for new, old in enumerate(kept)}
        through_gone = [up if c in gone else () for c, up in enumerate(self.parents)]
        heirs = [
            [number[above] for above in steps_up(through_gone, class_) if above not in gone]
            for class_ in range(len(self.names))
        ]
        pairs = [(number[c], heir) for c in kept for up in self.parents[c] for heir in heirs[up]]
        stated = self.classes.tolist()
        return type(self)(
            tuple(self.names[class_] for class_ in kept),
            rooted_parents(len(kept), pairs),
            np.repeat(self.terms, np.array([len(heirs[class_]) for class_ in stated], int)),
            np.fromiter((heir for class_ in stated for heir in heirs[class_]), np.int32),
        )

    def _numbers(self, class_names: tuple[str, ...], key: str) -> set[int]:
        known = self.names[1:]
        return {self.names.index(known_name(name, known, "class", key)) for name in class_names}


def known_name(given: str, known: Sequence[str], kind: str, key: str) -> str:
    """The relation or class that an option names, in full or by its last part."""
    for name in (given, vocabulary.term_name(given)):
        if name in known:
            return name
    advice = suggest(given, known) if known else "Remove it."
    raise InputError(f'{key}: the graph has no {kind} "{given}". {advice}')
