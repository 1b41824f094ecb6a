"""A team's whole project, from an uploaded table to the gold file, with nothing but browsers.

TREEJURY_TEST_ITEMS=500 runs it at full size, where the lead adds 50 items.
"""

import csv
import io
import json
import os
import sqlite3
from contextlib import closing
from random import Random

from playwright.sync_api import expect

from tests.browser.accessibility import serious_faults
from tests.browser.participant import Participant
from tests.browser.server import Server
from tests.browser.test_workbench import Researcher

FIRST = int(os.environ.get("TREEJURY_TEST_ITEMS", "8"))
ADDED = max(2, FIRST // 10)
TEAM, LABELS = ("ana", "ben", "cy"), ("praise", "complaint", "question")
MONTH = 30 * 24 * 3600

IDS = [f"r{number}" for number in range(FIRST + ADDED)]
TRUTH = {id_: Random(id_).choice(LABELS) for id_ in IDS}
FLAGGED, UNSETTLED = "r0", "r1"


def said(id_):
    """By each annotator. Of five items, one has a dissenter and one has three answers."""
    number, right = int(id_[1:]), LABELS.index(TRUTH[id_])
    slips = {1: (0, 0, 1), 3: (0, 1, 2)}.get(number % 5, (0, 0, 0))
    return [LABELS[(right + slip) % 3] for slip in slips]


def table(ids):
    rows = (f"{i},Review {i} is here.,shop {i},{TRUTH[i] * (i in IDS[:4])}\n" for i in ids)
    content = "id,review,shop,gold\n" + "".join(rows)
    return {"name": "reviews.csv", "mimeType": "text/csv", "buffer": content.encode()}


def create(lead):
    """Returns the annotators' links."""
    page = lead.page
    lead.press("Label items", "Upload a table")
    page.locator("input[type=file]").set_input_files(table(IDS[:FIRST]))
    lead.sees("Say what each column is")
    page.get_by_role("combobox", name="review", exact=True).click()
    page.get_by_role("option", name="Text to judge", exact=True).click()
    expect(page.locator(".tj-used")).to_have_count(3)
    lead.press("Questions", "Add a question", "radio")
    lead.fill("Question", "What is it?")
    lead.fill("Labels", "\n".join(LABELS), "Tab")
    lead.sees("Labels, one by one")
    lead.press("People", "People come by", "radio")
    lead.fill("Annotators", "\n".join(TEAM), "Tab")
    lead.sees("Share that all annotators get")
    lead.press("Open", "Open the study", "radio")
    lead.press("Open the study", "my-study is open")
    return page.locator(".st-key-link code").all_inner_texts()


def label(person, who, count):
    for _ in range(count):
        id_ = person.page.get_by_role("region", name="Item").inner_text().split()[1]
        if (who, id_) == (1, FLAGGED):
            person.button("Flag").click()
            person.page.keyboard.type("Is this spam?")
            person.button("Save").click()
        person.answer(str(LABELS.index(said(id_)[who]) + 1))
    person.saved()


def take_a_month_off(database):
    with closing(sqlite3.connect(database)) as connection, connection:
        connection.execute("UPDATE participants SET last_seen_at = last_seen_at - ?", [MONTH])
        connection.execute("UPDATE answers SET answered_at = answered_at - ?", [MONTH])
        connection.execute("UPDATE trials SET shown_at = shown_at - ?", [MONTH])


def add_items(lead):
    lead.press("Add or change", "Say what each column is")
    lead.press("Add rows", "A table with the same columns")
    upload = lead.page.get_by_test_id("stPopoverBody").locator("input[type=file]")
    upload.set_input_files(table(IDS[FIRST:]))
    lead.sees(f"Added {ADDED} rows")
    lead.press("Open", "People have begun", "radio")
    lead.press("Update and open it", f"annotation grew by {ADDED} items")


def settle(lead):
    """All but one. Returns the ids in the order in which they came."""
    page, seen = lead.page, []
    left, at = 1 + sum(len(set(said(id_))) > 1 for id_ in IDS), 1

    def press(key, then):
        page.keyboard.press(key)
        lead.sees(then)

    lead.press("Results", "Downloads", "link")
    lead.press("Disagreements", "Flagged by ben: Is this spam?", "tab")
    assert serious_faults(page) == []
    press("Delete", f"1 of {left - 1} open")
    press("Backspace", "Flagged by ben")
    press("Shift+F", f"1 of {(left := left - 1)} open")
    while left > (UNSETTLED in seen):
        seen.append(id_ := page.get_by_role("heading", level=3).inner_text())
        expect(page.get_by_role("row").nth(1)).to_contain_text(f"cy: {said(id_)[2]}")
        if id_ == UNSETTLED:
            at += left > 1
            press("Shift+N", f"{at} of {left} open")
        else:
            left -= 1
            press(str(LABELS.index(TRUTH[id_]) + 1), f"{min(at, left)} of {left} open")
    return seen


def test_three_annotators_and_their_lead_get_from_a_table_to_gold(new_page, tmp_path):
    with Server(tmp_path / "study.db", tmp_path) as server:
        lead = Researcher(new_page(), f"{server.url}/create")
        links = create(lead)
        lead.page.close()
        team = [Participant(new_page()).open(link).agree().skip_instructions() for link in links]
        for who, person in enumerate(team):
            label(person, who, FIRST // 2)

        server.kill()
        take_a_month_off(server.database)
        server.start()
        team[1].page.close()
        team[1] = Participant(new_page()).open(links[1])  # The others left their tabs open.
        for who, person in enumerate(team):
            label(person, who, FIRST - FIRST // 2)
            person.sees("You can still change any answer")

        add_items(lead := Researcher(new_page(), f"{server.url}/monitor"))
        for who, person in enumerate(team):
            label(person.open(links[who]), who, ADDED)
            person.page.close()

        spreads = [len(set(said(id_))) for id_ in settle(lead)]
        assert spreads == sorted((n for i in IDS if (n := len(set(said(i)))) > 1), reverse=True)
        lead.press("Mix-ups and accuracy", "In place of", "radio")
        expect(lead.page.get_by_role("row", name="cy annotation")).to_contain_text("50.0%")
        lead.press("Downloads", "Download gold.csv", "tab")
        rows = [*csv.DictReader(io.StringIO(lead.download("Download gold.csv")))]
        objects = [*map(json.loads, lead.download("Download gold.jsonl").splitlines())]
    assert "Traceback" not in server.log.read_text()

    def source(id_):
        is_unanimous = len(set(said(id_))) == 1
        return "unanimous" if is_unanimous else "majority" if id_ == UNSETTLED else "adjudicated"

    expected = [(id_, TRUTH[id_], source(id_), "3", f"shop {id_}") for id_ in IDS]
    for gold in (rows, objects):
        columns = ("id", "value", "source", "answers", "shop")
        assert [tuple(str(row[name]) for name in columns) for row in gold] == expected
