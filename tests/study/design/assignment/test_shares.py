import time
from collections import Counter
from itertools import groupby
from random import Random

import pytest

from db.database import Database
from study.analysis.collected import collect
from study.fieldwork.participation import End, Instructions, TurnedAwayError, begin, current_screen
from tests.plain_study import join, plain_study, work

HOUR = 3600


@pytest.fixture
def database(tmp_path):
    return Database(tmp_path / "study.db")


def everyone(database):
    """Each person's trials, until the study is full."""
    people = []
    while True:
        try:
            people.append(work(database, join(database)))
        except TurnedAwayError:
            return people


def usable(database):
    answers = collect(database, "plain").answers.query("role == 'main'")
    return answers[~answers.surplus & ~answers.excluded].drop_duplicates(["participant", "item"])


@pytest.mark.parametrize("seed", range(6))
def test_every_item_gets_its_quota_from_the_people_announced(database, seed):
    random = Random(seed)
    raters, ceiling = random.randint(1, 4), random.randint(5, 12)
    built = plain_study(
        database,
        {"kind": "similarity", "queries": random.randint(1, 4), "blocks": random.randint(1, 5)},
        {"kind": "relevance", "queries": random.randint(1, 4), "size": random.randint(2, 5)},
        {"kind": "choice", "queries": random.randint(1, 4)},
        raters_per_item=raters,
        trials_per_participant=ceiling,
    )
    people = everyone(database)
    answers = usable(database)
    assert answers.groupby("item").size().tolist() == [raters] * built.workload.items
    assert len(people) == built.workload.people
    assert max(map(len, people)) <= ceiling
    block_sizes = answers.groupby("block").item.nunique()
    for (_, block), rows in answers.groupby(["participant", "block"]):
        assert len(rows) == block_sizes[block] == rows.position.max() - rows.position.min() + 1


def test_shares_are_as_equal_as_blocks_allow(database):
    built = plain_study(database, {"kind": "relevance", "queries": 41})
    assert sorted(map(len, everyone(database))) == [34] * 5 + [35]
    assert built.workload.trials_each == "34 to 35"


def test_a_share_mixes_experiments_in_proportion_and_spreads_over_queries(database):
    plain_study(
        database,
        {"kind": "similarity", "queries": 6, "blocks": 10},
        {"kind": "triplet", "queries": 20},
        trials_per_participant=16,
    )
    for _ in range(4):
        trials = work(database, join(database))
        assert Counter(trial.task.kind for trial in trials) == {"similarity": 12, "triplet": 4}
        queries = Counter(t.content.heading for t in trials if t.task.kind == "similarity")
        assert sorted(queries.values()) == [2] * 6


def test_instructions_come_once_for_each_task_in_an_order_of_ones_own(database):
    experiments = ["similarity", {"kind": "similarity", "name": "again"}, "relevance", "choice"]
    plain_study(database, *experiments, raters_per_item=6)
    orders = set()
    for _ in range(6):
        token, screens = join(database), []
        while not isinstance(screen := current_screen(database, token), End):
            screens.append(screen)
            begin(database, screen) if isinstance(screen, Instructions) else work(
                database, token, 1
            )
        runs = [list(run) for _, run in groupby(screens, lambda each: each.task.kind)]
        assert len(runs) == 3
        for first, *rest in runs:
            assert isinstance(first, Instructions)
            assert not any(isinstance(each, Instructions) for each in rest)
        orders.add(tuple(run[0].task.kind for run in runs))
    assert len(orders) > 1


def test_a_person_meets_a_query_in_one_arm_and_both_arms_equally(database):
    arms = {"kind": "relevance", "queries": 6, "arms": ("left", "right")}
    plain_study(database, arms, raters_per_item=4)
    people = everyone(database)
    assert len(people) == 8
    for trials in people:
        assert len({trial.content.heading for trial in trials}) == len(trials) == 6
        assert sum("item 0" in trial.content.stimuli[0].text for trial in trials) == 3


def test_each_of_a_pair_of_texts_comes_first_equally_often(database):
    plain_study(database, {"kind": "questionnaire", "size": 2}, raters_per_item=4)
    firsts = [trial.content.stimuli[0].text for each in everyone(database) for trial in each[::2]]
    assert sorted(Counter(firsts).values()) == [2] * 8


def test_with_dropouts_every_item_ends_on_its_quota_with_balanced_sides(either_database):
    database, random, now = either_database, Random(1), time.time()
    experiments = [{"kind": "choice", "queries": 9}, {"kind": "relevance", "size": 3}]
    plain_study(database, *experiments, raters_per_item=3, trials_per_participant=7)
    dropped = 0
    for visit in range(100):
        moment = now + visit * HOUR
        try:
            token = join(database, now=moment)
        except TurnedAwayError:
            break
        leaves = random.random() < 0.4
        work(database, token, random.randrange(4) if leaves else 99, now=moment)
        dropped += leaves
    answers = usable(database)
    assert dropped >= 3
    assert answers.groupby("item").size().tolist() == [3] * 21
    assert set(answers.query("experiment == 'choice'").groupby("item").flipped.sum()) == {1, 2}
