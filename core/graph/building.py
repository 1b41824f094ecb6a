"""From statements to a graph, counting all that is skipped on the way."""

from collections import Counter

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from core.graph import vocabulary
from core.graph.arcs import Arcs
from core.graph.arrays import Mask, Numbers, Strings
from core.graph.classes import classify
from core.graph.graph import Graph
from core.graph.name_index import NameIndex
from core.graph.options import ReadOptions
from core.graph.schema import Typing, schema_terms
from core.graph.statements import TEXT, Statements
from core.graph.terms import Terms
from core.graph.vocabulary import Role

MAX_LABEL_LENGTH = 1_000


def build_graph(statements: Statements, options: ReadOptions, classes_apart: bool = False) -> Graph:
    terms, notices = Terms.of(statements), statements.notices
    tally = Counter({"Literal values, which make no arcs": terms.literal_count})
    del statements  # By far the largest thing in memory.

    roles = np.array([vocabulary.role_of(p) for p in terms.predicate_identifiers], np.int32)
    roles = roles[terms.predicates]
    typing = Typing.of(terms, roles)
    schema = schema_terms(terms, roles, classes_apart)
    left_out = terms.mask(typing.members(options.leave_out_entities_of)) & ~schema
    tally["Entities left out by leave_out_entities_of"] = int(left_out.sum())
    typing = typing.without(options.leave_out_classes)

    arcs = _arcs(terms, roles, schema, left_out, options, tally)
    is_entity = terms.mask(arcs.subjects, arcs.objects, terms.subjects, terms.described)
    is_entity &= ~schema & ~left_out
    entity_of, entity_count = np.cumsum(is_entity, dtype=np.int32) - 1, int(is_entity.sum())
    stated = len(arcs)
    arcs = arcs.renumbered(entity_of).in_order()
    tally["Repeated arcs, counted once"] = stated - len(arcs)

    if not len(arcs):
        notices = (*notices, "The graph has no arcs, so no query will find anything joined.")

    typed = is_entity[typing.terms]
    classes, class_sets, class_set_of = classify(
        typing.names,
        typing.parents,
        entity_of[typing.terms[typed]],
        typing.classes[typed],
        entity_count,
    )
    class_labels = pa.array([classes.names[each[0]] for each in class_sets], TEXT)
    labels = _labels(terms, is_entity, class_labels.take(class_set_of), tally)
    offsets, neighbours, incident_arcs = arcs.by_entity(entity_count)
    return Graph(
        identifiers=Strings.from_arrow(terms.identifiers.filter(is_entity)),
        labels=labels,
        relations=tuple(arcs.relations),
        subjects=arcs.subjects,
        predicates=arcs.predicates,
        objects=arcs.objects,
        in_degrees=np.bincount(arcs.objects, minlength=entity_count).astype(np.int32),
        offsets=offsets,
        neighbours=neighbours,
        incident_arcs=incident_arcs,
        classes=classes,
        class_sets=class_sets,
        class_set_of=class_set_of,
        name_index=NameIndex.of(labels),
        notices=(*notices, *(f"{what}: {count:,}." for what, count in tally.items() if count)),
    )


def _arcs(
    terms: Terms,
    roles: Numbers,
    schema: Mask,
    left_out: Mask,
    options: ReadOptions,
    tally: Counter[str],
) -> Arcs:
    subjects, objects = terms.subjects, terms.objects
    arcs = Arcs(terms.names(terms.predicate_identifiers), subjects, terms.predicates, objects)
    reasons = {
        "RDFS and OWL statements, which make no arcs": roles >= Role.SCHEMA,
        "Arcs skipped because an end is a class or property": schema[subjects] | schema[objects],
        "Arcs left out by leave_out_relations": arcs.with_relation(
            options.leave_out_relations, "leave_out_relations"
        ),
        "Arcs left out with their entities": left_out[subjects] | left_out[objects],
        "Arcs skipped because they lead from an entity to itself": subjects == objects,
    }
    kept = ~np.isin(roles, (Role.TYPE, Role.SUBCLASS))
    for reason, applies in reasons.items():
        tally[reason] = int((kept & applies).sum())
        kept &= ~applies
    return arcs.where(kept).with_inverses_merged(options.inverses)


def _labels(terms: Terms, is_entity: Mask, class_labels: pa.Array, tally: Counter[str]) -> Strings:
    identifiers = terms.identifiers.filter(is_entity)
    labels = terms.stated_labels.filter(is_entity)
    labels = pc.coalesce(labels, pc.if_else(terms.blank()[is_entity], class_labels, None))
    # Most names in a table are their own label, and need no trip through Python.
    derived = pc.and_(labels.is_null(), pc.match_substring_regex(identifiers, "[_:]"))
    defaults = map(vocabulary.default_label, Strings.from_arrow(identifiers.filter(derived)))
    labels = pc.replace_with_mask(labels, derived, pa.array(defaults, TEXT))
    labels = pc.coalesce(labels, identifiers)

    too_long = pc.greater(pc.utf8_length(labels), MAX_LABEL_LENGTH)
    tally[f"Labels cut to {MAX_LABEL_LENGTH:,} characters"] = too_long.true_count
    if too_long.true_count:
        cut = pc.utf8_replace_slice(labels, MAX_LABEL_LENGTH - 1, 2**31 - 1, "…")
        labels = pc.if_else(too_long, cut, labels)
    return Strings.from_arrow(labels)
