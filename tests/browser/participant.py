"""A participant at a real browser."""

import math
import time
from contextlib import contextmanager
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

_SETTLED = """(before) => {
    const body = document.querySelector('[data-screen]:not([inert])');
    return body && body.dataset.screen !== before;
}"""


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

    def saved(self):
        expect(self.page.locator("[data-unsaved]:not([data-unsaved='0'])")).to_have_count(0)
        return self

    @contextmanager
    def moving_on(self):
        before = self._about("screen")
        yield
        self.settle(before)

    def _about(self, what):
        return self.page.evaluate(f"document.querySelector('[data-screen]')?.dataset.{what}")

    @property
    def screen(self):
        """Its id, which is empty for the consent page and the end."""
        return "" if self._about("page") in ("welcome", "end") else self._about("screen")

    @property
    def token(self):
        return parse_qs(urlsplit(self.page.url).query)["token"][0]

    @property
    def text(self):
        return self.page.locator(".tj-screen").inner_text()

    @property
    def scrolls(self):
        """The page as a whole, in either direction."""
        return self.page.locator(".tj-screen").evaluate(
            "s => s.scrollHeight > s.clientHeight || s.scrollWidth > s.clientWidth"
        )

    def count(self, selector):
        return self.page.locator(selector).count()

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def sees(self, text):
        expect(self.page.get_by_text(text).filter(visible=True).first).to_be_visible()

    def click(self, name):
        """A button that leads to another screen."""
        with self.moving_on():
            self.button(name).last.click()
        return self

    def agree(self):
        return self.click("I agree to take part")

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def look_at_all(self):
        self.page.evaluate("document.querySelectorAll('.tj-tabs button').forEach(b => b.click())")

    def confirm(self):
        self.look_at_all()
        with self.moving_on():
            self.press("Enter")

    def skip_instructions(self):
        if self.screen.endswith("instructions"):
            self.confirm()
        return self

    def answer(self, key, reason="because", pause=0):
        """Presses the key for every question, types a reason if one is asked for, and confirms."""
        groups = self.page.locator(".tj-screen [role=radiogroup]").count()
        self.press(*([key, "Enter"] * groups)[:-1])
        if self.page.locator(".tj-screen textarea").count():
            self.page.keyboard.type(reason)
        self.page.wait_for_timeout(pause)
        self.confirm()

    def pick_entry(self, number):
        self.press(str(number))
        self.confirm()

    def turn_page(self):
        with self.moving_on():
            self.press("ArrowRight")

    def give_up(self):
        self.button("I give up").click()
        self.click("I give up")


class Pointing(Participant):
    """One who presses no key but to write. `how` is "click" or "tap"."""

    def __init__(self, page, how):
        super().__init__(page)
        self._how, self._last = how, (0, (0, 0))

    def point_at(self, element):
        """Two quick taps in one place are a double tap, which counts once."""
        box, (when, where) = element.bounding_box(), self._last
        middle = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        if self._how == "tap" and math.dist(middle, where) < 110:
            time.sleep(max(0, when + 0.5 - time.monotonic()))
        getattr(element, self._how)()
        self._last = time.monotonic(), middle

    def click(self, name):
        with self.moving_on():
            self.point_at(self.button(name).last)
        return self

    def confirm(self):
        self.look_at_all()
        self.click("Start" if self.screen.endswith("instructions") else "Next")

    def answer(self, key, reason="because"):
        for group in self.page.get_by_role("radiogroup").all():
            self.point_at(group.locator("label").nth(int(key) - 1))
        for box in self.page.get_by_role("textbox").all():
            self.point_at(box)
            self.page.keyboard.type(reason)
        self.confirm()

    def pick_entry(self, number):
        with self.moving_on():
            self.point_at(self.page.locator(".tj-entry button").nth(number - 1))

    def turn_page(self):
        self.click("More")
