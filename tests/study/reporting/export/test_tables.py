import csv
import io
import json
from datetime import UTC, datetime
from random import Random

import pandas as pd
import pytest

from db import reason_tags
from study.fieldwork import running
from study.fieldwork.simulation import simulate
from study.model.items import Content, Stimulus
from study.reporting.export import export_files
from study.reporting.export.shown import large_parts, stimulus_cell
from study.reporting.export.spreadsheet import csv_bytes
from tests.command_line import treejury
from tests.study.reporting.report import studies
from tests.study.reporting.report.studies import HOSTILE, at_random, built, rows_of, take_part

KEYS = """entry = "panel"
attention_checks = 1
after = [{name = "job", question = "Your job?"}]"""


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    """Three real people, of whom the third is excluded, and two simulated ones."""
    folder = tmp_path_factory.mktemp("export")
    database = built(folder, studies.similarity(), studies.choice(), keys=KEYS)
    seen = [
        take_part(database, at_random(Random(n)), {"PROLIFIC_PID": f"outsider{n}"})
        for n in (1, 2, 3)
    ]
    running.exclude(database, "s", 3, "-asleep")
    simulate(database, "s", 2)
    return database, seen, export_files(database, "s")


def test_a_row_for_each_question_of_each_trial(study):
    _, seen, files = study
    rows = rows_of(files["answers.csv"])
    assert [(row["participant"], row["position"], row["question"]) for row in rows] == [
        (str(number), str(trial.position), question.key)
        for number, trials in enumerate(seen, 1)
        for trial in trials
        for question in trial.questions
    ]
    for row in rows:
        assert datetime.fromisoformat(row["answered_at"]).tzinfo == UTC
        assert row["excluded"] == str(row["participant"] == "3").lower()
        assert (row["counted"] == "true") == (row["role"] == "main" and row["participant"] != "3")
    assert {row["role"] for row in rows} == {"main", "check", "after"}


def test_a_choice_is_the_condition_whose_stimulus_was_on_the_side_clicked(study):
    _, seen, files = study
    items = {row["item"]: row for row in rows_of(files["items.csv"])}
    rows = {
        (int(row["participant"]), int(row["position"])): row
        for row in rows_of(files["answers.csv"])
        if row["question"] == "choice"
    }
    for number, trials in enumerate(seen, 1):
        opinion = at_random(Random(number))
        for trial in trials:
            if clicked := opinion(trial).get("choice"):
                row = rows[number, trial.position]
                item = items[row["item"]]
                letter = {item["condition_a"]: "a", item["condition_b"]: "b"}[row["value"]]
                shown = trial.content.stimuli[int(clicked)]
                assert item[f"stimulus_{letter}"] == stimulus_cell(shown)
                assert row["side"] == ("left", "right")[int(clicked)]
    assert {row["flipped"] for row in rows.values()} == {"true", "false"}
    assert {row["value"] for row in rows.values()} == {"div", "freq"}


def test_the_reports_means_follow_from_answers_csv(study):
    database, _, files = study
    answers = pd.read_csv(io.BytesIO(files["answers.csv"]))
    rated = answers[answers.counted & (answers.question == "similarity")]
    tagged = rated.assign(tag=rated.counts_for.str.split(";")).explode("tag")
    means = tagged.groupby(["tag", "query"]).score.mean().groupby("tag").mean()
    found = treejury("report", "s", "--json", "--db", database.name).json["experiments"][0]
    reported = {
        f"{mean['condition']}:{measure['measure']}": mean["mean"]
        for measure in found["measures"]
        for mean in measure["means"]
    }
    assert reported == pytest.approx(means.to_dict())


def test_a_reader_that_ignores_the_byte_order_mark_finds_the_promised_columns(study):
    header = next(csv.reader(io.StringIO(study[2]["answers.csv"].decode("utf-8"))))
    promised = "participant experiment query item question value position seconds answered_at"
    assert set(header) >= {*promised.split(), "counts_for"}
    assert header[0].startswith("\ufeff")


def test_no_exported_cell_is_a_formula(study):
    tables = [rows_of(content) for name, content in study[2].items() if name.endswith(".csv")]
    cells = {cell for rows in tables for row in rows for cell in row.values()}
    assert {f"'{HOSTILE}", "'-asleep"} <= cells
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]


@pytest.mark.parametrize(
    ("text", "written"),
    [
        *((text, f"'{text}") for text in ("=A1", "+1", "-1+1", "@x", "\t=A1", "'=A1")),
        *((text, text) for text in ("-2", "a=b", "'tis", 'é, "ü"\nñ')),
    ],
)
def test_only_what_a_spreadsheet_would_run_gets_an_apostrophe(text, written):
    assert rows_of(csv_bytes(pd.DataFrame({text: [text]}))) == [{written: written}]


