"""Tables with rows that are not data: from survey tools, and from people who sum up."""

import json

import pytest

from core.errors import InputError
from core.files import read_table
from tests.core.files.test_table import rows_of, table_of

QUALTRICS = [
    "StartDate,EndDate,Status,Finished,ResponseId,Q7",
    'Start Date,End Date,Response Type,Finished,Response ID,"Clear?\nBe frank."',
    ",".join(f'"{{""ImportId"":""{id_}""}}"' for id_ in "abcdef"),
    "2025-03-01,2025-03-01,Survey Preview,True,R_a,1",
    "2025-03-02,2025-03-02,IP Address,True,R_b,4",
    "2025-03-02,2025-03-03,IP Address,False,R_c,2",
]


@pytest.mark.parametrize("rows", [QUALTRICS, QUALTRICS[:2] + QUALTRICS[3:], QUALTRICS * 2])
def test_qualtrics_loses_its_extra_headers_and_previews(tmp_path, rows):
    table = table_of(tmp_path, "\n".join(rows), ["Q7"], "utf-16")
    assert table.column("Q7") == ["4", "2"] * rows.count(QUALTRICS[0])
    (notice,) = table.notices
    assert all(words in notice for words in ("Qualtrics", "preview", "unfinished"))


def test_survey_monkeys_two_header_rows_name_each_part_of_a_question(tmp_path):
    text = "Respondent ID,Collector ID,Age,How clear?,,,,\n,,Response,A,B,C,D,E\n7,1,30,1,2,3,4,5\n"
    table = table_of(tmp_path, text)
    assert (table.column("Age"), table.column("How clear? - E")) == (["30"], ["5"])
    with pytest.raises(InputError, match=r'Did you mean "How clear\? - B"'):
        table.column("B")


def test_mturks_rows_end_early_and_rejected_work_is_pointed_out(tmp_path):
    header = "HITId,WorkerId,AssignmentStatus,Answer.grade,Answer.note,Approve,Reject\n"
    table = table_of(tmp_path, header + "h,w,Approved,3,fine\nh,v,Rejected,1\n")
    assert (table.column("Answer.grade"), table.column("Answer.note")) == (["3", "1"], ["fine", ""])
    assert "Kept: 1 rejected assignment." in table.notices[0]
    with pytest.raises(InputError, match="line 2: expected 7 columns, found 2"):
        table_of(tmp_path, header + "h,w\n", ["HITId"])


@pytest.mark.parametrize(
    ("columns", "cells"),
    [
        ("Answer.taskAnswers", '"[{""grade"": {""1"": false, ""2"": true}}]"'),
        ("Answer.taskAnswers", '"[{""grade"": 2}]"'),
        ("Answer.grade.1,Answer.grade.2", "false,true"),
    ],
)
def test_each_answer_of_an_mturk_form_has_a_column(tmp_path, columns, cells):
    table = table_of(tmp_path, f"HITId,WorkerId,{columns},Approve,Reject\nh,w,{cells}")
    assert table.column("Answer.grade") == ["2"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Submission id,Participant id,Status\ns,p,RETURNED", "Kept: 1 returned submission."),
        ("Timestamp,Clear? [A]\n2025/03/01 9:05:00 AM GMT,4", "Google Forms. Left out: nothing."),
    ],
)
def test_other_exports_keep_every_row(tmp_path, text, words):
    table = table_of(tmp_path, text)
    assert (len(table.lines), words in table.notices[0]) == (1, True)


def test_label_studios_annotations_are_rows(tmp_path):
    def by(who, rating, **more):
        result = [
            {"from_name": "stars", "type": "rating", "value": {"rating": rating}},
            {"from_name": "tone", "type": "choices", "value": {"choices": ["Calm"]}},
        ]
        return {"completed_by": who, "result": result, **more}

    given = [by(3, 4), by({"id": 8}, 2), by(9, 1, was_cancelled=True)]
    (tmp_path / "t.json").write_text(
        json.dumps([{"id": 1, "data": {"text": "Hi"}, "annotations": given}])
    )
    table = read_table(tmp_path / "t.json")
    columns = [table.column(name) for name in ("annotator", "stars", "tone", "text")]
    assert columns == [["3", "8"], ["4", "2"], ["Calm"] * 2, ["Hi"] * 2]
    assert "skipped annotations (1)" in table.notices[0]


