"""Small studies, answered through the same calls as the pages make."""

import csv
import io
import json
import shutil
import time
from pathlib import Path

from db.database import Database
from study.design.building import build_study
from study.design.study_file import read_study_file
from study.fieldwork import participation
from study.fieldwork.participation import Instructions, Trial

DEMO = Path(__file__).parents[4] / "treejury" / "demo"
HOSTILE = "=1+1 <script>alert(1)</script> \\input{x} 50% & $5_a | *b* [c](d) Wałęsa café 中"

_KEYWORDS = [["Anderson", "Murray"], ["Nolan", "Oscar"], ["Coen", "Clooney"]]
_ENTITIES = [["Johnny Depp", "Helena Bonham Carter"], ["Robert De Niro", "Al Pacino"]]


def experiment(kind, queries, keys=""):
    """Its first query has a hostile name."""
    first = f"{{terms = {json.dumps(queries[0])}, name = {json.dumps(HOSTILE)}}}"
    listed = ", ".join([first, *map(json.dumps, queries[1:])])
    return f'[[experiments]]\nkind = "{kind}"\nqueries = [{listed}]\n{keys}\n'


def similarity(queries=3):
    keys = "max_clusters = 2\ntop = 8\nmethods = ['lm', 'ted']"
    return experiment("cluster-similarity", _KEYWORDS[:queries], keys)


def relevance(gain="linear"):
    return experiment("cluster-relevance", _KEYWORDS, f"max_clusters = 4\ngain = '{gain}'")


def choice():
    return experiment("summary-choice", _ENTITIES, "k = 3")


def own(folder, kind, rows, keys=""):
    """An experiment on items of the researcher's own."""
    (folder / f"{kind}.jsonl").write_text("\n".join(map(json.dumps, rows)))
    return f'[[experiments]]\nkind = "{kind}"\nitems = "{kind}.jsonl"\n{keys}\n'


def built(folder, *experiments, keys="", raters=3):
    """The database, with a study called "s"."""
    shutil.copy(DEMO / "films.tsv", folder)
    top = f'name = "s"\ntitle = {json.dumps(HOSTILE)}\nraters_per_item = {raters}\n{keys}\n'
    text = top + '[data.films]\nfiles = ["films.tsv"]\n' + "".join(experiments)
    (folder / "study.toml").write_text(text, encoding="utf-8")
    database = Database(folder / "s.db")
    build_study(database, read_study_file(folder / "study.toml"))
    return database


def take_part(database, opinion, link=None, trials=1000):
    """One real participant. `opinion` gives the answer to a trial. Returns the trials seen."""
    token = participation.join(database, "s", participation.new_token(), link)
    seen, now = [], time.time()
    while len(seen) < trials:
        screen, now = participation.current_screen(database, token), now + 5
        if isinstance(screen, Instructions):
            participation.begin(database, screen, now)
        elif isinstance(screen, Trial):
            participation.answer(database, screen, opinion(screen), now)
            seen.append(screen)
        else:
            break
    return seen


def at_random(random, text=HOSTILE):
    def value(question):
        if question.kind == "text":
            return text
        return str(random.choice(question.points if question.kind == "scale" else (0, 1)))

    return lambda trial: {question.key: value(question) for question in trial.questions}


def always(point):
    def opinion(trial):
        values = {"text": "Because.", "side": "0", "scale": str(point)}
        return {question.key: values[question.kind] for question in trial.questions}

    return opinion


def rows_of(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))
