"""Every condition's scores on one measure, and what they come to."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

import pandas as pd

from study.analysis.stats.clustered import clustered_test
from study.analysis.stats.comparison import Comparison, compare, compare_shares
from study.analysis.stats.scores import Scores


@dataclass(frozen=True)
class Mean:
    condition: str
    n: int
    mean: float | None
    """The mean of its query means; for a choice, its share of the times that it was on offer."""
    sd: float | None = None
    ci: tuple[float, float] | None = None
    """Clustered by person and query."""


@dataclass(frozen=True)
class Measure:
    name: str
    conditions: tuple[str, ...]
    rows: pd.DataFrame
    """A score a row: condition, score, and the integer codes rater and query.

    With a column `pair`, the design pairs. With a column `rival`, these are choices: the score is
    1 if the condition was chosen over its rival, and 0 if the rival was.
    """
    lower_is_better: bool = False

    @property
    def is_choice(self) -> bool:
        return "rival" in self.rows

    @cached_property
    def scores(self) -> dict[str, Scores]:
        return {c: Scores.of(self.rows[self.rows["condition"] == c]) for c in self.conditions}

    def means(self) -> tuple[Mean, ...]:
        return tuple(_mean(condition, scores) for condition, scores in self.scores.items())

    def comparisons(self) -> tuple[Comparison, ...]:
        """Each condition against each later one, without Holm's correction as yet."""
        return tuple(self.compare(a, b) for a, b in combinations(self.conditions, 2))

    def compare(self, a: str, b: str) -> Comparison:
        if not self.is_choice:
            compared = compare(self.name, a, b, self.scores[a], self.scores[b])
            return replace(compared, lower_is_better=self.lower_is_better)
        offered = self.rows[(self.rows["condition"] == a) & (self.rows["rival"] == b)]
        return compare_shares(self.name, a, b, Scores.of(offered))


def _mean(condition: str, scores: Scores) -> Mean:
    if not len(scores):
        return Mean(condition, 0, None)
    test = clustered_test(scores)
    ci = test.interval if test else None
    return Mean(condition, len(scores), scores.mean, scores.variance**0.5, ci)
