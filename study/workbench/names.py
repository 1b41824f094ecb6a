"""Names that go on from what has been typed so far."""

from collections import Counter
from itertools import islice

import numpy as np

from core.errors import InputError
from core.graph import Graph
from core.graph.arrays import Numbers
from core.words import words
from core.xmlsearch import Document
from study.workbench.data import Data, describe, document_of, graph_of

SUGGESTED = 6
_MOST_WORDS, _LONGEST_TEXT, _NODES_TRIED = 20, 40, 5_000
_AFTER_EVERY_LETTER = "\U0010ffff"


def suggest_names(data: Data, typed: str, one_entity: bool) -> tuple[str, ...]:
    """With `one_entity`, a name that several entities share gives way to their identifiers."""
    phrase = words(typed)[:_MOST_WORDS]
    if not phrase:
        return ()
    if describe(data).is_document:
        return _in_document(document_of(data), phrase)
    graph = graph_of(data)
    found = _going_on_from(graph, phrase)
    found = found if len(found) else graph.name_index.nearly_holding(phrase)
    best = found[np.argsort(-graph.degrees[found], kind="stable")[: 4 * SUGGESTED]].tolist()
    names = (_name_of(graph, entity) if one_entity else graph.labels[entity] for entity in best)
    return tuple(dict.fromkeys(names))[:SUGGESTED]


def _going_on_from(graph: Graph, phrase: tuple[str, ...]) -> Numbers:
    """The entities whose label holds these words in a row, the last of them perhaps unfinished."""
    index, (*whole, begun) = graph.name_index, phrase
    first, last = map(index.vocabulary.count_before, (begun, begun + _AFTER_EVERY_LETTER))
    places = index.positions[index.word_offsets[first] : index.word_offsets[last]]
    places = places[places >= len(whole)]
    for back, word in enumerate(reversed(whole), 1):
        places = places[index.text[places - back] == index.vocabulary.find_sorted(word)]
    return np.unique(np.searchsorted(index.label_offsets, places, "right") - 1).astype(np.int32)


def _name_of(graph: Graph, entity: int) -> str:
    try:
        is_plain = graph.find_entity(graph.labels[entity]) == entity
    except InputError:
        is_plain = False
    return graph.labels[entity] if is_plain else graph.identifiers[entity]


def _in_document(document: Document, phrase: tuple[str, ...]) -> tuple[str, ...]:
    """Element names, then short texts; those that begin with the phrase first."""
    wanted, nodes = " ".join(phrase), document.nodes
    labels = [
        nodes.labels[holders[0]]
        for label, holders in document.by_label.items()
        if " ".join(label).startswith(wanted)
    ]
    begun = (found for word, found in document.by_word.items() if word.startswith(phrase[-1]))
    holders = document.by_word.get(phrase[0], []) if phrase[1:] else (n for ns in begun for n in ns)
    short = (text for node in holders if len(text := nodes.texts[node]) <= _LONGEST_TEXT)
    counts = Counter(islice(short, _NODES_TRIED))
    at = {text: f" {' '.join(words(text))}".find(f" {wanted}") for text in counts}
    texts = sorted((t for t in counts if at[t] >= 0), key=lambda t: (at[t] > 0, -counts[t]))
    return tuple(dict.fromkeys([*labels, *texts]))[:SUGGESTED]
