from statistics import pvariance

import pytest

from study.analysis.collected import contents_of
from study.fieldwork import participation, running
from study.fieldwork.simulation import simulate
from study.reporting.review.analysis import analysis_of
from study.reporting.review.items import items_behind
from study.reporting.review.responses import responses_to, responses_with_reasons
from tests.study.reporting.report.studies import always, own, take_part
from tests.study.reporting.report.studies import built as built_of
from tests.study.reporting.review.studies import ODD_QUERY, OURS, THEIRS, built, dictate


def test_an_even_split_comes_before_a_majority_and_that_before_unanimity(database):
    for apples, bridges in [(0, 0), (0, 0), (0, 1), (1, 1)]:
        dictate(database, {"apples": apples, "bridges": bridges, ODD_QUERY: 1}.get)
    items = items_behind(analysis_of(database, "s").experiments["choice"])
    assert [(item.query, item.dispute, item.raters) for item in items] == [
        ("bridges", pytest.approx(1), 4),
        ("apples", pytest.approx(0.75), 4),
        (ODD_QUERY, 0, 4),
    ]


def test_the_dispute_of_ratings_is_their_variance_over_the_most_that_the_scale_allows(database):
    ratings = [1, 2, 5]
    for rating in ratings:
        dictate(database, rates=lambda *item, r=rating: r if item == ("apples", 1) else 4)
    first, *others = items_behind(analysis_of(database, "s").experiments["relevance"])
    assert (first.query, first.hidden.tags[0].condition) == ("apples", THEIRS)
    assert first.dispute == pytest.approx(pvariance(ratings) / pvariance([1, 5]))
    assert [item.dispute for item in others] == [0] * 5


def test_a_comparison_leads_only_to_the_items_that_count_for_it(tmp_path):
    database = built(tmp_path, conditions=("x", "y", "z"))
    dictate(database)
    analysis = analysis_of(database, "s")
    for found, count in zip(analysis.findings.experiments, (3, 6), strict=True):
        assert len(found.comparisons) == 3
        for comparison in found.comparisons:
            items = items_behind(analysis.experiments[found.name], comparison)
            numbers = [item.number for item in items]
            contents = contents_of(database, analysis.collected, numbers).values()
            shown = {"xyz"[int(each.text[0])] for content in contents for each in content.stimuli}
            assert (len(items), shown) == (count, {comparison.a, comparison.b})


def test_a_response_names_the_condition_chosen_and_the_sides_as_that_person_saw_them(database):
    def always_left(trial):
        if trial.task.kind != "choice":
            return {"relevance": "3"}
        return {"choice": "0", "reason": (OURS, THEIRS)[int(trial.content.stimuli[0].text[0])]}

    for _ in range(2):
        take_part(database, always_left)
    responses = responses_with_reasons(analysis_of(database, "s").experiments["choice"])
    assert sorted(each.about for each in responses) == [THEIRS] * 3 + [OURS] * 3
    for each in responses:
        assert each.about == each.values["choice"] == each.reason
        assert each.seen_as.startswith(f"A = {each.reason}, B = ")


def test_an_item_that_nobody_could_judge_is_listed_with_the_reason(tmp_path):
    database = built(tmp_path, "cannot_judge = true")
    take_part(database, lambda _: {"cannot_judge": "No idea."})
    answered = analysis_of(database, "s").experiments["relevance"]
    items = items_behind(answered)
    (response,) = responses_to(answered, [items[0].number])
    assert [item.raters for item in items] == [0] * 6
    assert (response.values, response.about, response.reason) == ({}, "cannot judge", "No idea.")


def test_tallies_count_each_answer_of_one_pool_once_and_none_of_the_excluded(database):
    simulate(database, "s", 3)
    for side, rating in [(0, 5), (0, 4), (1, 4), (1, 1)]:
        dictate(database, lambda _, s=side: s, lambda _, n, r=rating: r if n == 0 else 2)
    running.exclude(database, "s", 4, "a colleague")
    choice, relevance = analysis_of(database, "s").tallies
    assert (choice.answers, choice.bars) == (9, {OURS: (6,), THEIRS: (3,)})
    assert list(relevance.bars.values()) == [(0, 0, 0, 6, 3), (0, 9, 0, 0, 0)]


def test_an_analysis_is_kept_until_what_it_rests_on_changes(database):
    token = dictate(database)
    changes = [
        lambda: dictate(database, trials=1),
        lambda: running.exclude(database, "s", 1, "a test run"),
        lambda: running.undo_exclusion(database, "s", 1),
        lambda: running.set_state(database, "s", "closed"),
        lambda: participation.withdraw(database, token),
    ]
    counted = []
    for change in changes:
        before = analysis_of(database, "s")
        simulate(database, "s", 1)
        assert analysis_of(database, "s") is before
        change()
        assert analysis_of(database, "s") is not before
        counted.append(sum(tally.answers for tally in analysis_of(database, "s").tallies))
    assert counted == [10, 1, 10, 10, 1]


@pytest.mark.parametrize(
    ("kind", "bars"),
    [("choice", {"a": (2,), "b": (2,)}), ("similarity", {"Similarity": (0, 0, 0, 4, 0)})],
)
def test_items_without_conditions_are_listed_and_tallied(tmp_path, kind, bars):
    rows = [{"text_a": "cat", "text_b": "dog"}, {"text_a": "sun", "text_b": "moon"}]
    database = built_of(tmp_path, own(tmp_path, kind, rows))
    for _ in range(2):
        take_part(database, always(4))
    analysis = analysis_of(database, "s")
    assert analysis.tallies[0].bars == bars
    assert [item.raters for item in items_behind(analysis.experiments[kind])] == [2, 2]
