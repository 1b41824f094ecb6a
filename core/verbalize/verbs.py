"""Relations that are named by a verb or an adjective: `treats`, `playsFor`, `similarTo`."""

import re
from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from core.verbalize import vocabulary
from core.verbalize.common import common
from core.verbalize.ends import Ends
from core.verbalize.english import (
    Noun,
    infinitive,
    is_adverb,
    is_noun_phrase,
    is_participle,
    is_past,
    is_verb,
    lemmas,
    listed,
    participle,
    past,
    present,
    proper_case,
)
from core.verbalize.phrases import SLOT, Wording, ends_open
from core.verbalize.vocabulary import PREPOSITIONS

_ROUNDABOUT = "English has no plain reverse for it."
_LONG = "The name is too long for the rules to follow."
_BARE_OBJECTS = (
    "contact",
    "control",
    "custody",
    "input",
    "output",
    "part",
    "place",
    "title",
    "well",
)
_BE_AFTER = {"": "is", "has": "has been", "does not": "is not"}
_STATES = ("conflict", "contact", "competition", "contrast", "dispute", "love", "touch")
_BEING_IN = ("belongs to", "is in", "is on", "is part of", "is available on")


class Parts(NamedTuple):
    """A name around its first prepositions: `used`, `in`, `war`."""

    before: list[str]
    preposition: str
    after: list[str]

    @classmethod
    def of(cls, words: Sequence[str]) -> "Parts":
        start = next((at for at, word in enumerate(words) if word in PREPOSITIONS), len(words))
        end = start
        while end < len(words) and (words[end] in PREPOSITIONS or _joins_prepositions(words, end)):
            end += 1
        return cls([*words[:start]], " ".join(words[start:end]), [*words[end:]])


def _joins_prepositions(words: Sequence[str], at: int) -> bool:
    """As in "located in or next to"."""
    following = "".join(words[at + 1 : at + 2])
    return words[at] in ("or", "next") and (following in PREPOSITIONS or following == "next")


def opening_adverbs(words: Sequence[str]) -> list[str]:
    return list(takewhile(is_adverb, words[:-1]))


def action(words: Sequence[str], ends: Ends, auxiliary: str = "") -> Wording:
    """An active verb, with any adverb before it and any object or preposition after it."""
    adverbs = opening_adverbs(words)
    first, *rest = words[len(adverbs) :]
    verbs = [first]
    while rest[1:] and rest[0] in ("or", "and") and is_verb(rest[1]):
        verbs, rest = [*verbs, *rest[:2]], rest[2:]
    over = is_past(first) and not auxiliary
    finite = [w if auxiliary or not is_verb(w) or is_past(w) else _present(w) for w in verbs]
    done = [participle(infinitive(word)) if is_verb(word) else word for word in verbs]
    particle = rest[:1] if rest and rest[0] in vocabulary.PARTICLES else []
    be = "was" if over else _BE_AFTER.get(auxiliary, f"{auxiliary} be")
    said = _join(auxiliary, *adverbs, *finite, *particle)
    passive = _join(be, *adverbs, *done, *particle).replace("has been not", "has not been")
    verb, (thing, preposition, kind) = infinitive(first), Parts.of(rest[len(particle) :])
    if thing == ["together"] and not preposition:
        return Wording(*[f"{passive if over else said} together with"] * 2)
    if not thing and _is_purpose(verb, preposition, kind):
        purpose = _join(preposition, *kind if preposition == "by" else [Noun.of(kind).indefinite])
        return Wording(f"{said} {SLOT} {purpose}", f"{passive} {purpose} by")
    if not preposition and verb in vocabulary.USUAL_PREPOSITION and not particle:
        thing, preposition, kind = [], vocabulary.USUAL_PREPOSITION[verb], thing
    if not preposition:
        if thing and verb in vocabulary.MUTUAL_VERBS:  # A standard does not meet its product.
            return with_kind(Wording(said, f"{passive} by"), thing)
        return with_kind(_transitive(said, passive, verb, ends), thing)
    if not _is_simple(verb, preposition, kind):
        return _long(_join(said, *thing, preposition), kind, ends)
    if thing and is_noun_phrase(thing):
        return with_kind(_with_thing(said, passive, thing, preposition, ends), kind)
    forward = _join(said, *thing, preposition)
    return with_kind(
        common(forward.split(), ends) or _intransitive(forward, passive, verb, preposition, ends),
        kind,
    )


