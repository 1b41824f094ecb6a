import base64
import hashlib
import re
import subprocess
import sys
from dataclasses import replace
from random import Random

import altair
import lxml.etree
import lxml.html
import pytest

from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.fieldwork import running
from study.reporting.report import (
    Chart,
    Report,
    Section,
    Table,
    Text,
    as_html,
    report_of,
    table_files,
)
from study.reporting.report.marks import Column, Margins, diverging_bars, figure
from study.reporting.report.sentences import sentence
from tests.command_line import treejury
from tests.study.reporting.report import studies
from tests.study.reporting.report.studies import HOSTILE, built, rows_of, take_part


def report(database, simulated=False):
    collected = collect(database, "s", simulated)
    return report_of(findings_of(collected), collected)


def parts(whole, kind, with_folded=True):
    for part in whole.parts:
        if isinstance(part, kind):
            yield part
        if isinstance(part, Section) and (with_folded or not part.folded):
            yield from parts(part, kind, with_folded)


def words(whole):
    return " ".join(text.text for text in parts(whole, Text))


def run(database, *flags):
    return treejury("report", "s", "--db", database.name, *flags)


def test_html_and_terminal_say_all_that_the_document_does(answered):
    printed = " ".join(run(answered).out.split())  # First, since it logs a look.
    document = report(answered)
    page = lxml.html.fromstring(as_html(document))
    assert page.xpath("//p/span/text()") == [text.text for text in parts(document, Text)]
    cells = [cell for table in parts(document, Table) for row in table.texts for cell in row]
    assert [cell.text_content() for cell in page.xpath("//td")] == cells
    assert len(page.xpath("//img")) == len(list(parts(document, Chart))) == 1 + 3

    assert all(text.text in printed for text in parts(document, Text, with_folded=False))
    assert "\x1b" not in printed


def test_html_runs_nothing_and_fetches_nothing(answered, tmp_path):
    assert run(answered, "--out", tmp_path / "new" / "r.html").code == 0
    page = lxml.html.parse(tmp_path / "new" / "r.html").getroot()
    assert page.findtext(".//h1") == HOSTILE
    assert not page.xpath("//script | //link | //iframe")
    assert all(link.startswith(("#", "data:")) for _, _, link, _ in page.iterlinks())


def test_json_has_the_promised_keys_and_the_record(answered):
    found = run(answered, "--json").json
    assert [each["kind"] for each in found["experiments"]] == [
        *("cluster-similarity", "cluster-relevance", "summary-choice")
    ]
    first = found["experiments"][0]["comparisons"][0]
    assert set(first) >= {"measure", "a", "b", "difference", "se", "ci", "p", "p_holm", "p_plain"}
    assert (first["a"], first["b"], first["planned"]) == ("ted", "lm", True)
    assert found["experiments"][2]["answers"] == 3 * 2
    films = hashlib.sha256((studies.DEMO / "films.tsv").read_bytes()).hexdigest()
    assert found["file_hashes"] == {"films.tsv": films}
    assert found["simulated"] is False
    assert "participant 4 was excluded" in found["changes"][0]["change"]


def test_csv_tables_hold_the_exact_numbers(answered):
    rows = rows_of(table_files(report(answered))["cluster-similarity-comparisons.csv"])
    comparisons = run(answered, "--json").json["experiments"][0]["comparisons"]
    columns = ("A − B", "A − B low", "A − B high", "p", "Holm p", "Plain p")
    assert [[float(row[column]) for column in columns] for row in rows] == [
        [c["difference"], *c["ci"], c["p"], c["p_holm"], c["p_plain"]] for c in comparisons
    ]


def test_the_planned_comparison_comes_first_and_the_plan_is_dated(answered):
    document, row = report(answered), collect(answered, "s").study.row
    answers = [text.label for text in parts(document, Text) if text.tone == "answer"]
    assert answers == ["Planned", "Exploratory", "Exploratory"]
    labels = [text.label for text in parts(document, Text) if text.tone == "finding"]
    assert (labels.count("Planned"), labels.count("Exploratory")) == (1, 1 + 6 + 1)
    assert re.search(rf"hash {row.plan_hash}\) was fixed on \d{{4}}-", words(document))
    assert "anyone who takes a median of under 2 s" in words(document)


def test_an_exclusion_by_hand_is_listed_with_the_result_both_ways(answered):
    files = table_files(report(answered))
    (exclusion,) = rows_of(files["participants-excluded-by-hand.csv"])
    assert (exclusion["Participant"], HOSTILE in exclusion["Reason"]) == ("4", True)
    without, put_back = (
        rows_of(files[f"cluster-similarity-comparisons{variant}.csv"])[0]["A − B"]
        for variant in ("", "-with-excluded")
    )
    assert without != put_back
    assert "4 people started, 4 finished and 1 was excluded" in words(report(answered))


