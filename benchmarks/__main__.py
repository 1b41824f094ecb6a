"""Runs the benchmarks and prints a Markdown table: ./run benchmarks [NAME…]"""

import os
import platform
import subprocess
import sys

SPEED = (
    "associations",
    "graph_reading",
    "tables",
    "keyword_search",
    "xml_search",
    "building",
    "annotators",
    "report",
    "crowd.replies",
    "crowd.browser",
    "crowd.starts",
    "crowd.faults",
    "crowd.crashes",
    "crowd.assignment",
)
STATISTICS = ("calibration", "power")


def main(names: list[str]) -> int:
    if unknown := set(names) - {*SPEED, *STATISTICS}:
        sys.exit(f"No benchmark {min(unknown)}. Choose from: {', '.join(SPEED + STATISTICS)}.")
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    failed = 0
    for name in names or SPEED + STATISTICS:
        print(f"\n{name}\n\n| Work | Measured | Target |\n|---|---|---|", flush=True)
        # Each in its own process, so that none inherits another's memory or imports.
        failed += subprocess.call([sys.executable, "-m", f"benchmarks.{name}"]) != 0
    return failed


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