def _is_purpose(verb: str, preposition: str, kind: list[str]) -> bool:
    """In `citesAsEvidence` and `citesForInformation`, the object comes straight after the verb."""
    if not is_noun_phrase(kind) or verb in vocabulary.INTRANSITIVE | {"act", "serve"}:
        return False
    return preposition in ("as", "by") or (
        preposition == "for" and kind[-1] in vocabulary.UNCOUNTED
    )


def _is_simple(verb: str, preposition: str, kind: list[str]) -> bool:
    if not kind:
        return True
    opened = verb in vocabulary.OPEN_TO_A_VERB and is_verb(kind[0])
    infinitive_follows = preposition == "to" and (opened or kind[0] in vocabulary.MOSTLY_VERBS)
    gerund = not kind[1:] and kind[0].endswith("ing") and "NOUN" not in lemmas(kind[0])
    return is_noun_phrase(kind) and not (infinitive_follows or gerund)


def _long(start: str, rest: list[str], ends: Ends) -> Wording:
    """`associatedWithRiskOf`, `usedToTreat`: said as it stands."""
    bare = rest[0] in (*vocabulary.ARTICLES, "behalf", "top", "front", "charge", "part")
    needs_article = rest[-1] == "of" and not bare and is_noun_phrase(rest[:-1])
    forward = _join(start, "the" * needs_article, *rest)
    if rest[-1] == "with" and is_noun_phrase(rest[:-1]):  # atWarWith
        if start == "is in" and rest[0] not in _STATES:
            forward = _join(start, Noun.of(rest[:-1]).indefinite, "with")
        return Wording(forward, forward, _LONG)
    if needs_article and start.startswith("is ") and is_past(start.split()[1]):
        return Wording(forward, _join("has", SLOT, start[3:], "its", *rest[:-1]), _LONG)
    return clause_about(forward, ends).doubted(_LONG)


def _opposite(forward: str) -> Wording | None:
    """ "is north of" and "is south of", "comes before" and "comes after"."""
    words = forward.split()
    if words[-1] in ("before", "after") and vocabulary.IN_TIME.isdisjoint(
        map(infinitive, words[-2:])
    ):
        return None
    turned = [vocabulary.OPPOSITES.get(word, word) for word in words]
    return Wording(forward, " ".join(turned)) if turned[1:] != words[1:] else None


def _present(verb: str) -> str:
    return present(infinitive(verb))


def _transitive(said: str, passive: str, verb: str, ends: Ends) -> Wording:
    if known := common([said], ends) if said.endswith("s") else None:
        return known
    if verb in vocabulary.MUTUAL_VERBS:
        return Wording(said, said)
    if verb in vocabulary.NO_PASSIVE:
        return clause_about(said, ends)
    return Wording(said, f"{passive} {'in' if verb in vocabulary.PASSIVE_WITH_IN else 'by'}")


def _with_thing(said: str, passive: str, thing: list[str], preposition: str, ends: Ends) -> Wording:
    """`increasesRiskOf`, `sharesBorderWith`: the verb has an object of its own."""
    noun = Noun.of(thing)
    if preposition == "of":
        whose, (be, _, done) = " ".join(thing).removeprefix("the "), passive.partition(" ")
        if be in ("is", "was"):
            has = "has" if be == "is" else "had"
            return Wording(f"{said} the {whose} of", f"{has} its {whose} {done} by")
        return clause_about(f"{said} the {whose} of", ends)
    bare = noun.named_in_plural or thing[0] in vocabulary.ARTICLES or noun.head in _BARE_OBJECTS
    bare = bare or (noun.is_abstract and noun.head.endswith(("ance", "ence")))
    bare = bare or (said == "shows" and is_past(thing[0]))
    forward = _join(said, *(thing if bare else [noun.indefinite]), preposition)
    verb, it = infinitive(said.split()[-1]), " ".join(thing) if bare else noun.indefinite
    if preposition == "from" and verb not in ("block", "hide", "keep", "prevent", "remove"):
        return Wording(forward, f"is the source of {it} for")
    if preposition in ("to", "for") and verb in vocabulary.GIVEN | {"send"}:
        return Wording(
            forward, f"{'received' if passive.startswith('was') else 'receives'} {it} from"
        )
    shared = verb in vocabulary.MUTUAL_WITH or noun.head in vocabulary.HAD
    if preposition == "with" and (shared or not noun.is_abstract):
        return Wording(forward, forward)
    return clause_about(forward, ends)


