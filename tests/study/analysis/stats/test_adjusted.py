import numpy as np
import pandas as pd
import pytest
from scipy import stats

from benchmarks.calibration.cells import significant
from benchmarks.calibration.designs import Variation, crowd, ratings
from benchmarks.calibration.mixed_model import unequal_loads
from study.analysis.stats import adjusted, caveats, verdict, with_holm
from study.analysis.stats.adjusted import AdjustedTest
from study.analysis.stats.looks import look_levels
from tests.study.analysis.stats.tables import measure_of, random_table, rankme


def crossed(raters, queries, score):
    rater, query, is_a = np.indices((raters, queries, 2)).reshape(3, -1)
    table = {"rater": rater, "query": query, "condition": np.where(is_a, "a", "b")}
    return pd.DataFrame(table | {"score": score(rater, query, is_a)})


def choices(won, raters=20, **options):
    number = np.arange(len(won))
    table = {"rater": number % raters, "query": number // 5, "score": won}
    return measure_of(table | {"condition": ["a"] * len(won), "rival": "b"}, **options)


def test_rankme_gives_the_values_of_a_separate_implementation(datasets):
    measure = measure_of(rankme(datasets), scale=(1, 6))
    c = measure.compare("baseline", "sheffield_v2")
    expected = (0.623333, 0.611873, 0.260862, 9.603405, 0.041937)
    assert (c.raw_difference, c.difference, c.se, c.df, c.p) == pytest.approx(expected, abs=1e-6)
    assert measure.means()[0].ci == pytest.approx((5.231499, 5.839591), abs=1e-6)
    c = measure_of(rankme(datasets), fixed_raters=True).compare("baseline", "sheffield_v2")
    assert (c.se, c.df, c.other_raters.p) == pytest.approx((0.068215, 91.1457, 0.041937), rel=1e-5)


def test_where_everyone_rates_everything_it_is_lmer_test():
    # lmerTest 3.2.1, from benchmarks.calibration.mixed_model.by_lmer_test.
    recorded = [[0.3944, 0.2049, 16.0575], [0.1889, 0.2431, 18.3452]]
    random = np.random.default_rng(0)
    layout = crowd(12, 15, 12)(random)
    found = AdjustedTest(*layout).on(ratings(random, layout, Variation(0.5, 0.5), 2, 0.5))[0]
    ours = np.column_stack([found.value, found.se, found.df])
    assert ours == pytest.approx(np.array(recorded), rel=0.04)


def test_under_unequal_loads_its_power_is_near_lmer_tests():
    of_lmer_test = 175 / 300  # 3.2.1, on these very runs: benchmarks.calibration.mixed_model.
    runs = [AdjustedTest(*layout).on(scores).for_others for layout, scores in unequal_loads(0.25)]
    assert significant(runs) > of_lmer_test - 0.09


def test_strong_leanings_on_unevenly_split_queries_make_fewer_false_winners(monkeypatch):
    # All raters like one system, and a coin swaps the two names for each of them.
    random = np.random.default_rng(0)
    raters, queries, systems = crowd(13, 60, 2, paired=False)(random)
    scores = 3.0 * systems[:, None] + random.normal(size=(len(systems), 1))
    swaps = random.integers(2, size=(300, 13))
    tests = [AdjustedTest(raters, queries, systems ^ swap[raters]) for swap in swaps]
    guarded = significant(test.on(scores).for_others for test in tests)
    monkeypatch.setattr(adjusted, "_STRETCH_COST", 0)
    assert guarded < significant(test.on(scores).for_others for test in tests) - 0.01


@pytest.mark.parametrize("factored", [0, 1000])
def test_the_difference_is_that_of_a_ridge_regression(monkeypatch, factored):
    monkeypatch.setattr(adjusted, "_MOST_EFFECTS_FACTORED", factored)
    table = random_table(0)
    columns = pd.get_dummies(table[["condition", "rater", "query"]].astype(str)).to_numpy(float)
    weights = 1 / table.groupby(["query", "condition"])["score"].transform("size").to_numpy()
    roots, prior = np.sqrt(weights / weights.mean()), np.eye(columns.shape[1])[2:]
    targets = np.r_[roots * table["score"], np.zeros(len(prior))]
    fit = np.linalg.lstsq(np.vstack([roots[:, None] * columns, prior]), targets)[0]
    assert measure_of(table).compare("a", "b").difference == pytest.approx(fit[0] - fit[1])


def test_a_lenient_rater_who_mostly_met_one_condition_does_not_make_it_win():
    table = crossed(10, 40, lambda rater, query, is_a: 2 * (rater % 2) + query % 3 + 0.3 * is_a)
    usual = (table["condition"] == "b") == (table["rater"] % 2 == 1)
    c = measure_of(table[usual | (table["query"] % 5 == table["rater"] // 2)]).compare("a", "b")
    assert (c.raw_difference < -1, c.difference) == (True, pytest.approx(0.3, abs=0.06))
    assert c.winner == "a"
    assert "Between the raw means, a − b is −1.03" in caveats(c)[0]


def test_for_a_small_panel_the_claim_about_them_is_a_paired_test_over_queries():
    noise = np.random.default_rng(0).normal(size=300)
    table = crossed(3, 50, lambda rater, _, is_a: is_a * (0.1 + rater) + noise)
    by_query, by_rater = (
        table.pivot_table("score", by, "condition").eval("a - b") for by in ("query", "rater")
    )
    names = {0: "ana", 1: "ben", 2: "cy"}
    c = measure_of(table, rater_names=names).compare("a", "b")
    paired = stats.ttest_1samp(by_query, 0)
    assert c.these_raters.ci == pytest.approx(paired.confidence_interval())
    assert c.rater_differences == pytest.approx(by_rater.rename(names).to_dict())
    assert (c.winner, "For these 3 raters, a beat b" in verdict(c)) == (None, True)
    assert with_holm([c, c])[0].these_raters.p_holm == pytest.approx(
        2 * paired.pvalue, abs=0, rel=1e-6
    )

    fixed = measure_of(table, fixed_raters=True).compare("a", "b")
    assert (fixed.winner, fixed.ci, fixed.other_raters.p) == ("a", c.these_raters.ci, c.p)
    assert "For other raters like them, there is no clear difference" in verdict(fixed)


def test_two_raters_with_a_condition_each_get_a_warning():
    table = random_table(0).assign(rater=lambda t: t["condition"])
    assert "No rater met both" in caveats(measure_of(table).compare("a", "b"))[0]


def test_a_unanimous_choice_gets_the_sign_test_and_an_exact_interval():
    c = choices(np.ones(400)).compare("a", "b")
    exact = stats.binomtest(20, 20)
    assert (c.winner, c.p) == ("a", pytest.approx(exact.pvalue))
    assert c.ci == pytest.approx((2 * exact.proportion_ci().low - 1, 1))
    assert choices(np.arange(400) > 0).compare("a", "b").p < 0.001
    assert "For these 5 raters, a beat b" in verdict(choices(np.ones(400), 5).compare("a", "b"))


def test_a_constant_difference_gets_the_sign_test_and_none_gets_no_test():
    table = crossed(7, 9, lambda rater, query, is_a: 0.1 * rater + 0.7 * query + is_a)
    c = measure_of(table).compare("a", "b")
    assert (c.p, c.se, "sign test" in caveats(c)[0]) == (1 / 64, None, True)
    assert verdict(c).startswith("a beat b on quality by 1.00")
    assert measure_of(table.assign(score=0.1 + 0.2)).compare("a", "b").p is None


def test_ties_count_half_for_each_side():
    c = choices(np.resize([1, 0.5, 0.5, 0.5, 1, 0, 0.5], 420)).compare("a", "b")
    assert (c.difference, c.winner) == (pytest.approx(1 / 7), "a")
    assert choices(np.full(400, 0.5)).compare("a", "b").p == 1


@pytest.mark.parametrize("scale", [(1, 5), None])
def test_intervals_stay_on_the_scale(scale):
    table = crossed(2, 9, lambda rater, query, is_a: 1 + 3 * (rater == is_a) + query % 2)
    measure = measure_of(table, scale=scale)
    assert all(1 < mean.ci[0] < mean.mean < mean.ci[1] < 5 for mean in measure.means())
    assert measure.compare("a", "b").ci == (-4, 4)


@pytest.mark.parametrize("is_choice", [False, True])
def test_equivalence_holds_just_when_the_90_percent_interval_is_within_the_margin(is_choice):
    random = np.random.default_rng(1)
    measure = choices(random.random(400) < 0.52) if is_choice else measure_of(random_table(1))
    reach = np.abs(measure.compare("a", "b", 1).equivalence.ci).max()
    inside, outside = (measure.compare("a", "b", reach * more) for more in (1.001, 0.999))
    assert "They are equivalent within" in verdict(inside)
    assert "They are not shown to be equivalent" in verdict(outside)


@pytest.mark.parametrize("looks", [2, 3, 4, 5])
def test_the_levels_of_all_looks_come_to_five_percent(looks):
    times = np.arange(1, looks + 1)
    correlations = np.sqrt(np.minimum.outer(times, times) / np.maximum.outer(times, times))
    bounds = stats.norm.isf(np.array(look_levels(looks)) / 2)
    never = stats.multivariate_normal(cov=correlations, seed=0).cdf(bounds, lower_limit=-bounds)
    assert never == pytest.approx(0.95, abs=2e-4)
