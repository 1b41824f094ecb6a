"""An XML document as numbered nodes, with an inverted list for each word and label."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Self

from core.words import holds_in_a_row, words

ROOT = 0
NO_PARENT = -1


@dataclass(frozen=True)
class Nodes:
    """Elements and attributes in document order, as one list for each property."""

    parents: list[int]
    labels: list[str]
    texts: list[str]
    lines: list[int]
    with_inline: dict[int, str] = field(default_factory=dict)
    """For prose with tags in it, such as <i>, the whole text. Keywords match only a node's own."""

    def shown(self, node: int) -> str:
        return self.with_inline.get(node, self.texts[node])


@dataclass(frozen=True, eq=False, repr=False)
class Document:
    nodes: Nodes
    notices: tuple[str, ...]
    """What the user should know about how the file was read."""
    by_word: dict[str, list[int]]
    by_label: dict[tuple[str, ...], list[int]]

    @classmethod
    def indexed(cls, nodes: Nodes, notices: Sequence[str]) -> Self:
        label_words = {label: words(label) for label in set(nodes.labels)}
        by_word, by_label = defaultdict(list), defaultdict(list)
        for node, (label, text) in enumerate(zip(nodes.labels, nodes.texts, strict=True)):
            by_label[label_words[label]].append(node)
            for word in dict.fromkeys(words(text)):
                by_word[word].append(node)
        return cls(nodes, tuple(notices), dict(by_word), dict(by_label))

    def matching(self, keyword: str) -> set[int]:
        """The nodes whose label is the keyword, or whose own text holds its words in a row."""
        phrase = words(keyword)
        holders = min((self.by_word.get(word, []) for word in phrase), key=len)
        if len(phrase) > 1:
            texts = self.nodes.texts
            holders = [node for node in holders if holds_in_a_row(words(texts[node]), phrase)]
        return {*holders, *self.by_label.get(phrase, [])}
