"""A build that fails, or is interrupted, changes nothing."""

import os
import signal
import subprocess
import sys
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.errors import InputError
from db import items
from tests.command_line import treejury
from tests.study.design.building.studies import FILMS, KEYWORDS, PAIR, TEXTS, Folder, experiment

GOOD = experiment("questionnaire", items="texts.csv")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = Folder.with_demo_data(tmp_path_factory.mktemp("built"))
    folder.write("texts.csv", TEXTS)
    folder.build(GOOD)
    return folder


@pytest.mark.parametrize(
    ("data", "kind", "keys", "words"),
    [
        ("[data.a]\nfiles = ['no.tsv']", "cluster-relevance", {"queries": [KEYWORDS]}, "no.tsv"),
        (FILMS, "cluster-relevance", {"queries": [["Zzyzx"]]}, 'graph matches "Zzyzx"'),
        (FILMS, "verbalization", {"queries": [["Anderson", "Murray"]]}, '"Wes Anderson", "Paul'),
        (FILMS, "cluster-relevance", {"queries": [["Sleepy Hollow"]]}, "needs 3 answers"),
        (FILMS, "verbalization", {"queries": [PAIR], "min_count": 5000}, "it has 0 patterns"),
        (FILMS, "verbalization", {"queries": [PAIR, PAIR]}, "is there twice"),
        (FILMS, "verbalization", {"queries": [PAIR], "diametre": 3}, 'Did you mean "diameter"?'),
    ],
)
def test_bad_input_gets_one_line_and_leaves_the_database_as_it_was(built, data, kind, keys, words):
    before, file = built.dump(), built.study(data, GOOD, experiment(kind, **keys))
    outcome = treejury("build", file, "--db", built.path / "study.db")
    message = outcome.err.splitlines()[-1]
    assert (outcome.code, outcome.out) == (1, "")
    assert message.startswith(f"Error: {file}")
    assert words in message
    assert built.dump() == before


@settings(max_examples=60)
@given(
    st.booleans(), st.integers(0, 99), st.integers(0, 6), st.text('\n",=[]{}x0 \0\\', max_size=3)
)
def test_a_damaged_study_builds_or_changes_nothing(built, in_items, at, cut, inserted):
    def damaged(text):
        return text[: at % len(text)] + inserted + text[at % len(text) + cut :]

    source, before = GOOD + experiment("choice", items="more.csv"), built.dump()
    built.write("more.csv", damaged(TEXTS) if in_items else TEXTS)
    try:
        assert built.build(source if in_items else damaged(source)).workload.items > 0
    except InputError:
        assert built.dump() == before


def test_ctrl_c_while_storing_leaves_the_earlier_build(built, monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    before = built.dump()
    monkeypatch.setattr(items, "add_items", interrupted)
    with pytest.raises(KeyboardInterrupt):
        built.build("seed = 99", GOOD)
    assert built.dump() == before


@pytest.mark.skipif(sys.platform == "win32", reason="it signals a process group")
def test_ctrl_c_ends_a_build_and_its_workers_quietly(built):
    # In the working folder, where it would hide our own `study` from a new worker.
    built.write("study.py", "import time\ndef f(a, b):\n    print('busy')\n    time.sleep(600)")
    queries = [KEYWORDS, ["Coen", "Clooney"]]
    file = built.study(FILMS, experiment("cluster-relevance", method="study:f", queries=queries))
    at_once = (
        "import signal, treejury.cli, study.design.building.workers as w; "
        "signal.signal(signal.SIGINT, signal.default_int_handler); "
        "w._WORTH_STARTING_WORKERS_SECONDS = -1; treejury.cli.main()"
    )
    before, options = built.dump(), ["--workers=2", "--db", built.path / "study.db"]
    with subprocess.Popen(
        [sys.executable, "-c", at_once, "build", file, *options],
        stderr=subprocess.PIPE,
        text=True,
        cwd=built.path,
        start_new_session=True,
    ) as build:
        try:
            assert any("busy" in line for line in build.stderr)
            os.killpg(build.pid, signal.SIGINT)
            # The pipe closes only once every worker has gone too.
            said = build.communicate(timeout=60)[1]
        finally:
            with suppress(ProcessLookupError):
                os.killpg(build.pid, signal.SIGKILL)
    assert build.returncode == 130
    assert "Traceback" not in said
    assert built.dump() == before
