"""Users' text, made fit to compare, store and show."""

import re
import unicodedata

from core.errors import InputError

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_HALF_A_CHARACTER = re.compile("[\ud800-\udfff]")


def tidy_name(name: str) -> str:
    """Names that look the same are one name, whatever their spaces or the coding of accents."""
    return " ".join(_CONTROL.sub(" ", unicodedata.normalize("NFC", name)).split())


def check_unicode(text: str, place: str) -> None:
    """JSON can hold half of an emoji, which nothing can store or show."""
    if half := _HALF_A_CHARACTER.search(text):
        raise InputError(f"{place}: {half[0]!a} is half of a character. Remove it.")
