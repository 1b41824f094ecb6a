"""Whole commands on large tables: refusing too many items, and analysing continuous scores."""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import figure, timed

ITEMS, SCORES = 500_001, 100_000
COLUMNS = ("--rater", "rater", "--query", "query", "--condition", "system", "--score", "score")


def seconds_of(*arguments: str | Path, says: str) -> float:
    command = [sys.executable, "-m", "treejury", *map(str, arguments)]
    done, seconds = timed(lambda: subprocess.run(command, capture_output=True, text=True))
    if says not in done.stdout + done.stderr:
        raise SystemExit(done.stderr)
    return seconds


def refusals(folder: Path) -> None:
    items = pd.DataFrame({"text": [f"Text {n}, which is one too many." for n in range(ITEMS)]})
    items.to_csv(folder / "items.csv", index_label="id")
    items.to_json(folder / "items.jsonl", orient="records", lines=True)
    study = folder / "study.toml"
    for name in ("items.csv", "items.jsonl"):
        study.write_text(f'name = "a"\n[[experiments]]\nkind = "questionnaire"\nitems = "{name}"')
        seconds = seconds_of("build", study, "--db", folder / "t.db", says="the limit is")
        figure(f"Refuse {ITEMS:,} items in {name}", f"{seconds:.1f} s", "3 s", seconds < 3)


def analyses(folder: Path) -> None:
    random, item = np.random.default_rng(0), np.arange(SCORES) // 2
    table = pd.DataFrame({"rater": np.arange(SCORES) % 199, "query": item // 2, "system": item % 2})
    scores = 3 + random.normal(size=SCORES)[item] + random.normal(size=SCORES)
    times = []
    for column in (scores.round().clip(1, 5), scores.round(6)):
        table.assign(score=column).to_csv(folder / "scores.csv", index=False)
        times.append(seconds_of("analyze", folder / "scores.csv", *COLUMNS, says="interval"))
    whole, continuous = times
    measured = f"{continuous:.1f} s, against {whole:.1f} s for 1 to 5"
    figure(f"Analyse {SCORES:,} continuous scores", measured, "twice", continuous <= 2 * whole)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        refusals(Path(temporary))
        analyses(Path(temporary))
