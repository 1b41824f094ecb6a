"""Several things in words: a count with its noun, or a list."""

from collections.abc import Iterable


def many(count: int, noun: str, plural: str = "") -> str:
    """As in "1 class" and "1,200 classes". `plural` is for a noun that takes no -s or -es."""
    plural = plural or noun + ("es" if noun.endswith("s") else "s")
    return f"{count:,} {noun if count == 1 else plural}"


def listed(words: Iterable[str], joint: str = "and") -> str:
    *others, last = words
    return f"{', '.join(others)} {joint} {last}" if others else last
