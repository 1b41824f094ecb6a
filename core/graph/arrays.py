"""The arrays that a graph is made of."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Self, SupportsIndex

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

Numbers = NDArray[np.int32]
Offsets = NDArray[np.int64]
Mask = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Strings:
    """Many strings in one UTF-8 buffer, with no Python object for each."""

    utf8: NDArray[np.uint8]
    offsets: Offsets

    @classmethod
    def of(cls, texts: Iterable[str]) -> Self:
        encoded = [text.encode() for text in texts]
        offsets = np.cumsum([0, *map(len, encoded)], dtype=np.int64)
        return cls(np.frombuffer(b"".join(encoded), np.uint8), offsets)

    @classmethod
    def from_arrow(cls, array: Any) -> Self:
        array = array.cast("large_string")
        _, offsets, utf8 = array.buffers()
        bounds = np.frombuffer(offsets, np.int64)[array.offset : array.offset + len(array) + 1]
        return cls(np.frombuffer(utf8, np.uint8)[: bounds[-1]], bounds)

    def to_arrow(self) -> Any:
        buffers = map(pa.py_buffer, (self.offsets, self.utf8))
        return pa.LargeStringArray.from_buffers(len(self), *buffers)

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, index: SupportsIndex) -> str:
        at = range(len(self))[index]
        return str(self.utf8.data[self.offsets[at] : self.offsets[at + 1]], "utf-8")

    def __iter__(self) -> Iterator[str]:
        utf8 = self.utf8.data
        return (str(utf8[start:end], "utf-8") for start, end in pairwise(self.offsets.data))

    def find_sorted(self, text: str) -> int | None:
        """Where the text stands, given that the strings are in order."""
        at = self.count_before(text)
        return at if at < len(self) and self[at] == text else None

    def count_before(self, text: str) -> int:
        return bisect_left(self, text)


def offsets_of_groups(group_of: Numbers, group_count: int) -> Offsets:
    """Where each group starts once the elements are sorted by group, and where the last ends."""
    offsets = np.zeros(group_count + 1, np.int64)
    np.cumsum(np.bincount(group_of, minlength=group_count), out=offsets[1:])
    return offsets
