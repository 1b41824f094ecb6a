"""The demo on a projector: from the start page and an audience's query to a room's votes."""

from playwright.sync_api import expect

from db.database import Database
from tests.browser.chromium import PHONE
from tests.browser.participant import Participant
from tests.browser.researcher import sign_in
from tests.browser.server import Server
from tests.plain_study import join, work

PROJECTOR = {"width": 1280, "height": 720}


def scrolls(page):
    return page.get_by_test_id("stMain").evaluate("main => main.scrollHeight > main.clientHeight")


def for_variety(trial):
    """The side with more different words, which is DIV's."""

    def variety(stimulus):
        parts = (part for tree in stimulus.trees for part in (*tree.nodes, *tree.edges))
        return len({getattr(part, "label", None) or part.relation for part in parts})

    left, right = map(variety, trial.content.stimuli)
    return {"choice": str(int(right > left))}


def test_an_audiences_query_becomes_thirty_votes_on_the_screen(new_page, tmp_path):
    with Server(tmp_path / "room.db", tmp_path) as server:
        page = sign_in(new_page(PROJECTOR), f"{server.url}/start")
        expect(page.get_by_role("button", name="See results")).to_be_visible()
        assert not scrolls(page)
        page.get_by_role("button", name="Try DIV and PaVer").click()
        page.get_by_role("textbox", name="Query").fill("leonardo dicaprio kate winslet")
        page.keyboard.press("Enter")
        expect(page.locator(".tj-remarks")).to_contain_text("Kate Winslet")
        page.get_by_role("button", name="Ask the room").click()
        link = page.locator(".tj-qr figcaption").inner_text()

        # The first voter has a phone, and the others make the calls that a phone makes.
        voter = Participant(new_page(PHONE)).open(link).agree().skip_instructions()
        voter.sees("Kate Winslet")
        voter.answer("a")
        voter.sees("Look up at the screen")
        expect(page.get_by_text("overview? · 1 vote")).to_be_visible()
        database = Database(server.database)
        for _ in range(29):
            work(database, join(database, link.partition("=")[2]), given=for_variety)

        expect(page.get_by_text("overview? · 30 votes")).to_be_visible()
        sides, drawn = page.locator(".tj-votes p"), page.locator(".st-key-vote figure")
        expect(sides.locator("span")).to_have_text(["Method 1", "Method 2"])
        assert not {"DIV", "FREQ"} & {*page.get_by_test_id("stMain").inner_text().split()}
        votes = [int(text.split()[0]) for text in sides.locator("b").all_inner_texts()]
        words = [{*drawn.nth(side).locator("svg text").all_text_contents()} for side in (0, 1)]
        won = votes.index(max(votes))
        assert (sum(votes), votes[won] >= 29) == (30, True)
        assert len(words[won]) > len(words[1 - won])

        page.get_by_role("button", name="Reveal the methods").click()
        expect(sides.nth(won)).to_contain_text("DIV")
        expect(sides.nth(1 - won)).to_contain_text("FREQ")
        expect(page.get_by_text("Published: ")).to_contain_text("DIV 80%")
        assert not scrolls(page)
    assert "Traceback" not in server.log.read_text()
