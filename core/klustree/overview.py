"""A query's answers in a few captioned groups, for a person who is exploring.

Parallel and mirrored arcs fill the paper's top answers with the same few entities, and its index
tends to run to the highest number of clusters. So answers are merged first, and the cap is lower.
"""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from core.errors import InputError
from core.graph import ROOT, Graph
from core.klustree.keyword_search import KeywordSearch
from core.klustree.methods import cluster_answers
from core.klustree.settings import ClusterSettings
from core.trees import Node, Tree
from core.verbalize import Lexicon
from core.verbalize.names import class_words

MAX_GROUPS = 7
MAX_RELATIONS = 3
"""In a caption."""


class Group(NamedTuple):
    caption: str
    answers: tuple[Tree, ...]
    """Best first."""


def merged(graph: Graph, answers: Sequence[Tree]) -> tuple[Tree, ...]:
    """The best answer over each set of entities, with every arc between its neighbours."""
    best: dict[frozenset[str], Tree] = {}
    for answer in answers:
        best.setdefault(frozenset(answer.node), answer)
    return tuple(_with_all_relations(graph, answer) for answer in best.values())


def _with_all_relations(graph: Graph, answer: Tree) -> Tree:
    entity = graph.identifiers.count_before
    arcs = (arc for s, _, o in answer.edges for arc in graph.arcs_between(entity(s), entity(o)))
    return replace(answer, edges=tuple(sorted({*answer.edges, *map(graph.edge, arcs)})))


def search_and_merge(
    graph: Graph, keywords: Sequence[str], top: int
) -> tuple[tuple[Tree, ...], tuple[Tree, ...]]:
    """The top answers, and the top merged ones, for which the search may have to go on."""
    search = KeywordSearch(graph, keywords, top)
    answers = search.answers()
    kept = merged(graph, answers)
    if len(kept) < len(answers) == top:
        with suppress(InputError):  # If the longer search hits its limit, those in hand serve.
            kept = merged(graph, search.answers(distinct=True))
    return answers, kept


def overview(
    graph: Graph, kept: Sequence[Tree], settings: ClusterSettings, lexicon: Lexicon
) -> tuple[Group, ...]:
    """Groups of merged answers."""
    readable = [lexicon.readable(answer) for answer in kept]
    groups = []
    for members in _grouped(graph, kept, settings):
        own = [readable[index] for index in members]
        others = [answer for index, answer in enumerate(readable) if index not in members]
        groups.append(Group(_caption(graph, own, others), tuple(kept[index] for index in members)))
    return tuple(groups)


def _grouped(graph: Graph, answers: Sequence[Tree], settings: ClusterSettings) -> list[list[int]]:
    """The shortest answers, KlusTree's clusters of the rest, and together those it left alone."""
    lengths = [len(_between(answer)) for answer in answers]
    shortest = [index for index, length in enumerate(lengths) if length == min(lengths)]
    shortest = shortest if 2 * len(shortest) <= len(answers) else []
    rest = [index for index in range(len(answers)) if index not in shortest]
    capped = settings.model_copy(update={"max_clusters": MAX_GROUPS - bool(shortest)})
    clusters = cluster_answers(graph, [answers[index] for index in rest], "lm", capped).clusters
    several = [[rest[member] for member in cluster] for cluster in clusters if cluster[1:]]
    alone = [rest[cluster[0]] for cluster in clusters if not cluster[1:]]
    return sorted(filter(None, [shortest, *several, alone]))


def _caption(graph: Graph, members: Sequence[Tree], others: Sequence[Tree]) -> str:
    """What the keywords matched, what lies between, and by which relations, as far as they tell."""

    def is_telling(trait: str, traits: Callable[[Tree], Collection[str]]) -> bool:
        return 2 * sum(trait in traits(other) for other in others) <= len(others)

    relations = sorted(set.intersection(*map(_relations, members)))
    if between := [node for answer in members for node in _between(answer)]:
        classes = [c for c in between[0].classes if all(c in node.classes for node in between)]
        telling = [c for c in classes if c != graph.classes.names[ROOT] and is_telling(c, _classes)]
        route = _listing(_between, members, others) or _joined(
            [node.label for node in _between(members[0])], "and"
        )
        route = f"via {route} ({class_words(telling[0])})" if telling else f"via {route}"
        relations = [relation for relation in relations if is_telling(relation, _relations)]
    else:
        route = "linked directly" if any(answer.edges for answer in members) else ""
    links = f"relation{'s' * bool(relations[1:])}: {', '.join(relations[:MAX_RELATIONS])}"
    said = [_listing(_matches, members, others), route, links if relations else ""]
    return "; ".join(filter(None, said)) or members[0].nodes[0].label


def _listing(
    part: Callable[[Tree], list[Node]], members: Sequence[Tree], others: Sequence[Tree]
) -> str:
    """As in "Bob, Cy or 3 more", or "Ann, with Bob or 4 more" if every member holds Ann."""
    own, elsewhere = (Counter(n for a in answers for n in part(a)) for answers in (members, others))
    # What every member holds, and most other answers too, goes without saying.
    nodes = [n for n in own if own[n] < len(members) or 3 * elsewhere[n] < 2 * len(others)]
    nodes.sort(key=lambda node: elsewhere[node] - own[node])
    shared = [node.label for node in nodes if own[node] == len(members)]
    varying = [node.label for node in nodes if own[node] < len(members)]
    parts = [_joined(shared, "and"), _joined(varying, "or", shown=1 if shared else 2)]
    return ", with ".join(filter(None, parts))


def _joined(names: Sequence[str], word: str, shown: int = 3) -> str:
    names = [f"“{name}”" if "," in name else name for name in names]
    if len(names) > shown + 1:
        names[shown:] = [f"{len(names) - shown} more"]
    return f" {word} ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def _matches(answer: Tree) -> list[Node]:
    return [node for node in answer.nodes if node.query]


def _between(answer: Tree) -> list[Node]:
    return [node for node in answer.nodes if not node.query]


def _relations(answer: Tree) -> set[str]:
    return {edge.relation for edge in answer.edges}


def _classes(answer: Tree) -> set[str]:
    return {class_ for node in _between(answer) for class_ in node.classes}
