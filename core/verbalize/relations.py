"""A relation's name as English, both ways round: by its shape, our own phrases, or its grammar."""

import re
from functools import lru_cache

from core.verbalize import vocabulary
from core.verbalize.common import common
from core.verbalize.ends import End, Ends
from core.verbalize.english import (
    Noun,
    is_known,
    is_noun_phrase,
    is_past,
    singular,
)
from core.verbalize.events import by_deed
from core.verbalize.freebase import by_path
from core.verbalize.grammar import by_grammar
from core.verbalize.names import path_steps, relation_words
from core.verbalize.phrases import SLOT, Wording, as_link
from core.verbalize.vocabulary import PEOPLE, PREPOSITIONS, THINGS

_CODE = "The name is not English words."
_UNKNOWN = "The name is not in the dictionary."
_DENIED = "The rules cannot tell what the name denies."
_DENIALS = frozenset(("never", "no", "not", "without"))
_INVERSE = re.compile(r"(?:inv|rev|inverse|inverse_of)_(.+)|(.+)[_ ](?:inv|rev|inverse|reverse)")


@lru_cache(maxsize=4096)
def wording(relation: str, ends: Ends) -> Wording:
    forward, reverse, doubt = _wording(relation, ends)
    for denial in _DENIALS.intersection(relation_words(relation)):
        if denial not in forward or denial not in reverse:  # It would say the opposite.
            return as_link(" ".join(relation_words(relation)), _DENIED)
    return Wording(_said_of(ends.subject, forward), _said_of(ends.object, reverse), doubt)


def _said_of(end: End, phrase: str) -> str:
    if not end.is_person:
        return phrase
    return re.sub(r" it$", " them", re.sub(r"\bits\b", "their", phrase))


def _wording(relation: str, ends: Ends) -> Wording:
    if inverse := _INVERSE.fullmatch(relation):
        return _wording(inverse[1] or inverse[2], ends.turned).turned
    if numbered := re.fullmatch(r"(?:rdf:)?_(\d+)", relation):  # in an RDF list
        return Wording(f"has {SLOT} as entry {numbered[1]}", f"is entry {numbered[1]} of")
    if steps := path_steps(relation):
        return by_path(steps, ends)
    if qualified := _qualified(relation, ends):
        return qualified
    words = relation_words(relation)
    *keyed, last = words
    if keyed and last.lower() == "id" and (keyed[-1] in THINGS or common(keyed, ends)):
        words = keyed  # a table's key stands for the thing
    if known := common(words, ends) or by_deed(relation):
        return known
    if re.fullmatch(r"(\w+:)?[a-z]+", relation):
        words, ends = _without_subject(words, ends)
    if any(is_known(word.strip(",").lower()) for word in words):
        return by_grammar(words, ends)
    if re.fullmatch(r"[a-z]{4,}( [a-z]+)*", " ".join(words)):
        return by_grammar(words, ends).doubted(_UNKNOWN)
    return as_link(re.split(r"[/#]", relation.rstrip("/#"))[-1].replace(SLOT, ""), _CODE)


def _qualified(relation: str, ends: Ends) -> Wording | None:
    """A name with an afterthought: "upstream of, positive effect", `next_by_date`."""
    name = " ".join(relation_words(relation))
    if found := re.fullmatch(r"(.+ (?:of|in|to|within)), (\w+(?: \w+)?)", name):
        afterthought = f"with {Noun.of(found[2].split()).indefinite}"
    elif found := re.fullmatch(r"(next|previous) ((?:by|in) \w+)", name):
        afterthought = found[2]
    else:
        return None
    return _wording(found[1], ends).followed_by(afterthought)


def _without_subject(words: list[str], ends: Ends) -> tuple[list[str], Ends]:
    """Names that are run together, as NELL's are, begin with the subject's class."""
    for at, word in enumerate(words[:-2]):
        after = words[at + 1]
        if at and after in PREPOSITIONS - {"of"} and is_noun_phrase(words[:at]):
            if is_past(word):
                return words[at:], ends._replace(subject=ends.subject.also(words[:at]))
            if word.endswith("ing"):
                return ["is", *words[at:]], ends
            if word != singular(word) and singular(word) in vocabulary.MOSTLY_NOUNS | PEOPLE:
                return ["has", *words[at:]], ends
    return words, ends
