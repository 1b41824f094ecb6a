"""Names that differ only in how they were typed."""

import re
from collections import defaultdict
from collections.abc import Iterable
from unicodedata import normalize

_JOINTS = re.compile(r"[\s_\u00ad\u200b\u2060\ufeff]+|(?<=\w)[-‐–](?=\w)|\.$")


def loosely(name: str) -> str:
    """Without regard to case, or to how its words are joined."""
    return _JOINTS.sub("", normalize("NFKC", name)).casefold()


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
    first, second = (name[:60] for name in groups[0][:2])
    outcome = "taken as one" if joined else "kept apart"
    remedy = "" if joined else " If they are one, spell them alike."
    return [
        f"{what} that differ only in spelling, {outcome}: {len(groups):,}, "
        f'such as "{first}" and "{second}".{remedy}'
    ]
