import io
from dataclasses import replace

import pytest

from core.errors import InputError
from db.database import Database
from study.fieldwork.participation import (
    End,
    Instructions,
    Welcome,
    arrive,
    current_screen,
    join,
    new_token,
)
from study.fieldwork.running import set_state
from study.workbench.chances import chances_of_draft, hardly_any
from study.workbench.draft_build import KEPT, Snapshot, build_draft, cheaper
from study.workbench.opening import open_study, standing
from study.workbench.preview import Preview
from study.workbench.uploads import store

STUDY = """
name = "small"
raters_per_item = 3
[data.films]
files = ["demo-films.tsv"]
[data.courses]
files = ["demo-courses.xml"]
[[experiments]]
kind = "summary-choice"
data = "films"
queries = [["Johnny Depp", "Helena Bonham Carter"], ["Bill Murray", "Tilda Swinton"]]
[[experiments]]
kind = "xml-navigation"
data = "courses"
queries = [["Ecology", "Field"]]
"""


@pytest.fixture
def small(draft):
    draft.replace(STUDY)
    return draft


def test_a_build_has_the_size_of_the_study_that_is_then_opened(small, tmp_path):
    snapshot, location = Snapshot.of(small), str(tmp_path / "real.db")
    workload = build_draft(snapshot).workload
    assert (workload.items, standing(snapshot, location)) == (4, "new")
    assert open_study(snapshot, location).workload == workload
    assert isinstance(arrive(Database(location), {"study": "small"}), Welcome)


def test_a_study_counts_as_open_only_while_it_is_this_draft_on_these_files(small, tmp_path):
    location, original = str(tmp_path / "real.db"), Snapshot.of(small)
    courses = (small.folder.uploads / "demo-courses.xml").read_bytes()
    small.set(["data", "courses", "files"], [store(small.folder, "c.xml", io.BytesIO(courses))])
    open_study(Snapshot.of(small), location)
    assert standing(original, location) == "unused"
    set_state(Database(location), "small", "paused")
    assert standing(Snapshot.of(small), location) == "unused"
    open_study(Snapshot.of(small), location)
    assert standing(Snapshot.of(small), location) == "open"
    store(small.folder, "c.xml", io.BytesIO(courses + b"\n"))
    assert standing(Snapshot.of(small), location) == "unused"


@pytest.mark.parametrize("entry", ["link", "panel", "invitation"])
def test_a_preview_goes_through_every_task_and_leaves_nothing_behind(small, entry):
    small.set(["entry"], entry)
    build = build_draft(Snapshot.of(small))
    before, preview, tasks = build.database.read_bytes(), Preview(build), set()
    token = join(preview.database, "small", new_token(), preview.link())
    while isinstance(screen := current_screen(preview.database, token), Instructions):
        tasks.add(screen.task.kind)
        preview.skip_task()
    assert isinstance(screen, End)
    assert (screen.outcome, tasks) == ("completed", {"choice", "navigation"})
    preview.close()
    assert not preview.database.file.parent.exists()
    assert build.database.read_bytes() == before


def test_only_the_latest_builds_are_kept_and_an_erased_one_is_made_again(small):
    small.set(["experiments", 0], None)
    for seed in range(KEPT + 2):
        small.set(["seed"], seed)
        latest = build_draft(Snapshot.of(small))
    assert len([*small.folder.builds.glob("*.db")]) == KEPT
    latest.database.unlink()
    assert build_draft(Snapshot.of(small)).database.exists()


@pytest.mark.parametrize(
    ("key", "value", "said"),
    [
        ("queries", "../draft.toml", "not an uploaded file"),
        ("selectors", ["div", "mine:select"], "is Python code"),
    ],
)
def test_a_draft_reaches_no_other_file_and_runs_no_code(small, tmp_path, key, value, said):
    small.set(["experiments", 0, key], value)
    with pytest.raises(InputError, match=said):
        build_draft(Snapshot.of(small))
    with pytest.raises(InputError, match=said):
        open_study(Snapshot.of(small), str(tmp_path / "real.db"))


def test_two_queries_have_too_little_power(small):
    small.set(["experiments", 1], None)
    (chance,) = chances_of_draft(Snapshot.of(small))
    assert (chance.measure, chance.a, chance.b) == ("preference", "DIV", "FREQ")
    assert not chance.enough
    (warning,) = hardly_any([chance])
    assert "“summary-choice” has little power" in warning
    assert "queries" in warning
    assert not [*hardly_any([chance, replace(chance, power=0.6)])]


def test_the_cheaper_design_needs_the_people_that_it_promises_and_is_offered_once(small):
    assert cheaper(Snapshot.of(small)) is None
    small.set(["experiments", 0, "kind"], "cluster-similarity")
    before, saving = build_draft(Snapshot.of(small)).workload, cheaper(Snapshot.of(small))
    for path, value in saving.changes:
        small.set(path, value)
    assert build_draft(Snapshot.of(small)).workload.people == saving.workload.people
    assert saving.workload.items < before.items / 2
    assert cheaper(Snapshot.of(small)) is None
