"""Scores that are written in words, or with a label beside the number."""

import csv
import re
from collections.abc import Collection, Iterable, Sequence

from core.errors import InputError
from core.spelling import loosely, spelled_alike

PLAIN = r"^[+-]?(\d{1,40}\.?\d*|\.\d+)$"
_POINT = r"([+−-]?\d+(?:[.,]\d+)?)"
_LABELLED = re.compile(
    rf"{_POINT}(?:\s*[-–—=:.)(]\s*[^\W\d]\D*|\s+[A-Z][a-z]\D*|\s+stars?)"  # 4 - Good
    rf"|[^\W\d]\D*?(?:\(|[=:\n]\s*|\s[-–]\s){_POINT}\)?"  # Good (4)
    rf"|[(\[]{_POINT}[)\]]\s*[^\W\d]\D*"  # (4) Good
    rf"|\[?\{{.(?:rating|number).:\s*\"?{_POINT}\"?\}}\]?"  # Label Studio
)

_STRONGLY = ("strongly", "completely", "totally", "fully")
_SOMEWHAT = ("somewhat", "slightly", "tend to")
_NEUTRAL = ("neutral", "neither agree nor disagree", "neither agree or disagree", "undecided")
_AGREEMENT = {
    **dict.fromkeys(map(loosely, (*_NEUTRAL, "neither disagree nor agree", "neither")), 0),
    **{
        loosely(phrase): sign * strength
        for verb, sign in (("agree", 1), ("disagree", -1))
        for adverbs, strength in ((_SOMEWHAT, 1), (("",), 2), (_STRONGLY, 3))
        for adverb in adverbs
        for phrase in (f"{adverb} {verb}", f"{verb} {adverb}")
    },
}


def without_label(text: str) -> str:
    """The number of a scale's point, such as "4 - Good". Any other text stays."""
    labelled = _LABELLED.fullmatch(text) if len(text) < 200 else None
    return next(filter(None, labelled.groups())) if labelled else text


def levels_in(written: str | Iterable[str]) -> tuple[str, ...]:
    """From "Bad,Fair,Good". A level with a comma in it stands in quotes."""
    listed = (
        next(csv.reader([" ".join(written.split())], skipinitialspace=True))
        if isinstance(written, str)
        else written
    )
    levels = tuple(filter(None, (str(level).strip() for level in listed)))
    if twice := spelled_alike(levels) or [[each] for each in levels if levels.count(each) > 1]:
        raise InputError(f'--levels has "{twice[0][0]}" twice. List each answer once.')
    return levels


def points_of_levels(levels: Sequence[str]) -> dict[str, float]:
    """By their loose spelling, from 1 up. Levels that are all numbers keep their values."""
    are_numbers = all(re.match(PLAIN, level) for level in levels)
    return {loosely(each): float(each) if are_numbers else n for n, each in enumerate(levels, 1)}


def points_of_agreement(texts: Collection[str]) -> dict[str, float]:
    """If all are the usual words: five points, or seven with both "agree" and "somewhat agree"."""
    found = {loosely(text): _AGREEMENT.get(loosely(text)) for text in texts}
    strengths = {key: strength for key, strength in found.items() if strength is not None}
    if len(strengths) < len(found):
        return {}
    if {1, 2} <= set(map(abs, strengths.values())):
        return {key: strength + 4 for key, strength in strengths.items()}
    return {key: (1, 2, 2, 3, 4, 4, 5)[strength + 3] for key, strength in strengths.items()}
