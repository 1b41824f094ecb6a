"""Sides and order, counted from the export as a researcher would count them."""

import time
from collections import Counter, defaultdict
from itertools import combinations, count, permutations
from random import Random

import pytest

import treejury
from study.design.assignment.balance import Showing, balanced_orders
from study.fieldwork.participation import TurnedAwayError
from tests.command_line import treejury as command
from tests.plain_study import join, work
from tests.study.design.building.studies import Folder, experiment

HOUR = 3600


def pairs_file(conditions, queries, order, random):
    pairs = [(q, a, b) for q in range(queries) for a, b in combinations(conditions, 2)]
    if order == "alternating":
        pairs = [(q, *sides[:: (-1) ** n]) for n, (q, *sides) in enumerate(pairs)]
    elif order == "shuffled":
        pairs = [(q, *random.sample(sides, 2)) for q, *sides in random.sample(pairs, len(pairs))]
    rows = (f"q{q},{a},{b},{a} on {q},{b} on {q}\n" for q, a, b in pairs)
    return "query,condition_a,condition_b,text_a,text_b\n" + "".join(rows)


def texts_file(conditions, queries, random):
    rows = [f"q{q},{c},{c} on {q}\n" for q in range(queries) for c in conditions]
    return "query,condition,text\n" + "".join(random.sample(rows, len(rows)))


def run_until_full(folder, dropout, random):
    """What each person was shown in the places that they finished, by block."""
    database, shown = folder.database, {}
    for visit in count():
        now = time.time() + visit * HOUR
        try:
            token = join(database, "s", now=now)
        except TurnedAwayError:
            break
        trials = random.randrange(8) if random.random() < dropout else 10**9
        for trial in work(database, token, trials, now=now):
            shown[visit + 1, trial.position] = [s.text.split()[0] for s in trial.content.stimuli]
    blocks = defaultdict(list)
    for row in treejury.answers("s", db=database.file).query("counted").itertuples():
        blocks[row.participant, row.block] += shown[row.participant, row.position]
    return blocks


def worst_gap(blocks, key):
    leads = Counter()
    for (person, block), order in blocks.items():
        for a, b in combinations(order, 2):
            leads[key(person, block), min(a, b), max(a, b)] += 1 if a < b else -1
    return max(map(abs, leads.values()))


@pytest.mark.parametrize("seed", range(21))
def test_sides_are_even_for_any_design_whoever_drops_out(tmp_path, seed):
    random, folder = Random(seed), Folder(tmp_path)
    conditions, raters = "abcdefgh"[: 2 + seed % 7], 1 + (seed + 2 * (seed // 7)) % 7
    queries = random.randint(1, max(1, 90 // (raters * len(conditions) * (len(conditions) - 1))))
    order = ["sorted", "alternating", "shuffled", "a row each"][seed % 4]
    paired = pairs_file(conditions, queries, order, random)
    folder.write("i.csv", texts_file(conditions, queries, random) if seed % 4 == 3 else paired)
    folder.build(
        f"raters_per_item = {raters}\ntrials_per_participant = {random.randint(6, 20)}",
        experiment("choice", items="i.csv"),
    )
    blocks = run_until_full(folder, 0.3, random)
    assert set(Counter(block for _, block in blocks).values()) == {raters}
    assert worst_gap(blocks, lambda person, block: block) == raters % 2
    assert worst_gap(blocks, lambda person, block: "all") <= 1


@pytest.mark.parametrize("seed", range(200))
def test_each_subject_person_and_pair_is_even_in_any_seating(seed):
    random = Random(seed)
    pairs = list(combinations("abcdefgh"[: random.randint(2, 8)], 2))
    raters, items = random.randint(1, 7), random.randint(1, 60)
    people, pair_of = raters + random.randint(0, 9), random.choices(pairs, k=items)
    wanted = sorted(
        (
            Showing(item, person, pair_of[item])
            for item in range(items)
            for person in random.sample(range(people), raters)
        ),
        key=lambda each: each.person,
    )
    orders = balanced_orders(wanted, [], random)
    blocks = {(w.person, w.subject): order for w, order in zip(wanted, orders, strict=True)}
    for key in (lambda p, item: item, lambda p, item: p, lambda p, item: "all"):
        assert worst_gap(blocks, key) <= 1
    early = {key: order for key, order in blocks.items() if key[0] <= people // 2}
    assert not early or worst_gap(early, lambda p, item: item) <= 1


@pytest.mark.parametrize(("conditions", "raters"), [(2, 1), (2, 3), (3, 1), (3, 2), (4, 3), (5, 1)])
def test_each_pair_of_a_block_comes_in_each_order_equally_often(tmp_path, conditions, raters):
    random, folder = Random(conditions), Folder(tmp_path)
    folder.write("i.csv", texts_file("abcde"[:conditions], 7, random))
    settings = f"raters_per_item = {raters}\ntrials_per_participant = {3 * conditions}"
    folder.build(settings, experiment("questionnaire", items="i.csv"))
    blocks = run_until_full(folder, 0.3, random)
    assert worst_gap(blocks, lambda person, block: block) == raters % 2
    assert worst_gap(blocks, lambda person, block: "all") <= 1


@pytest.mark.parametrize("size", [3, 4, 5, 6])
def test_each_condition_takes_each_position_and_follows_each_other_equally(size):
    parts = tuple("abcdef"[:size])
    wanted = [Showing(block, block % 3, parts) for block in range(2 * size)]
    orders = balanced_orders(wanted, [], Random(0))
    assert set(Counter(at for order in orders for at in enumerate(order)).values()) == {2}
    following = Counter(order[at : at + 2] for order in orders for at in range(size - 1))
    assert following == dict.fromkeys(permutations(parts, 2), 2)


def test_the_report_gives_the_balance_that_it_measured_and_warns_of_none(tmp_path):
    folder = Folder(tmp_path)
    folder.write("i.csv", texts_file("ab", 12, Random(0)))
    folder.build(
        "raters_per_item = 1\ntrials_per_participant = 6", experiment("choice", items="i.csv")
    )
    database = folder.database
    token = join(database, "s")
    with database.write() as tx:  # As format 0001 could have handed them out.
        tx.exec_driver_sql("UPDATE trials SET flipped = 0")
        tx.exec_driver_sql("UPDATE places SET share = NULL, arrangement = NULL")
    first = work(database, token)[0].content.stimuli[0].text[0]
    said = " ".join(command("report", "s", "--db", database.file).out.split())
    assert f"choice is not balanced: {first} stood on the left in 6 of 6 meetings" in said

    work(database, join(database, "s"))
    report = command("report", "s", "--json", "--db", database.file).json
    (balance,) = report["experiments"][0]["balance"]
    assert (balance["a_first"], balance["b_first"], report["warnings"]) == (6, 6, [])
    assert any("stood on the left in 6 of 12 meetings" in text for text in report["methods"])
