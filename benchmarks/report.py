"""How long `treejury report --out` takes on very many answers, from the command's start."""

import subprocess
import sys
from contextlib import closing
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.many_answers import fill_with_answers
from benchmarks.measure import figure, timed
from db.database import Database
from study.analysis.collected import collect
from study.analysis.findings import findings_of

TARGETS = {1: None, 100_000: 5, 1_000_000: 60}
"""Seconds by answers. The smallest study is the baseline: starting up, and drawing the charts."""
RUNS = 7


def main() -> None:
    for answers, target in TARGETS.items():
        with TemporaryDirectory() as folder:
            _measure(Path(folder), answers, target)


def _measure(folder: Path, answers: int, target: int | None) -> None:
    file, out = folder / "many.db", folder / "report.html"
    with closing(Database(file)) as database:
        name = fill_with_answers(database, answers)
        findings, analysis = timed(lambda: findings_of(collect(database, name, simulated=True)))
    command = [sys.executable, "-m", "treejury", "report", name, "--simulated", "--db", str(file)]
    run = partial(subprocess.run, [*command, "--out", str(out)], check=True, capture_output=True)
    runs = [timed(run)[1] for _ in range(RUNS)]
    seconds = median(runs)
    figure(
        f"HTML report on {sum(each.answers for each in findings.experiments):,} simulated answers",
        f"median {seconds:.1f} s ({min(runs):.1f} to {max(runs):.1f}) and "
        f"{out.stat().st_size / 1e6:.1f} MB; findings alone {analysis:.1f} s",
        f"at most {target} s" if target else "",
        met=target is None or seconds <= target,
    )


if __name__ == "__main__":
    main()
