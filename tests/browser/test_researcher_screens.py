import html
import io
import zipfile

import pytest
import segno
from playwright.sync_api import expect

from study.reporting.review.tags import tags_of
from tests.browser.chromium import PHONE
from tests.browser.researcher import sign_in
from tests.browser.server import Server
from tests.study.reporting.report.studies import HOSTILE, rows_of
from tests.study.reporting.review.studies import built, dictate


@pytest.fixture(scope="module")
def database(tmp_path_factory):
    database = built(tmp_path_factory.mktemp("researcher"), raters=10)
    dictate(database, reason=HOSTILE, link={"PROLIFIC_PID": "member42"})
    dictate(database, lambda query: int(query == "bridges"))
    return database


@pytest.fixture(scope="module")
def server(database, browser):
    with Server(database.name, database.file.parent) as running:
        yield running


def downloaded(page, label):
    with page.expect_download() as download:
        page.get_by_role("button", name=label).click()
    return download.value.path().read_bytes()


def test_the_monitor_and_the_rooms_chart_follow_the_answers_by_themselves(
    database, server, new_page
):
    monitor = sign_in(new_page(), f"{server.url}/monitor")
    present = sign_in(new_page(), f"{server.url}/present")
    finished = monitor.get_by_test_id("stMetric").filter(has_text="Finished")
    expect(finished).to_contain_text("2")
    expect(present.get_by_text("is better? · 6 answers")).to_be_visible()
    present.get_by_role("button", name="Reveal the methods").click()
    dictate(database)
    expect(finished).to_contain_text("3")
    expect(present.locator('path[aria-label*="count: 8; label: ours"]')).to_be_visible()

    expect(present.get_by_text("Other devices cannot reach this link")).to_be_visible()
    code = segno.make_qr(f"{server.url}/?study=s", error="m")
    image = code.svg_data_uri(light="white", omitsize=True)
    expect(present.get_by_role("img", name="QR code")).to_have_attribute("src", image)

    monitor.get_by_text("Pay list", exact=True).click()
    (payee,) = rows_of(downloaded(monitor, "Download the pay list"))
    assert (payee["id"], payee["outcome"]) == ("member42", "completed")


def test_on_a_phone_a_researcher_goes_from_a_finding_to_items_tags_and_files(
    database, server, new_page
):
    page = sign_in(new_page(PHONE), f"{server.url}/studies")
    page.get_by_role("button", name="Results").click()
    page.get_by_role("button", name="Show the verdicts now").click()
    expect(page.locator("[data-testid=stVegaLiteChart] svg.marks").first).to_be_visible()
    assert page.get_by_test_id("stMain").evaluate("main => main.scrollWidth <= main.clientWidth")
    finding = page.locator(".tj-says-answer span").last.inner_text()

    page.get_by_text("Means and tests").first.click()
    page.get_by_role("button", name="See items").first.click()
    dialog = page.get_by_role("dialog")
    expect(dialog.get_by_role("heading", level=3).first).to_contain_text("bridges")
    expect(dialog.get_by_role("cell", name=HOSTILE, exact=True).first).to_be_visible()
    page.keyboard.press("Escape")

    page.get_by_role("tab", name="Reasons").click()
    page.get_by_role("combobox", name="Tags for").first.fill("Off Topic")
    page.get_by_role("option", name="Off Topic").click()
    page.keyboard.press("Escape")
    expect(page.get_by_role("cell", name="off topic")).to_be_attached()
    assert list(tags_of(database, "s").values()) == [["off topic"]]

    page.get_by_role("tab", name="Downloads").click()
    assert finding in html.unescape(downloaded(page, "Download the report").decode())
    data = zipfile.ZipFile(io.BytesIO(downloaded(page, "Download the data")))
    assert {"1", "2"} <= {row["participant"] for row in rows_of(data.read("answers.csv"))}
