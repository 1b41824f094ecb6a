"""A participant in the system's Firefox, which Playwright cannot drive. It stays offline."""

import shutil
from contextlib import contextmanager
from urllib.parse import parse_qs, urlsplit

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

_SHOWN = "const shown = document.querySelector('[data-screen]:not([inert])')?.dataset; return "


@contextmanager
def firefox():
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if not (program and (geckodriver := shutil.which("geckodriver"))):
        pytest.skip("install Firefox and geckodriver")
    options = webdriver.FirefoxOptions()
    options.binary_location = program
    for argument in ("-headless", "--width=1366", "--height=768"):
        options.add_argument(argument)
    options.set_preference("network.dns.disabled", True)
    options.set_preference("network.proxy.type", 0)
    with webdriver.Firefox(options, webdriver.FirefoxService(geckodriver)) as driver:
        yield InFirefox(driver)


class InFirefox:
    """The part of `Participant` that a whole study needs."""

    def __init__(self, driver):
        self.driver = driver

    def open(self, url):
        self.driver.get(url)
        self._until("shown")
        return self

    def reload(self):
        return self.open(self.driver.current_url)

    def saved(self):
        self._until("""!document.querySelector("[data-unsaved]:not([data-unsaved='0'])")""")
        return self

    def sees(self, text):
        self._until("document.body.innerText.includes(arguments[0])", text)

    def fits(self, _screen):
        size = "[s.scrollWidth - s.clientWidth, s.scrollHeight - s.clientHeight]"
        assert self._value(f"(s => {size})(document.querySelector('.tj-screen'))") == [0, 0]

    def count(self, selector):
        return len(self.driver.find_elements("css selector", selector))

    @property
    def screen(self):
        return self._value("shown.page === 'end' ? '' : shown.screen")

    @property
    def token(self):
        return parse_qs(urlsplit(self.driver.current_url).query)["token"][0]

    def agree(self):
        self._click("I agree to take part")
        return self

    def confirm(self, keys=""):
        self._move_on(ActionChains(self.driver).send_keys(keys + Keys.ENTER).perform)

    def answer(self, key, reason):
        keys = Keys.ENTER.join(key * self.count("[role=radiogroup]"))
        self.confirm(keys + reason * self.count("textarea"))

    def pick_entry(self, number):
        self.confirm(str(number))

    def turn_page(self):
        self._click("More")

    def _click(self, name):
        self._move_on(self.driver.find_element("xpath", f"//button[. = '{name}']").click)

    def _move_on(self, act):
        before = self._value("shown.screen")
        act()
        self._until("shown && shown.screen !== arguments[0]", before)

    def _value(self, expression, *arguments):
        return self.driver.execute_script(_SHOWN + expression, *arguments)

    def _until(self, expression, *arguments):
        wait = WebDriverWait(self.driver, 60, poll_frequency=0.05)
        wait.until(lambda _: self._value(f"Boolean({expression})", *arguments))
