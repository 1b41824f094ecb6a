"""Relations that are named by a noun: `capital`, `capitalOf`, `placeOfPublication`, `routeTo`."""

from collections.abc import Sequence
from itertools import pairwise

from core.verbalize import vocabulary
from core.verbalize.common import common
from core.verbalize.ends import Ends
from core.verbalize.english import Noun, is_known, is_noun, is_noun_phrase, is_past, is_verb, lemmas
from core.verbalize.phrases import Wording, as_link
from core.verbalize.verbs import clause_about, with_kind
from core.verbalize.vocabulary import PREPOSITIONS, VERB_FOR_NOUN

_PILE = "The name is a row of nouns, which may not be in English order."
_ITSELF = ("agent", "entity", "item", "page", "resource", "subject", "topic")
_LONGEST_UNKNOWN = 20


def object_is(words: Sequence[str], ends: Ends) -> Wording:
    """The noun says what the object is to the subject."""
    if _is_no_noun(words):
        return as_link(" ".join(words), _PILE)
    if words[2:] and words[-2] == "of" and words[-1] in _ITSELF:  # historyOfTopic
        words = words[:-2]
    noun = Noun.of(words)
    if known := common(noun.words, ends) or _occasion(noun):
        return known
    modifiers = noun.words[: noun.place_of_head]
    qualified = any(word in vocabulary.OF_ANOTHER or is_past(word) for word in modifiers)
    verb = None if qualified or noun.head != noun.words[-1] else VERB_FOR_NOUN.get(noun.head)
    if verb == "has" and noun.named_in_plural:
        verb = None
    forward = f"{verb} the {noun}" if verb else f"has {{}} as {noun.as_role}"
    if not qualified and noun.head in vocabulary.PEERS:
        return Wording(*[f"is {noun.indefinite} of"] * 2)
    preposition = vocabulary.PREPOSITION_AFTER.get(noun.words[-1], "of")
    reverse = f"is {noun.with_article} {preposition}"
    if verb == "won":
        reverse = f"is {noun.indefinite} won by"
    piled = sum(map(is_noun, noun.words)) > 2 or not is_noun_phrase(noun.words)
    return Wording(forward, reverse, _PILE if piled else "")


def _is_no_noun(words: Sequence[str]) -> bool:
    """A clause, or words run together that the dictionary could not part."""
    if not words[1:]:
        return len(words[0]) > _LONGEST_UNKNOWN and not is_known(words[0])
    loose_end = not PREPOSITIONS.isdisjoint((words[0], words[-1]))
    purpose = any(a == "to" and lemmas(b).keys() == {"VERB"} for a, b in pairwise(words))
    finite = is_verb(words[-1]) and words[-1].endswith("s") and not is_noun(words[-1])
    return loose_end or purpose or finite or not vocabulary.CLAUSE_WORDS.isdisjoint(words)


def subject_is(
    be: str,
    words: Sequence[str],
    preposition: str,
    kind: Sequence[str],
    ends: Ends,
    the: bool = False,
) -> Wording:
    """The noun says what the subject is to the object: `memberOf`, `isPlayerInTeam`."""
    if be == "is" and (known := common([*words, preposition], ends)):
        return with_kind(known, kind)
    noun = Noun.of(words)
    # "A" is true however many there are, so "the" needs a reason.
    the = the or not (noun.named_in_plural or vocabulary.ONE_ONLY.isdisjoint(noun.words))
    the = the or (noun.head in vocabulary.UNCOUNTED and preposition == "of")
    the = the or (bool(noun.words[1:]) and noun.head in ("date", "status", "type"))
    forward = f"{be} {f'the {noun}' if the else noun.indefinite} {preposition}"
    reverse = f"has {{}} as {noun.owned if the else noun.indefinite}"
    if preposition == "of":
        reverse = _reverse_of(noun, ends) or reverse
    elif preposition in vocabulary.POSITIONS:
        reverse = forward.removesuffix(preposition) + vocabulary.OPPOSITES[preposition]
    found = Wording(forward, reverse)
    return with_kind(found.in_past if be == "was" else found, kind)


def _reverse_of(noun: Noun, ends: Ends) -> str | None:
    """What a person says instead of "has X as an analysis"."""
    if known := common(noun.words, ends.turned):
        return known.forward
    if noun.head in vocabulary.SHOWN_IN:
        return f"is {vocabulary.SHOWN_IN[noun.head]} in"
    if noun.head in vocabulary.WHOLES:
        return "is part of"
    return f"is {noun.indefinite} of" if noun.head in vocabulary.PEERS else None


def subject_has(words: Sequence[str], preposition: str, kind: Sequence[str], ends: Ends) -> Wording:
    """The noun is what joins the two: `hasOfficeIn`, `routeTo`, `musicBy`."""
    noun = Noun.of(words)
    thing = " ".join(words) if noun.named_in_plural else noun.indefinite
    forward = f"has {thing} {preposition}"
    if preposition == "by":
        reverse = f"provided the {' '.join(words)} for"
    elif preposition == "with":
        reverse = forward
    elif preposition in ("to", "from") and noun.head in vocabulary.WAYS:
        reverse = f"has {thing} {'from' if preposition == 'to' else 'to'}"
    elif preposition == "from" and noun.head in ("degree", "diploma"):
        reverse = f"is where {{}} earned {thing}"
    elif preposition == "from":
        reverse = f"is the source of {thing} for"
    elif preposition in ("for", "of") and noun.head in vocabulary.SHOWN_IN:
        reverse = f"is {vocabulary.SHOWN_IN[noun.head]} for"
    else:
        return with_kind(clause_about(forward, ends), kind)
    return with_kind(Wording(forward, reverse), kind)


def _occasion(noun: Noun) -> Wording | None:
    """`placeOfPublication`, `releaseDate` or `dateCreated`: where or when something happened."""
    words = [word for word in noun.words if word != "of"]
    if len(words) != 2:
        return None
    for setting, event in (words, words[::-1]):
        if event in vocabulary.EVENTS and setting in vocabulary.SETTINGS:
            preposition, question = vocabulary.SETTINGS[setting]
            happened = vocabulary.EVENTS[event]
            return Wording(f"{happened} {preposition}", f"is {question} {{}} {happened}")
    return None
