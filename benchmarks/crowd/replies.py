"""How long 300 people at once wait for their next trial, and how much memory visits take."""

import asyncio
import re
import shutil
import sys
import time
from pathlib import Path
from random import Random
from statistics import median, quantiles
from tempfile import TemporaryDirectory

from benchmarks.crowd.client import open_tab
from benchmarks.crowd.film_study import NAME, build_film_study
from benchmarks.measure import figure
from tests.browser.server import ROOT, Server

PEOPLE, SECONDS, THINKING = 300, 60, (5, 15)
ARRIVING_SECONDS = 20
VISITS, AT_ONCE = 3000, 10


async def crowd(port: int) -> list[float]:
    """The seconds for each answer, once everyone has arrived."""
    start, waits = time.monotonic(), []

    async def take_part(random: Random) -> None:
        await asyncio.sleep(random.uniform(0, ARRIVING_SECONDS))
        async with open_tab(port, f"study={NAME}") as tab:
            while not tab.all("radio"):
                await tab.go_on(random)
            while time.monotonic() - start < ARRIVING_SECONDS + SECONDS:
                await asyncio.sleep(random.uniform(*THINKING))
                seconds, choices = await tab.go_on(random)
                if choices and time.monotonic() - start > ARRIVING_SECONDS:
                    waits.append(seconds)

    await asyncio.gather(*(take_part(Random(number)) for number in range(PEOPLE)))
    return waits


async def visits(port: int, count: int) -> None:
    """Each consents, reads instructions, answers a trial and leaves."""

    async def one_after_another(random: Random) -> None:
        for _ in range(count // AT_ONCE):
            async with open_tab(port, f"study={NAME}") as tab:
                for _ in range(3):
                    await tab.go_on(random)

    await asyncio.gather(*(one_after_another(Random(number)) for number in range(AT_ONCE)))


def megabytes(server: Server, field: str = "VmRSS") -> float:
    status = Path(f"/proc/{server.process.pid}/status").read_text()
    return int(re.findall(rf"{field}:\s+(\d+)", status)[0]) / 1024


def bare_server(folder: Path) -> Server:
    """With the same Streamlit settings as ours."""
    shutil.copytree(ROOT / ".streamlit", folder / ".streamlit")
    page = shutil.copy(Path(__file__).with_name("bare_page.py"), folder)
    return Server("", folder, [sys.executable, "-m", "streamlit", "run", page, "--server.port"])


def main() -> None:
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        with bare_server(folder) as server:
            bare = asyncio.run(crowd(server.port))
        build_film_study(folder / "crowd.db", raters=1000)
        with Server(folder / "crowd.db", folder) as server:
            ours = asyncio.run(crowd(server.port))
            memory = []
            for _ in range(6):
                asyncio.run(visits(server.port, VISITS // 6))
                memory.append(megabytes(server))
            peak = megabytes(server, "VmHWM")

    p95, ratio = quantiles(ours, n=20)[-1], median(ours) / median(bare)
    figure(
        f"Reply to an answer with {PEOPLE} people at once, p95",
        f"{p95 * 1000:.0f} ms, of {len(ours):,} answers",
        "150 ms",
        p95 <= 0.15,
    )
    figure(
        "The same, median, beside a bare Streamlit page",
        f"{median(ours) * 1000:.1f} ms and {median(bare) * 1000:.1f} ms: {ratio:.1f} times",
        "3 times",
        ratio <= 3,
    )
    figure(
        f"Memory after each {VISITS // 6} of {VISITS:,} more visits",
        f"{', '.join(f'{each:.0f}' for each in memory)} MB; peak {peak:.0f} MB",
        "500 MB, and level",
        peak < 500 and memory[-1] < 1.05 * max(memory[:3]),
    )


if __name__ == "__main__":
    main()
