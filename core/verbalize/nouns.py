"""Relations that are named by a noun: `capital`, `capitalOf`, `placeOfPublication`, `routeTo`."""

from collections.abc import Sequence

from core.verbalize import vocabulary
from core.verbalize.common import common
from core.verbalize.ends import Ends
from core.verbalize.english import Noun, is_noun, is_noun_phrase, is_past
from core.verbalize.phrases import Wording
from core.verbalize.verbs import clause_about, with_kind
from core.verbalize.vocabulary import VERB_FOR_NOUN

_PILE = "The name is a row of nouns, which may not be in English order."


def object_is(words: Sequence[str], ends: Ends) -> Wording:
    """The noun says what the object is to the subject."""
    noun = Noun.of(words)
    if known := common(noun.words, ends) or _occasion(noun):
        return known
    modifiers = noun.words[: noun.place_of_head]
    qualified = any(word in vocabulary.OF_ANOTHER or is_past(word) for word in modifiers)
    verb = None if qualified or noun.head != noun.words[-1] else VERB_FOR_NOUN.get(noun.head)
    if verb == "has" and noun.named_in_plural:
        verb = None
    forward = f"{verb} the {noun}" if verb else f"has {{}} as {noun.as_role}"
    reverse = f"is {noun.indefinite} won by" if verb == "won" else f"is {noun.with_article} of"
    piled = sum(map(is_noun, noun.words)) > 2 or not is_noun_phrase(noun.words)
    return Wording(forward, reverse, _PILE if piled else "")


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
    forward = f"{be} {f'the {noun}' if the else noun.indefinite} {preposition}"
    reverse = f"has {{}} as {noun.owned if the else noun.indefinite}"
    if preposition == "of" and (known := common(noun.words, ends.turned)):
        reverse = known.forward
    if be == "was" and reverse.startswith("has "):
        reverse = f"had {reverse[4:]}"
    return with_kind(Wording(forward, reverse), kind)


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
