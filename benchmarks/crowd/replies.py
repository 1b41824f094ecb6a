"""How long a crowd's answers wait to be acknowledged, and the server's memory meanwhile.

python -m benchmarks.crowd.replies [PEOPLE [SECONDS]]
"""

import asyncio
import os
import re
import resource
import sys
import time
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


async def crowd(server: Server, people: int, seconds: int, answers: bool) -> tuple[str, float]:
    """Their waits once all have arrived, and the p95. Without `answers`, they only rerun."""
    everyone_in = time.monotonic() + people / ARRIVALS_A_SECOND
    waits = []

    async def take_part(number: int) -> None:
        random = Random(number)
        await asyncio.sleep(number / ARRIVALS_A_SECOND)
        async with streamlit_session(server.port) as session:
            tab = await Tab.opened([server.port], NAME, random)
            while answers and tab.screen["page"] != "trial":
                await tab.go_on()
            while time.monotonic() < everyone_in + seconds:
                await asyncio.sleep(random.uniform(*THINKING_SECONDS))
                start = time.monotonic()
                await (tab.go_on() if answers else rerun(session))
                if everyone_in < start < everyone_in + seconds:
                    waits.append(1000 * (time.monotonic() - start))

    async def share_of_a_core() -> float:
        await asyncio.sleep(everyone_in - time.monotonic())
        before = cpu_seconds(server)
        await asyncio.sleep(seconds)
        return (cpu_seconds(server) - before) / seconds

    busy = asyncio.create_task(share_of_a_core())
    await asyncio.gather(*map(take_part, range(people)))
    p95 = quantiles(waits, n=20)[-1]
    load = f"{len(waits) / seconds:.0f} a second, on {await busy:.0%} of a core"
    return f"median {median(waits):.0f} ms, p95 {p95:.0f} ms; {load}", p95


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
            bare, _ = asyncio.run(crowd(server, people, seconds, answers=False))
        with Server(file, scratch) as server:
            ours, p95 = asyncio.run(crowd(server, people, seconds, answers=True))
            peak = peak_megabytes(server)
    figure(f"An answer acknowledged, with {people:,} people at once", ours, "150 ms", p95 <= 150)
    figure("The server's peak memory", f"{peak:.0f} MB", "500 MB", peak < 500)
    figure("The same crowd on Streamlit's own channel: a rerun that stores nothing", bare)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
