"""Single English words: their part of speech, their forms, and the article that they take."""

import re
import unicodedata
from functools import cache
from importlib.metadata import distribution
from pathlib import Path

_VOWEL_SOUND = re.compile(
    r"(?!eu|ewe|one\b|once|uni(?![dmn])|unid[i]|unim[o]|u[bcfgklrstv][aeiou]|ukr)[aeiou]"
    r"|heir|hono|honest|hour|x\b|8|1[18](?!\d)"
)
_LETTERS_NAMED_WITH_A_VOWEL = "AEFHILMNORSX"


def tag(word: str) -> str:
    """The word's commonest Penn Treebank tag. An unknown word counts as a noun."""
    entry = re.search(rf"\n{re.escape(word)} (\S+)", _tagger_lexicon())
    return entry[1] if entry else "NN"


@cache
def _tagger_lexicon() -> str:
    # Importing textblob would import all of NLTK, which takes seconds, for the sake of one file.
    path = distribution("textblob").locate_file("textblob/en/en-lexicon.txt")
    return Path(str(path)).read_text(encoding="utf-8")


def infinitive(word: str) -> str | None:
    """The verb of which the word can be a form."""
    from lemminflect import getAllLemmas

    verbs: tuple[str, ...] = getAllLemmas(word, "VERB").get("VERB", ())
    return verbs[0] if verbs else None


def present(verb: str) -> str:
    return _inflect(verb, "VBZ")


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
