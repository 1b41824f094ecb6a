"""Agreement on sets, marks and orders, against values from other libraries."""

import json
from itertools import combinations
from random import Random

import numpy as np
import pandas as pd
import pytest
from scipy.stats import kendalltau

from study.analysis.findings.agreement import agreement_on
from study.model.items import Stimulus
from study.model.questions import Label, Labels, Marks, Order
from study.model.wording import Wording

SETS = Labels("q", "?", tuple("abcde"), required=False)
ONE = Label("q", "?", tuple("abc"))
MARKS = Marks("q", "?", ("x", "y"), required=False)
ORDER = Order("q", "?", tuple("ABCDEFGH"))
TEXT = [Stimulus("The 🐈 sat on a very old mat")]


def answers_to(question, shown=(), items=40):
    """One to four answers to each item, of which about half are the same."""
    random = Random(1)
    return [
        [
            question.guessed(Random(item) if random.random() < 0.5 else random, shown)
            for _ in range(1 + item % 4)
        ]
        for item in range(items)
    ]


def statistic(question, answers):
    rows = [(item, v, question.number(v)) for item, values in enumerate(answers) for v in values]
    table = pd.DataFrame(rows, columns=["item", "given", "value"])
    return agreement_on(question, table.astype({"item": "int64"}))


def test_masi_weighs_a_subset_above_a_mere_overlap():
    pairs = [("a;b", "a;b"), ("a;b", "a;b;c"), ("a;b", "b;c"), ("a", "b"), (";", "a"), (";", ";")]
    assert [SETS.distance(*pair) for pair in pairs] == pytest.approx([0, 5 / 9, 8 / 9, 1, 1, 0])


@pytest.mark.parametrize(
    ("question", "shown", "expected"),
    [
        (ONE, (), 0.1694225229),  # NLTK's AnnotationTask.alpha with binary_distance
        (SETS, (), 0.1551320104),  # The same, with masi_distance, and 0 between empty sets
        (MARKS, TEXT, 0.2331511840),  # scikit-learn's f1_score, over characters and labels
    ],
)
def test_it_is_what_another_library_gives(question, shown, expected):
    alpha = statistic(question, answers_to(question, shown)).alpha()
    assert alpha.value == pytest.approx(expected, abs=1e-9)
    assert alpha.ci[0] < alpha.value < alpha.ci[1]
    assert alpha.items == 30


def test_orders_agree_by_the_mean_of_kendalls_tau():
    answers = answers_to(ORDER, TEXT * 3) + answers_to(ORDER, TEXT * 8)
    taus = [
        kendalltau(*(np.argsort(value.split(";")) for value in pair)).statistic
        for values in answers
        for pair in combinations(values, 2)
    ]
    assert statistic(ORDER, answers).alpha().value == pytest.approx(np.mean(taus))


def test_each_answers_agreement_on_sets_averages_to_alpha():
    found = statistic(SETS, answers_to(SETS))
    assert np.nanmean(found.per_answer()) == pytest.approx(found.alpha().value)


@pytest.mark.parametrize(("question", "same"), [(SETS, "a"), (MARKS, "[]")])
def test_nothing_is_claimed_without_anything_to_tell_apart(question, same):
    for answers in ([], [[same], [same]], [[same, same], [same, same]]):
        alpha = statistic(question, answers).alpha()
        assert alpha.value is None
        assert alpha.note


def test_a_phrase_overlaps_fully_with_its_words_marked_one_by_one():
    def marked(*spans):
        marks = [{"start": start, "end": end, "label": "x"} for start, end in spans]
        return MARKS.checked(json.dumps(marks), Wording(), TEXT)

    assert MARKS.distance(marked((0, 9)), marked((6, 9), (0, 3), (4, 5))) == 0


@pytest.mark.parametrize(
    ("question", "values", "agreed"),
    [
        (ONE, ["a", "b", "a"], "a"),
        (ONE, ["a", "b"], None),
        (SETS, ["a;b", "a", "a;b;c"], "a;b"),
        (SETS, ["a;b", "a"], None),
        (SETS, ["a", "b", "c"], None),
        (SETS, [";", "b", ";"], ";"),
        (ORDER, ["0;1;2", "1;0;2", "1;2;0"], "1;0;2"),
        (ORDER, ["0;1;2", "1;0;2"], None),
    ],
)
def test_consensus(question, values, agreed):
    assert question.consensus(values) == agreed