def _is_mutual_with(verb: str) -> bool:
    together = verb.startswith("inter") or (verb.startswith("co") and not listed(verb))
    return together or verb in vocabulary.MUTUAL_WITH


def _intransitive(forward: str, passive: str, verb: str, preposition: str, ends: Ends) -> Wording:
    if preposition in ("with", "against") and _is_mutual_with(verb):
        return Wording(forward, forward)
    if verb in vocabulary.MUTUAL and preposition == "to":
        return Wording(forward, forward)
    if preposition in ("within", "under") and verb in ("fall", "lie", "come", "sit"):
        return Wording(forward, "encompasses")
    if verb in vocabulary.DOERS and preposition in vocabulary.DOERS[verb][1:]:
        has = "had" if passive.startswith("was") else "has"
        return Wording(forward, f"{has} {{}} as {Noun.of(vocabulary.DOERS[verb][:1]).indefinite}")
    if preposition in ("across", "through") and verb in {*vocabulary.MOTION, "pass"}:
        return Wording(forward, f"{passive.split()[0]} crossed by")
    if verb in vocabulary.CHANGE and preposition in ("into", "to"):
        return Wording(forward, "is formed from")
    if preposition == "from" and verb in vocabulary.TAKEN:
        return Wording(forward, "is a source for")
    if f"{verb}_{preposition}" in vocabulary.PASSIVE_WITH_PREPOSITION:
        return Wording(forward, f"{passive} {preposition} by")
    return _opposite(forward) or clause_about(forward, ends)


def state(be: str, words: Sequence[str], ends: Ends) -> Wording:
    """What follows "is" or "was", if it is no noun: `directedBy`, `similarTo`, `inRegion`."""
    before, preposition, kind = Parts.of(words)
    if not preposition and before:
        usual = "than" if before[-1] in vocabulary.COMPARATIVES else "to"
        preposition = vocabulary.USUAL_PREPOSITION.get(infinitive(before[-1]), usual)
    if before[1:3] == ["or", "equal"]:
        before = [before[0], "than", *before[1:]]
    if kind and preposition.endswith((" at", " in")) and preposition.count(" ") == 1:
        own, setting = preposition.split()  # relatedToAtGeneLevel
        return state(be, [*before, own], ends).followed_by(f"{setting} the {' '.join(kind)}")
    if not _is_simple(infinitive("".join(before[-1:])), preposition, kind):
        return _long_state(be, before, preposition, kind, ends)
    if preposition in ("for", "in") and kind and kind[-1] in vocabulary.DOING:
        return _long(_join(be, *before, preposition), [*kind, "of"], ends)  # usedForTreatment
    if not before and (known := common(kind, ends)) and known.forward.startswith(_BEING_IN):
        return known  # inGenre
    if before and all(map(is_adverb, before)):  # onlyInTaxon
        before = [*before, "found"]
    forward = _join(be, *map(proper_case, before), preposition)
    known = common([*before, preposition], ends) if be in ("is", "was") else None
    return with_kind(known or _reversed_state(forward, be, before, preposition, ends), kind)


def _long_state(
    be: str, before: list[str], preposition: str, rest: list[str], ends: Ends
) -> Wording:
    found = _long(_join(be, *before, preposition), rest, ends)
    if rest[-1] == "by" and (active := _active_form(be, before)):  # broughtIntoExistenceBy
        return Wording(found.forward, _join(active, SLOT, preposition, *rest[:-1]))
    if (
        preposition == "to" and len(rest) == 1 and before in (["used"], ["applied"], ["required"])
    ):  # usedToTreat
        return Wording(found.forward, f"is {participle(rest[0])} with")
    return found


def _reversed_state(
    forward: str, be: str, before: list[str], preposition: str, ends: Ends
) -> Wording:
    if opposite := _opposite(forward):
        return opposite
    last = before[-1] if before else preposition
    root = infinitive(last) if is_past(last) else last
    if preposition == "with" and (not is_past(last) or _is_mutual_with(root)):
        return Wording(forward, forward)
    if is_participle(last) and "not" not in before and (role := _role(be, root, preposition)):
        return Wording(forward, role)
    if preposition == "of" and any(infinitive(word) in vocabulary.MADE_OF for word in before):
        return Wording(forward, "is a component of")
    if preposition == "alongside":
        return Wording(forward, forward)
    if root in vocabulary.MUTUAL and preposition in ("to", "as", "from", root):
        return Wording(forward, forward)
    *others, final = preposition.split() or [""]
    if final == "by" and (active := _active_form(be, [*before, *others])):
        return Wording(forward, active)
    return clause_about(forward, ends)


