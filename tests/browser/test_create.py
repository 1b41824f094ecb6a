"""A study and an annotation project, each made with nothing but a browser."""

import io
import tomllib
import zipfile
from contextlib import closing

import pytest
from playwright.sync_api import expect

from db.database import Database
from study.fieldwork.progress import progress_of
from tests.browser.participant import Participant
from tests.browser.server import ROOT, Server
from tests.browser.test_workbench import Researcher

COUNT_ACTIONS = """() => {
    window.actions = 0;
    addEventListener('pointerdown', () => window.actions++, true);
    addEventListener('keydown', () => window.actions++, true);
    addEventListener('change', (event) => window.actions += event.target.type === 'file', true);
}"""


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("create")
    with Server(folder / "study.db", folder) as started:
        yield started
    assert "Traceback" not in started.log.read_text()


def drop(me, name, content, then, within="body"):
    file = {"name": name, "mimeType": "text/plain", "buffer": content}
    me.page.locator(f"{within} input[type=file]").set_input_files(file)
    me.sees(then)


def downloaded(me, button):
    with me.page.expect_download() as download:
        me.page.get_by_role("button", name=button).click()
    return download.value.path()


def test_twelve_actions_lead_from_a_graph_to_a_latex_table(server, new_page):
    me = Researcher(new_page(), f"{server.url}/create")
    me.sees("What do you want to do?")
    me.fits_the_window(".st-key-goals-True")
    me.page.evaluate(COUNT_ACTIONS)
    me.press("Compare summaries", "Queries, one on each line")
    graph = (ROOT / "treejury/demo/films.tsv").read_bytes()
    drop(me, "mine.tsv", graph, "mine.tsv")
    me.press("Add 20 good queries", "Added 20 queries")
    me.fits_the_window(".st-key-size")
    me.press("Open", "Open the study", "radio")
    me.press("Open the study", " is open")
    me.fits_the_window(".st-key-link")
    name = me.page.get_by_role("textbox", name="Name").input_value()
    me.press("Try it on simulated answers", "No person has answered yet", "link")
    me.press("Simulate answers", "These answers are simulated")
    me.page.get_by_role("tab", name="Downloads").click()
    with zipfile.ZipFile(io.BytesIO(downloaded(me, "tables").read_bytes())) as tables:
        latex = "".join(tables.read(n).decode() for n in tables.namelist() if n.endswith(".tex"))
    assert 9 <= me.page.evaluate("window.actions") <= 12
    assert r"\begin{tabular}" in latex
    assert "imulated" in latex

    progress = progress_of(Database(server.database), name, simulated=True)
    (experiment,) = progress.study.experiments.values()
    assert (progress.study.row.state, len(experiment.queries)) == ("open", 20)
    assert progress.answered == progress.needed
    assert tomllib.loads(progress.study.row.source)["data"] == {"mine": {"files": ["mine.tsv"]}}


def test_a_team_labels_an_uploaded_table_which_then_grows(server, new_page):
    me, database = Researcher(new_page(), f"{server.url}/create"), Database(server.database)
    me.press("Label items", "File of items")
    drop(me, "reviews.csv", b"stars;Review\n5;Lovely\n1;Never again\n", "Never again")
    me.page.get_by_role("combobox", name="Review", exact=True).click()
    me.page.get_by_role("option", name="Text to judge", exact=True).click()
    me.press("Questions", "Add a question", "radio")
    me.fill("Question", "What is the tone?")
    me.fill("Labels", "kind\nharsh", "Tab")
    me.sees("Labels, one by one")
    me.press("People", "People come by", "radio")
    me.fill("Annotators", "first\nsecond", "Tab")
    me.sees("Share that all annotators get")
    me.press("Open", "Open the study", "radio")
    me.fill("Name", "reviews")
    me.press("Open the study", "reviews is open")
    link, _ = me.page.locator(".st-key-link code").all_inner_texts()

    first = Participant(new_page()).open(link).agree().skip_instructions()
    while first.screen:
        first.answer("1")
    first.saved()

    me.press("Monitor it", "2 of 4 answers", "link")
    me.press("Add or change", "Say what each column is")
    me.press("Add rows", "A table with the same columns")
    more = b"Review,stars\nSo so,3\n"
    drop(me, "reviews.csv", more, "Added 1 row", "[data-testid=stPopoverBody]")
    me.press("Open", "People have begun", "radio")
    me.press("Update and open it", "annotation grew by 1 item")
    first.open(link).sees("So so")
    progress = progress_of(database, "reviews")
    assert (progress.answered, progress.needed) == (2, 6)

    me.press("Studies", "2 of 6 answers", "link")
    me.page.locator("[class*=st-key-copy-reviews] button").first.click()
    me.press("Make the copy", "reviews-2")
    expect(me.page.get_by_text("0 of 6 answers")).to_be_visible()
    backup = downloaded(me, "Back up")
    with closing(Database(backup)) as restored:
        assert progress_of(restored, "reviews").answered == 2
