"""`treejury demo`, up to the moment at which it hands over to the server."""

import subprocess
import sys
from unittest import mock

import pytest

from db import items, studies
from db.backup import back_up
from db.database import Database
from study.design.assignment.shares import all_shares
from study.design.assignment.workload import minutes_for
from study.fieldwork import participation
from study.fieldwork.progress import progress_of
from study.model.studies import load_study, study_names
from study.reporting.review.analysis import analysis_of
from study.reporting.review.items import items_behind
from tests.browser.server import free_port
from tests.command_line import treejury
from tests.study.reporting.report.studies import always


def start(database):
    with mock.patch("treejury.server.run_server") as run_server:
        outcome = treejury("demo", "--db", database.name, "--port", free_port())
    assert (outcome.code, run_server.call_count) == (0, 1), outcome.err
    return outcome.err


@pytest.fixture(scope="module")
def started(tmp_path_factory):
    database = Database(tmp_path_factory.mktemp("demo") / "demo.db")
    start(database)
    return database


@pytest.fixture
def copy(started, tmp_path):
    back_up(started, tmp_path / "copy.db")
    return Database(tmp_path / "copy.db")


def rewrite_source(database, old, new):
    with database.write() as tx:
        row = studies.named(tx, "demo-short")
        assert old in row.source
        studies.change(tx, row.id, source=row.source.replace(old, new))


def answer_once(database):
    token = participation.join(database, "demo-short", participation.new_token())
    participation.begin(database, participation.current_screen(database, token))
    trial = participation.current_screen(database, token)
    participation.answer(database, trial, always(3)(trial))


def test_the_results_are_full_and_say_what_was_planted(started):
    assert study_names(started) == ["demo", "demo-short"]
    for name in study_names(started):
        analysis = analysis_of(started, name, simulated=True)
        said = analysis.report.parts[0].text
        assert "simulated, and no evidence" in said
        assert (
            "in Summary choice, DIV is better by 1 on a five-point scale; elsewhere nothing" in said
        )
        for found, tally in zip(analysis.findings.experiments, analysis.tallies, strict=True):
            assert tally.answers == found.answers > 0
            assert all(sum(counts) for counts in tally.bars.values())
            for comparison in found.comparisons:
                assert comparison.difference is not None
                behind = items_behind(analysis.experiments[found.name], comparison)
                assert 0 <= behind[-1].dispute <= behind[0].dispute <= 1 + 1e-9


@pytest.mark.parametrize(
    ("name", "visitors", "kinds", "minutes"), [("demo", 50, 6, 6), ("demo-short", 200, 2, 2)]
)
def test_the_first_visitors_meet_every_task_in_a_few_minutes(
    started, name, visitors, kinds, minutes
):
    with started.read() as tx:
        study = load_study(tx, name)
        blocks = {id_: items.blocks_of(tx, id_) for id_ in study.experiments}
    settings = study.settings
    shares = list(all_shares(study, blocks, settings.raters_per_item))[:visitors]
    assert len(shares) == visitors
    for share in shares:
        assert len({study.experiments[place.experiment_id].task.kind for place in share}) == kinds
        assert minutes_for(share, study.experiments, settings) <= minutes


def test_a_second_start_changes_nothing_and_loads_no_algorithm(copy):
    answer_once(copy)

    def contents():
        each = (progress_of(copy, name, pool) for name in study_names(copy) for pool in (0, 1))
        return [(progress.study.row, progress.coverage, len(progress.people)) for progress in each]

    before = contents()
    script = (
        "import sys, treejury.server as server, treejury.cli as cli;"
        "server.run_server = lambda *_, **__: print(*sys.modules); cli.main()"
    )
    command = [sys.executable, "-c", script, "demo", "--db", copy.name, "--port", str(free_port())]
    loaded = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    assert "study.fieldwork.progress" in loaded
    assert not {"pandas", "scipy", "study.design.building", "study.fieldwork.simulation"} & set(
        loaded
    )
    assert contents() == before


def test_an_older_demo_is_built_again_if_nobody_has_answered_it(copy):
    rewrite_source(copy, "k = 3", "k = 2")
    start(copy)
    progress = progress_of(copy, "demo-short", simulated=True)
    assert "k = 3" in progress.study.row.source
    assert progress.answered


def test_an_older_demo_is_served_as_it_is_if_someone_has_answered_it(copy):
    answer_once(copy)
    rewrite_source(copy, "k = 3", "k = 2")
    assert "served as it was" in start(copy)
    assert progress_of(copy, "demo-short").answered == 1


def test_a_researchers_own_study_of_the_same_name_is_left_alone(copy):
    rewrite_source(copy, "# Bundled with TreeJury", "# Mine")
    assert "left as it is" in start(copy)
    assert progress_of(copy, "demo-short").study.row.source.startswith("# Mine")
