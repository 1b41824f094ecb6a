"""A phrase that ends in a preposition, read from its object."""

from dataclasses import replace

from core.verbalize import vocabulary
from core.verbalize.english import infinitive, is_past, past, present
from core.verbalize.phrases import Phrase, Role, Wording


def reverse_of_action(forward: Phrase, verb: str, preposition: str) -> Phrase:
    """The reverse of an active verb with a preposition: `playsFor`, `diedIn`."""
    if forward.verb in vocabulary.IDIOMS:
        return Phrase(vocabulary.IDIOMS[forward.verb])
    if preposition == "with":
        return Phrase.of("in turn", forward.verb)
    if verb in vocabulary.DOERS and preposition in ("in", "at", "for", "on"):
        return Phrase("has", Role.of([vocabulary.DOERS[verb]]))
    return embedded(forward)


def reverse_of_state(forward: Phrase, before: list[str], preposition: str) -> Phrase:
    """The reverse of "is" or "was" with a participle or an adjective, and a preposition."""
    *adverbs, last = before or [preposition]
    root = infinitive(last) if is_past(last) else last
    mutual = root in vocabulary.MUTUAL and preposition in ("to", "as", "near")
    if mutual or preposition == "with":
        return Phrase(forward.verb.replace(" ", " in turn ", 1))
    if "not" in adverbs:
        return embedded(forward)
    if root in vocabulary.PLACES and preposition in ("in", "at"):
        return Phrase(f"is the {vocabulary.PLACES[root]} of")
    over = forward.verb.startswith("was ")
    # A conference accepts what is accepted at it, but a castle did not film what was filmed at it.
    if is_past(last) and (preposition == "by" or (preposition == "at" and not over)):
        return Phrase.of(*adverbs, past(root) if over else present(root))
    return embedded(forward)


def embedded(forward: Phrase) -> Phrase:
    """The reverse that any phrase allows: "is where Ada died", "is the one that Ada belongs to"."""
    verb, _, preposition = forward.verb.rpartition(" ")
    if preposition not in ("in", "at") or verb == "is":
        return Phrase("is the one that", ending=forward.verb)
    if infinitive(verb.rpartition(" ")[2]) in vocabulary.IN_NO_PLACE:
        return Phrase("is what", ending=forward.verb)
    return Phrase("is where", ending=verb)


def with_kind(plain: Wording, kind: list[str]) -> Wording:
    """Add the noun of `usedInWar`: "is used in war", "is the war where ... is used"."""
    if not kind:
        return plain
    role, reverse = Role.of(kind), plain.reverse
    if reverse.ending:
        clause = "where" if reverse.verb == "is where" else "that"
    elif reverse.verb.startswith(("is ", "was ", "has been ")) and reverse.verb.endswith(" by"):
        clause = reverse.verb.removeprefix("has ").partition(" ")[2]
    else:
        clause = f"that {reverse.verb}"
    return Wording(
        replace(plain.forward, role=role), replace(reverse, verb=f"is {role.with_article} {clause}")
    )
