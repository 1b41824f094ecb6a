"""In Chromium: from Enter to the next trial drawn, and from a warm start to the first screen."""

import subprocess
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser

from benchmarks.crowd.film_study import build_film_study
from benchmarks.measure import figure, timed
from tests.browser.chromium import LAPTOP, chromium
from tests.browser.participant import Participant
from tests.browser.server import ROOT, Server

# Drawn means: a new trial, blank choices, no stale element, and the frame after that painted.
_STOPWATCH = """() => {
    window.waits = [];
    const screen = () => document.querySelector('[data-screen]')?.dataset.screen;
    window.addEventListener('keydown', (event) => {
        if (event.key !== 'Enter' || !document.querySelector('input:checked')) return;
        const before = screen();
        window.watched?.abort();
        const {signal} = window.watched = new AbortController();
        const look = () => {
            if (signal.aborted || !screen() || screen().startsWith('instructions')) return;
            const drawn = screen() !== before && document.querySelector('.tj-tree svg')
                && document.querySelector('input[type=radio]')
                && !document.querySelector('input:checked, [data-stale=true]');
            if (drawn) setTimeout(() => window.waits.push(performance.now() - event.timeStamp));
            else requestAnimationFrame(look);
        };
        requestAnimationFrame(look);
    }, true);
}"""


def next_trial(browser: Browser, folder: Path) -> None:
    build_film_study(folder / "crowd.db", raters=5, trials=100)
    with Server(folder / "crowd.db", folder) as server:
        person = Participant(browser.new_page(viewport=LAPTOP)).open(server.url).agree()
        person.page.evaluate(_STOPWATCH)
        while person.skip_instructions().screen:
            person.answer("2", pause=300)
            person.page.wait_for_timeout(100)
        waits = person.page.evaluate("window.waits")
    measured = f"{median(waits):.0f} ms, of {len(waits)} trials"
    figure("From Enter to the next trial drawn, median", measured, "150 ms", median(waits) <= 150)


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


def main() -> None:
    with TemporaryDirectory() as scratch, chromium() as browser:
        next_trial(browser, Path(scratch))
        starts(browser, Path(scratch))


if __name__ == "__main__":
    main()
