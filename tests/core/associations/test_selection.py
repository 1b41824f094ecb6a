import random
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from core.associations import SELECTORS, AssociationSettings, mine, pged_similarities, select
from core.errors import InputError
from tests.core.associations import plain
from tests.core.associations.samples import random_patterns

DEFAULTS = AssociationSettings()


def with_counts(patterns, counts):
    return [replace(p, count=count) for p, count in zip(patterns, counts, strict=True)]


def counts_of(patterns):
    return [pattern.count for pattern in patterns]


@pytest.mark.parametrize("seed", range(12))
def test_div_by_bounds_agrees_with_div_on_the_whole_matrix(seed, monkeypatch):
    monkeypatch.setattr("core.associations.div_scores._BATCH", 2)
    graph, patterns = random_patterns(seed, 40)
    patterns = with_counts(patterns, random.Random(seed).choices(range(1, 7), k=40))
    matrix = pged_similarities(graph, patterns, DEFAULTS)
    for threshold in (0, 0.3, 0.5, 1, matrix[0, 1]):
        settings = AssociationSettings(k=8, similar_at=threshold)
        expected = plain.div(counts_of(patterns), matrix, 8, threshold)
        assert select(graph, patterns, "div", settings) == expected
        assert select(graph, patterns, "div", settings, matrix) == expected


@pytest.mark.parametrize("threshold", [0.4, 0.5, 0.7])
def test_div_by_bounds_agrees_on_a_real_query(films, threshold):
    settings = AssociationSettings(k=12, similar_at=threshold)
    patterns = mine(films, ["Johnny Depp", "Helena Bonham Carter", "Tim Burton"], settings).patterns
    matrix = pged_similarities(films, patterns, settings)
    expected = plain.div(counts_of(patterns), matrix, 12, threshold)
    assert select(films, patterns, "div", settings) == expected


@pytest.mark.parametrize("seed", range(12))
def test_optimal_finds_the_best_of_all_sets_of_unlike_patterns(seed):
    graph, patterns = random_patterns(seed, 14)
    counts = random.Random(seed).choices(range(1, 50), k=14)
    patterns, settings = with_counts(patterns, counts), AssociationSettings(k=4, similar_at=0.3)
    similar = pged_similarities(graph, patterns, settings) >= 0.3 - 1e-9
    totals = {
        chosen: sum(counts[index] for index in chosen)
        for size in range(1, 5)
        for chosen in combinations(range(14), size)
        if not any(similar[pair] for pair in combinations(chosen, 2))
    }
    chosen = select(graph, patterns, "optimal", settings)
    assert totals[tuple(sorted(chosen))] == max(totals.values())


@pytest.mark.parametrize(
    ("selector", "expected"), [("freq", (0, 1)), ("div", (0,)), ("optimal", (1, 2))]
)
def test_the_selectors_differ_where_the_commonest_pattern_resembles_both_others(selector, expected):
    graph, patterns = random_patterns(0, 3)
    just_similar = 0.5 - 1e-10
    matrix = np.array([[1, just_similar, 0.9], [just_similar, 1, 0.1], [0.9, 0.1, 1]])
    patterns = with_counts(patterns, [10, 6, 6])
    assert select(graph, patterns, selector, AssociationSettings(k=2), matrix) == expected


@pytest.mark.parametrize("selector", SELECTORS)
def test_one_pattern_or_none_is_its_own_summary(selector):
    graph, patterns = random_patterns(0, 1)
    assert select(graph, patterns, selector, DEFAULTS) == (0,)
    assert select(graph, [], selector, DEFAULTS) == ()


def test_an_unknown_selector_gets_a_suggestion():
    graph, patterns = random_patterns(0, 1)
    with pytest.raises(InputError, match='Did you mean "optimal"'):
        select(graph, patterns, "optimum", DEFAULTS)
