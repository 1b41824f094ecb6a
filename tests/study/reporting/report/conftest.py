from random import Random

import pytest

from study.fieldwork import running
from study.fieldwork.simulation import simulate
from tests.study.reporting.report import studies

PLAN = """[plan]
primary = [{experiment = "cluster-similarity", measure = "cohesion", a = "ted", b = "lm"}]
min_median_seconds = 2
"""


@pytest.fixture(scope="package")
def answered(tmp_path_factory):
    """Four real people with hostile reasons, the last excluded by hand, and three simulated."""
    experiments = studies.similarity(), studies.relevance(), studies.choice()
    database = studies.built(tmp_path_factory.mktemp("report"), PLAN, *experiments, raters=4)
    for seed in range(4):
        studies.take_part(database, studies.at_random(Random(seed)))
    running.exclude(database, "s", 4, f"{studies.HOSTILE}\x1b[2J")
    simulate(database, "s", 3)
    return database
