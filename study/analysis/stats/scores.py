"""One condition's scores, with who gave each and on which query."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.sparse import csc_array

Floats = NDArray[np.float64]
Codes = NDArray[np.int64]


@dataclass(frozen=True)
class Scores:
    """Raters, queries and pairs are integers from 0, shared by the conditions to be compared."""

    values: Floats
    raters: Codes
    queries: Codes
    pairs: Codes | None = None
    """Where the design pairs: equal for two conditions' scores that belong together."""

    @classmethod
    def of(cls, rows: pd.DataFrame) -> Self:
        """From the columns score, rater, query and, if it is there, pair."""
        values, pairs = rows["score"].to_numpy(float), rows.get("pair")
        raters, queries = rows["rater"].to_numpy(), rows["query"].to_numpy()
        return cls(values, raters, queries, None if pairs is None else pairs.to_numpy())

    def __len__(self) -> int:
        return len(self.values)

    @cached_property
    def weights(self) -> Floats:
        """They add up to 1, and to the same in every query, however many scores it has."""
        sizes = np.bincount(self.queries)
        weights: Floats = 1 / (sizes[self.queries] * np.count_nonzero(sizes))
        return weights

    @cached_property
    def mean(self) -> float:
        """The mean of the query means."""
        return weighted_mean(self.values, self.weights)

    @property
    def variance(self) -> float:
        return float(self.weights @ (self.values - self.mean) ** 2)


def weighted_mean(values: Floats, weights: Floats) -> float:
    # Measured from one of the values, so that equal values have exactly that mean.
    return float(values[0] + weights @ (values - values[0]))


def codes(*columns: pd.Series) -> Codes:
    """An integer from 0 for each distinct combination of the columns' values, in sorted order."""
    combined = np.zeros(len(columns[0]), dtype=np.int64)
    for column in columns:
        numbers, distinct = pd.factorize(column, sort=True)
        combined, _ = pd.factorize(combined * len(distinct) + numbers, sort=True)
    return combined


def renumbered(groups: Codes) -> Codes:
    """From 0, without gaps."""
    return np.unique(groups, return_inverse=True)[1]


def distinct(groups: Codes) -> int:
    return int(np.count_nonzero(np.bincount(groups)))


def sums_by(groups: Codes, weights: Floats | None = None) -> csc_array:
    """The matrix that adds up rows by group, each times its weight."""
    rows = len(groups)
    entries = np.ones(rows) if weights is None else weights
    return csc_array((entries, groups, np.arange(rows + 1)), shape=(groups.max() + 1, rows))
