"""A relation's name as English, both ways round, by its parts of speech (PaVer, section 4.2)."""

from functools import lru_cache
from typing import NamedTuple

from core.verbalize import vocabulary
from core.verbalize.english import infinitive, is_past, is_verb, participle, past, present, tag
from core.verbalize.names import relation_words
from core.verbalize.phrases import Phrase, Role, Wording
from core.verbalize.reverses import embedded, reverse_of_action, reverse_of_state, with_kind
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
        return Wording(Phrase.of(*words), embedded(Phrase.of(*words)))
    return _active(words) if _starts_with_active_verb(words) else _unmarked(words)


def _unmarked(words: list[str]) -> Wording:
    """A name with no finite verb to say what kind it is."""
    before, preposition, kind = _Parts.of(words)
    ends_in_participle = bool(before) and is_past(before[-1])
    if ends_in_participle and before[1:] and tag(before[0]) != "RB":
        *thing, done = before
        if preposition == "by":
            return with_kind(_having_done(thing, done), kind)
        if not preposition:  # regionServed
            return _active([_finite(done), *thing])
    if preposition == "of" and not kind and _takes_article(before):  # memberOf
        role = Role.of(before)
        return Wording(Phrase(f"is {role.with_article} of"), Phrase("has", role))
    if preposition and (ends_in_participle or not kind or not before):
        return _after_be("was" if before and _happens_once(before[-1]) else "is", words)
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
    verb, over = infinitive(first), is_past(first)
    said = f"has {first}" if perfect else first if over else present(verb)
    if not preposition:
        be = "has been" if perfect else "was" if over else "is"
        reverse = Phrase.of(said, "in") if verb == "star" else Phrase.of(be, participle(verb), "by")
        return with_kind(Wording(Phrase(said), reverse), rest)
    forward = Phrase.of(said, *rest, preposition)
    return with_kind(Wording(forward, reverse_of_action(forward, verb, preposition)), kind)


def _after_be(be: str, words: list[str]) -> Wording:
    """`directedBy`, `isPartOf`, `similarTo`: what is left once "is" is taken away."""
    before, preposition, kind = _Parts.of(["a", "kind"] if words == ["a"] else words)
    if not preposition and _is_noun_phrase(before):  # isParent
        preposition = "of"
    be = "was" if "born" in before else be
    forward = Phrase.of(be, "the" if before == ["same"] else "", *before, preposition)
    if forward.verb in vocabulary.IDIOMS:
        reverse = Phrase(vocabulary.IDIOMS[forward.verb])
    elif _is_noun_phrase(before):
        reverse = Phrase("has" if be == "is" else "had", Role.of(before))
    else:
        reverse = reverse_of_state(forward, before, preposition)
    return with_kind(Wording(forward, reverse), kind)


def _having_done(thing: list[str], done: str) -> Wording:
    """`musicComposedBy`: "has music composed by", "composed the music of"."""
    return Wording(
        Phrase.of("has", *thing, done, "by"), Phrase.of(_finite(done), "the", *thing, "of")
    )


def _happens_once(done: str) -> bool:
    return is_past(done) and infinitive(done) in vocabulary.DONE_ONCE


def _finite(done: str) -> str:
    """A participle as a main verb: "wrote" for "written", but "serves" for "served"."""
    return past(infinitive(done)) if _happens_once(done) else present(infinitive(done))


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
        takes_object = len(words) > 2 and words[-1] in PREPOSITIONS - {
            "of",
            "by",
        }  # sharesBorderWith
        return form == "VBZ" or takes_object or (likely and following != "of")
    if following in PREPOSITIONS:
        return following != "of" and len(words) == 2
    return not following and form in ("VB", "VBP", "VBG")


def _is_noun_phrase(words: list[str]) -> bool:
    if not words or is_past(words[-1]) or words[-1] in vocabulary.DIRECTIONS:
        return False
    return tag(words[-1]).startswith(("NN", "VB")) or words[-1] in vocabulary.ONE_OF_SEVERAL


def _takes_article(words: list[str]) -> bool:
    return _is_noun_phrase(words) and words != ["part"]