def test_rows_may_stand_in_a_list_within_one_object(tmp_path):
    (tmp_path / "t.json").write_text('{"version": 2, "rows": [{"who": {"id": "a"}}, {"n": 2}]}')
    assert read_table(tmp_path / "t.json", ["who.id"]).column("who.id") == ["a", ""]


DATA = "word,x,y\ncat,1,2\ndog,4,2\nowl,2,5\n"


@pytest.mark.parametrize(
    "rows",
    [
        "Mean,2.33,3\nStd. Dev.,1.53,1.73\nMax,4,5\nN,3,3",
        "TOTAL:,7,9",
        'Mittelwert,"2,3",3',
        ",2.333,3",
        "Average rating,2.5,3.1",
        "Median,2,2",
        "M,2.33,3\nSD,1.53,1.73",
        "Mean,2,4\nSD,1,2",
    ],
)
def test_rows_that_sum_up_the_others_are_left_out(tmp_path, rows):
    table = table_of(tmp_path, DATA + rows)
    assert table.column("word") == ["cat", "dog", "owl"]
    assert "t.csv, line 5" in table.notices[0]


def test_a_rater_called_max_stays_above_the_mean(tmp_path):
    assert table_of(tmp_path, DATA + "Max,2,2\nMean,2.25,2.75").column("word")[-1] == "Max"


def test_subtotals_amid_the_data_are_left_out(tmp_path):
    text = "word,set,x\ncat,a,1\ndog,a,4\nMean,a,2.5\nowl,b,2\n"
    assert table_of(tmp_path, text).column("word") == ["cat", "dog", "owl"]
    with pytest.raises(InputError, match='line 3: "Mean" sums up other rows, and 299 more'):
        table_of(tmp_path, "word,x\n" + "cat,1\nMean,1.2\n" * 300)


@pytest.mark.parametrize(
    "rows", ["mean,5,1", "Max,4,5", "median,2,2\nelk,2,2", ",4,4", "Total War,8,8"]
)
def test_data_that_only_sounds_like_a_summary_stays(tmp_path, rows):
    assert len(rows_of(table_of(tmp_path, DATA + rows))) == 4 + rows.count("\n")


def test_a_range_skips_timings_and_may_have_colons_in_its_ends(tmp_path):
    text = (
        "StartDate,EndDate,ResponseId,A: clear,T_Page Submit,B_DO_1,B,C: clear\n"
        "Startdatum,Enddatum,Antwort-ID,Klar?,Zeit,Folge,Klar?,Klar?\n"
        "2025-03-02,2025-03-02,R_b,4,12.5,2,3,5"
    )
    table = table_of(tmp_path, text)
    assert [rows_of(table)[0][n] for n in table.span("A: clear:C: clear")] == ["4", "3", "5"]
    assert "2 columns of timings or display order" in table.notices[0]


def test_a_question_that_a_google_form_repeats_is_numbered(tmp_path):
    table = table_of(tmp_path, "Timestamp,Clear?,Clear?\n3/1/2025 9:01:02,4,2")
    assert (table.column("Clear?"), table.column("Clear? (2)")) == (["4"], ["2"])
    assert "1 repeated question" in table.notices[0]


def test_gorillas_closing_row_is_left_out(tmp_path):
    table = table_of(tmp_path, "Event Index,Participant Private ID\n1,77\nEND OF FILE")
    assert rows_of(table) == [("1", "77")]


SCORES = [{"who": "ann", "score": 4}, {"who": "bo", "score": 2}]


@pytest.mark.parametrize(
    ("whole", "prefix"),
    [
        ([{"id": 1, "given": {"clear": SCORES}}], "given.clear."),
        (dict(enumerate(SCORES)), ""),
        ({"ratings": {"-Na": SCORES[0], "-Nb": SCORES[1]}}, ""),
    ],
)
def test_rows_are_found_where_the_columns_asked_for_lie(tmp_path, whole, prefix):
    (tmp_path / "t.json").write_text(json.dumps(whole))
    names = [f"{prefix}who", f"{prefix}score"]
    table = read_table(tmp_path / "t.json", names)
    assert list(map(table.column, names)) == [["ann", "bo"], ["4", "2"]]
