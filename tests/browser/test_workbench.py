"""From an uploaded file to a report, with nothing but a browser."""

import tomllib
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from db.database import Database
from study.fieldwork.progress import progress_of
from study.model.studies import study_names
from tests.browser.accessibility import serious_faults
from tests.browser.chromium import PHONE
from tests.browser.participant import Participant
from tests.browser.researcher import sign_in
from tests.browser.server import Server

_IDLE = """() =>
    document.querySelector('[data-testid=stApp]').dataset.testScriptState === 'notRunning'
    && !document.querySelector('[data-stale=true], [data-testid=stSkeleton]')"""
UPLOADED = """\
name = "uploaded"  # my own note
[data.courses]
files = ["../draft.toml"]
[[experiments]]
kind = "xml-navigation"
queries = [["Ecology", "Field"]]
"""


class Researcher:
    def __init__(self, page, url):
        self.page = sign_in(page, url)

    def sees(self, text):
        expect(self.page.get_by_text(text).first).to_be_visible(timeout=90_000)
        self.page.wait_for_function(_IDLE)

    def press(self, name, then, role="button"):
        self.page.get_by_role(role, name=name).first.click()
        self.sees(then)

    def fill(self, label, text, key="Enter"):
        box = self.page.get_by_role("textbox", name=label, exact=True)
        box.fill(text)
        box.press(key)

    def upload(self, button, files, then):
        self.page.get_by_role("button", name=button).click()
        self.page.locator("input[type=file]").set_input_files(files)
        self.sees(then)
        self.page.keyboard.press("Escape")

    def fits_the_window(self, selector):
        box = self.page.locator(selector).bounding_box()
        assert box["y"] + box["height"] <= self.page.viewport_size["height"]
        assert not serious_faults(self.page)

    def download(self, name, number=0):
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=name).nth(number).click()
        return download.value.path().read_text("utf-8")


@pytest.fixture
def server(tmp_path):
    with Server(tmp_path / "study.db", tmp_path) as started:
        yield started
    assert "Traceback" not in started.log.read_text()


def test_from_the_music_files_to_a_report(server, new_page, datasets):
    me, database = Researcher(new_page(), f"{server.url}/explore"), Database(server.database)
    me.sees("Try:")
    music = [datasets / "music" / name for name in ("music.ttl.gz", "music_schema.ttl")]
    me.upload("Upload files", music, "Remove music_schema.ttl")
    expect(me.page.get_by_text("Hans Zimmer")).to_have_count(0, timeout=90_000)
    me.sees("answers in")

    me.page.get_by_role("textbox", name="Query").press_sequentially("John Lennon paul mc")
    me.page.get_by_role("button", name="Paul McCartney", exact=True).click()
    expect(me.page.get_by_role("textbox", name="Query")).to_have_value(
        "John Lennon, Paul McCartney, "
    )
    me.page.keyboard.press("Enter")
    me.sees('"Paul McCartney" matches')
    assert "John Lennon" in ElementTree.fromstring(me.download("SVG")).itertext()
    assert 'label="John Lennon"' in me.download("DOT")
    me.fits_the_window(".st-key-groups")
    me.press("Three methods", "KlusTree: how the clusters were chosen", "radio")
    me.fits_the_window(".tj-glance")
    assert "Clusters" in ElementTree.fromstring(me.download("SVG", -1)).itertext()

    me.press("Summaries", "FREQ: most frequent (5)", "radio")
    me.page.get_by_text("Parameters", exact=True).click()
    me.page.get_by_role("spinbutton", name="Patterns in a summary").fill("3")
    me.page.keyboard.press("Enter")
    me.sees("FREQ: most frequent (3)")
    me.page.keyboard.press("Escape")
    me.page.get_by_role("radiogroup", name="FREQ").locator("label").last.click()
    expect(me.page.locator(".st-key-card-chosen svg[aria-label*='any ']")).to_be_visible()
    me.fits_the_window(".st-key-lists")
    me.press("Add to the draft study", "Added to summary-choice")

    me.press("Go to the draft", "Queries, one on each line", "link")
    queries = "John Lennon, Paul McCartney\nGeorge Harrison, Ringo Starr"
    me.fill("Queries, one on each line", queries, "Tab")
    me.press("Wording", "Buttons and messages", "radio")
    me.fill("Title", "Songs & their *writers*")
    me.press("Size and power", "People needed", "radio")
    expect(me.page.get_by_test_id("stMetricValue")).to_contain_text(["2", "5"])
    me.sees("preference: div against freq")

    me.press("Preview", "Songs & their *writers*", "radio")
    previewed = take_part(Participant(me.page))
    assert study_names(database) == []

    me.press("Open", "People come by", "radio")
    me.fill("Name", "music")
    me.sees("has little power")
    me.press("Open the study", "music is open")
    assert progress_of(database, "music").answered == 0
    link = me.page.locator(".st-key-link code").inner_text()
    assert take_part(Participant(new_page()).open(link)) == previewed
    assert progress_of(database, "music").answered == 2

    me.press("Results", "Downloads", "link")
    me.page.get_by_role("tab", name="Downloads").click()
    report = me.download("Download the report")
    assert "summary-choice" in report
    assert "Summaries held up to 3 patterns" in report


