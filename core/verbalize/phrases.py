"""What a clause says after its subject, and how its objects fit in."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from core.verbalize import vocabulary
from core.verbalize.english import indefinite_article, plural, proper_case, singular


class Mention(NamedTuple):
    """The words for a vertex at one place in a text."""

    text: str
    class_name: str | None = None


@dataclass(frozen=True)
class Role:
    """A noun phrase that says what something is to something else: "former band member"."""

    words: tuple[str, ...]
    named_in_plural: bool = False

    @classmethod
    def of(cls, words: list[str]) -> "Role":
        """From the words of a name: no article, adjectives first, one thing, and due capitals."""
        if words[1:] and words[0] in ("a", "an", "the"):
            words = words[1:]
        if words[-1] in ("next", "previous"):
            words = [words[-1], *words[:-1]]
        head = cls(tuple(words)).head
        one = tuple(singular(w) if at == head else proper_case(w) for at, w in enumerate(words))
        return cls(one, named_in_plural=one[head] != words[head])

    def __str__(self) -> str:
        return " ".join(self.words)

    @property
    def head(self) -> int:
        """The position of the main noun: the last word before any preposition."""
        later = range(1, len(self.words))
        prepositions = (at for at in later if self.words[at] in vocabulary.PREPOSITIONS)
        return next(prepositions, len(self.words)) - 1

    @property
    def in_plural(self) -> str:
        return " ".join(plural(w) if at == self.head else w for at, w in enumerate(self.words))

    @property
    def with_article(self) -> str:
        """With "a" where there are often several, since "the" would deny the others."""
        if self.words[0] == "other":
            return f"an{self}"
        noun = self.words[self.head]
        several = (
            self.named_in_plural
            or noun in vocabulary.ONE_OF_SEVERAL
            or noun.startswith("sub")
            or noun.endswith(vocabulary.DOER_ENDINGS)
            or self.words[0] in vocabulary.SAID_OF_SEVERAL
        )
        if several and vocabulary.ONE_ONLY.isdisjoint(self.words):
            return f"{indefinite_article(str(self))} {self}"
        return f"the {self}"


@dataclass(frozen=True)
class Phrase:
    verb: str
    role: Role | None = None
    """What the objects are: the "genre" of "has genre"."""
    ending: str = ""
    """What follows the objects: the "lives" of "is where Alice lives"."""

    @classmethod
    def of(cls, *words: str) -> "Phrase":
        return cls(" ".join(filter(None, words)))

    def __str__(self) -> str:
        return f"{self.verb} {self.role}" if self.role else self.verb

    def about(self, objects: Sequence[Mention], *, objects_last: bool = False) -> str:
        """`objects_last` keeps the role from coming between an object and its relative clause."""
        listed = _listed([mention.text for mention in objects])
        several = len(objects) > 1
        if self.ending:
            return f"{self.verb} {'each of ' if several else ''}{listed} {self.ending}"
        classes = {mention.class_name and mention.class_name.lower() for mention in objects}
        if self.role is None or classes == {str(self.role).lower()}:  # not "a Genre as a genre"
            return f"{self.verb} {listed}"
        if classes == {None}:
            return f"{self.verb} {self.role.in_plural if several else self.role} {listed}"
        as_role = f"as {self.role.in_plural if several else self.role.with_article}"
        parts = (as_role, listed) if objects_last else (listed, as_role)
        return " ".join((self.verb, *parts))


class Wording(NamedTuple):
    """A relation read from its subject, and from its object."""

    forward: Phrase
    reverse: Phrase


def _listed(texts: Sequence[str]) -> str:
    return f"{', '.join(texts[:-1])} and {texts[-1]}" if len(texts) > 1 else texts[0]
