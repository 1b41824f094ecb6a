"""A study of plain texts, in which each person's answers can be dictated."""

import csv
import json

from db.database import Database
from study.design.building import build_study
from study.design.study_file import read_study_file
from tests.study.reporting.report.studies import HOSTILE, take_part

ODD_QUERY = f"{HOSTILE} :smile: " + "Donaudampfschifffahrt" * 4
QUERIES = ("apples", "bridges", ODD_QUERY)
CONDITIONS = ("ours", "*their* <b>long</b>_$method$ of many, many words")
OURS, THEIRS = CONDITIONS


def built(folder, keys="", raters=4, conditions=CONDITIONS):
    """The database, with a study "s" in which everyone makes every choice and rating."""
    with (folder / "texts.csv").open("w", newline="", encoding="utf-8") as file:
        rows = [(q, c, f"{n} on {q}") for q in QUERIES for n, c in enumerate(conditions)]
        csv.writer(file).writerows([("query", "condition", "text"), *rows])
    (folder / "study.toml").write_text(
        f'name = "s"\ntitle = {json.dumps(HOSTILE)}\nraters_per_item = {raters}\n{keys}\n'
        '[[experiments]]\nkind = "choice"\nreason = "Why?"\nitems = "texts.csv"\n'
        '[[experiments]]\nkind = "relevance"\nitems = "texts.csv"\n',
        encoding="utf-8",
    )
    database = Database(folder / "s.db")
    build_study(database, read_study_file(folder / "study.toml"))
    return database


def dictate(database, prefers=lambda query: 0, rates=lambda query, n: 3, reason="Because.", **keys):
    """One real participant, whose token is returned. A condition is given by its index."""

    def opinion(trial):
        query, stimuli = trial.content.heading, trial.content.stimuli
        shown = [int(stimulus.text[0]) for stimulus in stimuli]
        if trial.task.kind == "choice":
            wanted = prefers(query)
            return {"choice": str(shown.index(wanted) if wanted in shown else 0), "reason": reason}
        return {"relevance": str(rates(query, shown[0]))}

    return take_part(database, opinion, **keys)[0].token
