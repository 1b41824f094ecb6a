"""The commands that run a study. Those that build, report and analyse have tests of their own."""

import os
import socket
import subprocess
import sys

import pytest

from db.database import Database
from study.fieldwork.participation import Welcome, arrive
from tests.browser.server import TREEJURY
from tests.command_line import treejury
from tests.plain_study import join, plain_study, work
from treejury.commands.new import SAMPLES


@pytest.fixture
def database(tmp_path, monkeypatch):
    monkeypatch.setenv("TREEJURY_DB", str(tmp_path / "study.db"))
    plain_study(Database(), "relevance", raters_per_item=2)
    return Database()


def test_new_writes_a_study_that_builds_and_never_overwrites_one(tmp_path):
    folder = tmp_path / "my first study"
    assert treejury("new", folder).code == 0
    built = treejury("build", folder / "study.toml", "--db", tmp_path / "study.db")
    assert built.out.startswith("Built my-first-study: ")
    (folder / "study.toml").write_text("mine")
    assert "exists already" in treejury("new", folder).err
    assert (folder / "study.toml").read_text() == "mine"


def test_status_counts_answers_and_lists_exclusions(database):
    work(database, join(database))
    work(database, join(database), 1)
    assert treejury("status").out == "plain (open): 5 of 8 answers; 1 finished, 1 active\n"
    assert treejury("exclude", "plain", 1, "--reason", "[my] test").code == 0
    assert treejury("pause", "plain").code == 0
    detail = treejury("status", "plain").out
    assert detail.startswith("plain (paused): 1 of 8 answers")
    assert "by hand: [my] test" in detail
    assert 'Did you mean "plain"?' in treejury("status", "plian").err


def test_an_invitation_link_leads_to_the_study(database):
    links = treejury("invite", "plain", "--count", 2, "--url", "https://a.invalid/").out.split()
    tokens = {link.removeprefix("https://a.invalid/?token=") for link in links}
    assert [type(arrive(database, {"token": token})) for token in tokens] == [Welcome] * 2
    assert "admits anyone" in treejury("invite", "plain").err
    assert "must start with" in treejury("invite", "plain", "--url", "a.invalid").err


def test_the_pay_list_is_printed_and_erased(database):
    work(database, join(database, link={"PROLIFIC_PID": "5f3a"}))
    assert treejury("pay-list", "plain").out.splitlines()[1:] == ["5f3a,,,completed"]
    assert treejury("pay-list", "plain", "--erase").code == 0
    assert treejury("pay-list", "plain").out.splitlines()[1:] == []


def test_an_export_without_real_answers_says_so(database, tmp_path):
    assert "add --simulated" in treejury("export", "plain", "--out", tmp_path / "out").err
    work(database, join(database), 1)
    assert treejury("export", "plain", "--out", tmp_path / "out").err == ""


def test_simulating_a_study_that_is_full_says_how_to_start_afresh(database):
    first, second = (treejury("simulate", "plain", "--participants", 9) for _ in range(2))
    assert "--fresh" not in first.err
    assert "--fresh" in second.err


@pytest.mark.parametrize("command", ["clusters", "associations"])
def test_a_second_file_without_its_flag_is_pointed_out(command):
    films = SAMPLES / "films.tsv"
    assert "put -g before it" in treejury(command, "-g", films, films, "Nolan").err


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = treejury("serve", "--port", taken.getsockname()[1])
    assert outcome.code == 1
    assert "--port" in outcome.err


def test_accents_survive_an_ascii_locale(tmp_path):
    (tmp_path / "a.xml").write_text("<a><b>Schönhage</b></a>", "utf-8")
    old = os.environ | {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    printed = subprocess.check_output([*TREEJURY, "xml", tmp_path / "a.xml", "Schönhage"], env=old)
    assert "b[Schönhage]" in printed.decode()


@pytest.mark.parametrize(
    ("module", "unwanted"),
    [
        ("treejury.cli", {"numpy", "pydantic", "sqlalchemy", "streamlit"}),
        ("pages.participant.routes", {"core.graph", "pandas", "scipy", "study.design.experiments"}),
    ],
)
def test_the_help_and_the_participants_page_import_nothing_heavy(module, unwanted):
    program = f"import sys, {module}; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True, cwd=SAMPLES)
    assert module in loaded.split()
    assert not unwanted & set(loaded.split())
