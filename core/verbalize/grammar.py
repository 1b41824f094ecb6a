"""Which kind of name some words make, by their parts of speech (PaVer, section 4.2)."""

from collections.abc import Sequence

from core.verbalize import vocabulary
from core.verbalize.common import common
from core.verbalize.ends import Ends
from core.verbalize.english import (
    Noun,
    infinitive,
    is_adjective,
    is_adverb,
    is_noun,
    is_noun_phrase,
    is_participle,
    is_past,
    is_verb,
    lemmas,
    participle,
    past,
    present,
    singular,
)
from core.verbalize.nouns import object_is, subject_has, subject_is
from core.verbalize.phrases import Wording, as_link
from core.verbalize.verbs import Parts, action, clause_about, opening_adverbs, state, with_kind
from core.verbalize.vocabulary import PEOPLE, PREPOSITIONS, THINGS

_CLAUSE = "The rules cannot follow the name's grammar."
_EITHER_WAY = "The name could be meant the other way round."
_NOUN_OR_VERB = "The name could be a noun or a verb."
_OF_ANYTHING = frozenset(
    ("code", "date", "level", "method", "mode", "rate", "sign", "time", "type")
)
_VERBS_BEFORE_PREPOSITIONS = frozenset().union(
    *(vocabulary.INTRANSITIVE, vocabulary.MOSTLY_VERBS, vocabulary.USUAL_PREPOSITION),
    *(vocabulary.MUTUAL_VERBS, vocabulary.MUTUAL_WITH - vocabulary.NEVER_VERBS, vocabulary.CHANGE),
    (each.partition("_")[0] for each in vocabulary.PASSIVE_WITH_PREPOSITION),
)
_SURELY_VERBS = vocabulary.MUTUAL_VERBS | vocabulary.MOSTLY_VERBS
_QUANTITIES = ("all", "any", "most", "one", "some")
_CHANGED = ("altered", "decreased", "elevated", "increased", "reduced")
_BE = {"is": "is", "are": "is", "was": "was", "were": "was"}


def by_grammar(words: Sequence[str], ends: Ends) -> Wording:
    if known := common(words, ends):
        return known
    words = first, *rest = _in_usual_order(words)
    if "whose" in rest or (first in _QUANTITIES and rest == ["of"]) or words == ["other"]:
        return as_link(" ".join(words), _CLAUSE)
    if rest and first in ("has", "have", "had"):
        return _after_has(rest, ends, first == "had")
    if rest and first in _BE:
        return _after_be(_BE[first], rest, ends)
    if rest and first == "not" and _starts_with_active_verb(rest, ends) and not is_past(rest[0]):
        return action([infinitive(rest[0]), *rest[1:]], ends, "does not")
    if rest and first == "with" and is_noun_phrase(rest):
        return object_is(rest, ends)
    if rest and first in vocabulary.AUXILIARIES:
        return _after_auxiliary(first, rest, ends)
    if _starts_with_active_verb(words, ends):
        guessed = not rest and "NOUN" in lemmas(first) and not ends.object.classes
        sure = infinitive(first) in vocabulary.MOSTLY_VERBS
        return action(words, ends).doubted(_NOUN_OR_VERB * (guessed and not sure))
    return _after_subject(words, ends) or _in_disguise(words, ends) or _unmarked(words, ends)


def _in_usual_order(words: Sequence[str]) -> list[str]:
    """`continuesInPart` as "partly continues", `precedesDirectly` as "directly precedes"."""
    first, *rest = words
    if rest[-2:] == ["in", "part"]:
        return ["partly", *words[:-2]]
    if len(rest) == 1 and rest[0].endswith("ly") and is_adverb(rest[0]) and is_verb(first):
        return [*rest, first]
    if rest in (["place"], ["location"]) and _happens_once(first):  # beatifiedPlace
        return [first, "in"]
    if rest[:1] == ["or"] and rest[1:] and infinitive(rest[1]) == infinitive(first):
        return [first, *rest[2:]]  # performsOrPerformed
    if "using" in rest and is_past(words[rest.index("using")]):  # implementedUsing
        return ["with" if word == "using" else word for word in words]
    if first.startswith("non-") and is_adjective(first[4:]) and not is_noun_phrase(rest):
        return ["is", "not", first[4:], *(rest or ["to"])]
    if first in _CHANGED and rest[1:] and rest[-1] == "in":  # "increased expression in"
        return ["shows", *words]
    if rest and first in ("containing", "including", "using"):
        return [present(infinitive(first)), *rest]
    return [*words]


