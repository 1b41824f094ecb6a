"""Finds the labels that hold a phrase, in time that grows only with its rarest word's count."""

from dataclasses import dataclass
from difflib import get_close_matches
from itertools import islice, product
from typing import Self

import numpy as np

from core.graph.arrays import Numbers, Offsets, Strings, offsets_of_groups
from core.text import words

END_OF_LABEL = ""
SPELLINGS_COMPARED = 20_000
RESPELLINGS_TRIED = 200


@dataclass(frozen=True, eq=False)
class NameIndex:
    vocabulary: Strings
    """Every word once, in order."""
    text: Numbers
    """All labels in a row as word numbers, each followed by that of END_OF_LABEL."""
    label_offsets: Offsets
    positions: Numbers
    """Places in `text`, grouped by word."""
    word_offsets: Offsets

    @classmethod
    def of(cls, labels: Strings) -> Self:
        first_seen = {END_OF_LABEL: 0}
        unsorted = np.fromiter(
            (
                first_seen.setdefault(word, len(first_seen))
                for label in labels
                for word in (*words(label), END_OF_LABEL)
            ),
            np.int32,
        )
        vocabulary = sorted(first_seen)
        text = np.argsort([first_seen[word] for word in vocabulary]).astype(np.int32)[unsorted]
        return cls(
            vocabulary=Strings.of(vocabulary),
            text=text,
            label_offsets=np.append(0, np.flatnonzero(text == 0) + 1),
            positions=np.argsort(text, kind="stable").astype(np.int32),
            word_offsets=offsets_of_groups(text, len(vocabulary)),
        )

    def holding(self, phrase: tuple[str, ...]) -> Numbers:
        """The labels that have these words in a row."""
        numbers = [n for word in phrase if (n := self.vocabulary.find_sorted(word)) is not None]
        if len(numbers) < len(phrase):
            return np.empty(0, np.int32)
        rarest = min(numbers, key=lambda number: len(self._places(number)))
        starts = self._places(rarest) - numbers.index(rarest)
        starts = starts[(starts >= 0) & (starts + len(phrase) <= len(self.text))]
        for step, number in enumerate(numbers):
            starts = starts[self.text[starts + step] == number]
        return np.unique(np.searchsorted(self.label_offsets, starts, "right") - 1).astype(np.int32)

    def consisting_of(self, phrase: tuple[str, ...]) -> Numbers:
        """The labels that have these words and no others."""
        labels = self.holding((*phrase, END_OF_LABEL))
        lengths = self.label_offsets[labels + 1] - self.label_offsets[labels]
        return np.compress(lengths == len(phrase) + 1, labels)

    def nearly_holding(self, phrase: tuple[str, ...]) -> Numbers:
        """The labels that hold the nearest respelling or, failing that, the words in any order."""
        for respelt in islice(product(*map(self._spellings, phrase)), RESPELLINGS_TRIED):
            if len(labels := self.holding(respelt)):
                return labels
        labels = self.holding(phrase[:1])
        for word in phrase[1:]:
            labels = np.intersect1d(labels, self.holding((word,)))
        return labels

    def _places(self, word: int) -> Numbers:
        return self.positions[self.word_offsets[word] : self.word_offsets[word + 1]]

    def _spellings(self, word: str) -> list[str]:
        """Similar words; in a large vocabulary, only among those nearby in the alphabet."""
        first = max(self.vocabulary.count_before(word) - SPELLINGS_COMPARED // 2, 0)
        nearby = range(len(self.vocabulary))[first : first + SPELLINGS_COMPARED]
        return get_close_matches(word, (self.vocabulary[n] for n in nearby), n=5, cutoff=0.7)
