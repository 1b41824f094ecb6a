"""The rulings that the lead can make with one key."""

from collections.abc import Sequence
from string import ascii_lowercase
from typing import NamedTuple

from study.analysis.findings.gold import gold_of
from study.model.questions import Question

_DIGITS = "1234567890"
_KEYS = {*_DIGITS, *ascii_lowercase} - {"c", "r"}
"""Streamlit keeps those two for itself."""


class Offer(NamedTuple):
    value: str
    key: str


def offers(question: Question, given: Sequence[str]) -> list[Offer]:
    """Every answer there is, if they are few. Otherwise the majority's, and those given."""
    if lists_all(question):
        values, wanted = list(question.values), question.hotkeys
    else:
        commonest = sorted(given, key=lambda value: -given.count(value))
        values = [*dict.fromkeys(filter(None, (gold_of(question, given).value, *commonest)))]
        values, wanted = values[: len(_DIGITS)], ()
    usable = {value: key for value, key in zip(values, wanted, strict=False) if key in _KEYS}
    # A label without a key of its own has its number, unless that is another's key.
    for value, digit in zip(values, _DIGITS, strict=False):
        if value not in usable and digit not in usable.values():
            usable[value] = digit
    spare = (digit for digit in _DIGITS if digit not in usable.values())
    return [Offer(value, usable.get(value) or next(spare)) for value in values]


def lists_all(question: Question) -> bool:
    return not takes_several(question) and 0 < len(question.values) <= len(_DIGITS)


def takes_several(question: Question) -> bool:
    return question.level == "masi"