def _starts_with_active_verb(words: Sequence[str], ends: Ends) -> bool:
    first, *rest = words[len(opening_adverbs(words)) :]
    verb, following = infinitive(first), "".join(rest[:1])
    how = following == "by" and rest[1:] and not is_past(first) and "NOUN" not in lemmas(first)
    how = how or (verb in ("gain", "lose") and following != "by")  # gainedMemberBy
    if not is_verb(first) or ("by" in rest[:2] and not how) or ends.object.is_a([first]):
        return False
    if is_past(first) or first in vocabulary.NOT_PAST:
        return is_past(first) and _is_past_tense(first, rest)
    if first.endswith("ing") and first != verb:
        return not rest and "NOUN" not in lemmas(first)
    if "NOUN" not in lemmas(first):
        return first != verb or not (is_adjective(first) or "ADJ" in lemmas(first) or "ID" in rest)
    if following == "for" and first in ("plans", "rules", "terms"):
        return False
    if following == "of" or (rest and is_past(following) and len(rest) == 1):
        return False
    if following in PREPOSITIONS and first == verb:  # `workFor`, but `patchFor`
        return verb in _VERBS_BEFORE_PREPOSITIONS and len(rest) < 3
    if following in {*PREPOSITIONS, *vocabulary.PARTICLES} or (
        first != verb and rest == ["part", "of"]
    ):
        return verb not in vocabulary.NEVER_VERBS and (first != verb or len(rest) < 3)
    if first == verb:
        acts = verb in vocabulary.MOSTLY_VERBS and following not in _OF_ANYTHING  # not `callSign`
        return acts or following in vocabulary.ARTICLES
    return verb not in vocabulary.MOSTLY_NOUNS | vocabulary.NEVER_VERBS


def _is_past_tense(first: str, rest: Sequence[str]) -> bool:
    """ "acted in" and "won award" are, "located in" and "related place" are not."""
    verb = infinitive(first)
    if first != past(verb) and not first.endswith("ed"):
        return False
    if first != participle(verb) and not first.endswith("ed"):
        return True
    if rest[:1] == ["to"] and rest[1:] and rest[1] in vocabulary.MOSTLY_VERBS:  # appliedToTreat
        return False
    if Parts.of(rest).preposition and (rest[0] in PREPOSITIONS or not is_noun(rest[0])):
        return verb in vocabulary.INTRANSITIVE
    if not rest:
        return verb not in vocabulary.STATES
    if rest[-1] in PREPOSITIONS - {"of"}:  # sentLetterTo, but registeredAgentFor
        return rest[0] not in {*PEOPLE, "agent"}
    return verb in vocabulary.DONE_TO_OBJECT


def _after_subject(words: Sequence[str], ends: Ends) -> Wording | None:
    """A name that begins by saying what its subject is: `athletePlaysForTeam`."""
    for at in range(1, len(words)):
        subject, rest = [*words[:at]], [*words[at:]]
        if rest[1:] and rest[0] in {*_BE, "has", "have", *vocabulary.AUXILIARIES}:
            return by_grammar(rest, ends)
        if at > 4 or not PREPOSITIONS.isdisjoint(subject):
            continue
        if rest[1:] and rest[0] in ("that", "which", "who"):
            return by_grammar(rest[1:], ends)
        if rest[:2] == ["such", "as"]:
            return by_grammar(rest[:2], ends)
        if is_noun(subject[-1]) and (found := _after_noun(subject, rest, ends)):
            return found
    return None


