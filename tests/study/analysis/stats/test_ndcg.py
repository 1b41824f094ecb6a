from itertools import permutations

import numpy as np
import pytest

from study.analysis.stats.ndcg import chance_ndcg, gains_of, ndcg

ONE_LIST = np.zeros(4, dtype=int)


def test_chance_is_the_mean_over_every_order():
    gains = np.array([5.0, 3, 3, 1])
    every = [ndcg(ONE_LIST, gains, np.array(ranks))[0] for ranks in permutations([1, 2, 3, 4])]
    assert chance_ndcg(ONE_LIST, gains, np.arange(1.0, 5)) == pytest.approx([np.mean(every)])


def test_exponential_gain_is_two_to_the_grade_less_one():
    assert list(gains_of(np.array([-1.0, 0, 1, 3]), "exponential")) == [0, 0, 1, 7]


def test_lists_are_scored_apart_and_one_without_gain_scores_zero():
    lists, gains, ranks = np.array([0, 1, 0, 1]), np.array([0.0, 0, 1, 0]), np.array([1, 1, 3, 2])
    assert ndcg(lists, gains, ranks) == pytest.approx([0.5, 0])
