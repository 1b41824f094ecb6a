"""What is known of the two ends of a relation: their classes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from core.trees import Node
from core.verbalize.english import singular
from core.verbalize.names import class_words
from core.verbalize.vocabulary import PEOPLE


@dataclass(frozen=True)
class End:
    classes: frozenset[str] = frozenset()
    """In plain words, in lower case."""

    @classmethod
    def of(cls, nodes: Iterable[Node]) -> "End":
        """The classes that all these vertices have."""
        each = [
            {class_words(name).lower() for name in node.classes}
            | ({class_words(node.label).lower()} if node.kind == "class" else set())
            for node in nodes
        ]
        return cls(frozenset(set.intersection(*each)))

    def also(self, words: Sequence[str]) -> "End":
        """With a class that the relation's name gives."""
        return End(self.classes | {" ".join(words).lower()}) if words else self

    @cached_property
    def nouns(self) -> list[str]:
        """The main noun of each class, and "person" for any class of people."""
        heads = {name.partition(" of ")[0].rpartition(" ")[2] for name in self.classes}
        people = (head in PEOPLE or head.endswith(("ologist", "ician")) for head in heads)
        return sorted(heads | {"person"} if any(people) else heads)

    @property
    def is_person(self) -> bool:
        return "person" in self.nouns

    def is_a(self, words: Sequence[str]) -> bool:
        """Whether these words name one of its classes, or the last words of one."""
        if not words:
            return False
        noun = " ".join(["", *words[:-1], singular(words[-1])]).lower()
        named = any(f" {name}".endswith(noun) for name in self.classes)
        return named or (noun == " person" and self.is_person)


class Ends(NamedTuple):
    subject: End = End()
    object: End = End()

    @property
    def turned(self) -> "Ends":
        return Ends(self.object, self.subject)
