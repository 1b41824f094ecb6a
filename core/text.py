"""Users' text, made fit to compare, search, store and show."""

import re
import unicodedata

from core.errors import InputError

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_HALF_A_CHARACTER = re.compile("[\ud800-\udfff]")
_WORD = re.compile(r"[^\W_]+")


def tidy_name(name: str) -> str:
    """Names that look the same are one name, whatever their spaces or the coding of accents."""
    return " ".join(_CONTROL.sub(" ", unicodedata.normalize("NFC", name)).split())


def check_unicode(text: str, place: str) -> None:
    """JSON can hold half of an emoji, which nothing can store or show."""
    if half := _HALF_A_CHARACTER.search(text):
        raise InputError(f"{place}: {half[0]!a} is half of a character. Remove it.")


def words(text: str) -> tuple[str, ...]:
    """The runs of letters and digits, without case or accents."""
    if not text.isascii():
        decomposed = unicodedata.normalize("NFKD", text)
        text = "".join(c for c in decomposed if not unicodedata.combining(c))
    return tuple(_WORD.findall(text.casefold()))


def holds_in_a_row(text_words: tuple[str, ...], phrase: tuple[str, ...]) -> bool:
    starts = range(len(text_words) - len(phrase) + 1)
    return any(text_words[start : start + len(phrase)] == phrase for start in starts)
