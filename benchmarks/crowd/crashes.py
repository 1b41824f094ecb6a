"""Kills the server, and PostgreSQL, while people answer. Then looks for each confirmed answer."""

import asyncio
import sys
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from benchmarks.crowd.client import Tab
from benchmarks.crowd.film_study import NAME, build_film_study
from benchmarks.measure import figure
from db import participants
from db.database import Database
from study.analysis.collected import collect
from study.model.tasks.standard import CHOSEN
from tests.browser.server import Server
from tests.postgres import Postgres

PEOPLE = 10

Confirmed = list[tuple[str, int, list[str]]]
"""A token, a position, and what was chosen there, for each answer that was acknowledged."""


async def keep_answering(ports: Sequence[int], random: Random, confirmed: Confirmed) -> None:
    """Starts anew after finishing."""
    while True:
        tab = await Tab.opened(ports, NAME, random)
        while tab.screen["page"] != "end":
            position = tab.screen["position"]
            if choices := await tab.go_on():
                confirmed.append((tab.link["token"], position, choices))
            await asyncio.sleep(random.uniform(0, 0.1))


async def under_fire(ports: Sequence[int], strike: Callable[[], None], times: int) -> Confirmed:
    confirmed: Confirmed = []
    random = Random(0)
    async with asyncio.TaskGroup() as group:
        people = [
            group.create_task(keep_answering(ports, Random(number), confirmed))
            for number in range(PEOPLE)
        ]
        for strikes in range(times + 1):
            wanted = len(confirmed) + random.randint(20, 60)
            while len(confirmed) < wanted:
                await asyncio.sleep(random.uniform(0, 0.02))
            if strikes < times:
                await asyncio.to_thread(strike)
        for person in people:
            person.cancel()
    return confirmed


def report(work: str, location: str | Path, confirmed: Confirmed) -> None:
    database = Database(location)
    answers = collect(database, NAME).answers.query("question != 'reason'")
    stored = dict(list(answers.groupby(["participant", "position"])))
    with database.read() as tx:
        people = {token: participants.by_token(tx, token) for token, _, _ in confirmed}
    database.close()
    lost = changed = 0
    for token, position, choices in confirmed:
        person = people[token]
        rows = stored.get((person.number, position)) if person else None
        if rows is None:
            lost += 1
        else:
            how = rows.question.iloc[0] == CHOSEN, rows.flipped.iloc[0]
            changed += list(rows.value) != [as_stored(choice, *how) for choice in choices]
    twice = sum(n > 1 for n in Counter(answer[:2] for answer in confirmed).values())
    twice += int(answers.duplicated(["participant", "item", "question"]).sum())
    measured = f"{len(confirmed):,} confirmed: {lost} lost, {changed} changed, {twice} twice"
    figure(work, measured, "none", lost == changed == twice == 0)


def as_stored(choice: str, is_side: bool, flipped: bool) -> str:
    """A side is stored as its stimulus's index."""
    return str(int(choice) ^ int(flipped)) if is_side else choice


def main(kills: int = 50, restarts: int = 20) -> None:
    with TemporaryDirectory() as scratch:
        file = Path(scratch, "crowd.db")
        build_film_study(file, raters=200)
        with Server(file, scratch) as server:
            confirmed = asyncio.run(under_fire([server.port], server.restart, kills))
        report(f"Answers, with the server killed {kills} times", file, confirmed)

        with Postgres() as postgres:
            build_film_study(postgres.url, raters=200)
            with Server(postgres.url, scratch) as one, Server(postgres.url, scratch) as other:
                ports = [one.port, other.port]
                confirmed = asyncio.run(under_fire(ports, postgres.restart, restarts))
            work = f"Answers through two servers, with PostgreSQL crashed {restarts} times"
            report(work, postgres.url, confirmed)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
