from statistics import fmean, stdev

import pytest

from study.analysis.collected import collect
from study.analysis.findings import findings_of
from study.fieldwork.simulation import simulate
from study.fieldwork.simulation.crowd import ADVANTAGE, Crowd, Known, Person
from study.model.items import Hidden, Tag
from study.model.stored import StoredExperiment
from study.model.tasks import standard
from tests.command_line import treejury
from tests.study.analysis.findings.made_up import built, texts

EVERYTHING = """
attention_checks = 1
plan = {max_failed_checks = 0, min_median_seconds = 100}
before = [{name = "age", question = "Age?", options = ["young", "old"], required = true}]
after = [{name = "remarks", question = "Remarks?", required = true}]
"""
WARM_UP = """
reason = "Why?"
practice = [{stimuli = ["good", "bad"], expected = "A", feedback = "It is good."}]
comprehension = [{question = "Choose what?", options = ["better", "worse"], answer = "better"}]
"""


def answers_of(database):
    return collect(database, "s", simulated=True).answers


def test_they_pass_every_hurdle_take_no_real_place_and_stop_when_the_work_is_done(tmp_path):
    database = built(tmp_path, "choice", texts(), EVERYTHING, WARM_UP)
    assert simulate(database, "s", 50) == 3
    answers = answers_of(database)
    roles = {"before", "comprehension", "practice", "main", "check", "after"}
    assert (set(answers["role"]), answers["excluded"].any()) == (roles, False)
    written = answers[answers["question"].isin(["reason", "remarks"])]
    assert written["value"].str.startswith("Simulated").all()
    assert findings_of(collect(database, "s", simulated=True)).finished == 3
    assert findings_of(collect(database, "s")).started == 0


def test_the_seed_decides_the_answers_however_the_people_are_split_over_calls(tmp_path):
    def values(folder, seed, *calls):
        (tmp_path / folder).mkdir()
        database = built(tmp_path / folder, "questionnaire", texts())
        for participants in calls:
            simulate(database, "s", participants, seed)
        return list(answers_of(database)["value"])

    assert values("a", 1, 2) == values("b", 1, 1, 1) != values("c", 2, 2)


def test_the_places_of_dropouts_are_filled_by_others(tmp_path):
    database = built(tmp_path, "choice", texts(4))
    assert simulate(database, "s", 50, dropout=0.8) > 3
    findings = findings_of(collect(database, "s", simulated=True))
    assert findings.finished < findings.started
    assert findings.experiments[0].answers == 12


@pytest.mark.parametrize(("favour", "lead"), [((), 0), (("x",), 1)])
def test_a_lead_is_only_what_was_planted_and_varies_by_person_and_query(favour, lead):
    experiment = StoredExperiment("e", "e", standard.QUESTIONNAIRE, ("x", "y"), (), "")
    crowd, leads = Crowd(0, favour), []
    for n in range(2000):
        x, y = (Known(experiment, n, str(n), Hidden((Tag(c),))) for c in "xy")
        leads.append(Person.of(crowd, n).lift(x) - Person.of(crowd, n).lift(y))
    assert (fmean(leads), stdev(leads)) == pytest.approx((lead, ADVANTAGE * 2**0.5), abs=0.04)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--favour", "xx"], 'no condition "xx". Did you mean "x"?'),
        (["--dropout", "30"], "from 0 to 1"),
        (["--effect", "nan"], "five-point scale"),
    ],
)
def test_the_command_refuses_a_bad_flag_and_stores_nothing(tmp_path, flags, words):
    database = built(tmp_path, "choice", texts())
    outcome = treejury("simulate", "s", "--participants", 2, "--db", database.name, *flags)
    assert (outcome.code, words in outcome.err, len(answers_of(database))) == (1, True, 0)
