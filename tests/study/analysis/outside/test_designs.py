"""`analyze` on choices, surveys, small panels and a machine judge."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from tests.command_line import treejury
from treejury import InputError, analyze

LONG = {"rater": "who", "query": "prompt", "condition": "system", "score": "score"}
PAIRS = {"rater": "who", "query": "prompt", "left": "model_a", "right": "model_b", "choice": "won"}


def ratings():
    who, prompt, system = np.indices((6, 12, 3)).reshape(3, -1)
    noise = np.random.default_rng(0).integers(3, size=len(who))
    labels = {"who": who, "prompt": [f"q{n}" for n in prompt], "system": np.array([*"xyz"])[system]}
    return pd.DataFrame(labels | {"score": 1 + system + noise, "gpt": 1 + system + prompt % 3})


def battles():
    """z beats y beats x, but one time in four the left wins, and one in ten is a tie."""
    random = np.random.default_rng(0)
    left, right = random.permuted(np.tile([*"xyz"], (600, 1)), axis=1).T[:2]
    won = np.where((left > right) | (random.random(600) < 0.25), "model_a", "model_b")
    who, prompt = random.integers(15, size=(2, 600))
    table = {"who": who, "prompt": prompt, "model_a": left, "model_b": right}
    return pd.DataFrame(table | {"won": np.where(random.random(600) < 0.1, "tie (bothbad)", won)})


def test_choices_give_a_ranking_whether_they_name_the_side_or_the_winner():
    table = battles()
    found = analyze(table, **PAIRS)
    assert [each["condition"] for each in found["ranking"]] == [*"zyx"]
    assert found["side_effect"]["ci"][0] > 0.5
    assert [c["verdict"][:8] for c in found["comparisons"]] == ["y beat x", "z beat x", "z beat y"]
    names = [row.get(row["won"], "Tie") for row in table.to_dict("records")]
    assert analyze(table.assign(won=names), **PAIRS) == found


def test_a_choice_of_neither_condition_is_reported_with_its_place():
    table = battles()
    table.loc[7, "won"] = "w"
    with pytest.raises(InputError, match='"w" does not say which'):
        analyze(table, **PAIRS)
    assert analyze(table, **PAIRS, missing="w")["empty"] == 1


def test_choices_between_two_conditions_need_name_only_the_winner():
    table = battles().assign(model_a="ours", model_b="Base")
    table["won"] = table["won"].replace({"model_a": "ours", "model_b": "Base"})
    table["gpt"], only = "ours", {"rater": "who", "query": "prompt", "choice": "won"}
    assert analyze(table, **only, judge="gpt") == analyze(table, **PAIRS, judge="gpt")
    assert (
        "ours beat the other"
        in analyze(table.assign(won="ours"), **only)["comparisons"][0]["verdict"]
    )
    with pytest.raises(InputError, match="names 3 conditions"):
        analyze(table.assign(won=battles()["model_a"]), **only)


def test_many_conditions_are_summed_up_by_who_beat_whom(tmp_path):
    who, prompt, system = np.indices((2, 30, 7)).reshape(3, -1)
    score = np.random.default_rng(0).normal(size=len(who)) + (system == 6) * (1 + 4 * who)
    table = pd.DataFrame({"who": who, "prompt": prompt, "system": system, "score": score})
    table.to_csv(tmp_path / "t.csv", index=False)
    flags = (f"--{role}={column}" for role, column in LONG.items())
    assert treejury("analyze", tmp_path / "t.csv", *flags).out.splitlines()[2:5] == [
        "Clear differences for raters in general, after Holm's correction: 0 of 21.",
        "Clear differences for these 2 raters, after Holm's correction: 6 of 21.",
        "  6 beat 0, 1, 2, 3, 4, 5.",
    ]


def test_a_survey_with_a_column_per_item_gives_what_its_long_form_does():
    table = ratings()
    survey = table.pivot_table("score", "who", ["prompt", "system"])
    survey.columns = [f"How good? - {prompt}_{system}" for prompt, system in survey.columns]
    layout = {"item_columns": f"{survey.columns[0]}:{survey.columns[-1]}"}
    found = analyze(survey, **layout, item_names="* - {query}_{condition}")
    expected = analyze(table, **LONG)
    assert [c["verdict"] for c in found["comparisons"]] == [
        c["verdict"] for c in expected["comparisons"]
    ]
    assert analyze(survey, **layout)["alpha"] == pytest.approx(expected["alpha"])
    with pytest.raises(InputError, match="does not fit"):
        analyze(survey, **layout, item_names="{query}/{condition}")


def test_a_judge_is_set_beside_the_people_and_changes_nothing_of_theirs(tmp_path):
    table = ratings()
    found = analyze(table, **LONG, judge="gpt")
    judge = found["judge"]
    assert found | {"judge": None} == analyze(table, **LONG)
    assert judge["correlation"] == pytest.approx(stats.spearmanr(table["gpt"], table["score"])[0])
    assert judge["among_people"] == found["alpha"]["ordinal"]
    assert (judge["judge_order"], judge["pairs_alike"]) == ([*"zyx"], 3)
    pairs = analyze(table[["score", "gpt"]], rater_columns="score:gpt")
    assert judge["with_people"] == pytest.approx(pairs["alpha"]["ordinal"])

    file = table[["system", "prompt", "gpt"]].drop_duplicates().assign(gpt=lambda t: -t["gpt"])
    file.to_csv(tmp_path / "judge.csv", index=False)
    contrary = analyze(table, **LONG, judge=tmp_path / "judge.csv")["judge"]
    assert (contrary["with_people"], contrary["pairs_alike"]) == (None, 0)
    assert contrary["correlation"] == pytest.approx(-judge["correlation"])


def test_a_judge_in_a_range_of_raters_is_no_rater_and_may_make_choices():
    wide = ratings().pivot_table("score", ["prompt", "system", "gpt"], "who").reset_index()
    found = analyze(wide, rater_columns="gpt:5", judge="gpt")
    assert (found["raters"], found["judge"]["items"]) == (6, 36)
    table = battles().assign(gpt=lambda t: t[["model_a", "model_b"]].max(axis=1))
    assert analyze(table, **PAIRS, judge="gpt")["judge"]["judge_order"] == [*"zyx"]


def test_four_experts_differ_for_themselves_and_talks_are_noticed(datasets):
    file = datasets / "ratings" / "mqm-ted-ende.csv"
    flags = ["--rater=rater", "--condition=system", "--score=errors", "--lower-is-better", "--json"]
    outcome = treejury("analyze", file, *flags, "--query=segment")
    assert '"talk" groups the queries' in outcome.err
    comparisons = outcome.json["comparisons"]
    assert sum(c["these_raters"]["p_holm"] < 0.05 for c in comparisons) > 10
    assert list(comparisons[0]["rater_differences"]) == [f"rater{n}" for n in range(1, 5)]


def test_a_grouping_that_the_scores_do_not_follow_gets_no_warning(capsys):
    table = ratings().assign(topic=lambda t: t["prompt"].str[1:].astype(int) // 4)
    analyze(table, **LONG)
    assert capsys.readouterr().err == ""
    apart = table.assign(prompt=table["prompt"] + table["system"], maker=table["system"] + " Inc.")
    analyze(apart, **LONG)
    assert capsys.readouterr().err == ""
    analyze(table.assign(score=table["score"] + table["topic"]), **LONG)
    assert '"topic" groups the queries' in capsys.readouterr().err


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"test": "adjustd"}, 'Did you mean "adjusted"'),
        ({"scale": "1-5"}, "as 1:5"),
        ({"scale": (1, 4)}, "the first being 5"),
        ({"equivalent_within": 0}, "above 0"),
        ({"judge": "gtp"}, "neither a column nor a file"),
        ({"judge": "score"}, "named twice"),
        ({"choice": "score", "left": "gpt"}, "columns for --right"),
    ],
)
def test_an_option_that_makes_no_sense_is_explained(options, words):
    with pytest.raises(InputError, match=words):
        analyze(ratings(), **LONG, **options)
