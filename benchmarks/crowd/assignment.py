"""Quotas and sides when people drop out, and the cost of assigning in a large study."""

import time
from functools import partial
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.crowd.film_study import NAME, build_film_study
from benchmarks.measure import figure, timed
from db.database import Database
from study.analysis.collected import collect
from study.fieldwork.participation import TurnedAwayError
from study.model.studies import load_study
from tests.plain_study import join, plain_study, work

RATERS = 25
_A_DAY = 86_400


def with_dropouts(file: Path) -> None:
    build_film_study(file, RATERS)
    database, random, now = Database(file), Random(1), time.time()
    people = left = 0
    # People arrive five minutes apart. When the study is full, one more tries a day later.
    for pause in (300, _A_DAY):
        while True:
            now += pause
            try:
                token = join(database, NAME, now=now)
            except TurnedAwayError:
                break
            leaves = people % 10 in (1, 4, 7)
            work(database, token, random.randrange(30) if leaves else 10**9, now=now)
            people, left = people + 1, left + leaves
    collected = collect(database, NAME)
    answers = collected.answers.query("not surplus").drop_duplicates(["participant", "item"])
    on_quota = (answers.groupby("item").size() == RATERS).sum()
    with database.read() as tx:
        experiments = load_study(tx, NAME).experiments.values()
    two_sided = {each.name for each in experiments if each.task.layout.stimuli == 2}
    by_item = answers[answers.experiment.isin(two_sided)].groupby("item").flipped
    gap = (2 * by_item.sum() - by_item.size()).abs().max()
    figure(
        f"Items on their quota after {left} of {people} people dropped out",
        f"{on_quota} of {len(collected.items)}; sides differ by at most {gap}",
        "all; 1",
        on_quota == len(collected.items) and gap <= 1,
    )


def at_two_sizes(folder: Path) -> None:
    databases = {size: Database(folder / f"{size}.db") for size in (1_000, 100_000)}
    seconds: dict[int, list[float]] = {size: [] for size in databases}
    for size, database in databases.items():
        plain_study(database, {"kind": "similarity", "queries": 100, "blocks": size // 100})
    for _ in range(100):
        for size, database in databases.items():
            seconds[size].append(timed(partial(join, database))[1])
    small, large = map(median, seconds.values())
    figure(
        "Assigning a share among 100,000 items, and among 1,000",
        f"{large * 1000:.1f} ms and {small * 1000:.1f} ms: {large / small:.2f} times",
        "2 times",
        large <= 2 * small,
    )


def main() -> None:
    with TemporaryDirectory() as scratch:
        with_dropouts(Path(scratch, "crowd.db"))
        at_two_sizes(Path(scratch))


if __name__ == "__main__":
    main()
