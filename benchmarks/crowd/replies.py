"""How long a crowd's answers wait to be acknowledged, and the server's memory meanwhile.

python -m benchmarks.crowd.replies [PEOPLE [SECONDS]]
"""

import asyncio
import math
import os
import re
import resource
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from statistics import median, quantiles
from tempfile import TemporaryDirectory

from benchmarks.crowd.client import Tab, rerun, streamlit_session
from benchmarks.crowd.film_study import NAME, build_film_study
from benchmarks.measure import figure
from tests.browser.server import Server

THINKING_SECONDS = 5, 15
ARRIVALS_A_SECOND = 20


@dataclass
class Measured:
    """Waits are in milliseconds."""

    while_arriving: list[float] = field(default_factory=list)
    once_all_are_in: list[float] = field(default_factory=list)
    share_of_a_core: float = 0


async def crowd(server: Server, people: int, seconds: int, answers: bool) -> Measured:
    """Without `answers`, they only rerun."""
    measured, arrived, everyone_in = Measured(), set(), asyncio.Event()
    end = math.inf

    async def take_part(number: int) -> None:
        random = Random(number)
        await asyncio.sleep(number / ARRIVALS_A_SECOND)
        async with streamlit_session(server.port) as session:
            tab = await Tab.opened([server.port], NAME, random)
            while answers and tab.screen["page"] != "trial":
                await tab.go_on()
            arrived.add(number)
            if len(arrived) == people:
                everyone_in.set()
            while True:
                await asyncio.sleep(random.uniform(*THINKING_SECONDS))
                if (start := time.monotonic()) > end:
                    return
                all_in = everyone_in.is_set()
                waits = measured.once_all_are_in if all_in else measured.while_arriving
                await (tab.go_on() if answers else rerun(session))
                waits.append(1000 * (time.monotonic() - start))

    async def keep_time() -> None:
        nonlocal end
        await everyone_in.wait()
        before, end = cpu_seconds(server), time.monotonic() + seconds
        await asyncio.sleep(seconds)
        measured.share_of_a_core = (cpu_seconds(server) - before) / seconds

    await asyncio.gather(keep_time(), *map(take_part, range(people)))
    return measured


def p95(waits: list[float]) -> float:
    return quantiles(waits, n=20)[-1]


def in_words(waits: list[float]) -> str:
    return f"median {median(waits):.0f} ms, p95 {p95(waits):.0f} ms"


def under_load(measured: Measured, seconds: int) -> str:
    waits = measured.once_all_are_in
    load = f"{len(waits) / seconds:.0f} a second, on {measured.share_of_a_core:.0%} of a core"
    return f"{in_words(waits)}; {load}"


def cpu_seconds(server: Server) -> float:
    user, system = Path(f"/proc/{server.process.pid}/stat").read_text().split()[13:15]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


def peak_megabytes(server: Server) -> float:
    status = Path(f"/proc/{server.process.pid}/status").read_text()
    return int(re.findall(r"VmHWM:\s+(\d+)", status)[0]) * 1024 / 1e6


def main(people: int = 1000, seconds: int = 60) -> None:
    most = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (most, most))
    with TemporaryDirectory() as scratch:
        file = Path(scratch, "crowd.db")
        build_film_study(file, raters=min(people, 1000))
        with Server(file, scratch) as server:
            bare = asyncio.run(crowd(server, people, seconds, answers=False))
        with Server(file, scratch) as server:
            ours = asyncio.run(crowd(server, people, seconds, answers=True))
            peak = peak_megabytes(server)
    figure(
        f"An answer acknowledged, with {people:,} people at once",
        under_load(ours, seconds),
        "150 ms",
        p95(ours.once_all_are_in) <= 150,
    )
    if len(ours.while_arriving) > 1:
        figure(f"The same while {ARRIVALS_A_SECOND} a second join", in_words(ours.while_arriving))
    figure("The server's peak memory", f"{peak:.0f} MB", "500 MB", peak < 500)
    figure("Streamlit's own channel: a rerun that stores nothing", under_load(bare, seconds))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
