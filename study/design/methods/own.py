"""Calls a researcher's function, and holds what it returns to its protocol."""

import math
import reprlib
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import redirect_stdout
from dataclasses import dataclass
from itertools import combinations, islice
from numbers import Integral, Real
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from core.errors import InputError
from core.text import check_unicode
from core.trees import Tree
from study.design.methods.loading import describe
from study.design.stimuli.reading import MAX_TEXT_LENGTH

_MOST_YIELDED = 10_000
_VAST = 1e300


@dataclass(frozen=True)
class OwnMethod:
    reference: str
    function: Callable[..., Any]

    def distances(self, answers: Sequence[Tree]) -> NDArray[np.float64]:
        matrix = np.zeros((len(answers), len(answers)))
        for (i, a), (j, b) in combinations(enumerate(answers), 2):
            there, back = (self._distance(*pair) for pair in ((a, b), (b, a)))
            if not math.isclose(there, back, abs_tol=1e-9):
                self._refuse((there, back), "the same distance both ways round")
            matrix[i, j] = matrix[j, i] = there
        return matrix

    def score(self, cluster: Sequence[int], answers: Sequence[Tree]) -> float:
        members = [answers[index] for index in cluster]
        return self._number(self._call(members, [index + 1 for index in cluster]), "a number")

    def selection(self, trees: Sequence[Tree], counts: Sequence[int], k: int) -> tuple[int, ...]:
        returned = self._call(list(trees), list(counts), k)
        chosen = list(returned) if isinstance(returned, Iterable) else []
        whole = (int(i) for i in chosen if isinstance(i, Integral) and not isinstance(i, bool))
        indexes = {index for index in whole if 0 <= index < len(trees)}
        if not 0 < len(indexes) == len(chosen) <= k:
            self._refuse(returned, f"1 to {k} different indexes below {len(trees)}")
        return tuple(map(int, chosen))

    def similarity(self, a: Tree, b: Tree) -> float:
        return self._number(self._call(a, b), "a similarity from 0 to 1", 0, 1)

    def text(self, pattern: Tree) -> str:
        text = self._call(pattern)
        if not isinstance(text, str) or not 0 < len(text.strip()) <= MAX_TEXT_LENGTH:
            self._refuse(text, f"a text of 1 to {MAX_TEXT_LENGTH:,} characters")
        check_unicode(text, f'"{self.reference}"')
        return text.strip()

    def _distance(self, a: Tree, b: Tree) -> float:
        return self._number(self._call(a, b), "a distance of 0 or more", 0)

    def _number(
        self, value: object, wanted: str, lowest: float = -math.inf, highest: float = math.inf
    ) -> float:
        number = _as_float(value)
        if not lowest - 1e-9 <= number <= highest + 1e-9:
            self._refuse(value, wanted)
        return min(max(number, lowest), highest)

    def _call(self, *arguments: object) -> Any:
        try:
            with redirect_stdout(sys.stderr):
                returned = self.function(*arguments)
                # A generator runs, and may fail, only as it is read. It may also never end.
                is_lazy = isinstance(returned, Iterator)
                return list(islice(returned, _MOST_YIELDED)) if is_lazy else returned
        except (Exception, SystemExit) as error:
            raise InputError(f'"{self.reference}" failed with {describe(error)}') from error

    def _refuse(self, returned: object, wanted: str) -> NoReturn:
        shown = reprlib.repr(returned)
        raise InputError(f'"{self.reference}" returned {shown}. It must return {wanted}.')


def _as_float(value: object) -> float:
    """NaN for anything but a real number of a size that can be computed with."""
    try:
        number = float(value) if isinstance(value, Real) else math.nan
    except OverflowError:
        return math.nan
    return number if abs(number) < _VAST else math.nan
