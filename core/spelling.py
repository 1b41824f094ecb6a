"""Names that differ only in how they were typed."""

import re
from collections import defaultdict
from collections.abc import Iterable
from unicodedata import normalize

_INVISIBLE = re.compile(r"[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_JOINTS = re.compile(r"[\s_]+|(?<=\w)[-‐–](?=\w)|\.$")
_BETWEEN_DIGITS = re.compile(r"(?<=\d)[\s_‐–-]+(?=\d)")


def as_it_looks(name: str) -> str:
    """Equal for names that nobody could tell apart on a screen."""
    return " ".join(_INVISIBLE.sub("", normalize("NFC", name)).split())


def loosely(name: str) -> str:
    """Without regard to case, or to how its words are joined. 1-11 is not 11-1."""
    if name.isascii() and name.isalnum():
        return name.lower()
    plain = _BETWEEN_DIGITS.sub("/", normalize("NFKC", _INVISIBLE.sub("", name)))
    return _JOINTS.sub("", plain).casefold()


def spelled_alike(names: Iterable[str]) -> list[list[str]]:
    """Each group of two or more, in the order given."""
    groups = defaultdict(list)
    for name in dict.fromkeys(names):
        groups[loosely(name)].append(name)
    return [group for group in groups.values() if len(group) > 1]


def spelling_notices(what: str, groups: list[list[str]], joined: bool = False) -> list[str]:
    """`what` is a plural, such as "Relations"."""
    if not groups:
        return []
    first, second = (_visibly(name[:60]) for name in groups[0][:2])
    outcome = "taken as one" if joined else "kept apart"
    remedy = "" if joined else " If they are one, spell them alike."
    return [
        f"{what} that differ only in spelling, {outcome}: {len(groups):,}, "
        f'such as "{first}" and "{second}".{remedy}'
    ]


def _visibly(name: str) -> str:
    return "".join(c if c.isprintable() else f"<U+{ord(c):04X}>" for c in name)
