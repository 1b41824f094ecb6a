"""A relation's name as English, both ways round, by its parts of speech (PaVer, section 4.2)."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from core.verbalize import vocabulary
from core.verbalize.english import infinitive, is_past, is_verb, participle, present, tag
from core.verbalize.names import relation_words
from core.verbalize.phrases import Phrase, Role, Wording
from core.verbalize.vocabulary import PREPOSITIONS


class _Parts(NamedTuple):
    """A name around its first preposition: `used`, `in`, `war`."""

    before: list[str]
    preposition: str
    kind: list[str]
    """A noun that says what the object is."""

    @classmethod
    def of(cls, words: list[str]) -> "_Parts":
        for at, word in enumerate(words):
            if word in PREPOSITIONS:
                return cls(words[:at], word, words[at + 1 :])
        return cls(words, "", [])


@lru_cache(maxsize=4096)
def wording(relation: str) -> Wording:
    words = relation_words(relation)
    first, *rest = words
    if first in ("has", "have", "had"):
        return _after_has(rest)
    if first in ("is", "are", "was", "were"):
        return _after_be("was" if first in ("was", "were") else "is", rest)
    if first in vocabulary.AUXILIARIES and rest:
        return Wording(_phrase(*words), _embedded(_phrase(*words)))
    return _active(words) if _starts_with_active_verb(words) else _unmarked(words)


def _unmarked(words: list[str]) -> Wording:
    """A name with no finite verb to say what kind it is."""
    before, preposition, kind = _Parts.of(words)
    ends_in_participle = bool(before) and is_past(before[-1])
    if ends_in_participle and before[1:] and tag(before[0]) != "RB":
        *thing, done = before
        if preposition == "by":
            return _with_kind(_having_done(thing, done), kind)
        if not preposition:  # regionServed
            return _active([present(infinitive(done)), *thing])
    if preposition == "of" and not kind and _takes_article(before):  # memberOf
        role = Role.of(before)
        return Wording(Phrase(f"is {role.with_article} of"), Phrase("has", role))
    if preposition and (ends_in_participle or not kind or not before):
        return _after_be("is", words)
    if len(words) == 1 and words[0] in vocabulary.MUTUAL and tag(words[0]) == "JJ":  # similar
        return _after_be("is", [*words, "to"])
    return _noun(words)


def _noun(words: list[str]) -> Wording:
    """`birthPlace`: "has birth place", "is the birth place of"."""
    role = Role.of(words)
    return Wording(Phrase("has", role), Phrase(f"is {role.with_article} of"))


def _after_has(words: list[str]) -> Wording:
    if words in ([], ["a"]):
        return Wording(Phrase("has"), Phrase("belongs to"))
    first, *rest = words
    if first == "been":
        return _after_be("was", rest)
    if is_past(first) and (tag(first) == "VBD" or PREPOSITIONS.issuperset(rest)):  # hasWon
        return _active(words, perfect=True)
    return _noun(words)


def _active(words: list[str], *, perfect: bool = False) -> Wording:
    """`attends`, `actedIn`, `starring`, `wonAward`."""
    (first, *rest), preposition, kind = _Parts.of(words)
    verb, past = infinitive(first), is_past(first)
    said = f"has {first}" if perfect else first if past else present(verb)
    if not preposition:
        be = "has been" if perfect else "was" if past else "is"
        reverse = _phrase(said, "in") if verb == "star" else _phrase(be, participle(verb), "by")
        return _with_kind(Wording(Phrase(said), reverse), rest)
    forward = _phrase(said, *rest, preposition)
    if verb == "star":  # a film stars an actor, who stars in it
        reverse = Phrase(said)
    elif preposition == "with":
        reverse = _phrase("in turn", forward.verb)
    elif verb in vocabulary.DOERS and preposition in ("in", "at", "for", "on"):
        reverse = Phrase("has", Role.of([vocabulary.DOERS[verb]]))
    else:
        reverse = _embedded(forward)
    return _with_kind(Wording(forward, reverse), kind)


def _after_be(be: str, words: list[str]) -> Wording:
    """`directedBy`, `isPartOf`, `similarTo`: what is left once "is" is taken away."""
    before, preposition, kind = _Parts.of(["a", "kind"] if words == ["a"] else words)
    if not preposition and _is_noun_phrase(before):  # isParent
        preposition = "of"
    forward = _phrase("was" if "born" in before else be, *before, preposition)
    if _is_noun_phrase(before):
        reverse = Phrase("has" if be == "is" else "had", Role.of(before))
    else:
        reverse = _reverse_of_state(forward, before, preposition)
    return _with_kind(Wording(forward, reverse), kind)


def _reverse_of_state(forward: Phrase, before: list[str], preposition: str) -> Phrase:
    """The reverse of "is" with a participle or an adjective, and a preposition."""
    *adverbs, last = before or [preposition]
    root = infinitive(last) if is_past(last) else last
    mutual = root in vocabulary.MUTUAL and preposition in ("to", "as", "near")
    if mutual or preposition == "with":
        return Phrase(forward.verb.replace(" ", " in turn ", 1))
    if root in vocabulary.PLACES and preposition in ("in", "at") and "not" not in adverbs:
        return Phrase(f"is the {vocabulary.PLACES[root]} of")
    # Not "in": what is written in English has not been written by it.
    if is_past(last) and preposition in ("by", "at") and "not" not in adverbs:
        return _phrase(*adverbs, present(root))
    return _embedded(forward)


def _having_done(thing: list[str], done: str) -> Wording:
    """`musicComposedBy`: "has music composed by", "composes the music of"."""
    return Wording(
        _phrase("has", *thing, done, "by"), _phrase(present(infinitive(done)), "the", *thing, "of")
    )


def _embedded(forward: Phrase) -> Phrase:
    """The reverse that any phrase allows: "is where Ada died", "is the one that Ada belongs to"."""
    verb, _, preposition = forward.verb.rpartition(" ")
    if preposition in ("in", "at") and verb != "is":
        return Phrase("is where", ending=verb)
    return Phrase("is the one that", ending=forward.verb)


def _with_kind(plain: Wording, kind: list[str]) -> Wording:
    """Add the noun of `usedInWar`: "is used in war", "is the war that uses"."""
    if not kind:
        return plain
    role, reverse = Role.of(kind), plain.reverse
    if reverse.ending:
        clause = reverse.verb.rpartition(" ")[2]
    elif reverse.verb.startswith(("is ", "was ")) and reverse.verb.endswith(" by"):
        clause = reverse.verb.partition(" ")[2]
    else:
        clause = f"that {reverse.verb}"
    return Wording(
        replace(plain.forward, role=role), replace(reverse, verb=f"is {role.with_article} {clause}")
    )


def _starts_with_active_verb(words: list[str]) -> bool:
    first, following = words[0], "".join(words[1:2])
    verb, form = infinitive(first), tag(first)
    if following == "by" or not is_verb(first):
        return False
    if is_past(first):
        if following in PREPOSITIONS:
            return verb in vocabulary.INTRANSITIVE
        return not following or (form == "VBD" and verb not in vocabulary.INTRANSITIVE)
    if first == present(verb):
        likely = first in vocabulary.VERBS_BEFORE_NOUNS or following in PREPOSITIONS
        return form == "VBZ" or (likely and following != "of")
    if following in PREPOSITIONS:
        return following != "of" and len(words) == 2
    return not following and form in ("VB", "VBP", "VBG")


def _is_noun_phrase(words: list[str]) -> bool:
    if not words or is_past(words[-1]) or words[-1] in vocabulary.DIRECTIONS:
        return False
    return tag(words[-1]).startswith(("NN", "VB")) or words[-1] in vocabulary.ONE_OF_SEVERAL


def _takes_article(words: list[str]) -> bool:
    return _is_noun_phrase(words) and words != ["part"]


def _phrase(*words: str) -> Phrase:
    return Phrase(" ".join(filter(None, words)))
