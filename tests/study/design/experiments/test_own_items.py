"""From a file of items to blocks, screens and findings."""

import csv
import json
import math

import pytest

from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.fieldwork.participation import Trial
from study.fieldwork.simulation import simulate
from study.model.items import Tag
from tests.study.design.building.studies import TEXTS, experiment, items_of

TREE = '"[[""Emma"", ""written by"", ""Jane Austen""]]"'


def made_from(folder, kind, table, **keys):
    folder.write("items.csv", table)
    return folder.make(experiment(kind, items="items.csv", **keys))


def texts(item):
    return tuple(stimulus.text for stimulus in item.content.stimuli)


def findings(folder, simulated=False):
    return findings_of(collect(folder.database, "s", simulated)).experiments[0]


def test_a_querys_texts_form_one_block_and_equal_texts_count_for_each_condition(folder):
    table = "id,query,condition,text\n1,q,x,same\n2,q,y,other\n3,q,z,same\n1,q,x,same\n4,r,x,same\n"
    made = made_from(folder, "questionnaire", table)
    (first,), (second,) = (material.blocks for material in made.materials)
    assert [(texts(item), item.hidden.tags, item.hidden.name) for item in first.items] == [
        (("same",), (Tag("x"), Tag("z")), "1;3"),
        (("other",), (Tag("y"),), "2"),
    ]
    assert [item.content.heading for item in first.items + second.items] == ["q", "q", "r"]


def test_a_query_keeps_its_lines_and_is_still_one_query_however_they_were_broken(folder):
    table = 'query,condition,text\n"Fix:\r\n\r\n    x = 1 ",x,a\nFix: x = 1,y,b\n'
    made = made_from(folder, "choice", table)
    assert [material.query.name for material in made.materials] == ["Fix: x = 1"]
    assert [item.content.heading for item in items_of(made)] == ["Fix:\n\n    x = 1"]


def test_three_conditions_make_three_pairs_less_those_that_are_equal(folder):
    table = "query,condition,text\nq,x,a\nq,y,b\nq,z,c\nr,z,d\nr,y,d\nr,x,e\ns,x,alone\n"
    made = made_from(folder, "choice", table)
    assert [(texts(item), item.hidden.sides) for item in items_of(made)] == [
        (("a", "b"), ("x", "y")),
        (("a", "c"), ("x", "z")),
        (("b", "c"), ("y", "z")),
        (("e", "d"), ("x", "y")),
        (("e", "d"), ("x", "z")),
    ]
    equal, alone = made.stored.notices
    assert 'both sides in "r" (y and z)' in equal
    assert 'Left out the query "s"' in alone


def test_a_pair_given_both_ways_round_is_shown_once_and_says_which_row_was_swapped(folder):
    (item,) = items_of(made_from(folder, "choice", "id,text_a,text_b\n1,a,b\n2,b,a\n"))
    assert (texts(item), item.hidden.name) == (("a", "b"), "1;2 (swapped)")


def test_a_column_per_condition_reads_as_a_row_per_condition(folder):
    wide = "query,theirs,ours\nq1,two,one\nq2,four,three\n"
    for kind in ("choice", "questionnaire"):
        spread = made_from(folder, kind, wide, conditions=["ours", "theirs"])
        assert spread.materials == made_from(folder, kind, TEXTS).materials


def test_conditions_choose_and_order_the_rows(folder):
    made = made_from(folder, "questionnaire", TEXTS + "q1,old,five\n", conditions=["old", "ours"])
    assert made.stored.conditions == ("old", "ours")
    assert {texts(item)[0] for item in items_of(made)} == {"one", "three", "five"}
    assert made.stored.notices == ("Rows of other conditions, left out: 2.",)


@pytest.mark.parametrize(
    ("kind", "header", "row"),
    [
        ("similarity", "condition,text_a,text_b", "{c},{c} {n},{n}"),
        ("questionnaire", "query,condition,text", "{n},{c},{c} {n}"),
        ("relevance", "query,condition,text", "{n},{c},{c} {n}"),
        ("choice", "query,condition,text", "{n},{c},{c} {n}"),
        ("triplet", "reference,condition,text", "{n},{c},{c} {n}"),
    ],
)
def test_what_people_prefer_wins_whichever_side_it_is_on(folder, kind, header, row):
    rows = (row.format(c=c, n=n) for n in range(3) for c in ("poor", "good"))
    folder.write("items.csv", "\n".join([header, *rows]))
    folder.build("raters_per_item = 2", experiment(kind, items="items.csv"))

    def answer(trial, question):
        is_good = ["good" in stimulus.text for stimulus in trial.content.stimuli]
        return str(is_good.index(True) if question.kind == "side" else 2 + 3 * any(is_good))

    folder.take_part(answer)
    folder.take_part(answer)
    (comparison,) = findings(folder).comparisons
    assert (comparison.a, comparison.b) == ("poor", "good")
    assert comparison.difference == (-1 if kind in ("choice", "triplet") else -3)


