"""Takes the README's pictures from the demo: python -m tests.browser.screenshots"""

from pathlib import Path
from tempfile import TemporaryDirectory

from tests.browser.chromium import chromium
from tests.browser.participant import Participant
from tests.browser.researcher import sign_in
from tests.browser.server import ROOT, TREEJURY, Server

IMAGES = ROOT / "docs" / "images"


def a_trial(page, url):
    person = Participant(page).open(url).agree()
    while "How similar in meaning" not in person.skip_instructions().text:
        if person.button("I give up").count():
            person.give_up()
        else:
            person.answer("2")
    person.press("4")
    page.screenshot(path=IMAGES / "trial.png")


def the_results(page, url):
    sign_in(page, f"{url}/results")
    page.locator("[data-testid=stVegaLiteChart] svg.marks").last.wait_for()
    page.screenshot(path=IMAGES / "results.png")


if __name__ == "__main__":
    with TemporaryDirectory() as scratch, chromium() as browser:
        command = [*TREEJURY, "demo", "--port"]
        with Server(Path(scratch, "demo.db"), scratch, command) as server:
            the_results(browser.new_page(viewport={"width": 1280, "height": 720}), server.url)
            a_trial(browser.new_page(viewport={"width": 1000, "height": 540}), server.url)