def test_a_verdict_that_an_exclusion_changes_is_warned_of(answered):
    collected = collect(answered, "s")
    findings = findings_of(collected)
    found = findings.experiments[0]
    turned = replace(found.with_excluded_by_hand[0], p=0.001, p_holm=0.002)
    assert "a verdict changes" not in words(report_of(findings, collected))
    found = replace(found, with_excluded_by_hand=(turned,))
    findings = replace(findings, experiments=(found, *findings.experiments[1:]))
    said = sentence(replace(turned, a="Tree edit distance", b="KlusTree"))
    assert f"a verdict changes. {said}" in words(report_of(findings, collected))


def test_everything_simulated_says_so(answered):
    document = report(answered, simulated=True)
    assert "simulated" in document.title
    for name, content in table_files(document).items():
        assert b"simulated" in content.lower(), name
    images = lxml.html.fromstring(as_html(document)).xpath("//img/@src")
    assert {b"Simulated" in base64.b64decode(uri.partition(",")[2]) for uri in images} == {True}
    assert run(answered, "--simulated", "--json").json["simulated"] is True
    assert "simulated" not in run(answered).out.lower()


def test_charts_are_valid_vega_lite(answered):
    for chart in list(parts(report(answered), Chart))[:2]:
        assert altair.Chart.from_dict(chart.spec).layer


def test_a_chart_shows_any_label_as_text():
    labels = ["<b>&\x1b\ufffe."]
    spec = figure(
        [diverging_bars([(1, 2)], Margins([Column(labels)], [], labels), ["no\0", "yes"])]
    )
    page = lxml.html.fromstring(as_html(Report("", False, (Chart("", spec),))))
    svg = lxml.etree.fromstring(base64.b64decode(page.xpath("//img/@src")[0].partition(",")[2]))
    assert "<b>&  ." in svg.itertext()


@pytest.mark.parametrize(
    ("counts", "edges"),
    [((1, 2, 1), [-0.5, -0.25, 0.25, 0.5]), ((3, 1, 0, 4), [-0.5, -0.125, 0, 0, 0.5])],
)
def test_bars_diverge_from_the_middle_of_the_scale(counts, edges):
    rows = diverging_bars([counts], Margins([], [], ["x"]), "abcd"[: len(counts)])["data"]["values"]
    assert [rows[0]["from"], *(row["to"] for row in rows)] == edges


@pytest.mark.parametrize(
    ("queries", "people", "alike", "says"),
    [
        (3, 0, False, "No answers count yet"),
        (3, 1, False, "for that person only"),
        (1, 3, False, "for that query only"),
        (3, 3, True, "all answers are alike"),
    ],
)
def test_too_little_to_go_on_is_said_in_words(tmp_path, queries, people, alike, says):
    database = built(tmp_path, studies.similarity(queries), studies.relevance())
    for seed in range(people):
        take_part(database, studies.always(4) if alike else studies.at_random(Random(seed)))
    document = report(database)
    assert says in words(document)
    shown = lxml.html.fromstring(as_html(document)).body.text_content()
    written = b" ".join(table_files(document).values()).decode()
    assert not re.search(r"\b(nan|NaN|None|inf)\b", shown + written)
    assert run(database, "--json").json["started"] == people


def test_the_warning_goes_when_the_study_is_closed_and_surplus_counts_on_request(tmp_path):
    database = built(tmp_path, studies.choice(), raters=1)
    take_part(database, studies.always(4))
    running.exclude(database, "s", 1, "asleep")
    take_part(database, studies.always(4))
    running.undo_exclusion(database, "s", 1)
    assert run(database, "--json").json["experiments"][0]["answers"] == 2
    assert run(database, "--json", "--include-surplus").json["experiments"][0]["answers"] == 4
    assert "still open" in words(report(database))
    running.set_state(database, "s", "closed")
    assert "still open" not in words(report(database))


def test_plain_annotation_gives_each_items_commonest_answer(tmp_path):
    rows = [{"id": name, "text": f"About {name}."} for name in ("cats", "dogs")]
    database = built(tmp_path, studies.own(tmp_path, "questionnaire", rows))
    for point in (2, 5, 5):
        take_part(database, studies.always(point))
    tables = {table.name: table for table in parts(report(database), Table)}
    assert tables["by item"].texts == [
        (name, "Quality", "5", "66.7%", "3", "4.00") for name in ("cats", "dogs")
    ]
    assert "comparisons" not in tables


def test_out_does_not_overwrite_what_is_not_html(answered):
    assert "end the name in .html" in run(answered, "--out", answered.name).err
    assert "name a folder" in run(answered, "--tables", answered.name).err
    assert run(answered, "--json").code == 0


def test_the_terminal_form_loads_no_chart_library(answered):
    command = ["-X", "importtime", "-m", "treejury", "report", "s", "--db", answered.name]
    done = subprocess.run([sys.executable, *command], capture_output=True, check=True)
    assert b"pandas" in done.stderr
    assert not re.search(rb"altair|vl_convert", done.stderr)
