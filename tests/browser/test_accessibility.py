"""axe-core on the researcher's screens and the report. The participant's are in test_demo.py."""

from playwright.sync_api import expect

from pages.parts.routes import RESEARCHER_SCREENS
from tests.browser.accessibility import serious_faults
from tests.browser.chromium import LAPTOP, PHONE
from tests.browser.server import PASSWORD, Server
from tests.command_line import treejury
from tests.study.reporting.review.studies import built, dictate


def test_no_researchers_screen_has_a_serious_fault_or_scrolls_sideways(new_page, tmp_path):
    database = built(tmp_path, raters=10)
    for favourite in ("bridges", "rivers", "bridges"):
        dictate(database, lambda query, favourite=favourite: int(query == favourite))
    page, faults = new_page(), {}

    def look(name):
        expect(page.get_by_test_id("stApp")).to_have_attribute(
            "data-test-script-state", "notRunning"
        )
        expect(page.locator("[data-stale=true], [data-testid=stSkeleton]")).to_have_count(0)
        for size in (PHONE, LAPTOP):
            page.set_viewport_size(size)
            main = page.get_by_test_id("stMain")
            page.wait_for_function("m => m.scrollWidth <= m.clientWidth", arg=main.element_handle())
            faults[name, size["width"]] = serious_faults(page)

    with Server(database.name, tmp_path) as server:
        page.goto(f"{server.url}/studies")
        page.get_by_role("textbox", name="Password").fill(PASSWORD)
        look("sign-in")
        page.get_by_role("button", name="Sign in").click()
        for name in map(str.capitalize, RESEARCHER_SCREENS):
            page.locator(".st-key-menu").get_by_text(name).click()
            heading = "TreeJury" if name == "Start" else name
            page.get_by_role("heading", name=heading, exact=True).wait_for(state="attached")
            look(name)

    assert treejury("report", "s", "--db", database.name, "--out", tmp_path / "r.html").code == 0
    page.goto((tmp_path / "r.html").as_uri())
    faults["report"] = serious_faults(page)
    assert not any(faults.values()), {screen: found for screen, found in faults.items() if found}
