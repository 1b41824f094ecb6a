"""Three annotators with 100,000 items each: what they and their lead wait for."""

import json
import subprocess
import sys
from functools import partial
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any

from sqlalchemy import insert, select

from benchmarks.measure import figure, timed
from db.database import Database
from db.tables import answers, trials
from pages.participant.exchange import Request, exchange
from study.fieldwork import team
from study.fieldwork.ruling import rule
from study.reporting.review.case_table import cases_table
from study.reporting.review.disputes import Case, Docket, docket_of

ITEMS, ADDED = 100_000, 1_000
LABELS = ["news", "sport", "arts", "other"]
STUDY = f"""
name = "large"
annotators = ["ana", "ben", "cy"]

[[experiments]]
kind = "annotation"
items = "items.csv"

[[experiments.questions]]
name = "topic"
question = "What is it about?"
type = "label"
options = {json.dumps(LABELS)}
"""


def build(folder: Path, count: int) -> float:
    """By the command, with its start."""
    random, words = Random(1), [f"word{number}" for number in range(2_000)]
    rows = (f"r{number},{' '.join(random.choices(words, k=15))}\n" for number in range(count))
    (folder / "items.csv").write_text("id,text\n" + "".join(rows))
    command = [sys.executable, "-m", "treejury", "build", folder, "--db", folder / "study.db"]
    return timed(partial(subprocess.run, command, check=True, capture_output=True))[1]


def answer_everything(database: Database) -> None:
    """Simulated, and straight into the table. Three items in ten get a disagreement."""
    random = Random(1)

    def given(item: int) -> str:
        label = LABELS[item % len(LABELS)] if random.random() < 0.85 else random.choice(LABELS)
        return json.dumps({"topic": label})

    with database.write() as tx:
        due = tx.execute(select(trials.c.id, trials.c.item_id).order_by(trials.c.position))
        rows = [{"trial_id": id_, "given": given(item)} for id_, item in due]
        tx.execute(insert(answers).values(seconds=2, answered_at=0), rows)


def first_page(docket: Docket) -> list[Case]:
    """All that Results reads to show the list. Returns the open cases."""
    cases = docket.open_cases(ruled := docket.rulings())
    cases_table(cases[:20], docket.items([item for item, _ in cases[:20]]), ruled, first=1)
    return cases


def settle(database: Database) -> None:
    def listed() -> tuple[Docket, list[Case]]:
        return (docket := docket_of(database, "large")), first_page(docket)

    def ruled() -> list[Case]:
        item, key = cases[0]
        rule(database, "large", item, key, LABELS[0])
        return first_page(docket)

    (docket, cases), seconds = timed(listed)
    figure(f"The list of {len(cases):,} disagreements", f"{seconds:.2f} s", "1 s", seconds < 1)
    left, seconds = timed(ruled)
    assert left == cases[1:]
    figure("A ruling, and the next disagreement", f"{seconds:.2f} s", "1 s", seconds < 1)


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
    answer_everything(database)
    settle(database)


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        main(Path(scratch))
