from unittest import mock

import pandas as pd
import pytest

from db.database import Database
from study.analysis.collected import collect, contents_of
from study.fieldwork import team
from study.fieldwork.participation import TurnedAwayError, join
from study.model.studies import study_names
from study.reporting.export import export_files
from tests import plain_study
from tests.command_line import treejury
from tests.study.design.building.studies import FILMS, KEYWORDS, experiment
from tests.study.reporting.report.studies import rows_of

STUDY = experiment("questionnaire", items="rows.csv")


def rows(numbers, header="id,text", row="r{0},text {0}"):
    return "\n".join([header, *map(row.format, numbers)]) + "\n"


def shown(folder):
    """Each answer's participant, and what they saw."""
    collected = collect(folder.database, "s")
    contents = contents_of(folder.database, collected)
    return [(p, contents[i]) for p, i in collected.answers[["participant", "item"]].values.tolist()]


def fill(folder):
    with pytest.raises(TurnedAwayError):  # noqa: PT012
        while True:
            plain_study.work(folder.database, plain_study.join(folder.database, "s"))
    return collect(folder.database, "s").answers.groupby("item").participant.nunique().tolist()


@pytest.mark.parametrize("header", [("id,text", "r{0},text {0}"), ("text", "text {0}")])
def test_new_rows_anywhere_in_the_file_are_added_and_logged(folder, header):
    folder.write("rows.csv", rows(range(4), *header))
    folder.build("raters_per_item = 2", STUDY)
    folder.take_part()
    before = shown(folder)
    folder.write("rows.csv", rows([8, 3, 2, 9, 1, 0, 7], *header))
    build = folder.build("raters_per_item = 2", STUDY)
    assert (build.notices, build.workload.items) == (("questionnaire grew by 3 items",), 7)
    assert shown(folder) == before
    assert fill(folder) == [2] * 7
    assert collect(folder.database, "s").items["query"].nunique() == 7
    assert folder.build("raters_per_item = 2", STUDY).action == "unchanged"
    methods = treejury("report", "s", "--json", "--db", folder.database.file).json["methods"]
    assert "after people had begun, it gained 3 items" in " ".join(methods)


@pytest.mark.parametrize(
    "edit",
    [
        lambda text: text.replace("b,one", "b,One"),
        lambda text: text.replace("q2,b,one\n", ""),
        lambda text: text.replace("q1,a", "q1,x").replace("q1,b", "q1,a").replace("q1,x", "q1,b"),
        lambda text: text + "q1,c,a third to rate with the others\n",
    ],
    ids=["edited", "removed", "conditions swapped", "a block grows"],
)
def test_any_other_change_is_refused_even_beside_an_addition(folder, edit):
    text = "query,condition,text\nq1,a,this\nq1,b,that\nq2,a,two\nq2,b,one\n"
    folder.write("rows.csv", text)
    folder.build(STUDY)
    folder.take_part()
    before = folder.dump()
    folder.write("rows.csv", edit(text) + "q3,a,new\nq3,b,newer\n")
    assert "have changed, and only additions are possible" in folder.refusal(STUDY)
    assert folder.dump() == before


def test_a_row_that_repeats_an_item_shares_its_answers(folder):
    folder.write("rows.csv", rows(range(2)))
    folder.build(STUDY)
    folder.take_part()
    folder.write("longer.csv", rows(range(2)) + "again,text 1\n")
    assert folder.build(STUDY.replace("rows.csv", "longer.csv")).workload.items == 2
    assert [each.name for each in collect(folder.database, "s").items.hidden] == ["r0", "r1;again"]


def test_a_new_query_is_added_and_the_old_ones_are_not_run_again(folder):
    def study(*queries):
        return FILMS, experiment("cluster-relevance", queries=list(queries))

    folder.build(*study(KEYWORDS))
    folder.take_part()
    before, said = shown(folder), []
    folder.build(*study(["Coen", "Clooney"], KEYWORDS), progress=said.append)
    assert said[-1].endswith("query 1 of 1")
    assert shown(folder) == before
    assert set(fill(folder)) == {5}
    assert "had 2 entries and now has 1" in folder.refusal(*study(KEYWORDS))