def _after_noun(subject: list[str], rest: list[str], ends: Ends) -> Wording | None:
    sure = ends.subject.is_a(subject)
    if not sure and ends.object.is_a(subject):
        return None
    code = len(subject) == 1 and len(subject[0]) < 4 and not lemmas(subject[0].lower())
    if code and (rest == ["within"] or (is_past(rest[0]) and rest[1:])):  # geoCoveredBy
        return by_grammar(rest, ends)
    sure = sure or (code and rest[0] == present(infinitive(rest[0])))  # DNS_POINTS_TO, sfTouches
    likely = sure or subject[-1] in THINGS
    names_both = bool(rest[1:]) and (rest[-1] in {*THINGS, subject[-1]} or subject[-1] in PEOPLE)
    names_both = names_both and rest[-2] != "of"  # "office held by head of state"
    verb = rest[1] if rest[1:] and is_adverb(rest[0]) else rest[0]
    if likely and verb in ("cut", "put", "split") and rest[2:] and rest[1] in PREPOSITIONS:
        return state("is", rest, ends)
    if is_past(verb):
        if not rest[1:] or not (likely or names_both):
            return None
        found = (action if is_noun_phrase(rest[1:]) else by_grammar)(rest, ends)
        return found.doubted(_EITHER_WAY * (not sure and not names_both))
    in_phrase = not PREPOSITIONS.isdisjoint(rest[1:2])
    only_verb = "NOUN" not in lemmas(verb) and (likely or verb != infinitive(verb))
    # A plural is seldom inside a row of nouns: "category combines topics".
    inflected = verb.endswith("s") and verb != infinitive(verb)
    only_verb = only_verb or (
        inflected and (rest[1:] or infinitive(verb) in _SURELY_VERBS) and not in_phrase
    )
    clear = only_verb or sure or (rest[1:] and (likely or names_both))
    if clear and (rest[1:] or not verb.endswith("ing")) and _starts_with_active_verb(rest, ends):
        return by_grammar(rest, ends)
    return _without_verb(subject, rest, ends) if likely else None


def _without_verb(subject: list[str], rest: list[str], ends: Ends) -> Wording | None:
    """With no verb: `hotelInCity`, `bookWriter`, `drug_protein`."""
    names_object = ends.object.is_a(rest) or (len(rest) == 1 and rest[0] in THINGS)
    if rest[0] in ("in", "at", "on") and (ends.object.is_a(rest[1:]) or rest[-1] in THINGS):
        return None if subject[-1] in PEOPLE else by_grammar(rest, ends)
    if rest[0] in PREPOSITIONS or (subject[1:] and not ends.subject.is_a(subject)):
        return None
    if known := common(rest, ends) or common([*rest[:-1], singular(rest[-1])], ends):
        return known
    if names_object or rest == subject:
        return with_kind(Wording("is linked to", "is linked to"), rest)
    if ends.subject.is_a(subject) or Parts.of(rest).preposition == "of":
        return by_grammar(rest, ends)
    return None


def _around_last_of(words: Sequence[str]) -> Parts:
    """In `placeOfBirthOf`, the first "of" is inside the noun."""
    parts = Parts.of(words)
    if parts.after[-1:] == ["of"] and is_noun_phrase(parts.before) and is_noun_phrase(words[:-1]):
        return Parts([*words[:-1]], "of", [])
    return parts


def _unmarked(words: Sequence[str], ends: Ends) -> Wording:
    """A name with no finite verb to say what kind it is."""
    before, preposition, kind = _around_last_of(words)
    thing = [word for word in before[:-1] if not is_adverb(word)]
    if before[:1] == ["same"] and before[1:]:
        return Wording(*[f"has the {' '.join(before)} as"] * 2)
    if before and is_past(before[-1]) and is_noun_phrase(thing):
        if "not" in before and not preposition:  # countriesNotSupported
            return action([infinitive(before[-1]), *thing], ends, "does not")
        return _with_participle(thing, before[-1], preposition, kind, ends)
    if preposition and is_noun_phrase(before) and not _is_quality(before, preposition):
        return _noun_and_preposition(before, preposition, kind, ends)
    if preposition or (not is_noun_phrase(words) and not is_noun(words[0])):
        if before and _is_finite(before[-1]):
            return as_link(" ".join(words), _CLAUSE)
        if before[1:] and is_noun(before[0]) and before[-1] in vocabulary.PARTICLES:
            return as_link(" ".join(words), _CLAUSE)  # "athlete fly out to"
        over = preposition != "of" and any(map(_happens_once, before))
        return state("was" if over else "is", words, ends)
    linking = is_past(words[0]) and infinitive(words[0]) in vocabulary.LINKED
    if words[1:] and (linking or words[0] in vocabulary.ALIKE):  # relatedPlace
        return with_kind(state("is", words[:1], ends), words[1:])
    if words[-1] in vocabulary.NEVER_LAST or (not words[1:] and is_adjective(words[0])):
        return as_link(" ".join(words), _CLAUSE)  # phenotype_positive
    could_be_verb = not words[1:] and is_verb(words[0]) and words[0] != singular(words[0])
    return object_is(words, ends).doubted(_NOUN_OR_VERB * could_be_verb)


