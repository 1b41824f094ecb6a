"""Three annotators with 100,000 items each: what they wait for, and what adding items costs."""

import subprocess
import sys
from functools import partial
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any

from benchmarks.measure import figure, timed
from db.database import Database
from pages.participant.exchange import Request, exchange
from study.fieldwork import team

ITEMS, ADDED = 100_000, 1_000
STUDY = """
name = "large"
annotators = ["ana", "ben", "cy"]

[[experiments]]
kind = "questionnaire"
items = "items.csv"
"""


def build(folder: Path, count: int) -> float:
    """By the command, with its start."""
    random, words = Random(1), [f"word{number}" for number in range(2_000)]
    rows = (f"r{number},{' '.join(random.choices(words, k=15))}\n" for number in range(count))
    (folder / "items.csv").write_text("id,text\n" + "".join(rows))
    command = [sys.executable, "-m", "treejury", "build", folder, "--db", folder / "study.db"]
    return timed(partial(subprocess.run, command, check=True, capture_output=True))[1]


def main(folder: Path) -> None:
    (folder / "study.toml").write_text(STUDY)
    figure(f"Build {ITEMS:,} items for three annotators", f"{build(folder, ITEMS):.1f} s")
    link = {"token": team.tokens(Database(folder / "study.db"), "large")["ana"]}
    database = Database(folder / "study.db")

    def ask(work: str, **request: Any) -> Any:
        reply, seconds = timed(partial(exchange, database, Request(link=link, **request)))
        figure(work, f"{seconds:.2f} s", "1 s", seconds < 1)
        return reply

    (welcome,) = ask("An annotator's welcome")["screens"]
    agreed = {"token": welcome["token"], "consent": welcome["consent"]}
    ask("From consent to their first item", agree=agreed)
    assert ask("A jump to item 90,000", at=90_000)["screens"][0]["position"] == 90_000
    ask("A page of their items", listing={"which": "unanswered", "first": 50_000})
    ask("Their flagged items", listing={"which": "flagged", "first": 1})
    seconds = build(folder, ITEMS + ADDED)
    assert exchange(database, Request(link=link, remembered=[]))["count"] == ITEMS + ADDED
    figure(f"Add {ADDED:,} items", f"{seconds:.1f} s", "5 s", seconds < 5)


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        main(Path(scratch))