def test_systems_that_rank_different_results_are_scored_against_the_whole_pool(folder):
    grades = {"a": 3, "b": 1, "c": 0, "d": 2}
    rows = "q,x,1,a\nq,x,2,b\nq,y,1,c\nq,y,2,a\nq,y,3,d\nq,y,4,a\n"
    folder.write("items.csv", "query,condition,rank,text\n" + rows)
    keys = {"items": "items.csv", "scale": ["no", "", "", "yes"], "scale_from": 0}
    folder.build(experiment("relevance", **keys))
    seen = folder.take_part(lambda trial, _: str(grades[trial.content.stimuli[0].text]))

    def dcg(results):
        return sum(grades[each] / math.log2(rank + 1) for rank, each in enumerate(results, 1))

    assert sum(isinstance(screen, Trial) for screen in seen) == 4
    means = {mean.condition: mean.mean for mean in findings(folder).measures[0].means}
    assert means == pytest.approx({"x": dcg("ab") / dcg("adbc"), "y": dcg("cad") / dcg("adbc")})


def test_without_conditions_each_item_gets_a_consensus_under_its_own_id(folder):
    folder.write("items.jsonl", '{"id": "s1", "text": "2"}\n{"id": "s2", "text": "4"}\n')
    folder.build(experiment("questionnaire", items="items.jsonl"))
    for _ in range(2):
        folder.take_part(lambda trial, _: trial.content.stimuli[0].text)
    found = findings(folder)
    assert [(c.name, c.label, c.votes) for c in found.consensus] == [("s1", "2", 2), ("s2", "4", 2)]
    assert found.comparisons == ()


def test_no_screen_names_a_condition_a_file_or_an_id(folder):
    lines = []
    for number in range(2):
        drawing = f'<svg xmlns="http://www.w3.org/2000/svg" width="{number + 1}"/>'
        folder.write(f"secret{number}.svg", drawing)
        tree = {"nodes": [{"id": f"secret{number}", "label": "Emma"}]}
        keys = dict.fromkeys(("id", "condition"), f"secret{number}") | {"query_id": "secret"}
        lines.append(json.dumps(keys | {"image": f"secret{number}.svg", "tree": tree}))
    folder.write("secret.jsonl", "\n".join(lines))
    kinds = (experiment(kind, items="secret.jsonl") for kind in ("choice", "questionnaire"))
    folder.build("attention_checks = 1", *kinds)
    seen = folder.take_part()
    assert sum(isinstance(screen, Trial) for screen in seen) == 4
    assert "secret" not in repr(seen)


@pytest.mark.parametrize("kind", ["similarity", "relevance", "choice", "triplet", "questionnaire"])
def test_instructions_speak_of_drawings_only_for_trees(folder, kind):
    def task(column, a, b):
        one = kind in ("relevance", "questionnaire")
        header, row = (column, a) if one else (f"{column}_a,{column}_b", f"{a},{b}")
        return made_from(folder, kind, f"reference,{header}\nr,{row}\n").stored.task

    on_texts, on_trees = (
        task("text", "a", "b"),
        task("tree", TREE, TREE.replace("Emma", "Sanditon")),
    )
    assert "drawing" not in repr(on_texts).lower()
    assert "along its arrow" in on_trees.instructions
    assert "a star" not in on_texts.instructions + on_trees.instructions
    assert on_texts.example is on_trees.example is None


def test_the_researchers_own_words_scale_and_warm_up_reach_the_participant(folder):
    folder.write("items.csv", TEXTS)
    keys = {
        "statements": {"klar": "Der Text ist klar."},
        "scale": ["nein", "", "ja"],
        "scale_from": 0,
        "comprehension": [{"question": "Was?", "options": ["Texte", "Bilder"], "answer": "Texte"}],
        "practice": [{"stimuli": ["Hallo"], "expected": [1, 2]}],
    }
    folder.build(experiment("questionnaire", items="items.csv", **keys))
    trials = [screen for screen in folder.take_part() if isinstance(screen, Trial)]
    assert list(dict.fromkeys(t.role for t in trials)) == ["comprehension", "practice", "main"]
    (question,) = trials[-1].questions
    assert (question.text, list(question.points)) == ("Der Text ist klar.", [0, 1, 2])
    assert trials[1].content.expected == {"klar": ("1", "2")}


def test_the_rankme_texts_become_a_study_of_three_conditions(folder, datasets):
    file = datasets / "ratings/rankme-likert-quality.csv"
    columns = {"text": "ref", "condition": "team", "reference": "mr", "query_id": "mr_id"}
    source = ("raters_per_item = 1", experiment("questionnaire", items=str(file), columns=columns))
    made = folder.make(*source)
    with file.open(encoding="utf-8") as lines:
        written = {(r["mr"], r["team"], r["ref"].strip()) for r in csv.DictReader(lines)}
    assert written == {
        (item.content.reference.text, tag.condition, *texts(item))
        for item in items_of(made)
        for tag in item.hidden.tags
    }
    assert len(items_of(made)) == len({(mr, text) for mr, _, text in written})
    assert [len(material.blocks) for material in made.materials] == [1] * 100
    folder.build(*source)
    simulate(folder.database, "s", 3, favour=["baseline"])
    means = findings(folder, simulated=True).measures[0].means
    assert max(means, key=lambda mean: mean.mean).condition == "baseline"