def test_outside_identifiers_come_only_on_request_and_only_for_real_people(study):
    database, _, files = study
    asked = export_files(database, "s", outside_ids=True)
    simulated = export_files(database, "s", simulated=True, outside_ids=True)
    assert not any(b"outsider" in content for content in (*files.values(), *simulated.values()))
    ids = [row["outside_id"] for row in rows_of(asked["participants.csv"])]
    assert ids == ["outsider1", "outsider2", "outsider3"]
    assert {row["simulated"] for row in rows_of(simulated["answers.csv"])} == {"true"}
    assert b"SIMULATED" in simulated["codebook.txt"]


def test_each_participant_leads_to_the_consent_text_that_they_saw(study):
    _, seen, files = study
    texts = {row["consent_version"]: row["text"] for row in rows_of(files["consents.csv"])}
    agreed = {texts[row["consent_version"]] for row in rows_of(files["participants.csv"])}
    assert agreed == {seen[0][0].settings.consent}


def test_the_codebook_explains_every_column_and_question(study):
    files = study[2]
    explained = {line.split()[0] for line in files["codebook.txt"].decode().splitlines() if line}
    for name in (name for name in files if name.endswith(".csv")):
        assert set(files[name].decode("utf-8-sig").splitlines()[0].split(",")) <= explained
    assert {row["question"] for row in rows_of(files["answers.csv"])} <= explained


def test_steps_lead_through_the_exported_menu_to_its_target(tmp_path):
    queries = [["Ecology", "Field"], ["Advanced", "Database", "Systems"]]
    data = f'[data.xml]\nfiles = ["{(studies.DEMO / "courses.xml").as_posix()}"]\n'
    database = built(tmp_path, data, studies.experiment("xml-navigation", queries, 'data = "xml"'))
    simulate(database, "s", 4)
    files = export_files(database, "s", simulated=True)
    menus, steps = json.loads(files["menus.json"]), rows_of(files["steps.csv"])
    successes = [row for row in rows_of(files["answers.csv"]) if row["question"] == "success"]
    assert len(successes) == 8
    for row in successes:
        opened = [menus[row["item"]]]
        for step in steps:
            if (step["participant"], step["position"]) == (row["participant"], row["position"]):
                if not opened[-1]["entries"] or step["move"] == "back":
                    opened.pop()
                if step["move"].startswith("choose"):
                    opened.append(opened[-1]["entries"][int(step["move"].split()[1]) - 1])
        found = not opened[-1]["entries"] and opened[-1]["pattern"] == opened[0]["target"]
        assert found == (row["value"] == "1")


def test_a_choice_without_conditions_is_a_or_b_and_keeps_its_tags(tmp_path):
    rows = [{"id": "pair", "text_a": "tea", "text_b": "coffee"}]
    database = built(tmp_path, studies.own(tmp_path, "choice", rows), raters=2)
    for _ in range(2):
        take_part(database, studies.always(1))
    with database.write() as tx:
        reason_tags.replace(tx, participant_id=2, position=1, tags=["taste"])
    files = export_files(database, "s")
    answers = {(r["value"], r["side"], r["flipped"]) for r in rows_of(files["answers.csv"])}
    assert answers == {("a", "left", "false"), ("b", "left", "true")}
    (item,), (tag,) = rows_of(files["items.csv"]), rows_of(files["reason-tags.csv"])
    assert (item["name"], item["stimulus_a"], item["stimulus_b"]) == ("pair", "tea", "coffee")
    assert (tag["participant"], tag["position"], tag["tag"]) == ("2", "1", "taste")


def test_an_image_is_a_file_that_its_cell_names():
    image = Stimulus(image="data:image/svg+xml;base64,PHN2Zy8+")
    name = json.loads(stimulus_cell(image))["image"]
    assert large_parts({1: Content((image,))}) == {name: b"<svg/>"}


def test_an_export_replaces_an_export_but_not_a_researchers_file(study, tmp_path):
    def export(folder):
        return treejury("export", "s", "--out", tmp_path / folder, "--db", study[0].name)

    assert (export("new").code, export("new").code) == (0, 0)
    assert (tmp_path / "new" / "answers.csv").read_bytes() == study[2]["answers.csv"]
    (tmp_path / "items.csv").write_text("mine")
    assert "items.csv is not from an export" in export(".").err
    assert "is a file" in export("items.csv").err
    assert (tmp_path / "items.csv").read_text() == "mine"
