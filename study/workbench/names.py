"""The names in what has been typed, and those that go on from it."""

import math
from collections import Counter
from functools import cache, lru_cache
from itertools import islice

import numpy as np

from core.errors import InputError
from core.graph import Graph
from core.graph.arrays import Numbers
from core.text import words
from core.xmlsearch import Document
from study.workbench.data import RESULTS_KEPT, Data, describe, document_of, graph_of
from study.workbench.terms import Terms, join_terms, split_terms

SUGGESTED = 6
_MOST_WORDS, _LONGEST_TEXT, _NODES_TRIED = 20, 40, 5_000
_WORDS_OF_A_NAME = 3
_JOINERS = {"and", "&", "+"}
_AFTER_EVERY_LETTER = "\U0010ffff"


@lru_cache(maxsize=RESULTS_KEPT)
def understood(data: Data, terms: Terms) -> Terms:
    """A term that matches nothing may be several without commas, unless it is one name misspelt."""

    def names(term: str) -> Terms:
        several = _names_in(data, term.split())
        is_doubtful = not several or (len(several) == 2 and len(words(term)) <= _WORDS_OF_A_NAME)
        if is_doubtful and suggest_names(data, term, False):
            return (term,)
        return several or _names_in(data, term.split(), forgiving=True) or (term,)

    return tuple(name for term in terms for name in names(term))


def _names_in(data: Data, typed: list[str], forgiving: bool = False) -> Terms | None:
    """The fewest runs of these words that each match something, the earlier ones longest.

    If `forgiving`, a run need not match, so that the one at fault can be named and corrected.
    """

    @cache
    def cost(name: str) -> float:
        if _matches(data, name):
            return 1
        if not forgiving:
            return math.inf
        count = len(name.split())
        is_misspelt = count <= _WORDS_OF_A_NAME and suggest_names(data, name, False)
        return 1.5 if is_misspelt else 1 + 2 * count

    @cache
    def names_from(start: int) -> Terms | None:
        if start == len(typed):
            return ()
        ways = [names_from(start + 1)] if typed[start].casefold() in _JOINERS and start else []
        for end in range(len(typed), start, -1):
            name = " ".join(typed[start:end])
            if cost(name) < math.inf and (rest := names_from(end)) is not None:
                ways.append((name, *rest))
        found = (way for way in ways if way is not None)
        return min(found, key=lambda way: sum(map(cost, way)), default=None)

    return names_from(0) if len(typed) <= _MOST_WORDS else None


def _matches(data: Data, name: str) -> bool:
    if not words(name):
        return False
    if describe(data).is_document:
        # "Belgium Brussels" is two names, though id="cty-Belgium-Brussels" holds them in a row.
        document = document_of(data)
        return any(
            len(name.split()) == 1 or not document.matches_inside_identifier(name, node)
            for node in document.matching(name)
        )
    graph = graph_of(data)
    is_identifier = graph.identifiers.find_sorted(name) is not None
    return is_identifier or bool(len(graph.name_index.holding(words(name))))


def completions(data: Data, line: str, one_entity: bool) -> dict[str, str]:
    """Names for the end of a line, each with the line that it would make."""
    *earlier, last = split_terms(line) or [""]
    typed = last.split()[:_MOST_WORDS]
    for start in range(len(typed)):
        before, begun = _names_in(data, typed[:start]), " ".join(typed[start:])
        if before is not None and (names := suggest_names(data, begun, one_entity)):
            return {name: f"{join_terms([*earlier, *before, name])}, " for name in names}
    return {}


def corrections(data: Data, terms: Terms, one_entity: bool) -> dict[str, str]:
    """Names for the first term that a search would refuse, each with the line it would make."""
    terms = understood(data, terms)
    for at, term in enumerate(terms):
        if not _is_usable(data, term, one_entity):
            names = suggest_names(data, term, one_entity)
            return {name: join_terms([*terms[:at], name, *terms[at + 1 :]]) for name in names}
    return {}


def _is_usable(data: Data, term: str, one_entity: bool) -> bool:
    if describe(data).is_document:
        return bool(words(term) and document_of(data).matching(term))
    graph = graph_of(data)
    try:
        (graph.find_entity if one_entity else graph.match_keyword)(term)
    except InputError:
        return False
    return True


def suggest_names(data: Data, typed: str, one_entity: bool) -> Terms:
    """With `one_entity`, a name that several entities share gives way to their identifiers."""
    phrase = words(typed)[:_MOST_WORDS]
    if not phrase:
        return ()
    if describe(data).is_document:
        return _in_document(document_of(data), phrase)
    graph = graph_of(data)
    found = _going_on_from(graph, phrase)
    found = found if len(found) else graph.name_index.nearly_holding(phrase)
    for at in range(1, len(phrase)):
        if not len(found):  # "di Caprio" for DiCaprio
            joined = phrase[at - 1] + phrase[at]
            found = graph.name_index.holding((*phrase[: at - 1], joined, *phrase[at + 1 :]))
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
    counts = Counter(t for t in islice(short, _NODES_TRIED) if t not in document.identifiers)
    at = {text: f" {' '.join(words(text))}".find(f" {wanted}") for text in counts}
    texts = sorted((t for t in counts if at[t] >= 0), key=lambda t: (at[t] > 0, -counts[t]))
    return tuple(dict.fromkeys([*labels, *texts]))[:SUGGESTED]
