from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy import stats

from study.analysis.stats import corrected, with_holm
from tests.study.analysis.stats import tables
from tests.study.analysis.stats.tables import random_table, rankme

measure_of = partial(tables.measure_of, test="clustered")


def by_statsmodels(table, clusters, design=None):
    """The standard error of the last coefficient, and the fit."""
    weights = 1 / table.groupby(["query", "condition"])["score"].transform("size")
    if design is None:
        design = sm.add_constant((table["condition"] == "a").to_numpy(float))
    model = sm.WLS(table["score"].to_numpy(), design, weights=weights.to_numpy())
    groups = {"groups": table[clusters].to_numpy()}
    return model.fit(cov_type="cluster", cov_kwds=groups, use_t=True)


def widest_fit(table, design=None):
    fits = [by_statsmodels(table, c, design) for c in (["rater", "query"], "rater", "query")]
    return max(fits, key=lambda fit: fit.cov_params()[-1, -1])


def test_rankme_gives_the_reference_values(datasets):
    # Computed with statsmodels' two-way cluster covariance, and SciPy's Welch test.
    measure = measure_of(rankme(datasets))
    assert [m.mean for m in measure.means()] == pytest.approx([5.64, 5.016667, 5.706667], abs=1e-6)
    c = measure.compare("baseline", "sheffield_v2")
    assert (c.difference, c.se, c.df, c.p) == pytest.approx(
        (0.623333, 0.269792, 12, 0.039446), abs=1e-6
    )
    assert c.p_plain == pytest.approx(2.39e-16, rel=0.005, abs=0)


def test_319_choices_to_81_give_the_association_papers_share_and_t():
    number = np.arange(400)
    choices = {"rater": number % 20, "query": number // 5, "score": number < 319}
    c = measure_of(choices | {"condition": ["div"] * 400, "rival": "freq"}).compare("div", "freq")
    assert (c.mean_a, c.mean_b, c.difference) == pytest.approx((0.7975, 0.2025, 0.595))
    assert (c.t_plain, c.df_plain) == pytest.approx((14.79, 399), abs=0.005)


@pytest.mark.parametrize("seed", range(20))
def test_the_clustered_test_is_statsmodels_two_way_or_else_its_wider_one_way(seed):
    table = random_table(seed, raters=3 + seed, queries=12)
    fit, c = by_statsmodels(table, ["rater", "query"]), measure_of(table).compare("a", "b")
    fit = fit if fit.cov_params()[1, 1] > 0 else widest_fit(table)
    se = fit.cov_params()[1, 1] ** 0.5
    assert (c.difference, c.se, c.df) == pytest.approx((fit.params[1], se, min(3 + seed, 12) - 1))
    assert c.ci == pytest.approx(stats.t.interval(0.95, c.df, c.difference, se))


def test_a_two_way_variance_that_is_not_positive_gives_way_to_the_wider_one_way():
    layout, random = random_table(0, raters=4, queries=4), np.random.default_rng(0)
    tables = (layout.assign(score=random.normal(size=len(layout))) for _ in range(200))
    table = next(t for t in tables if by_statsmodels(t, ["rater", "query"]).cov_params()[1, 1] < 0)
    assert measure_of(table).compare("a", "b").se == pytest.approx(widest_fit(table).bse[1])


@pytest.mark.parametrize("seed", range(5))
def test_a_choice_is_tested_as_a_constant_on_scores_of_plus_or_minus_a_half(seed):
    table = random_table(seed).assign(condition="a", rival="b", score=lambda t: t["score"] > 3)
    fit = widest_fit(table.assign(score=table["score"] - 0.5), np.ones(len(table)))
    c = measure_of(table).compare("a", "b")
    assert (c.mean_a - 0.5, c.difference / c.se) == pytest.approx((fit.params[0], fit.tvalues[0]))


@pytest.mark.parametrize(("single", "other"), [("rater", "query"), ("query", "rater")])
def test_with_a_single_rater_or_query_the_other_is_clustered_on(single, other):
    table = random_table(1).assign(**{single: 0})
    assert measure_of(table).compare("a", "b").p == pytest.approx(
        by_statsmodels(table, other).pvalues[1]
    )


def test_a_query_counts_the_same_however_many_scores_it_has():
    table = {"rater": range(5), "query": [0, 0, 0, 0, 1], "score": [1, 1, 1, 1, 5]}
    assert measure_of(table | {"condition": "a"}).means()[0].mean == 3


def test_the_plain_test_is_welchs_unless_the_design_pairs():
    table = random_table(2)
    a, b = (table.loc[table["condition"] == c, "score"].to_numpy() for c in "ab")
    welch = stats.ttest_ind(a, b, equal_var=False)
    assert measure_of(table).compare("a", "b").p_plain == pytest.approx(welch.pvalue)
    paired = measure_of(table.assign(pair=table.groupby("condition").cumcount())[::-1])
    assert paired.compare("a", "b").p_plain == pytest.approx(stats.ttest_rel(a, b[: len(a)]).pvalue)


def test_the_effect_is_the_difference_in_standard_deviations():
    table = {"rater": [0, 1] * 2, "query": 0, "condition": list("aabb"), "score": [3, 7, 1, 5]}
    assert measure_of(table).compare("a", "b").effect == pytest.approx(2 / 2)


def test_equal_scores_that_floats_cannot_hold_are_not_a_difference():
    table = random_table(3).assign(score=0.1 + 0.2)
    c = measure_of(table).compare("a", "b")
    assert (c.difference, c.p, c.p_plain, c.effect, c.winner) == (0, None, None, None, None)


def test_a_constant_paired_difference_has_no_test():
    one = pd.DataFrame({"rater": [0, 0, 1, 1], "query": [0, 1] * 2, "pair": range(4)})
    scores = np.array([0.1, 0.7, 0.3, 1.9])
    both = [one.assign(condition="a", score=scores + 1), one.assign(condition="b", score=scores)]
    c = measure_of(pd.concat(both)).compare("a", "b")
    assert (c.difference, c.p, c.p_plain) == (pytest.approx(1), None, None)


def test_holm_steps_down_and_passes_over_untested_comparisons():
    some = measure_of(random_table(0)).compare("a", "b")
    family = with_holm([replace(some, p=p, p_holm=p) for p in [0.04, None, 0.001, 0.5, 0.03]])
    assert [c.p_holm for c in family] == pytest.approx([0.09, None, 0.004, 0.5, 0.09])


@pytest.mark.parametrize(("test", "of_planned"), [("adjusted", 0.02), ("clustered", 0.06)])
def test_exploratory_comparisons_cost_the_planned_nothing_unless_clustered(test, of_planned):
    some = replace(measure_of(random_table(0)).compare("a", "b"), test=test)
    family = [replace(some, p=p, p_holm=p, planned=p == 0.02) for p in (0.03, 0.02, 0.9)]
    assert [c.p_holm for c in corrected(family)] == pytest.approx([of_planned, 0.06, 0.9])
