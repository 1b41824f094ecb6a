import numpy as np
import pandas as pd
import pytest
from statsmodels.stats.power import TTestPower

from study.analysis.collected import collect
from study.analysis.power import advice, experiment, power_of
from study.analysis.power.calculation import simulated_p_values
from study.analysis.power.variances import SOURCES, Layout, variances_of
from study.fieldwork.simulation import simulate
from study.model.settings import Plan
from tests.command_line import treejury
from tests.study.analysis.findings.made_up import built, take_part, texts

STATEMENT = 'statements = {clear = "It is clear."}'


@pytest.fixture(autouse=True)
def _fewer_runs(monkeypatch):
    monkeypatch.setattr(experiment, "_SIMULATED_ANSWERS", 12_000)


def crossed(raters, queries, items):
    rater, query, item, side = np.indices((raters, queries, items, 2)).reshape(4, -1)
    columns = {"rater": rater, "query": query, "block": query, "item": 2 * item + side}
    return Layout(pd.DataFrame(columns | {"side": side, "score": 0.0}).sort_values("side"))


def variances(**sds):
    return np.array([sds.get(name.replace(" ", "_"), 0) ** 2 for name in SOURCES], float)


def test_the_variances_that_scores_were_drawn_with_are_found_again():
    layout, random = crossed(8, 8, 3), np.random.default_rng(0)
    true = variances(person=0.5, advantage_by_person=0.2, advantage_by_query=0.4, item=0.3)
    draws = list(zip(layout.groups, np.sqrt(true), strict=True))
    runs = [
        3 * layout.rows["side"].to_numpy()
        + sum(random.normal(0, sd, groups.max() + 1)[groups] for groups, sd in draws)
        for _ in range(1000)
    ]
    assert variances_of(layout, np.transpose(runs)) == pytest.approx(true, abs=0.015)


def test_with_one_rater_the_power_is_that_of_a_paired_t_test_over_queries():
    rows = crossed(1, 20, 1).rows
    layout = Layout(rows.assign(difference=0.5))
    found = simulated_p_values(layout, variances(query=2, residual=0.5**0.5), Plan(), 0)
    assert (found < 0.05).mean() == pytest.approx(TTestPower().power(0.5, 20, 0.05), abs=0.03)


@pytest.mark.parametrize(
    ("kind", "keys", "plan"),
    [
        ("questionnaire", STATEMENT, 'plan.raters = "fixed"'),
        ("questionnaire", STATEMENT, 'plan.test = "clustered"'),
        ("choice", "", ""),
    ],
)
def test_the_cheapest_mix_has_the_power_people_and_hours_promised(tmp_path, kind, keys, plan):
    top, difference = f"trials_per_participant = 8\n{plan}", {"": 0.35}
    (few,) = power_of(built(tmp_path, kind, texts(8), top, keys), "s", difference)
    mix = few.cheapest
    assert mix.hours <= few.by_queries.hours
    assert f"{12 * mix.hours:.2f} in pay" in advice(few, hourly_rate=12)
    database = built(tmp_path, kind, texts(mix.queries), top, keys, mix.raters_per_item)
    (enough,) = power_of(database, "s", difference)
    assert enough.power == pytest.approx(0.8, abs=0.08)
    assert (enough.size.people, enough.size.hours) == pytest.approx(
        (mix.people, mix.hours), rel=0.1
    )


def test_a_planned_comparison_pays_for_no_exploratory_one(tmp_path):
    plan = 'plan.primary = [{experiment = "choice", measure = "preference", a = "x", b = "y"}]'
    (planned,) = power_of(built(tmp_path, "choice", texts(9, "xyz"), plan, raters=8), "s")
    unplanned, _ = power_of(built(tmp_path, "choice", texts(9, "xyz"), raters=8), "s")
    assert planned.power_after_holm == planned.power > unplanned.power_after_holm


def test_it_says_when_only_more_queries_can_help_and_how_many(tmp_path):
    database = built(tmp_path, "questionnaire", texts(4), "trials_per_participant = 8", STATEMENT)
    (few,) = power_of(database, "s", {"": 0.7})
    assert (few.size.people, few.by_people) == (3, None)
    assert few.power < few.ceiling < 0.8
    assert "More people cannot help" in advice(few)

    rows = texts(few.by_queries.queries)
    database = built(tmp_path, "questionnaire", rows, "trials_per_participant = 8", STATEMENT)
    (enough,) = power_of(database, "s", {"clear": 0.7})
    assert (enough.size.people, enough.power) == (
        few.by_queries.people,
        pytest.approx(0.8, abs=0.1),
    )


def test_a_pilot_in_which_people_agree_promises_more_than_a_noisy_one(tmp_path):
    database = built(tmp_path, "questionnaire", texts(6), keys=STATEMENT, raters=4)
    random = np.random.default_rng(0)
    for _ in range(4):
        take_part(database, lambda _: 3 + (random.random() < 0.1))
    simulate(database, "s", 4)
    calm, noisy = (
        power_of(database, "s", {"": 0.7}, collect(database, "s", simulated))[0]
        for simulated in (False, True)
    )
    assert (calm.from_pilot, noisy.from_pilot) == (True, True)
    assert noisy.power < 0.5 < 0.8 < calm.power


def test_conditions_with_the_same_results_have_no_power(tmp_path):
    rows = ["query,condition,text", *(f"q{q},{c},t{q}" for q in range(4) for c in "xy")]
    (power,) = power_of(built(tmp_path, "questionnaire", rows, keys=STATEMENT), "s")
    assert (power.power, power.by_queries) == (0, None)
    assert "same results" in advice(power)


def test_the_command_reads_a_study_file_and_writes_no_database(tmp_path):
    built(tmp_path, "choice", texts(12), raters=8)
    flags = ["--difference", "preference=0.7", "--db", tmp_path / "none.db", "--json"]
    (power,) = treejury("power", tmp_path / "study.toml", *flags).json["comparisons"]
    assert power["power"] > 0.9
    assert power["by_people"]["people"] < power["size"]["people"] == 8
    assert not (tmp_path / "none.db").exists()


@pytest.mark.parametrize(
    ("difference", "words"),
    [
        ("big", "not a number"),
        ("0", "above 0"),
        ("20", "runs from 0 to 1"),
        ("preferense=0.2", 'Did you mean "preference"?'),
    ],
)
def test_a_difference_that_makes_no_sense_is_explained(tmp_path, difference, words):
    built(tmp_path, "choice", texts())
    outcome = treejury("power", tmp_path / "study.toml", "--difference", difference)
    assert (outcome.code, words in outcome.err) == (1, True)
