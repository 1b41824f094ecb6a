"""What a researcher should know before people are shown a graph's names."""

from dataclasses import replace

import numpy as np
import pyarrow.compute as pc

from core.graph.arrays import Numbers
from core.graph.graph import Graph
from core.graph.vocabulary import BLANK, CODE_PATTERN, IRI_PATTERN
from core.spelling import spelled_alike, spelling_notices


def with_doubts(graph: Graph) -> Graph:
    notices = [
        *spelling_notices("Relations", spelled_alike(graph.relations)),
        *spelling_notices("Classes", spelled_alike(graph.classes.names)),
        *spelling_notices("Entities", spelled_alike(_typed_alike(graph))),
    ]
    if len(nameless := unnamed(graph)):
        notices.append(
            f"Entities with no name, shown by their id: {len(nameless):,} of "
            f'{graph.entity_count:,}, such as "{graph.labels[nameless[0]]}". '
            "Add a file of ids and names."
        )
    return replace(graph, notices=(*graph.notices, *notices))


def unnamed(graph: Graph) -> Numbers:
    """The entities that show a code. Where most ids are words, "1984" is a name like the rest."""
    ids, labels = graph.identifiers.to_arrow(), graph.labels.to_arrow()
    if pc.any(pc.match_substring(ids, "://")).as_py():
        ids = pc.replace_substring_regex(ids, f"{IRI_PATTERN}.*[/#]", "")
    is_code = pc.and_not(pc.match_substring_regex(ids, CODE_PATTERN), pc.starts_with(ids, BLANK))
    if 2 * is_code.true_count <= len(ids):
        return np.empty(0, np.int32)
    shows_id = pc.equal(*(pc.replace_substring(each, "_", " ") for each in (ids, labels)))
    return np.flatnonzero(pc.and_(is_code, shows_id)).astype(np.int32)


def _typed_alike(graph: Graph) -> list[str]:
    """Among the ids that are names. Codes and IRIs are not typed by hand."""
    ids = graph.identifiers.to_arrow()
    lowered = ids if pc.all(pc.string_is_ascii(ids)).as_py() else pc.utf8_normalize(ids, "NFKC")
    lowered = pc.utf8_rtrim(pc.utf8_lower(lowered), ".")
    for joint in (" ", "_", "-", "\u200b"):
        lowered = pc.replace_substring(lowered, joint, "")
    groups = lowered.dictionary_encode().indices.to_numpy()
    alike = ids.filter(np.bincount(groups, minlength=1)[groups] > 1)
    typed = pc.invert(pc.match_substring_regex(alike, f"{CODE_PATTERN}|{IRI_PATTERN}"))
    return list(alike.filter(typed).to_pylist())
