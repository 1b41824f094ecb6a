"""A relation's name as English, both ways round, by its parts of speech (PaVer, section 4.2)."""

from dataclasses import replace
from functools import lru_cache

from core.verbalize import vocabulary
from core.verbalize.english import infinitive, participle, present, singular, tag
from core.verbalize.names import relation_words
from core.verbalize.phrases import Phrase, Role, Wording
from core.verbalize.vocabulary import PREPOSITIONS

Words = list[str]


@lru_cache(maxsize=4096)
def wording(relation: str) -> Wording:
    words = relation_words(relation)
    first, *rest = words
    if first in ("has", "have", "had") and rest:
        return _after_has(rest)
    if first in ("is", "are", "was", "were") and rest:
        return _after_be("was" if first in ("was", "were") else "is", rest)
    return _unmarked(words)


def _unmarked(words: Words) -> Wording:
    """A name with no "is" or "has" to say what kind it is."""
    before, preposition, kind = _around_preposition(words)
    if _is_active_verb(words):
        return _active(words)
    if preposition and _is_participle(before[-1:]) and len(before) > 1 and preposition == "by":
        if tag(before[0]) != "RB":
            return _having_done(before[:-1], before[-1], kind)
    if preposition and (not kind or not before or _is_participle(before[-1:])):
        return _after_be("is", words)
    if len(words) > 1 and not preposition and _is_participle(words[-1:]):
        return _active([present(_verb(words[-1])), *words[:-1]])  # regionServed
    if len(words) == 1 and words[0] in vocabulary.MUTUAL and tag(words[0]) == "JJ":
        return _after_be("is", [*words, "to"])
    return _noun(words)


def _after_has(words: Words) -> Wording:
    if words[0] == "been" and words[1:]:
        return _after_be("was", words[1:])
    if _is_participle(words[:1]) and PREPOSITIONS.issuperset(words[1:]):  # hasWon, hasWorkedAt
        verb = _verb(words[0])
        forward = Phrase(" ".join(["has", *words]))
        return Wording(forward, _reverse_active(verb, str(forward), words[1:], "has been"))
    return _noun(words)


def _noun(words: Words) -> Wording:
    """`birthPlace`: "has birth place", "is the birth place of"."""
    role = _role(words)
    return Wording(Phrase("has", role), Phrase(f"is {role.with_article} of"))


def _active(words: Words) -> Wording:
    """`attends`, `actedIn`, `starring`, `wonAward`."""
    verb, past = _verb(words[0]), _is_participle(words[:1])
    said = words[0] if past else present(verb)
    prepositions = words[1:2] if PREPOSITIONS.issuperset(words[1:2]) else []
    kind = words[1 + len(prepositions) :]
    forward = Phrase(" ".join([said, *prepositions]))
    reverse = _reverse_active(
        verb, said + "".join(f" {p}" for p in prepositions), prepositions, "was" if past else "is"
    )
    return _with_kind(Wording(forward, reverse), kind)


def _reverse_active(verb: str, forward: str, prepositions: Words, be: str) -> Phrase:
    if verb == "star":  # a film stars an actor, who stars in it
        return Phrase(forward.removesuffix(" in") if prepositions else f"{forward} in")
    if not prepositions:
        return Phrase(f"{be} {participle(verb)} by")
    if prepositions[0] == "with":
        return Phrase(f"in turn {forward}")
    if verb in vocabulary.DOERS and prepositions[0] in ("in", "at", "for", "on"):
        return Phrase("has", _role([vocabulary.DOERS[verb]]))
    return _turned_round(forward)


def _after_be(be: str, words: Words) -> Wording:
    """`directedBy`, `isPartOf`, `similarTo`: what is left once "is" is taken away."""
    before, preposition, kind = _around_preposition(words)
    if not preposition or not before:
        forward = Phrase(" ".join([be, *words]))
        return Wording(forward, _turned_round(str(forward)))
    last = before[-1]
    passive = _is_participle([last])
    if not passive and (preposition == "of" or not tag(last).startswith(("JJ", "RB"))):
        role = _role(before)
        forward = Phrase(" ".join([be, *before, preposition]))
        return _with_kind(Wording(forward, Phrase("has" if be == "is" else "had", role)), kind)
    be = "was" if last == "born" else be
    forward = Phrase(" ".join([be, *before, preposition]))
    root = _verb(last) if passive else last
    if preposition == "with" or (preposition == "to" and root in vocabulary.MUTUAL):
        reverse = Phrase(" ".join([be, "in turn", *before, preposition]))
    elif preposition in ("in", "at") and root in vocabulary.PLACES:
        reverse = Phrase(f"is the {vocabulary.PLACES[root]} of")
    elif passive and preposition in ("by", "in", "at") and "not" not in before:
        reverse = Phrase(" ".join([*before[:-1], present(root)]))
    else:
        reverse = _turned_round(str(forward))
    return _with_kind(Wording(forward, reverse), kind)


def _having_done(thing: Words, done: str, kind: Words) -> Wording:
    """`musicComposedBy`: "has music composed by", "composes the music of"."""
    forward = Phrase(" ".join(["has", *thing, done, "by"]))
    reverse = Phrase(" ".join([present(_verb(done)), "the", *thing, "of"]))
    return _with_kind(Wording(forward, reverse), kind)


def _turned_round(forward: str) -> Phrase:
    """The reverse that any phrase allows: "is where Alice died", "is what Alice is known for"."""
    if forward.endswith((" in", " at")):
        return Phrase("is where", ending=forward[:-3])
    return Phrase("is what", ending=forward)


def _with_kind(plain: Wording, kind: Words) -> Wording:
    """Add the noun with which `usedInWar` or `wonAward` says what its object is."""
    if not kind:
        return plain
    role = _role(kind)
    rest = plain.reverse.verb.removeprefix("is what").strip().replace("is where", "where")
    link = "" if rest == "where" else "that"
    verb = " ".join(filter(None, ["is", role.with_article, link, rest]))
    return Wording(replace(plain.forward, role=role), replace(plain.reverse, verb=verb))


def _is_active_verb(words: Words) -> bool:
    first, following = words[0], words[1] if len(words) > 1 else ""
    verb, form = infinitive(first), tag(first)
    if verb is None or following in ("by", "of"):
        return False
    if _is_participle([first]):
        if following in PREPOSITIONS:
            return verb in vocabulary.INTRANSITIVE
        return not following or form == "VBD"
    if first == present(verb):
        return form == "VBZ" or first in vocabulary.VERBS_BEFORE_NOUNS or following != ""
    if following in PREPOSITIONS:
        return len(words) == 2
    return not following and form in ("VB", "VBP", "VBG")


def _is_participle(words: Words) -> bool:
    """Whether the one word is a past participle or a past tense, which mostly look alike."""
    return any(
        infinitive(word) is not None
        and (tag(word) in ("VBN", "VBD") or (word.endswith("ed") and infinitive(word) != word))
        for word in words
    )


def _verb(word: str) -> str:
    return infinitive(word) or word


def _around_preposition(words: Words) -> tuple[Words, str, Words]:
    for at, word in enumerate(words):
        if word in PREPOSITIONS:
            return words[:at], word, words[at + 1 :]
    return words, "", []


def _role(words: Words) -> Role:
    if words[0] in ("a", "an", "the") and words[1:]:
        words = words[1:]
    head = Role(tuple(words)).head
    return Role((*words[:head], singular(words[head]), *words[head + 1 :]))
