"""A participant at a real browser."""

from contextlib import contextmanager
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

_SETTLED = """(before) =>
    document.querySelector('[data-testid=stApp]')?.dataset.testScriptState === 'notRunning'
    && !document.querySelector('[data-stale=true], [data-testid*=Skeleton]')
    && !document.querySelector('[data-testid=stMain] [data-testid=stElementContainer]:empty')
    && window.treejuryKeys
    && document.querySelector('[data-screen], .st-key-reading')
    && (document.querySelector('[data-screen]')?.dataset.screen ?? '') !== before"""


class Participant:
    def __init__(self, page):
        self.page = page

    def open(self, url):
        self.page.goto(url)
        return self.settle()

    def reload(self):
        self.page.reload()
        return self.settle()

    def settle(self, after=None):
        self.page.wait_for_function(_SETTLED, arg=after)
        return self

    @contextmanager
    def moving_on(self):
        before = self.screen
        yield
        self.settle(before)

    @property
    def screen(self):
        """Its id, which is empty for the consent page and the end."""
        return self.page.evaluate("document.querySelector('[data-screen]')?.dataset.screen ?? ''")

    @property
    def token(self):
        return parse_qs(urlsplit(self.page.url).query)["token"][0]

    @property
    def text(self):
        return self.page.locator("[data-testid=stMain]").inner_text()

    @property
    def scrolls(self):
        return self.page.evaluate(
            "(m => m.scrollHeight > m.clientHeight)(document.querySelector('[data-testid=stMain]'))"
        )

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def sees(self, text):
        expect(self.page.get_by_text(text).filter(visible=True).first).to_be_visible()

    def agree(self):
        with self.moving_on():
            self.button("I agree to take part").click()
        return self

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def confirm(self):
        with self.moving_on():
            self.press("Enter")

    def skip_instructions(self):
        if self.screen.startswith("instructions"):
            self.confirm()
        return self

    def answer(self, key, reason="because", pause=0):
        """Presses the key for every question, types a reason if one is asked for, and confirms."""
        self.press(*[key] * self.page.get_by_role("radiogroup").count())
        if self.page.get_by_role("textbox").count():
            self.press("Enter")
            self.page.keyboard.type(reason)
        self.page.wait_for_timeout(pause)
        self.confirm()

    def pick_entry(self, number):
        self.press(str(number))
        self.confirm()
