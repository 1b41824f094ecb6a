"""The phrases in common_relations.txt, written out for relations that many graphs have."""

import re
from collections.abc import Sequence
from functools import cache
from importlib.resources import files

from core.verbalize.ends import Ends
from core.verbalize.phrases import Wording


def common(words: Sequence[str], ends: Ends) -> Wording | None:
    name = _key(" ".join(words))
    keys = [f"{each}:{name}" for each in ends.subject.nouns]
    keys += [f"{name}:{each}" for each in ends.object.nouns]
    return next((table()[key] for key in (*keys, name) if key in table()), None)


@cache
def table() -> dict[str, Wording]:
    text = files(__package__).joinpath("common_relations.txt").read_text(encoding="utf-8")
    found = {}
    for line in text.splitlines():
        if line and not line.startswith("#"):
            names, forward, *reverse = line.split(" | ")
            for name in names.split(", "):
                found[_key(name)] = Wording(forward, reverse[0] if reverse else forward)
    return found


def _key(name: str) -> str:
    """`birthPlace`, "birth place" and "birthplace" are one name."""
    return re.sub(r"\bthe\b|[^\w:]", "", name.lower())
