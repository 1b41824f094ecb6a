"""All that a study has collected, as tables. Findings and export both start from here."""

import json
from collections.abc import Collection
from dataclasses import dataclass

import pandas as pd

from db import bulk, looks, rulings, studies
from db.bulk import Rows
from db.database import Database, Transaction
from db.items import contents
from db.looks import Look
from db.participants import INVITED
from db.rulings import Ruling
from study.fieldwork.participation.leaving import TOO_FAST, UNFINISHED
from study.fieldwork.participation.screens import UNDER_WAY
from study.fieldwork.progress import coverage_of
from study.model.items import Content
from study.model.settings import Plan
from study.model.stored import CONTENT, HIDDEN
from study.model.studies import Study, load_study, pool_of

Contents = dict[int, Content]
"""By item."""

_ANSWER_TYPES = {
    **dict.fromkeys(["participant", "position", "item", "seat", "revision"], "int64"),
    **dict.fromkeys(["seconds", "hidden_seconds", "server_seconds", "answered_at"], "float64"),
    **dict.fromkeys(["flipped", "holds_place"], "bool"),
}


@dataclass(frozen=True, eq=False)
class Collected:
    study: Study
    simulated: bool
    items: pd.DataFrame
    """item, experiment, role, block, query and hidden, a `Hidden`."""
    participants: pd.DataFrame
    """participant, name, state, consent_version, consented_at, last_seen_at, answered,
    trial_count, failed_checks, excluded (the rule, or empty) and excluded_reason."""
    answers: pd.DataFrame
    """A row per answer and question: participant, position, item, experiment, role, block, query,
    flipped, seat, question, value, seconds, hidden_seconds, server_seconds, revision, answered_at,
    and the flags excluded and surplus.

    A value is text. For a side it is the index of the stimulus chosen, wherever that was shown.
    """
    steps: pd.DataFrame
    """participant, position, item, step, move and at."""
    changes: tuple[tuple[float, str], ...]
    """The log of what was changed after the build, and when."""
    looks: tuple[Look, ...] = ()
    needed: int = 0
    """The answers that the study calls for."""
    rulings: tuple[Ruling, ...] = ()

    @property
    def collecting(self) -> bool:
        return self.study.row.state != "closed"

    @property
    def names(self) -> dict[int, str]:
        """By participant."""
        people = self.participants[["participant", "name"]].to_numpy().tolist()
        return {number: name_of(number, name) for number, name in people}


def collect(database: Database, name: str, simulated: bool = False) -> Collected:
    pool = pool_of(simulated)
    with database.read() as tx:
        study = load_study(tx, name)
        items = _items(bulk.all_items(tx, study.id), study)
        people = _frame(bulk.all_participants(tx, study.id, pool))
        people = people[people.state != INVITED].reset_index(drop=True)
        trials = _frame(bulk.all_answers(tx, study.id, pool)).astype(_ANSWER_TYPES)
        steps = _frame(bulk.all_steps(tx, study.id, pool))
        changes = tuple(studies.logged(tx, study.id))
        needed = sum(each.needed for each in coverage_of(tx, study, pool))
        looked = () if simulated else tuple(looks.logged(tx, study.id))
        ruled = tuple(rulings.in_pool(tx, study.id, pool))
    trials = trials.merge(items.drop(columns="hidden"), on="item", how="left")
    people = _participants(people, trials, study.settings.plan)
    trials["excluded"] = trials.participant.isin(people.participant[people.excluded != ""])
    trials["surplus"] = ~trials.pop("holds_place") & ~trials.excluded
    answers = _row_per_question(trials)
    logs = changes, looked, needed, ruled
    return Collected(study, simulated, items, people, answers, steps, *logs)


def contents_of(
    database: Database, collected: Collected, items: Collection[int] | None = None
) -> Contents:
    """What these items, or else all, showed. It can be large, so the tables leave it out."""
    with database.read() as tx:
        stored = contents(tx, collected.study.id, items)
    return {item: CONTENT.load(text) for item, text in stored.items()}


def earlier_answers_of(database: Database, collected: Collected) -> pd.DataFrame:
    """Those that people went back and changed, with a row per answer and question."""
    with database.read() as tx:
        rows = bulk.all_earlier_answers(tx, collected.study.id, pool_of(collected.simulated))
    earlier = _frame(rows)
    earlier = earlier.astype({c: kind for c, kind in _ANSWER_TYPES.items() if c in earlier})
    return _row_per_question(earlier.merge(collected.items.drop(columns="hidden"), on="item"))


def is_counted(answers: pd.DataFrame) -> pd.Series:
    """For each answer, whether the findings draw on it."""
    return (answers.role == "main") & ~answers.excluded & ~answers.surplus


def excluded_now(tx: Transaction, study: Study, pool: str) -> list[int]:
    """The participants whom `collect` finds excluded. It reads no answers unless a rule must."""
    plan = study.settings.plan
    people = _frame(bulk.all_participants(tx, study.id, pool))
    trials = pd.DataFrame()
    if plan.min_median_seconds:
        items = _frame(bulk.all_items(tx, study.id))[["item", "role"]]
        trials = _frame(bulk.all_answers(tx, study.id, pool)).merge(items, on="item")
    people = _participants(people, trials, plan)
    return list(people.participant[people.excluded != ""].tolist())


def name_of(participant: int, name: str | None) -> str:
    return name or f"Participant {participant}"


def _frame(rows: Rows) -> pd.DataFrame:
    return pd.DataFrame(rows.rows, columns=rows.columns).rename(columns={"number": "participant"})


def _items(rows: Rows, study: Study) -> pd.DataFrame:
    items = _frame(rows)
    names = {id_: experiment.name for id_, experiment in study.experiments.items()}
    items.insert(1, "experiment", items.pop("experiment_id").map(names).fillna(""))
    hidden = {text: HIDDEN.load(text) for text in items.hidden.unique()}
    return items.assign(
        block=items.block.fillna(0).astype("int64"),
        query=items["query"].fillna(""),
        hidden=items.hidden.map(hidden),
    )


def _participants(people: pd.DataFrame, trials: pd.DataFrame, plan: Plan) -> pd.DataFrame:
    """The rules are applied for good when someone finishes. Until then they are applied here."""
    excluded = people.excluded.fillna("").astype("str")
    undecided = people.state.isin(UNDER_WAY) & (excluded == "")
    if plan.min_median_seconds:
        main = trials[trials.role == "main"].groupby("participant").seconds
        hasty = [person for person, seconds in main if plan.is_too_fast(seconds.tolist())]
        excluded = excluded.mask(undecided & people.participant.isin(hasty), TOO_FAST)
    if plan.exclude_unfinished:
        excluded = excluded.mask(undecided, UNFINISHED)
    return people.drop(columns=["pool", "position", "handed_over"]).assign(
        name=people["name"].fillna("").astype("str"),
        excluded=excluded,
        excluded_reason=people.excluded_reason.fillna("").astype("str"),
    )


def _row_per_question(trials: pd.DataFrame) -> pd.DataFrame:
    # Most answers are one of a few texts, so each text is parsed once.
    trials["given"], texts = pd.factorize(trials.given)
    parsed = [(code, *pair) for code, text in enumerate(texts) for pair in json.loads(text).items()]
    types = {"given": "int64", "question": "str", "value": "str"}
    values = pd.DataFrame(parsed, columns=list(types)).astype(types)
    return trials.merge(values, on="given").drop(columns="given")
