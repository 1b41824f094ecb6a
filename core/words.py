"""Words as keyword search sees them, in graphs and in XML alike."""

import re
import unicodedata

_WORD = re.compile(r"[^\W_]+")


def words(text: str) -> tuple[str, ...]:
    """The runs of letters and digits, without case or accents."""
    if not text.isascii():
        decomposed = unicodedata.normalize("NFKD", text)
        text = "".join(c for c in decomposed if not unicodedata.combining(c))
    return tuple(_WORD.findall(text.casefold()))


def holds_in_a_row(text_words: tuple[str, ...], phrase: tuple[str, ...]) -> bool:
    starts = range(len(text_words) - len(phrase) + 1)
    return any(text_words[start : start + len(phrase)] == phrase for start in starts)
