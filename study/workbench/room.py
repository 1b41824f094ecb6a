"""Turns a query into one question for a room: no reason to write, and no cap on people."""

import json
from collections.abc import Mapping
from contextlib import closing
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import tomlkit
from pydantic import BaseModel

from core.associations import AssociationSettings
from core.errors import InputError
from core.klustree import METHOD_NAMES, ClusterSettings
from core.trees.json_form import tree_to_json
from db.database import Database
from study.design.building import build_study
from study.design.study_file import parse_study_file
from study.model.studies import study_names
from study.workbench.clusters import clusterings, find
from study.workbench.data import Data
from study.workbench.terms import Terms
from study.workbench.worker_process import tell

Table = dict[str, Any]

_DRAWINGS = 3
"""On each side. More would not fit a phone, nor be legible from the back of a room."""
_PLACES_AT_A_TIME = 100
_UNGROUPED = "top"


def ask_the_room(
    location: str, data: Data, terms: Terms, settings: BaseModel, own: Mapping[str, Any]
) -> str:
    """Opens the vote that suits these settings, and returns its name. `own` is for the query."""
    with TemporaryDirectory() as scratch, closing(Database(location)) as database:
        if isinstance(settings, ClusterSettings):
            folder = Path(scratch)
            keys = _between_groupings(data, terms, settings, folder)
        else:
            folder, keys = data.folder.uploads, _from_a_paper(data, terms, settings, own)
        # The bare address never leads to a study whose name starts like this, if there is another.
        names, taken = (f"demo-room-{n}" for n in count(1)), study_names(database)
        study = {
            "name": next(name for name in names if name not in taken),
            "title": ", ".join(terms),
            "welcome": "One question for the room. It is your own opinion that we want.",
            "thanks": "Your answer is in. Look up at the screen!",
            "raters_per_item": _PLACES_AT_A_TIME,
            "no_cap": True,
        }
        file = parse_study_file(tomlkit.dumps(study | keys), folder / "study.toml")
        try:
            return build_study(database, file, trusted=False, progress=tell).name
        except InputError as error:
            raise _no_vote(str(error).rpartition('": ')[2]) from error


def _from_a_paper(data: Data, terms: Terms, settings: BaseModel, own: Mapping[str, Any]) -> Table:
    experiment = settings.model_dump(mode="json", exclude_defaults=True) | {
        "kind": "xml-navigation"
    }
    if isinstance(settings, AssociationSettings):
        experiment |= {
            "kind": "summary-choice",
            "k": min(settings.k, _DRAWINGS),
            "min_patterns": 2,
            "reason": "",
            "instructions": "You will see two summaries of how these names are connected. Choose "
            "the one that gives the better overview.\n\nRead each fact along its arrow. A box with "
            "a dashed border stands for any thing of that kind.",
        }
    return {
        "data": {"data": data.settings.model_dump(mode="json", exclude_defaults=True)},
        "experiments": [experiment | {"example": False, "queries": [{"terms": terms, **own}]}],
    }


def _between_groupings(data: Data, terms: Terms, settings: ClusterSettings, folder: Path) -> Table:
    """Each method shows the best answer of its first clusters. The rival is the first to differ."""
    answers = find(data, terms, settings).answers
    shown = {
        each.method: [c[0] for c in each.clusters] for each in clusterings(data, terms, settings)
    }
    ours, shown[_UNGROUPED] = shown.pop("lm"), list(range(len(answers)))
    for rival, theirs in shown.items():
        length = min(_DRAWINGS, len(ours), len(theirs))
        sides = {"lm": ours[:length], rival: theirs[:length]}
        if {*sides["lm"]} != {*sides[rival]}:
            break
    else:
        raise _no_vote("every method puts the same answers first.")
    query = ", ".join(terms)
    rows = [
        {"query": query, "condition": method, "tree": [tree_to_json(answers[at]) for at in side]}
        for method, side in sides.items()
    ]
    (folder / "lists.jsonl").write_text("\n".join(map(json.dumps, rows)), encoding="utf-8")
    names = METHOD_NAMES | {_UNGROUPED: "No clustering"}
    experiment = {
        "kind": "choice",
        "items": "lists.jsonl",
        "title": "Which list is better?",
        "instructions": "You will see two short lists of results for one search. Choose the one "
        "that gives the better overview.\n\nRead each fact along its arrow.",
        "question": "Which list gives the better overview?",
        "captions": ["List A", "List B"],
        "query_label": "Search",
        "seconds": 30,
    }
    return {"method_names": {code: names[code] for code in sides}, "experiments": [experiment]}


def _no_vote(reason: str) -> InputError:
    return InputError(f"This query gives the room nothing to choose between: {reason} Try another.")
