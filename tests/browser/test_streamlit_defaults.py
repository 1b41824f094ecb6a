"""Streamlit's defaults that would harm a study. Those about answering are in test_faults.py."""

import sqlite3
import sys
from contextlib import closing

import pytest

from db.database import Database
from tests.browser.participant import Participant
from tests.browser.server import ROOT, TREEJURY, Server
from tests.plain_study import plain_study

# Run at the start of the server's interpreter, it prints what the tests look for.
WATCHER = """
import gc, sys

def watch(event, arguments):
    if event in ("socket.bind", "socket.connect") and isinstance(arguments[1], tuple):
        print("WATCH address", arguments[1][0], flush=True)
    if event in ("socket.getaddrinfo", "socket.gethostbyname"):
        print("WATCH address", arguments[0], flush=True)

def collect(*arguments, really=gc.collect):
    print("WATCH collect", sys._getframe(1).f_code.co_name, flush=True)
    return really(*arguments)

sys.addaudithook(watch)
gc.collect = collect
"""
COMMANDS = {
    "treejury serve": [*TREEJURY, "serve", "--port"],
    "streamlit run": [sys.executable, "-m", "streamlit", "run", ROOT / "app.py", "--server.port"],
}


@pytest.mark.parametrize("command", COMMANDS)
def test_a_fresh_server_is_closed_quiet_and_quick(command, new_page, tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(WATCHER)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=":")
    plain_study(Database(tmp_path / "study.db"), "similarity")
    page, requested = new_page(), []
    page.on("request", lambda request: requested.append(request.url))
    with Server(tmp_path / "study.db", tmp_path, COMMANDS[command]) as server:
        # The very first request, before st.navigation has ever run.
        page.goto(f"{server.url}/results")
        page.get_by_text("Sign in", exact=True).wait_for()
        assert "plain" not in page.locator("body").inner_text()
        assert "Page not found" not in page.locator("body").inner_text()

        person = Participant(page).open(server.url).agree().skip_instructions()
        person.answer("3")
        assert "Deploy" not in page.locator("body").text_content()

        with closing(sqlite3.connect(tmp_path / "study.db")) as connection, connection:
            connection.execute(
                """UPDATE items SET content = replace(content, '"id":"0"', '"id":"x9"')"""
            )
        page.reload()
        person.sees("cannot be reached")
        shown = page.locator("body").text_content()
        assert not any(leak in shown for leak in ("Traceback", ".py", "x9"))

    watched = {line for line in server.log.read_text().splitlines() if line.startswith("WATCH")}
    assert {line for line in watched if "address" in line} == {"WATCH address 127.0.0.1"}
    assert "WATCH collect _on_script_finished" not in watched
    assert all(url.removeprefix("blob:").startswith(server.url) for url in requested)


def test_under_a_sub_path_links_work_and_a_participant_cannot_upload(
    new_page, tmp_path, monkeypatch
):
    monkeypatch.setenv("STREAMLIT_SERVER_BASE_URL_PATH", "/lab/jury/")
    plain_study(Database(tmp_path / "study.db"), "similarity")
    page = new_page()
    with Server(tmp_path / "study.db", tmp_path, path="/lab/jury") as server:
        assert f"{server.url}/?study=plain" in server.log.read_text()
        Participant(page).open(f"{server.url}/?study=plain").agree().skip_instructions().answer("3")
        refusal = page.request.put(f"{server.url}/_stcore/upload_file/any/one", data="x")
        assert (refusal.status, refusal.text()) == (403, "Sign in to upload a file.")


def test_no_screen_lies_where_streamlit_would_serve_it_by_itself():
    assert [file.name for file in (ROOT / "pages").glob("*.py")] == ["__init__.py"]
