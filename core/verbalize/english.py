"""English words: their part of speech, their forms, their article, and a sentence's capital."""

import re
import unicodedata
from functools import lru_cache

from core.verbalize import vocabulary

_VOWEL_SOUND = re.compile(
    r"(?!eu|ewe|one\b|once|uni(?![dmn])|unidi|unimo|u[bcfgklrstv][aeiou]|ukr)[aeiou]"
    r"|heir|hono|honest|hour|x\b|8|1[18](?!\d)"
)
_MADE_VERB = re.compile(r"[a-z]{4,}(ate|ize|yze|ifie)[sd]")  # phosphorylates, tokenized
_LETTERS_NAMED_WITH_A_VOWEL = "AEFHILMNORSX"
_CAPITALS = {word.lower(): word for word in vocabulary.WITH_CAPITALS}


@lru_cache(maxsize=4096)
def tag(word: str) -> str:
    """The word's likeliest Penn Treebank tag in a relation's name. Unknown words are nouns."""
    from lemminflect import getAllLemmas

    lemmas, verb = getAllLemmas(word), infinitive(word)
    if word in vocabulary.NOUNS_AS_THEY_STAND or word.isupper():
        return "NN"
    if is_verb(word) and not word.endswith(("s", "ing")) and word != verb:
        if word == past(verb) and (word != participle(verb) or verb in vocabulary.MOSTLY_ACTIVE):
            return "VBD"
        if word in (participle(verb), "born") or word.endswith("ed"):
            return "VBN"
    if is_verb(word) and ("NOUN" not in lemmas or verb in vocabulary.MOSTLY_VERBS):
        return "VBZ" if word == present(verb) else "VBG" if word.endswith("ing") else "VB"
    if "NOUN" in lemmas and word not in vocabulary.MOSTLY_ADJECTIVES:
        return "NN" if lemmas["NOUN"][0] == word else "NNS"
    return "JJ" if "ADJ" in lemmas else "RB" if "ADV" in lemmas else "NN"


def proper_case(word: str) -> str:
    """The capitals of a word that English never writes without them: "NFL", "European"."""
    from lemminflect import getAllLemmas

    is_name = not getAllLemmas(word) and getAllLemmas(word, "PROPN")
    return _CAPITALS.get(word, word.capitalize() if is_name else word)


def is_verb(word: str) -> bool:
    """Whether the word can be a form of a verb."""
    return bool(_verbs_of(word))


def is_past(word: str) -> bool:
    """Whether it is a past participle or a past tense, which mostly look alike."""
    regular = word.endswith("ed") and infinitive(word) != word
    return is_verb(word) and (regular or tag(word) in ("VBN", "VBD"))


def infinitive(word: str) -> str:
    return next(iter(_verbs_of(word)), word)


def _verbs_of(word: str) -> tuple[str, ...]:
    from lemminflect import getAllLemmas

    verbs: tuple[str, ...] = getAllLemmas(word, "VERB").get("VERB", ())
    if verbs or not _MADE_VERB.fullmatch(word):
        return verbs
    return (word[:-3] + "y" if word.endswith(("ies", "ied")) else word[:-1],)


def present(verb: str) -> str:
    return _inflect(verb, "VBZ")


def past(verb: str) -> str:
    return _inflect(verb, "VBD")


def participle(verb: str) -> str:
    return _inflect(verb, "VBN")


def plural(noun: str) -> str:
    return _inflect(noun, "NNS") if noun.isascii() and noun.islower() else noun


def singular(noun: str) -> str:
    from lemminflect import getAllLemmas

    if noun.endswith("ics") or tag(noun) != "NNS":
        return noun
    nouns: tuple[str, ...] = getAllLemmas(noun, "NOUN").get("NOUN", (noun,))
    return nouns[0]


def _inflect(word: str, form: str) -> str:
    from lemminflect import getInflection

    forms: tuple[str, ...] = getInflection(word, form)
    return forms[0] if forms else word


def indefinite_article(phrase: str) -> str:
    """By sound: "an Heir", "a University", "an NFL Team", "a NATO Base"."""
    plain = unicodedata.normalize("NFKD", phrase)
    spelled_out = re.match(r"([A-Z]{1,3}|[B-DF-HJ-NP-TV-Z]{2}[A-Z]*)(?![^\W\d])", plain)
    if spelled_out:
        return "an" if plain[0] in _LETTERS_NAMED_WITH_A_VOWEL else "a"
    return "an" if _VOWEL_SOUND.match(plain.lower()) else "a"


def as_sentence(text: str) -> str:
    """With single spaces, an opening capital and one stop, also after "Downey Jr.".

    A first word whose spelling is its own keeps it: "eBay", "p53", "k.d. lang".
    """
    text = " ".join(text.split())
    first = re.split(r"[ /-]", text)[0]
    if first.islower() and not re.search(r"[\d.]", first):
        text = text[0].title() + text[1:]
    return text if text.endswith((".", "!", "?")) else f"{text}."
