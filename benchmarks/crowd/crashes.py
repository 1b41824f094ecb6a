"""Kills the server, and PostgreSQL, while people answer. Then looks for each confirmed answer."""

import asyncio
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import count
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from urllib.parse import parse_qs

from websockets.exceptions import WebSocketException

from benchmarks.crowd.client import Tab, open_tab
from benchmarks.crowd.film_study import NAME, build_film_study
from benchmarks.measure import figure
from db import participants
from db.database import Database
from study.analysis.collected import collect
from tests.browser.server import Server
from tests.postgres import Postgres

PEOPLE, KILLS, RESTARTS = 10, 50, 20

Confirmed = list[tuple[str, int, list[str]]]
"""A token, a position, and what was chosen there, for each answer that led to the next screen."""


async def keep_answering(ports: Sequence[int], random: Random, confirmed: Confirmed) -> None:
    """Reloads whenever the connection drops, and starts anew after finishing."""
    query = f"study={NAME}"
    for attempt in count(random.randrange(len(ports))):
        try:
            async with open_tab(ports[attempt % len(ports)], query) as tab:
                while tab.can_go_on:
                    await _answer(tab, random, confirmed)
                    query = tab.query
                    await asyncio.sleep(random.uniform(0, 0.1))
                if not tab.all("button") or tab.all("button")[0].label != "Try again":
                    query = f"study={NAME}"
        except (OSError, EOFError, WebSocketException):
            pass
        await asyncio.sleep(0.2)


async def _answer(tab: Tab, random: Random, confirmed: Confirmed) -> None:
    position = tab.position
    _, choices = await tab.go_on(random)
    if choices and tab.position != position:
        confirmed.append((parse_qs(tab.query)["token"][0], position, choices))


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
            changed += list(rows.value) != [as_stored(c, rows.flipped.iloc[0]) for c in choices]
    twice = sum(n > 1 for n in Counter(answer[:2] for answer in confirmed).values())
    twice += int(answers.duplicated(["participant", "item", "question"]).sum())
    measured = f"{len(confirmed):,} confirmed: {lost} lost, {changed} changed, {twice} twice"
    figure(work, measured, "none", lost == changed == twice == 0)


def as_stored(label: str, flipped: bool) -> str:
    """A scale's label starts with its point. A side is stored as its stimulus's index."""
    return str("AB".index(label) ^ int(flipped)) if label in "AB" else label.split()[0]


def main() -> None:
    with TemporaryDirectory() as scratch:
        file = Path(scratch, "crowd.db")
        build_film_study(file, raters=200)
        with Server(file, scratch) as server:
            confirmed = asyncio.run(under_fire([server.port], server.restart, KILLS))
        report(f"Answers, with the server killed {KILLS} times", file, confirmed)

        with Postgres() as postgres:
            build_film_study(postgres.url, raters=200)
            with Server(postgres.url, scratch) as one, Server(postgres.url, scratch) as other:
                ports = [one.port, other.port]
                confirmed = asyncio.run(under_fire(ports, postgres.restart, RESTARTS))
            work = f"Answers through two servers, with PostgreSQL crashed {RESTARTS} times"
            report(work, postgres.url, confirmed)


if __name__ == "__main__":
    main()