def _role(be: str, verb: str, preposition: str) -> str | None:
    """What the object of a passive is to its subject: a means, a source or a receiver."""
    if be not in ("is", "was"):
        return None
    if verb in {"on": vocabulary.DONE_ON, "with": vocabulary.DONE_WITH}.get(preposition, ()):
        return f"{be} used to {verb}"
    if preposition == "from" and verb in vocabulary.TAKEN:
        return "is the source of"
    if verb in vocabulary.CARRIED_OVER and preposition in ("from", "into", "to"):
        return f"{be} {participle(verb)} {'to' if preposition == 'from' else 'from'}"
    if preposition == "as" and verb in vocabulary.REMADE:
        return f"is {vocabulary.REMADE[verb]} of"
    if preposition == "to" and verb in vocabulary.GIVEN:
        return "received" if be == "was" else "receives"
    if preposition in ("into", "to") and verb in vocabulary.CHANGE:
        return f"{be} formed from"
    if preposition in ("on", "onto", "to") and verb in vocabulary.PUT:
        return f"{'had' if be == 'was' else 'has'} {SLOT} {participle(verb)} {preposition} it"
    return None


def _active_form(be: str, before: list[str]) -> str | None:
    """ "was carried out" as "carried out", "can be used" as "can use"."""
    if not any(map(is_participle, before)):
        return None
    if be.endswith(" be") or "not" in before:
        auxiliary = {"is": "does", "was": "did"}.get(be, be.removesuffix(" be"))
        return _join(
            auxiliary, *(infinitive(word) if is_participle(word) else word for word in before)
        )
    tense = present if be == "is" else past
    return _join(*(tense(infinitive(word)) if is_participle(word) else word for word in before))


def clause_about(forward: str, ends: Ends) -> Wording:
    """The reverse that any phrase allows: "is where Ada died", "is what Ada depends on"."""
    verb, _, preposition = forward.rpartition(" ")
    verb = re.sub(r" \w+ or$", "", verb)  # took place on or within
    roots = {infinitive(word) for word in forward.split()}
    if ends.object.is_person:
        return Wording(forward, f"is someone {SLOT} {forward}")
    inside = preposition in ("in", "at", "within") and roots.isdisjoint(vocabulary.IN_NO_PLACE)
    if inside or (preposition == "on" and not roots.isdisjoint(vocabulary.ON_A_PLACE)):
        return Wording(forward, f"is where {SLOT} {'is located' if verb == 'is' else verb}")
    if preposition in ("on", "during") and not roots.isdisjoint(vocabulary.ON_A_DATE):
        return Wording(forward, f"is when {SLOT} {verb}")
    source = preposition == "from" and roots.isdisjoint(vocabulary.FROM_NO_PLACE)
    if source or (preposition in ("to", "into") and not roots.isdisjoint(vocabulary.MOTION)):
        return Wording(forward, f"is where {SLOT} {verb if preposition == 'to' else forward}")
    if preposition == "via" and verb != "is":
        return Wording(forward, f"is how {SLOT} {verb}")
    return Wording(forward, f"is what {SLOT} {forward}", _ROUNDABOUT)


def with_kind(plain: Wording, kind: Sequence[str]) -> Wording:
    """Add the noun of `usedInWar`: "is used in the war", "is the war in which ... is used"."""
    if not kind:
        return plain
    noun = Noun.of(kind)
    if noun.head in {*vocabulary.ANYTHING, "country"} or not ends_open(plain.forward):
        return plain
    forward, reverse, doubt = plain
    if reverse.startswith(("is where {}", "is what {}")):
        verb, _, preposition = forward.rpartition(" ")
        clause = f"{preposition} which {SLOT} {verb}"
        if preposition not in PREPOSITIONS or preposition == "of" or verb == "is":
            clause = f"that {SLOT} {forward}"
        if verb == "is":  # atStation, byUser
            several = preposition == "in" and noun.is_one_of_several
            clause = "behind" if preposition == "by" else "that includes" if several else "of"
        reverse, doubt = f"is {noun.with_article} {clause}", doubt * (doubt != _ROUNDABOUT)
    return Wording(f"{forward} the {noun}", reverse, doubt)


def _join(*words: str) -> str:
    return " ".join(filter(None, words))
