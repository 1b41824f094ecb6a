"""What people read in place of a method's code."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Self

# By kind of experiment, since a researcher's own system may well be called "best" or "flat".
BUILT_IN: Mapping[str, Mapping[str, str]] = {
    "cluster-similarity": {
        "lm": "KlusTree",
        "ted": "Tree edit distance",
        "isomorphism": "Isomorphism",
    },
    "cluster-relevance": {
        "best": "Best rank",
        "worst": "Worst rank",
        "average": "Average rank",
        "size": "Tree size",
    },
    "summary-choice": {"div": "DIV", "freq": "FREQ"},
    "pattern-triplet": {"pged": "pGED", "jaccard": "Jaccard"},
    "verbalization": {"paver": "PaVer", "naturalowl-style": "NaturalOWL-style"},
    "xml-navigation": {"three-level": "Three levels", "flat": "Flat list"},
}


class Named(str):
    """A name that remembers its code, for the files that programs read."""

    code: str

    def __new__(cls, name: str, code: str = "") -> Self:
        named = super().__new__(cls, name)
        named.code = code
        return named


def code_of(text: str) -> str:
    return text.code if isinstance(text, Named) else text


def names_of(kind: str, conditions: Iterable[str], own: Mapping[str, str]) -> dict[str, Named]:
    """By condition. Two that would be called alike are told apart by their codes."""
    known = {**BUILT_IN.get(kind, {}), **own}
    names = {code: known.get(code, code) for code in conditions}
    times = Counter(names.values())
    return {
        code: Named(name if times[name] == 1 or name == code else f"{name} ({code})", code)
        for code, name in names.items()
    }
