"""In Chromium: from Enter to the next trial painted, and the bytes before the first trial.

python -m benchmarks.crowd.browser [TRIALS]
"""

import sys
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser

from benchmarks.crowd.film_study import NAME, build_film_study
from benchmarks.measure import figure
from db.database import Database
from study.design.building import build_study
from study.design.study_file import parse_study_file
from tests.browser.chromium import LAPTOP, chromium
from tests.browser.participant import Participant
from tests.browser.relay import Relay
from tests.browser.server import Server

LINES = {"loopback": 0, "a 150 ms line": 0.15}
_TEXTS = """name = "texts"
trials_per_participant = 100
experiments = [{ kind = "questionnaire", items = "texts.csv" }]
"""

# A task queued in an animation frame runs after that frame's paint.
_STOPWATCH = """() => {
    window.waits = [];
    const shown = () => document.querySelector('[data-screen]:not([inert])')?.dataset;
    let latest;
    addEventListener('keydown', (event) => {
        latest = event;
        if (event.key !== 'Enter' || shown().page !== 'trial') return;
        const before = shown().screen;
        const look = () => {
            if (latest !== event) return;
            if (!shown() || shown().screen === before) return requestAnimationFrame(look);
            const stop = () => waits.push(performance.now() - event.timeStamp);
            if (shown().page === 'trial') setTimeout(stop);
        };
        requestAnimationFrame(look);
    }, true);
}"""


def build_text_study(file: Path) -> None:
    rows = (f"Day {day} will start wet and turn bright by the evening.\n" for day in range(200))
    file.with_name("texts.csv").write_text(f"text\n{''.join(rows)}")
    build_study(Database(file), parse_study_file(_TEXTS, file.with_name("study.toml")))


def visit(browser: Browser, relay: Relay, study: str, trials: int) -> tuple[int, list[float]]:
    """With an empty cache. Returns the bytes up to the first trial, and the waits in ms."""
    with browser.new_context(viewport=LAPTOP) as context:
        person = Participant(context.new_page()).open(f"{relay.url}/?study={study}").agree()
        person.skip_instructions().page.wait_for_load_state("networkidle")
        received = relay.received
        person.page.evaluate(_STOPWATCH)
        for _ in range(trials):
            if person.skip_instructions().screen:
                person.answer("2", pause=300)
                person.page.wait_for_timeout(100)
        return received, person.page.evaluate("waits")


def main(trials: int = 100) -> None:
    sizes = []
    with TemporaryDirectory() as scratch, chromium() as browser:
        file = Path(scratch, "crowd.db")
        build_film_study(file, raters=5, trials=100)
        build_text_study(file)
        with Server(file, scratch) as server:
            for stimuli, study in (("texts", "texts"), ("trees", NAME)):
                for line, round_trip in LINES.items():
                    with Relay(server.port, round_trip) as relay:
                        received, waits = visit(browser, relay, study, trials)
                    sizes.append(received / 1e6)
                    middle, p95 = median(waits), quantiles(waits, n=20, method="inclusive")[-1]
                    measured = f"median {middle:.0f} ms, p95 {p95:.0f} ms, of {len(waits)}"
                    work = f"From Enter to the next trial: {stimuli}, {line}"
                    figure(work, measured, "16 ms", middle <= 16)
    measured = f"{min(sizes):.2f} to {max(sizes):.2f} MB"
    figure("Received before the first trial", measured, "1.2 MB", max(sizes) <= 1.2)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
