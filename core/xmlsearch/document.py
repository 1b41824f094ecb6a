"""An XML document as numbered nodes, with an inverted list for each word and label."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property
from typing import Self

from core.text import holds_in_a_row, words

ROOT = 0
NO_PARENT = -1
WORDS_SUGGESTED = 3
_IDENTIFYING = re.compile(
    r"(?i:(.*[-_.])?(id|idref|key|ref|href|uri|about)s?)|.*[a-z](Id|ID|Ref)s?"
)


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

    def matches_inside_identifier(self, keyword: str, node: int) -> bool:
        """As "Basel" does in id="cty-Switzerland-Basel", in a reference to that, or in a URL."""
        label, text = self.nodes.labels[node], self.nodes.texts[node]
        if words(keyword) in (words(label), words(text)):
            return False
        return all(part.lstrip("#") in self.identifiers or "://" in part for part in text.split())

    @cached_property
    def identifiers(self) -> set[str]:
        labels = set(filter(_IDENTIFYING.fullmatch, set(self.nodes.labels)))
        named = zip(self.nodes.labels, self.nodes.texts, strict=True)
        return {text.lstrip("#") for label, text in named if label in labels}

    def no_match(self, keyword: str) -> str:
        """Says that a keyword matches nothing, and offers words that would."""
        phrase = words(keyword)
        unknown = [word for word in phrase if not self.matching(word)]
        if not unknown:
            advice = "Its words occur, but never in a row: give them as separate keywords."
        elif near := self._words_like(unknown[0]):
            respelt = (
                " ".join(new if old == unknown[0] else old for old in phrase) for new in near
            )
            advice = "Did you mean " + " or ".join(f'"{each}"' for each in respelt) + "?"
        else:
            advice = "A keyword matches whole words, or an element's name."
        return f'Nothing in the document matches "{keyword}". {advice}'

    def _words_like(self, word: str) -> list[str]:
        """Near spellings, then the commonest words that begin with it."""
        known = {" ".join(label): nodes for label, nodes in self.by_label.items()} | self.by_word
        # In a large document, comparing with every word would take seconds.
        alike = [other for other in known if other[:1] == word[:1] or other[1:3] == word[1:3]]
        longer = sorted((w for w in alike if w.startswith(word)), key=lambda w: -len(known[w]))
        near = get_close_matches(word, alike, WORDS_SUGGESTED, cutoff=0.75)
        return list(dict.fromkeys(near + longer))[:WORDS_SUGGESTED]
