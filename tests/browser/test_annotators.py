from playwright.sync_api import expect

from db.database import Database
from study.analysis.collected import collect
from study.fieldwork import team
from tests.browser.accessibility import serious_faults
from tests.browser.participant import Participant
from tests.browser.server import Server
from tests.plain_study import plain_study


def test_an_annotator_jumps_flags_and_corrects_after_the_end(new_page, tmp_path):
    database = Database(tmp_path / "study.db")
    plain_study(database, {"kind": "relevance", "queries": 8}, annotators=["ana", "ben"])
    page = new_page()
    rows = page.get_by_role("dialog").get_by_role("listitem")
    with Server(database.file, tmp_path) as server:
        link = f"{server.url}/?token={team.tokens(database, 'plain')['ana']}"
        ana = Participant(page).open(link).agree().skip_instructions()
        ana.answer("1")
        ana.button("My items").click()
        expect(rows).to_have_count(8)
        assert serious_faults(page) == []
        page.get_by_label("Item number").fill("7")
        ana.click("Go").sees("7 of 8")
        ana.button("Flag").click()
        page.keyboard.type("cut off")
        ana.button("Save").click()
        ana.answer("2")
        ana.answer("3")
        ana.sees("2 of 8")
        ana.sees("3 answered")
        ana.saved().open(link).sees("2 of 8")
        for _ in range(5):
            ana.answer("4")
        ana.sees("You can still change any answer")
        ana.button("My items").click()
        page.get_by_role("combobox").select_option("flagged")
        expect(rows).to_have_count(1)
        with ana.moving_on():
            rows.get_by_role("button").click()
        expect(page.get_by_role("radio", checked=True)).to_have_value("2")
        expect(ana.button("Flagged")).to_be_visible()
        ana.answer("5")
        ana.sees("8 of 8")
        ana.confirm()
        ana.sees("You can still change any answer")
    assert "".join(collect(database, "plain").answers.value) == "14444453"
