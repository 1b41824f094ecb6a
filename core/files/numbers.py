"""A number as people and spreadsheets write it."""

import re

_NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_SEVERAL = re.compile(r"\d+(\s*[,;|]\s*\d+)+|\[.*,.*\]|\{.choices.:.*")
LARGEST = 1e50
"""Beyond it, sums of squares could overflow."""


def number(text: str) -> float:
    """A comma is a decimal mark, unless it could mark thousands. A ValueError gives the cause."""
    plain = text.replace("−", "-")
    if not _NUMBER.fullmatch(plain):
        several = _SEVERAL.fullmatch(plain[:200])
        raise ValueError(
            f'"{text[:40]}" {"may be several answers" if several else "is not a number"}'
        )
    if _MAYBE_THOUSANDS.fullmatch(plain):
        either = (plain.replace(",", mark) for mark in ("", "."))
        raise ValueError(f'"{text}" could be {" or ".join(either)}')
    value = float(plain.replace(",", "."))
    if abs(value) > LARGEST:
        raise ValueError(f'"{text[:40]}" is too large')
    return value