def _in_disguise(words: Sequence[str], ends: Ends) -> Wording | None:
    """Names that the dictionary's parts of speech would lead astray."""
    before, preposition, kind = Parts.of(words)
    *others, last = words
    if others[1:] and last in vocabulary.POSITIONS and is_noun_phrase(others):  # leagueLevelAbove
        return _placed(f"the {Noun.of(others)} {last}{' of' * last.endswith('stream')}")
    if words[-2:-1] == ["this"] and words[3:] and is_noun_phrase(words[:-3]):
        noun = Noun.of(words[:-3])  # fossil found in this unit
        return _placed(f"{noun.with_article} {words[-3]}")
    if preposition and not kind and before[-1:] == ["available"] and is_noun_phrase(before[:-1]):
        return clause_about(f"has its {' '.join(words)}", ends)  # fullWorkAvailableAt
    if before[:1] == ["similar"] and before[1:] and preposition in ("as", "to") and not kind:
        return Wording(*[f"has a {' '.join(before)} to"] * 2)
    if not before and kind[1:] and last in vocabulary.MEASURES:  # inFlightWeight
        return object_is([f"{preposition}-{kind[0]}", *kind[1:]], ends)
    if len(before) != 1:
        return None
    if preposition == "by" and is_participle(before[0]) and not is_past(before[0]):
        return state("is", words, ends)  # runBy
    one = singular(before[0])
    if preposition == "to" and not kind and one != before[0] and one not in vocabulary.HAD | PEOPLE:
        return clause_about(" ".join(words), ends)  # beaconsTo
    return None


def _placed(where: str) -> Wording:
    return Wording(f"has {{}} as {where} it", f"is {where}")


def _is_finite(word: str) -> bool:
    could_follow_is = is_participle(word) or word.endswith("ing") or is_adjective(word)
    return lemmas(word).keys() == {"VERB"} and not could_follow_is


def _with_participle(
    thing: list[str], done: str, preposition: str, kind: list[str], ends: Ends
) -> Wording:
    """`regionServed`, `musicComposedBy`, `languageUsedInCourt`."""
    finite = past(infinitive(done)) if _happens_once(done) else present(infinitive(done))
    noun = " ".join(thing)
    if not preposition:
        if done == "set" or (thing[-1] in vocabulary.SETTINGS and done in vocabulary.EVENTS):
            return object_is([*thing, done], ends)
        if infinitive(done) in vocabulary.STATES:  # companyInvolved
            return _unmarked([done, *thing], ends)
        return action([finite, *thing], ends)
    if kind:
        return object_is([*thing, done, preposition, *kind], ends).doubted(_EITHER_WAY)
    if preposition == "by":
        has = "had" if _happens_once(done) else "has"
        return Wording(f"{has} its {noun} {done} by", f"{finite} the {noun} of")
    if Noun.of(thing).named_in_plural:  # countriesSpokenIn
        return state("is", [done, preposition, *thing], ends)
    if infinitive(done) in vocabulary.INTRANSITIVE:  # disciplineCompetedIn
        return action([done, preposition, *thing], ends)
    return by_grammar([done, preposition], ends).doubted(_EITHER_WAY)  # universeDescribedIn


def _noun_and_preposition(
    before: list[str], preposition: str, kind: list[str], ends: Ends
) -> Wording:
    """Of `memberOfParty` the subject is the member, but of `headOfState` the object is the head."""
    words, head = [*before, preposition, *kind], singular(before[-1])
    if before[1:] and before[-1] != head and infinitive(before[-1]) in vocabulary.IN_TIME:
        return as_link(" ".join(words), _CLAUSE)  # "existence ends during"
    had = head in vocabulary.HAD or head != before[-1]  # One subject is not several things.
    if preposition == "by" or (had and preposition != "of" and not kind):
        return subject_has(before, preposition, kind, ends)
    if not kind:
        return subject_is("is", before, preposition, kind, ends)
    is_object = ends.object.is_a(before) or (head in PEOPLE and ends.object.is_person)
    if is_object or head in vocabulary.SETTINGS:
        return object_is(words, ends)
    if ends.object.is_a(kind) or (head in PEOPLE and ends.subject.is_person):
        return subject_is("is", before, preposition, kind, ends)
    if ends.subject.is_a(kind) and preposition == "of":  # mouthOfTheRiver
        return object_is(before, ends)
    if head in vocabulary.BELONGERS or (kind[-1] in THINGS and kind[0] != "the"):
        found = subject_is("is", before, preposition, kind, ends)
        return found.doubted(_EITHER_WAY)
    return object_is(words, ends)


