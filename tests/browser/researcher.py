"""A researcher at a real browser."""

from tests.browser.server import PASSWORD


def sign_in(page, url):
    page.goto(url)
    page.get_by_role("textbox", name="Password").fill(PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    page.locator(".st-key-menu").wait_for()
    return page
