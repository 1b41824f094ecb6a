"""The words inside the names of relations and classes."""

import re
from itertools import pairwise


def class_words(name: str) -> str:
    """`SoloArtist` as "Solo Artist". A name that has spaces is in words already."""
    return name if " " in name else " ".join(_split(name))


def relation_words(name: str) -> list[str]:
    """`memberOfPC`, `ACTED_IN` or `part-of` in lower case, except for acronyms."""
    if " " not in name and "://" not in name:
        name = re.sub(r"^\w+:(?=\w)|-", "_", name)  # a namespace's prefix, or a hyphen for a space
    words = _join_prefixes(_split(name))
    shouted = name.isupper() and not any(map(str.isdigit, name))
    return [
        word if word.isupper() and word != "A" and not shouted else word.lower() for word in words
    ]


def _join_prefixes(words: list[str]) -> list[str]:
    return re.sub(r"(?i)\b(co|non|sub|super) ", r"\1-", " ".join(words)).split(" ")


def _split(name: str) -> list[str]:
    if "://" in name:
        name = re.split(r"[/#]", name.rstrip("/#"))[-1]
    words = [word for part in name.replace("_", " ").split() for word in _humps(part)]
    return words or [name]


def _humps(part: str) -> list[str]:
    starts = [at for at in range(1, len(part)) if _starts_word(part, at)]
    return [part[start:end] for start, end in pairwise([0, *starts, len(part)])]


def _starts_word(part: str, at: int) -> bool:
    before, after = part[at - 1], part[at + 1 : at + 2]
    ends_word = before.islower() and at > 1  # the first letter of "eBook" is no word
    return part[at].isupper() and (ends_word or (at > 1 and before.isalnum() and after.islower()))