def test_annotators_who_had_finished_get_their_share_of_the_new_items(folder):
    settings = 'annotators = ["ana", "ben"]\noverlap = 0.25'
    folder.write("rows.csv", rows(range(8)))
    folder.build(settings, STUDY)
    tokens = team.tokens(folder.database, "s").values()

    def trials_done():
        for token in tokens:
            join(folder.database, "s", token, {"token": token})
        return [len(plain_study.work(folder.database, token)) for token in tokens]

    assert trials_done() == [5, 5]
    folder.write("rows.csv", rows(range(16)))
    folder.build(settings.replace('"ben"', '"ben", "cy"'), STUDY)
    assert trials_done() == [5, 5]
    tokens = [team.tokens(folder.database, "s")["cy"]]
    assert trials_done() == [4]
    assert "annotators had 3 entries" in folder.refusal(settings, STUDY)


def test_a_copy_starts_afresh_and_deleting_needs_the_name_and_keeps_a_backup(folder):
    folder.write("rows.csv", rows(range(3)))
    folder.build(STUDY, "[[after]]\nname = 'remarks'\nquestion = 'Any?'")
    plain_study.work(folder.database, plain_study.join(folder.database, "s"))
    database, db = folder.database, ("--db", folder.database.file)
    assert treejury("copy", "s", "second", *db).code == 0
    original, copy = (collect(database, name) for name in ("s", "second"))
    assert contents_of(database, copy) == contents_of(database, original)
    assert copy.items.equals(original.items)
    assert len(plain_study.work(database, plain_study.join(database, "second"))) == 4
    assert "already" in treejury("copy", "s", "second", *db).err

    with mock.patch("typer.prompt", side_effect=["second", "s"]):
        assert "nothing was deleted" in treejury("delete", "s", *db).err
        assert treejury("delete", "s", *db).code == 0
    (backup,) = folder.path.glob("treejury-*.db")
    assert study_names(database) == ["second"]
    assert collect(Database(backup), "s").answers.equals(original.answers)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("id,text\na,one\nb,two", "\nc,three\nd,four\n"),
        ("id,text\r\na,one\r\nb,two\r\n", "c,three\r\nd,one\r\n"),
        ('text\n"one\nand more"\ntwo\n', "three\nfour\n"),
        ("query,text\nq,one\nr,two\n", "r,three\ns,four\n"),
        ("text,reference\none,x\ntwo,y\n", "three,x\n"),
    ],
)
def test_rows_at_the_end_give_the_items_that_a_whole_build_would(folder, old, new):
    def queries(name):
        collected = collect(folder.database, name)
        contents, items = contents_of(folder.database, collected), collected.items
        shown = pd.Series(
            zip(
                items["item"].map(lambda at: contents[at].look),
                (h.name for h in items.hidden),
                strict=True,
            )
        )
        return {frozenset(each) for _, each in shown.groupby(items["query"])}

    folder.write("rows.csv", old)
    folder.build(STUDY)
    folder.take_part()
    folder.write("rows.csv", old + new)
    folder.build(STUDY)
    file = folder.study(STUDY)
    file.write_text(file.read_text().replace('"s"', '"whole"').replace("'s'", "'whole'"))
    assert treejury("build", file, "--db", folder.database.file).code == 0
    assert queries("s") == queries("whole")


def test_a_question_gains_a_label_and_earlier_answers_are_marked(folder):
    def study(*options):
        asked = f"name = 'mood'\nquestion = 'Mood?'\ntype = 'label'\noptions = {list(options)}"
        return experiment("annotation", items="rows.csv"), "[[experiments.questions]]", asked

    folder.write("rows.csv", rows(range(2)))
    folder.build(*study("good", "bad"))
    folder.take_part()
    assert "options" in folder.refusal(*study("good", "awful"))
    assert "mixed" in folder.build(*study("good", "mixed", "bad")).notices[0]
    folder.take_part(lambda trial, question: "mixed")
    answers = rows_of(export_files(folder.database, "s")["answers.csv"])
    marked = [(row["value"], row["labels_added_later"]) for row in answers]
    assert marked == [("good", "mixed")] * 2 + [("mixed", "")] * 2


def test_a_study_with_planned_looks_cannot_grow(folder):
    plan = """plan.looks = 2
    plan.primary = [{ experiment = "questionnaire", measure = "quality", a = "a", b = "b" }]"""
    folder.write("rows.csv", text := "query,condition,text\nq1,a,this\nq1,b,that\n")
    folder.build(plan, STUDY)
    folder.take_part()
    folder.write("rows.csv", text + "q2,a,new\nq2,b,newer\n")
    assert "planned looks" in folder.refusal(plan, STUDY)
