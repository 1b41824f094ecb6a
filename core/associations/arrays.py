"""The two array operations behind every join and count here."""

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.integer]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]


def indexes_in_ranges(starts: Ints, sizes: Ints) -> tuple[Ints, Ints]:
    """Every index in the ranges [start, start + size), each beside the number of its range."""
    owners = np.repeat(np.arange(len(sizes)), sizes)
    shifts = starts - (np.cumsum(sizes) - sizes)
    return owners, np.arange(len(owners)) + shifts[owners]


def group_columns(table: Ints) -> tuple[Ints, Ints]:
    """One index per distinct column, in lexical order, and each column's place among those."""
    keys, room = np.zeros(table.shape[1], np.int64), 1
    for digits in table:
        base = int(digits.max(initial=0)) + 1
        if room * base >= 2**63:
            distinct, keys = np.unique(keys, return_inverse=True)
            room = len(distinct)
        keys, room = keys * base + digits, room * base
    distinct, groups = np.unique(keys, return_inverse=True)
    examples = np.empty(len(distinct), np.intp)
    examples[groups] = np.arange(len(groups))
    return examples, groups
