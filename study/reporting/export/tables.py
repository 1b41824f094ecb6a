"""The exported tables. The Python interface returns the same ones."""

from collections.abc import Iterable, Sequence

import numpy as np
import pandas as pd

from db.pay_list import Payee
from study.analysis.collected import Collected, Contents, is_counted
from study.model.items import Content, Hidden, Question, Tag
from study.model.tasks.answers import CANNOT_JUDGE
from study.reporting.export import columns
from study.reporting.export.shown import json_cell, questions_of, stimulus_cell


def answers_table(collected: Collected, contents: Contents) -> pd.DataFrame:
    answers = collected.answers.sort_values(["participant", "position"], kind="stable")
    asked = _asked(answers, collected, contents)
    rows = answers.merge(asked, on=["item", "question"], how="left")
    is_side, second = rows.kind == "side", rows.value == "1"
    side = pd.Series(np.where(second != rows.flipped, "right", "left"), dtype="str")
    rows = rows.assign(
        value=rows.value.mask(is_side, rows.a.mask(second, rows.b)),
        score=rows.value.where(rows.kind.isin(["scale", "measurement"])).astype("float64"),
        side=side.where(is_side, ""),
        answered_at=_moments(rows.answered_at),
        counted=is_counted(rows),
    )
    return laid_out(rows, collected, columns.ANSWERS)


def items_table(collected: Collected, contents: Contents) -> pd.DataFrame:
    items = collected.items
    described = map(_described, map(contents.__getitem__, items["item"]), items.hidden)
    return laid_out(items.join(pd.DataFrame(described)), collected, columns.ITEMS)


def participants_table(collected: Collected, payees: Sequence[Payee] | None) -> pd.DataFrame:
    """With `payees`, the table has their outside identifiers."""
    counts = dict.fromkeys(["participant", "answered", "trial_count", "failed_checks"], "int64")
    people = collected.participants.astype(counts | {"state": "str", "consent_version": "str"})
    people = people.assign(
        excluded=people.excluded != "",
        excluded_by=people.excluded,
        consented_at=_moments(people.consented_at),
        last_seen_at=_moments(people.last_seen_at),
    )
    table = laid_out(people, collected, columns.PARTICIPANTS)
    for column in columns.OUTSIDE_IDS if payees is not None else ():
        known = {payee.number: getattr(payee, column) for payee in payees or ()}
        table[column] = pd.Series([known.get(n, "") for n in table.participant], dtype="str")
    return table


def steps_table(collected: Collected) -> pd.DataFrame:
    steps = collected.steps.astype({"item": "int64"}).merge(collected.items, on="item", how="left")
    return laid_out(steps.assign(at=_moments(steps["at"])), collected, columns.STEPS)


def laid_out(rows: pd.DataFrame, collected: Collected, order: Iterable[str]) -> pd.DataFrame:
    return rows.assign(study=collected.study.name, simulated=collected.simulated)[list(order)]


def _asked(answers: pd.DataFrame, collected: Collected, contents: Contents) -> pd.DataFrame:
    """What each answered question of each item means."""
    questions = questions_of(collected, contents)
    hidden = dict(zip(collected.items["item"], collected.items.hidden, strict=True))
    pairs = answers[["item", "question"]].drop_duplicates().itertuples(index=False)
    rows = [(item, key, *_meaning(key, questions[item], hidden[item])) for item, key in pairs]
    types = {"item": "int64", **dict.fromkeys(["question", "kind", "counts_for", "a", "b"], "str")}
    return pd.DataFrame(rows, columns=list(types)).astype(types)


def _meaning(key: str, questions: Sequence[Question], hidden: Hidden) -> tuple[str, ...]:
    if key == CANNOT_JUDGE:
        return "text", "", "", ""
    kind = next((question.kind for question in questions if question.key == key), "measurement")
    tags = (Tag(tag.condition, tag.measure or key) for tag in hidden.tags)
    return kind, ";".join(map(str, tags)), *(hidden.sides or ("a", "b"))


def _described(content: Content, hidden: Hidden) -> dict[str, str]:
    a, b, *_ = *content.stimuli, None, None
    condition_a, condition_b = hidden.sides or ("", "")
    return {
        "name": hidden.name,
        "counts_for": ";".join(map(str, hidden.tags)),
        "heading": content.heading,
        "reference": stimulus_cell(content.reference),
        "stimulus_a": stimulus_cell(a),
        "stimulus_b": stimulus_cell(b),
        "condition_a": condition_a,
        "condition_b": condition_b,
        "ranks": json_cell(hidden.ranks),
        "expected": json_cell(content.expected),
    }


def _moments(seconds: pd.Series) -> pd.Series:
    milliseconds = (1000 * seconds.astype("float64")).round().astype("int64")
    return pd.to_datetime(milliseconds, unit="ms", utc=True)