def _after_has(words: list[str], ends: Ends, over: bool) -> Wording:
    first, *rest = words
    if first == "been" and rest:
        return _after_be("was", rest, ends)
    if first == "as" and rest:
        return _after_has(rest, ends, over)
    if _is_perfect(words):
        return action(words, ends, "has")
    before, preposition, kind = Parts.of(words)
    if first == "same":
        return _unmarked(words, ends)
    if "related" in words[:-1] and not preposition:  # hasRelatedPlace, hasEventRelatedPlace
        return _unmarked(words[words.index("related") :], ends)
    if first in _QUANTITIES and preposition == "with" and is_noun_phrase(kind):
        some, noun = " ".join(before), Noun.of(kind)
        return Wording(f"has {some} with the {noun}", f"is the {noun} of {some} of")
    if not is_noun_phrase(before):
        return object_is(words, ends).doubted(_NOUN_OR_VERB)
    had = before[-1] in vocabulary.HAD
    if preposition and preposition != "of" and (not kind or kind[-1] in THINGS or had):
        return subject_has(before, preposition, kind, ends)
    found = object_is(before if preposition and not kind else words, ends)
    return found.in_past if over else found


def _is_perfect(words: list[str]) -> bool:
    """`hasWonPrize` and `hasWorkedAt` are, `hasModifiedSite` is not."""
    first, *rest = words[len(opening_adverbs(words)) :]
    if not is_past(first):
        return False
    return not rest or rest[0] in PREPOSITIONS or infinitive(first) in vocabulary.GAINED


def _after_auxiliary(auxiliary: str, words: list[str], ends: Ends) -> Wording:
    """`mayTreat`, `canBeUsedBy`, `doesNotContain`."""
    if words[0] == "be" and words[1:]:
        return state(f"{auxiliary} be", words[1:], ends)
    if auxiliary == "does" and words[0] == "not" and words[1:]:
        return action(words[1:], ends, "does not")
    if is_verb(words[0]) and auxiliary not in ("did", "does"):
        return action(words, ends, auxiliary)
    return clause_about(" ".join([auxiliary, *words]), ends)


def _after_be(be: str, words: list[str], ends: Ends) -> Wording:
    """`isAuthorOf`, `wasBornIn`, `isLocatedIn`: what is left once "is" is taken away."""
    bare = words[1:] if words[1:] and words[0] in vocabulary.ARTICLES else words
    before, preposition, kind = _around_last_of(bare)
    if preposition and (known := common(bare, ends)) and known.forward.startswith(("is ", "was ")):
        return known.in_past if be == "was" and not is_past(bare[0]) else known
    if before[1:] and is_noun(before[0]) and is_past(before[1]) and preposition:
        return _after_be(be, bare[1:], ends)  # isObjectIncludedIn
    yes_or_no = before and (before[-1] in vocabulary.ANYTHING or before[-1].endswith("less"))
    if yes_or_no and not preposition:  # isFictitiousPerson, isWireless
        return as_link(" ".join([be, *words]), _CLAUSE)
    if _is_quality(before, preposition) and bare == words:
        return state(be, words, ends)
    is_action = _is_progressive(before) and not (
        preposition == "of" or (preposition == "for" and before[0] in ("setting", "training"))
    )
    if is_noun_phrase(before) and not is_past(before[-1]) and not is_action:
        return subject_is(be, before, preposition or "of", kind, ends, the=words[0] == "the")
    if is_action:
        return action([infinitive(words[0]), *words[1:]], ends)
    if not preposition and len(before) > 1 and is_adjective(before[-1]):
        return subject_is(be, before, "of", kind, ends)
    return state(be, words, ends)


def _is_quality(words: Sequence[str], preposition: str) -> bool:
    """The dictionary has "specific" as a noun too, and "compatible" only as one."""
    if not words or preposition in ("", "of"):
        return False
    last = words[-1]
    if preposition == "to" and last not in vocabulary.NOUNS_BEFORE_TO:
        could_be = "ADJ" in lemmas(last) or last in vocabulary.OPPOSITES
        if could_be or (not lemmas(last) and last.endswith(("al", "ic"))):
            return True
    both = "ADJ" in lemmas(last) and last.endswith(("able", "ic", "ous", "ful", "ior", "dent"))
    return last.endswith("ible") or (both and last != "variable")


def _is_progressive(words: Sequence[str]) -> bool:
    return len(words) == 1 and words[0].endswith("ing") and infinitive(words[0]) != words[0]


def _happens_once(done: str) -> bool:
    return is_past(done) and infinitive(done) in vocabulary.DONE_ONCE
