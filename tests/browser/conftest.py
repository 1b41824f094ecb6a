import pytest
from playwright.sync_api import expect

from tests.browser.chromium import LAPTOP, chromium, executable
from tests.browser.server import Server
from tests.browser.study import Study

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    if executable() is None:
        pytest.skip("install Chromium, or name it in TREEJURY_CHROMIUM")
    with chromium() as launched:
        yield launched


@pytest.fixture
def new_page(browser):
    """Opens a page in a browser profile of its own."""
    contexts = []

    def open_page(viewport=LAPTOP, **options):
        contexts.append(browser.new_context(viewport=viewport, **options))
        contexts[-1].set_default_timeout(60_000)
        return contexts[-1].new_page()

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture(scope="session")
def plain_server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain")
    with Server(folder / "study.db", folder) as running:
        yield running
    assert "Traceback" not in running.log.read_text()


@pytest.fixture
def study(plain_server, new_page, request):
    name = "".join(letter if letter.isalnum() else "-" for letter in request.node.name)
    return Study(plain_server, name[-70:].strip("-"), new_page)
