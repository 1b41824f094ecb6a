"""A query's texts put in order: from the file, through the screen, to the findings."""

import json
from collections import Counter
from itertools import pairwise

import pytest

from study.analysis.collected import collect
from study.analysis.power.planning import power_of
from study.fieldwork.participation import Trial
from study.fieldwork.simulation import simulate
from study.model.orders import order_shown
from study.model.questions.question import InvalidAnswerError
from study.reporting.export import export_files
from study.reporting.review.analysis import Analysis
from study.reporting.review.responses import responses_to
from tests.study.design.building.studies import experiment, items_of
from tests.study.design.experiments.test_annotation import ALL, exported, findings, rows_of


def ranking(folder, conditions="xyz", queries=2, table=None, **keys):
    rows = (f"q{query},{c},text {c}{query}\n" for query in range(queries) for c in conditions)
    folder.write("items.csv", table or "query,condition,text\n" + "".join(rows))
    return experiment("ranking", items="items.csv", **keys)


def backwards(trial, _):
    """By what the texts say, wherever they stand."""
    texts = [each.text for each in trial.content.stimuli]
    return ";".join(str(texts.index(text)) for text in sorted(texts, reverse=True))


def test_an_order_is_told_by_its_conditions_wherever_they_stood(folder):
    folder.build("raters_per_item = 6", ranking(folder))
    seen = [s for _ in range(6) for s in folder.take_part(backwards) if isinstance(s, Trial)]
    shown = [";".join(each.text[5] for each in trial.content.stimuli) for trial in seen]
    assert set(Counter(shown).values()) == {2}
    assert len(set(shown)) == 6
    rows = exported(folder)
    assert {row["value"] for row in rows} == {"z;y;x"}
    assert [row["shown"] for row in rows] == shown
    found = findings(folder)
    assert [each.condition for each in found.ranking] == ["z", "y", "x"]
    assert [(m.condition, m.mean) for m in found.measures[0].means] == [
        ("x", 0),
        ("y", 0.5),
        ("z", 1),
    ]
    assert (found.agreement[0].alpha.value, found.side_effect) == (1, None)
    assert {(each.a_first, each.b_first) for each in found.balance} == {(6, 6)}
    analysis = Analysis(folder.database, collect(folder.database, "s"))
    assert analysis.tallies[0].bars == {f"Put first: {c}": (12 * (c == "z"),) for c in "xyz"}
    first = responses_to(analysis.experiments["ranking"], [int(rows[0]["item"])])[0]
    assert first.values == {"ranking": "z > y > x"}
    assert first.seen_as == "A = {}, B = {}, C = {}".format(*shown[0].split(";"))
    item = rows_of(export_files(folder.database, "s")["items.csv"])[0]
    assert json.loads(item["ranked"]) == {c: f"text {c}0" for c in "xyz"}


@pytest.mark.parametrize("count", range(2, 9))
def test_each_stimulus_stands_equally_often_on_each_spot_and_after_each_other(count):
    orders = [order_shown(count, True, 7, seat, False) for seat in range(2 * count)]
    spots = Counter(each for order in orders[:count] for each in enumerate(order))
    assert len(spots) == count**2
    neighbours = Counter(each for order in orders for each in pairwise(order))
    assert (len(neighbours), set(neighbours.values())) == (count * (count - 1), {2})
    firsts = Counter(order_shown(count, True, item, 0, False)[0] for item in range(400 * count))
    assert all(330 < firsts[index] < 470 for index in range(count))


def test_the_order_that_people_have_answered_by_never_changes():
    assert order_shown(5, True, 3, 6, False) == (3, 1, 0, 2, 4)


def test_equal_texts_are_shown_once_and_tie(folder):
    table = "query,condition,text\nq,x,b\nq,y,a\nq,z,b\nq,w,c\n"
    folder.build(ranking(folder, table=table))
    folder.take_part(backwards)
    assert exported(folder)[0]["value"] == "w;x=z;y"
    leads = {(c.a, c.b): c.raw_difference for c in findings(folder).comparisons}
    assert (leads["x", "z"], leads["x", "y"], leads["z", "w"]) == (0, 1, -1)


def test_without_conditions_the_ids_are_put_in_order(folder):
    folder.build(ranking(folder, table="id,query,text\nd1,q,a\nd2,q,c\nd3,q,b\n"))
    folder.take_part(backwards)
    assert [each.label for each in findings(folder).consensus] == ["d2 > d3 > d1"]


def test_a_planted_difference_is_found_through_practice_checks_and_added_questions(folder):
    practice = [{"stimuli": ["a", "b", "c"], "expected": "c > a > b"}]
    study = ranking(folder, "wxyz", 8, practice=practice, questions=ALL)
    folder.build("attention_checks = 1", "raters_per_item = 6", study)
    simulate(folder.database, "s", 6, favour=["y"], effect=3)
    found = findings(folder, True)
    assert found.ranking[0].condition == "y"
    assert {c.a + c.b for c in found.comparisons if c.p < 0.05} == {"wy", "xy", "yz"}
    rows = exported(folder, True)
    tried = {r["value"] for r in rows if (r["role"], r["question"]) == ("practice", "ranking")}
    assert tried == {"c;a;b"}


@pytest.mark.slow
def test_its_power_can_be_worked_out(folder):
    folder.build(ranking(folder, queries=8))
    small, large = (power_of(folder.database, "s", {"": gap})[0].power for gap in (0.1, 0.8))
    assert small < 0.3 < large


@pytest.mark.parametrize("given", ["0;1", "0;1;1", "0;1;3", "x"])
def test_only_a_whole_order_is_taken(given, folder):
    folder.build(ranking(folder))
    with pytest.raises(InvalidAnswerError):
        folder.take_part(lambda *_: given)


def test_too_many_too_few_or_ungrouped_rows_are_refused(folder):
    assert "9 results, and a ranking takes 8" in folder.refusal(ranking(folder, "abcdefghi"))
    assert 'use kind = "choice"' in folder.refusal(ranking(folder, "ab"))
    assert 'needs a "query"' in folder.refusal(ranking(folder, table="text\na\nb\nc\n"))
    made = folder.make(ranking(folder, table="query,text\nq,a\nq,b\nq,c\nr,d\n"))
    assert [item.hidden.sides for item in items_of(made)] == [("a", "b", "c")]
    assert 'Left out the query "r"' in made.stored.notices[0]
