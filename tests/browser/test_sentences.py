"""A relation's sentence is corrected under Explore, and the study says it too."""

import tomllib

from playwright.sync_api import expect

from db.database import Database
from study.workbench.drafts import saved_drafts
from study.workbench.folder import Folder
from tests.browser.accessibility import serious_faults
from tests.browser.server import Server
from tests.browser.test_workbench import Researcher


def test_a_corrected_sentence_reaches_the_texts_and_the_draft(new_page, tmp_path):
    with Server(tmp_path / "study.db", tmp_path) as server:
        me = Researcher(new_page(), f"{server.url}/explore")
        me.sees("Try:")
        me.fill("Query", "Johnny Depp, Helena Bonham Carter")
        me.sees('"Johnny Depp" matches')
        me.press("Sentences", "Doubtful:", "radio")
        me.fill("actedIn from its subject", "played *in*")
        me.sees("was not kept")
        assert not serious_faults(me.page)
        me.fill("actedIn from its subject", "X played *in* Y", "Tab")
        me.page.keyboard.type("Y had X in its cast\n")
        me.sees("in its cast.")
        expect(me.page.get_by_text("was not kept")).to_have_count(0)
        me.press("Summaries", "had Helena Bonham Carter in its cast", "radio")
        me.sees("Johnny Depp played *in*")
        me.press("Add to the draft study", "Added to")
    assert "Traceback" not in server.log.read_text()
    (draft,) = saved_drafts(Folder.of(Database(server.database)))
    (table,) = tomllib.loads(draft.text)["data"].values()
    assert table["phrases"] == {"actedIn": ["played *in*", "had {} in its cast"]}
