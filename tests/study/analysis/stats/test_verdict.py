from dataclasses import replace

from study.analysis.stats import Comparison, caveats, verdict
from tests.study.analysis.stats.tables import measure_of, random_table

CLEAR = Comparison(
    *("cohesion", "lm", "ted", 100, 100, 20, 15, "Welch"),
    **{"mean_a": 3.0, "mean_b": 3.5, "difference": -0.5, "se": 0.1, "ci": (-0.7, -0.3)},
    **{"p": 0.002, "p_holm": 0.004, "p_plain": 0.0001},
)


def test_a_verdict_says_what_won_by_how_much_and_how_surely():
    assert verdict(CLEAR) == (
        "ted beat lm on cohesion by 0.50 (3.50 against 3.00; 95% interval 0.30 to 0.70, "
        "p = 0.004 after Holm's correction)."
    )
    assert caveats(CLEAR) == ()


def test_where_lower_is_better_the_lower_mean_wins():
    assert verdict(replace(CLEAR, lower_is_better=True)).startswith("lm beat ted")


def test_no_clear_difference_comes_with_its_interval_and_says_why_the_tests_disagree():
    unclear = replace(CLEAR, ci=(-1.2, 0.2), p=0.2, p_holm=0.2)
    assert verdict(unclear).startswith("No clear difference")
    assert "−1.20 to 0.20" in verdict(unclear)
    assert "takes every answer as independent" in caveats(unclear)[0]


def test_a_difference_that_holm_takes_away_has_no_winner():
    lost = replace(CLEAR, p=0.03, p_holm=0.12)
    assert lost.winner is None
    assert "Alone it would be significant" in caveats(lost)[0]


def test_too_little_data_gives_a_sentence():
    def on(**changes):
        return measure_of(random_table(0).assign(**changes)).compare("a", "b")

    assert "all answers are alike" in verdict(on(score=4))
    assert "one person on one query" in verdict(on(rater=0, query=0))
    assert "that query only" in caveats(on(query=0))[0]
    assert "that person only" in caveats(on(rater=0))[0]
