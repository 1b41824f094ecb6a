from itertools import permutations

import numpy as np
import pandas as pd
import pytest

from study.analysis.stats import agreement_with_others, codes, krippendorff_alpha
from tests.study.analysis.stats.tables import rankme

LEVELS = ("nominal", "ordinal", "interval")


def obvious_alpha(items, values, level):
    units = [unit for i in set(items) if len(unit := list(values[items == i])) > 1]
    everything = [value for unit in units for value in unit]

    def distance(c, k):
        if level == "ordinal":
            between = sum(min(c, k) <= value <= max(c, k) for value in everything)
            return (between - (everything.count(c) + everything.count(k)) / 2) ** 2
        return (c - k) ** 2 if level == "interval" else c != k

    def disagreement(unit):
        return sum(distance(c, k) for c, k in permutations(unit, 2)) / (len(unit) - 1)

    return 1 - sum(map(disagreement, units)) / disagreement(everything)


def ratings(seed, items=12, answers=35):
    random = np.random.default_rng(seed)
    item = random.integers(items, size=answers)
    truth = random.normal(size=items)
    return item, pd.Series(np.round(truth[item] + random.normal(size=answers)))


def test_rankme_gives_the_reference_values(datasets):
    table = rankme(datasets)
    items = codes(table["query"], table["condition"])
    alphas = [krippendorff_alpha(items, table["score"], level).value for level in LEVELS]
    assert alphas == pytest.approx([0.12084, 0.14984, 0.18923], abs=5e-6)


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize("seed", range(4))
def test_alpha_is_that_of_its_definition_with_answers_missing(level, seed):
    items, values = ratings(seed)
    expected = obvious_alpha(items, values, level)
    assert krippendorff_alpha(items, values, level).value == pytest.approx(expected)
    assert np.nanmean(agreement_with_others(items, values, level)) == pytest.approx(expected)


def test_the_interval_is_as_wide_as_alpha_varies_between_samples():
    alphas = [krippendorff_alpha(*ratings(seed, 100, 500), "interval") for seed in range(40)]
    spread = 2 * 1.96 * np.std([alpha.value for alpha in alphas])
    assert np.mean([alpha.ci[1] - alpha.ci[0] for alpha in alphas]) == pytest.approx(
        spread, rel=0.25
    )
    assert sum(alpha.ci[0] < 0.48 < alpha.ci[1] for alpha in alphas) >= 34  # 1 / (1 + 1 + 1/12)


@pytest.mark.parametrize("level", LEVELS)
def test_resampling_groups_of_items_gives_the_interval_of_resampling_items(level, monkeypatch):
    items, values = ratings(0, 3_000, 12_000)
    monkeypatch.setattr("study.analysis.stats.alpha.MAX_PATTERNS", 10**9)
    low, high = krippendorff_alpha(items, values, level).ci
    monkeypatch.setattr("study.analysis.stats.alpha.MAX_PATTERNS", 0)
    grouped = krippendorff_alpha(items, values, level).ci
    assert grouped == pytest.approx((low, high), abs=0.1 * (high - low))


def test_the_order_of_the_answers_changes_nothing():
    items, values = ratings(0)
    backwards = krippendorff_alpha(items[::-1], values[::-1], "nominal")
    assert krippendorff_alpha(items, values, "nominal") == backwards


@pytest.mark.parametrize(
    ("items", "values", "note"),
    [([], [], "No item"), ([0, 1], [1, 2], "No item"), ([0, 0, 1], [3, 3, 4], "alike")],
)
def test_where_there_is_no_alpha_a_note_says_why(items, values, note):
    alpha = krippendorff_alpha(np.array(items, dtype=int), pd.Series(values), "ordinal")
    assert alpha.value is None
    assert note in alpha.note
