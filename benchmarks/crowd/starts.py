"""How long the command takes to answer, and the demo to show its first screen."""

import subprocess
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser

from benchmarks.measure import figure, timed
from tests.browser.chromium import LAPTOP, chromium
from tests.browser.participant import Participant
from tests.browser.server import ROOT, Server


def starts(browser: Browser, folder: Path) -> None:
    help_ = [str(ROOT / ".venv/bin/treejury"), "--help"]
    runs = [timed(lambda: subprocess.run(help_, capture_output=True, check=True)) for _ in range(9)]
    seconds = median(seconds for _, seconds in runs)
    figure("`treejury --help`", f"{seconds:.2f} s", "0.3 s", seconds <= 0.3)

    times = []
    for _ in range(4):
        page, start = browser.new_page(viewport=LAPTOP), time.perf_counter()
        with Server(folder / "demo.db", folder, [ROOT / "run", "demo", "--port"]) as server:
            Participant(page).open(server.url).sees("I agree to take part")
            times.append(time.perf_counter() - start)
        page.close()
    first, warm = times[0], median(times[1:])
    measured = f"{warm:.1f} s; {first:.0f} s the first time, when it builds"
    figure("A warm `./run demo` to its first screen", measured, "5 s", warm <= 5)


if __name__ == "__main__":
    with TemporaryDirectory() as scratch, chromium() as launched:
        starts(launched, Path(scratch))
