"""People answer in Chromium through seeded faults. It stops at the first answer that is wrong.

python -m benchmarks.crowd.faults [FAULTS [SEED]]
"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measure import figure
from tests.browser.chromium import chromium
from tests.browser.ordeal import Ordeal
from tests.browser.relay import Relay
from tests.browser.server import Server


def main(faults: int = 200, seed: int = 1) -> None:
    with (
        TemporaryDirectory() as scratch,
        chromium() as browser,
        Server(Path(scratch, "faults.db"), scratch) as server,
        Relay(server.port) as relay,
    ):
        counts = Ordeal(browser, server, relay, seed).run(faults)
    tally = "; ".join(f"{what}: {count}" for what, count in sorted(counts.items()))
    figure(f"Each answer stored once, at its last value, through {faults} faults", tally)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