def take_part(person):
    """Returns the drawings of each trial, in the order shown."""
    seen = []
    person.agree().skip_instructions()
    while person.screen:
        drawings = person.page.locator(".tj-tree svg").all()
        seen.append([drawing.get_attribute("aria-label") for drawing in drawings])
        person.answer("a")
    person.sees("Thank you for taking part")
    assert [len(drawings) for drawings in seen] == [6, 6]
    return seen


def test_on_a_phone_a_pattern_becomes_a_target_and_the_draft_outlives_the_tab(
    server, new_page, datasets
):
    me = Researcher(new_page(PHONE), f"{server.url}/explore")
    me.sees("Try:")
    me.page.locator(".st-key-examples button").nth(1).click()
    expect(me.page.get_by_role("textbox", name="Query")).not_to_be_empty()
    me.upload("Upload files", datasets / "mondial" / "mondial.xml", "Where the keywords meet")
    me.fill("Query", "Belgium, Brussels")
    me.sees("66 collections, 89 classes, 89 patterns, 1,104 results")
    me.page.get_by_role("radiogroup", name="Group").locator("label").last.click()
    me.sees("1 to 6 of")
    me.press("More", "7 to 12 of")
    me.page.get_by_role("radiogroup", name="Group").locator("label").first.click()
    expect(me.page.get_by_text("7 to 12 of")).to_have_count(0)
    me.sees("Open collection")
    me.press("Open collection", "Open class 1")
    me.press("Open class 1", "Open pattern 1")
    me.press("Open pattern 1", "Where the keywords are")
    line = int(
        me.page.locator(".tj-matches p", has_text="Brussels")
        .inner_text()
        .split()[1]
        .replace(",", "")
    )
    assert "Brussels" in (datasets / "mondial/mondial.xml").read_text("utf-8").split("\n")[line - 1]
    outline = me.page.locator(".st-key-card-pattern code").inner_text()
    me.press("Add to the draft, as the result to find", "Added to xml-navigation")
    assert me.page.get_by_test_id("stMain").evaluate("m => m.scrollWidth <= m.clientWidth")

    me = Researcher(new_page(PHONE), f"{server.url}/create")
    me.press("Go on with my-study (xml-navigation)", "Queries, one on each line")
    me.press("Study file", "This reads as a study", "radio")
    (experiment,) = tomllib.loads(me.download("Download study.toml"))["experiments"]
    assert experiment["queries"] == [{"terms": ["Belgium", "Brussels"], "target": outline}]

    file = {"name": "mine.toml", "mimeType": "text/plain", "buffer": UPLOADED.encode()}
    me.upload("Upload a study file", file, "reaches only uploaded files")
    mended = UPLOADED.replace("../draft.toml", "demo-courses.xml")
    me.page.locator(".st-key-source textarea").fill(mended)
    me.press("Preview", "Before you start", "radio")
    me.press("I agree to take part", "1 of 1")
    me.press("Skip this task", "Thank you for taking part")
