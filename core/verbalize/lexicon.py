"""The words for relations and classes, the same in texts and in drawings."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from core.trees import Tree
from core.verbalize.names import class_words
from core.verbalize.phrases import Phrase, Wording
from core.verbalize.relations import wording


@dataclass(frozen=True)
class Lexicon:
    phrases: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    """A study's own forward and reverse phrase for any relation. Rules word the others."""

    def wording(self, relation: str) -> Wording:
        if relation in self.phrases:
            forward, reverse = self.phrases[relation]
            return Wording(Phrase(forward), Phrase(reverse))
        return wording(relation)

    def readable(self, tree: Tree) -> Tree:
        """The tree as it is drawn: relations and classes in plain words, entities untouched."""
        nodes = tuple(
            replace(node, label=class_words(node.label)) if node.kind == "class" else node
            for node in tree.nodes
        )
        edges = tuple(edge._replace(relation=self._on_arrow(edge.relation)) for edge in tree.edges)
        return replace(tree, nodes=nodes, edges=edges)

    def _on_arrow(self, relation: str) -> str:
        if not relation:  # from an XML element to its child
            return relation
        return re.sub(r"^(is|was) (?=.+ by$)", "", str(self.wording(relation).forward))
