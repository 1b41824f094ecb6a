import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy import stats
from scipy.special import expit

from study.analysis.stats import bradley_terry

STRENGTHS, LEAN = np.array([-1.0, 0.0, 1.0]), 0.6


def choices(rows=6000):
    """The weaker of a pair is mostly on the left, which raters favour."""
    random = np.random.default_rng(0)
    a, b = np.array([[0, 1], [0, 2], [1, 2]])[random.integers(3, size=rows)].T
    left, (rater, query) = random.choice([1, 1, 1, -1], rows), random.integers(20, size=(2, rows))
    taste = random.normal(0, 0.3, (20, 3))
    odds = (STRENGTHS + taste - taste.mean(axis=0))[rater]
    odds = odds[range(rows), a] - odds[range(rows), b] + LEAN * left
    won = np.where(random.random(rows) < expit(odds), 1.0, 0.0)
    return pd.DataFrame({"rater": rater, "query": query, "a": a, "b": b, "won": won, "left": left})


def test_it_is_a_logistic_regression_with_clustered_errors():
    table = choices().assign(query=0)
    coding = np.array([[1, 0], [0, 1], [-1, -1]])
    design = np.column_stack([coding[table["a"]] - coding[table["b"]], table["left"]])
    model = sm.GLM(table["won"], design, sm.families.Binomial())
    fit = model.fit(cov_type="cluster", cov_kwds={"groups": table["rater"]})
    ranking = bradley_terry(table)
    assert [each.condition for each in ranking.strengths] == ["2", "1", "0"]
    expected = stats.t.interval(0.95, 19, fit.params.iloc[0], fit.bse.iloc[0])
    assert ranking.strengths[-1].ci == pytest.approx(expected, abs=0.005)
    assert ranking.side.left_wins == pytest.approx(expit(fit.params.iloc[2]), abs=0.001)


def test_the_side_is_taken_out_of_the_strengths_whichever_way_a_pair_is_written():
    table = choices()
    turned = table.assign(a=table["b"], b=table["a"], won=1 - table["won"], left=-table["left"])
    ranking = bradley_terry(pd.concat([table[:3000], turned[3000:]]))
    assert [each.strength for each in ranking.strengths] == pytest.approx([1, 0, -1], abs=0.07)
    assert ranking.side.ci[0] < expit(LEAN) < ranking.side.ci[1]
    assert bradley_terry(table.drop(columns="left")).strengths[0].strength < 0.85


def test_an_unbeaten_condition_stays_finite_and_a_tie_is_half_a_win():
    table = pd.DataFrame({"rater": range(10), "query": 0, "a": "x", "b": "y", "won": 1.0})
    assert 2 * bradley_terry(table).strengths[0].strength == pytest.approx(np.log(10.5 / 0.5))
    ranking = bradley_terry(table.assign(won=[1, 0.5] * 5, left=1))
    assert (2 * ranking.strengths[0].strength, ranking.side) == (pytest.approx(np.log(8 / 3)), None)


def test_conditions_that_no_choices_link_have_no_ranking():
    table = {"rater": [0, 1], "query": 0, "a": ["w", "y"], "b": ["x", "z"], "won": 1.0}
    assert bradley_terry(pd.DataFrame(table)) is None
