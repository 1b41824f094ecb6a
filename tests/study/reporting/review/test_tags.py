import io
import zipfile

import pytest

from core.errors import InputError
from study.fieldwork import participation, running
from study.fieldwork.simulation import simulate
from study.reporting.export import export_files
from study.reporting.review import downloads
from study.reporting.review.analysis import analysis_of
from study.reporting.review.responses import responses_with_reasons
from study.reporting.review.tags import set_tags, tag_counts, tags_of
from tests.study.reporting.report.studies import HOSTILE, rows_of
from tests.study.reporting.review.studies import OURS, THEIRS, dictate


def reasons(database, simulated=False):
    return responses_with_reasons(analysis_of(database, "s", simulated).experiments["choice"])


def counts(database):
    table = tag_counts(reasons(database), tags_of(database, "s"))
    return [dict(zip(table.header, row, strict=True)) for row in table.rows]


def test_tags_are_counted_by_the_condition_chosen_however_they_were_typed(database):
    dictate(database, lambda _: 0)
    dictate(database, lambda _: 1)
    first, second, *_, last = reasons(database)
    set_tags(database, "s", first, ["replaced"])
    set_tags(database, "s", first, ["More  varied", "more varied ", "brief", " "])
    set_tags(database, "s", second, ["MORE VARIED"])
    set_tags(database, "s", last, ["more varied"])
    assert counts(database) == [
        {"Tag": "more varied", "All": 3, OURS: 2, THEIRS: 1},
        {"Tag": "brief", "All": 1, OURS: 1, THEIRS: 0},
    ]
    running.exclude(database, "s", 1, "a colleague")
    assert counts(database) == [{"Tag": "more varied", "All": 1, THEIRS: 1}]


def test_tags_on_simulated_reasons_stay_out_of_the_real_ones(database):
    dictate(database)
    simulate(database, "s", 1)
    set_tags(database, "s", reasons(database, simulated=True)[0], ["trial"], simulated=True)
    assert list(tags_of(database, "s", simulated=True).values()) == [["trial"]]
    assert tags_of(database, "s") == {}


def test_withdrawing_erases_the_tags_and_no_more_can_be_added(database):
    token = dictate(database)
    reason = reasons(database)[0]
    set_tags(database, "s", reason, ["personal"])
    participation.withdraw(database, token)
    assert tags_of(database, "s") == {}
    with pytest.raises(InputError, match="no real participant 1"):
        set_tags(database, "s", reason, ["personal"])


def test_a_paragraph_is_refused_as_a_tag(database):
    dictate(database)
    with pytest.raises(InputError, match="a word or two"):
        set_tags(database, "s", reasons(database)[0], ["long " * 20])


def test_the_reasons_download_with_their_tags_and_no_formula(database):
    assert rows_of(downloads.reasons_file(analysis_of(database, "s"))) == []
    dictate(database, reason=HOSTILE)
    set_tags(database, "s", reasons(database)[0], ["=a1", "b"])
    rows = rows_of(downloads.reasons_file(analysis_of(database, "s")))
    assert [row["tag"] for row in rows] == ["'=a1", "b", "", ""]
    assert {(row["reason"], row["simulated"]) for row in rows} == {(f"'{HOSTILE}", "false")}


def test_the_data_download_is_the_export_and_names_nobody_unless_asked(database):
    dictate(database, link={"PROLIFIC_PID": "member42"})

    def unpacked(**options):
        content = downloads.export_archive(analysis_of(database, "s"), **options)
        archive = zipfile.ZipFile(io.BytesIO(content))
        return {name: archive.read(name) for name in archive.namelist()}

    assert unpacked()["answers.csv"] == export_files(database, "s")["answers.csv"]
    assert b"member42" not in b"".join(unpacked().values())
    assert b"member42" in unpacked(outside_ids=True)["participants.csv"]
