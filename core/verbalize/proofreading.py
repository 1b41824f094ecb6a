"""Each of a graph's relations in a sentence both ways, for a researcher to check."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from core.graph import Graph
from core.graph.doubts import unnamed
from core.trees import Edge, Tree
from core.verbalize.lexicon import Lexicon
from core.verbalize.planners import paver

_FAME_OF_UNNAMED = 1e-9


@dataclass(frozen=True)
class RelationSentences:
    relation: str
    sentences: tuple[str, str]
    """One of its arcs, told from the subject and from the object."""
    phrases: tuple[str, str]
    """What `phrases` in a study file would say to get them."""
    doubt: str
    """Why the rules may have it wrong. There is none about a study's own phrases."""


def relation_sentences(graph: Graph, lexicon: Lexicon) -> list[RelationSentences]:
    """The doubtful first, and otherwise the most frequent."""
    trees = _examples(graph)
    wordings = {name: lexicon.wordings(tree)[name] for name, tree in trees.items()}
    worded_as = defaultdict(list)
    for name, wording in wordings.items():
        worded_as[wording.forward].append(name)
    found = []
    for name, tree in trees.items():
        forward, reverse, doubt = wordings[name]
        twin = next((other for other in worded_as[forward] if other != name), None)
        if twin and not doubt and name not in lexicon.phrases:
            doubt = f"It has the same words as {twin}."
        sentences = paver(tree, lexicon), paver(Tree(tree.nodes[::-1], tree.edges), lexicon)
        found.append(RelationSentences(name, sentences, (forward, reverse), doubt))
    return sorted(found, key=lambda each: not each.doubt)


def _examples(graph: Graph) -> dict[str, Tree]:
    """Of each relation, the arc with the best-connected ends, which are named if any are."""
    fame = graph.degrees.astype(np.float32)
    fame[unnamed(graph)] *= _FAME_OF_UNNAMED
    scores = fame[graph.subjects] * fame[graph.objects]
    counts = np.bincount(graph.predicates, minlength=len(graph.relations))
    arcs_of = np.split(np.argsort(graph.predicates, kind="stable"), np.cumsum(counts)[:-1])
    trees = {}
    for relation in np.argsort(-counts, kind="stable").tolist():
        name, arcs = graph.relations[relation], arcs_of[relation]
        arc = arcs[scores[arcs].argmax()]
        ends = tuple(graph.node(int(at[arc]), True) for at in (graph.subjects, graph.objects))
        trees[name] = Tree(ends, (Edge(ends[0].id, name, ends[1].id),))
    return trees
