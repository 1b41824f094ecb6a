"""English words: their part of speech, their forms, their article, and a sentence's capital."""

import re
import unicodedata
from functools import cache, lru_cache
from importlib.metadata import distribution
from pathlib import Path

_VOWEL_SOUND = re.compile(
    r"(?!eu|ewe|one\b|once|uni(?![dmn])|unidi|unimo|u[bcfgklrstv][aeiou]|ukr)[aeiou]"
    r"|heir|hono|honest|hour|x\b|8|1[18](?!\d)"
)
_MADE_VERB = re.compile(r"[a-z]{4,}(ate|ize|yze|ifie)[sd]")  # phosphorylates, tokenized
_LETTERS_NAMED_WITH_A_VOWEL = "AEFHILMNORSX"


@lru_cache(maxsize=4096)
def tag(word: str) -> str:
    """The word's commonest Penn Treebank tag. Unknown words are nouns, or verbs by ending."""
    return _listed_tag(word) or ("VBZ" if _MADE_VERB.fullmatch(word) else "NN")


def proper_case(word: str) -> str:
    """The capitals of a word that English never writes without them: "NFL", "European"."""
    from lemminflect import getAllLemmas

    if _listed_tag(word) not in (None, "NNP") or getAllLemmas(word):
        return word
    return next((form for form in (word.capitalize(), word.upper()) if _listed_tag(form)), word)


def _listed_tag(word: str) -> str | None:
    entry = re.search(rf"\n{re.escape(word)} (\S+)", _tagger_lexicon())
    return entry[1] if entry else None


@cache
def _tagger_lexicon() -> str:
    # Importing textblob would import all of NLTK, which takes seconds, for the sake of one file.
    path = distribution("textblob").locate_file("textblob/en/en-lexicon.txt")
    return Path(str(path)).read_text(encoding="utf-8")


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
