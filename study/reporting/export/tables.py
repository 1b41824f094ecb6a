"""The exported tables. The Python interface returns the same ones."""

from collections.abc import Iterable, Sequence
from itertools import chain

import pandas as pd

from db.pay_list import Payee
from study.analysis.collected import Collected, Contents, is_counted
from study.model.items import Content, Hidden, Tag
from study.model.questions import Text
from study.model.tasks.answers import CANNOT_JUDGE
from study.reporting.export import columns
from study.reporting.export.shown import json_cell, questions_of, stimulus_cell

_GIVEN = ["item", "question", "value", "flipped"]


def answers_table(collected: Collected, contents: Contents) -> pd.DataFrame:
    answers = collected.answers.sort_values(["participant", "position"], kind="stable")
    rows = answers.merge(_meanings(answers, collected, contents), on=_GIVEN, how="left")
    rows = rows.assign(
        value=rows.exported,
        answered_at=moments(rows.answered_at),
        counted=is_counted(rows),
        annotator=rows.participant.map(
            collected.participants.set_index("participant")["name"]
        ).astype("str"),
        labels_added_later=_labels_added_later(rows, collected),
    )
    return laid_out(rows.assign(shown=_orders_shown(rows, collected)), collected, columns.ANSWERS)


def earlier_answers_table(
    earlier: pd.DataFrame, collected: Collected, contents: Contents
) -> pd.DataFrame:
    rows = earlier.merge(_meanings(earlier, collected, contents), on=_GIVEN, how="left")
    rows = rows.assign(value=rows.exported, answered_at=moments(rows.answered_at))
    return laid_out(rows, collected, columns.EARLIER_ANSWERS)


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
        annotator=people["name"],
        consented_at=moments(people.consented_at),
        last_seen_at=moments(people.last_seen_at),
    )
    table = laid_out(people, collected, columns.PARTICIPANTS)
    for column in columns.OUTSIDE_IDS if payees is not None else ():
        known = {payee.number: getattr(payee, column) for payee in payees or ()}
        table[column] = pd.Series([known.get(n, "") for n in table.participant], dtype="str")
    return table


def steps_table(collected: Collected) -> pd.DataFrame:
    steps = collected.steps.astype({"item": "int64"}).merge(collected.items, on="item", how="left")
    return laid_out(steps.assign(at=moments(steps["at"])), collected, columns.STEPS)


def laid_out(rows: pd.DataFrame, collected: Collected, order: Iterable[str]) -> pd.DataFrame:
    return rows.assign(study=collected.study.name, simulated=collected.simulated)[list(order)]


def _meanings(answers: pd.DataFrame, collected: Collected, contents: Contents) -> pd.DataFrame:
    """What each distinct answer means."""
    hidden = dict(zip(collected.items["item"], collected.items.hidden, strict=True))
    recorded = (e.task.layout.recorded for e in collected.study.experiments.values())
    unasked = {each.key: each for each in (*chain(*recorded), Text(CANNOT_JUDGE, ""))}
    questions = questions_of(collected, contents)
    tasks = {each.name: each.task for each in collected.study.experiments.values()}
    # An added question counts for none of the experiment's measures.
    beside = {
        (item, question.key)
        for item, name in zip(collected.items["item"], collected.items.experiment, strict=True)
        if name in tasks
        for question in tasks[name].questions[len(tasks[name].own) :]
    }

    def meaning(item: int, key: str, value: str, flipped: bool) -> tuple[object, ...]:
        question = next((each for each in questions[item] if each.key == key), None) or unasked[key]
        tags = () if key == CANNOT_JUDGE or (item, key) in beside else hidden[item].tags
        return (
            question.exported(value, hidden[item].sides or "abcdefgh"),  # Practice has no names.
            question.score(value),
            question.side_taken(value, flipped),
            ";".join(str(Tag(tag.condition, tag.measure or key)) for tag in tags),
        )

    distinct = answers[_GIVEN].drop_duplicates()
    rows = [meaning(*each) for each in zip(*(distinct[c].tolist() for c in _GIVEN), strict=True)]
    types = {"exported": "str", "score": "float64", "side": "str", "counts_for": "str"}
    return distinct.join(pd.DataFrame(rows, distinct.index, list(types)).astype(types))


def _labels_added_later(rows: pd.DataFrame, collected: Collected) -> pd.Series:
    later = pd.Series("", rows.index, dtype="str")
    for experiment in collected.study.experiments.values():
        for growth in experiment.growth:
            earlier = (rows.experiment == experiment.name) & (rows.answered_at < growth.at)
            for key, label in growth.labels:
                later[earlier & (rows.question == key)] += f";{label}"
    return later.str.removeprefix(";")


def _orders_shown(rows: pd.DataFrame, collected: Collected) -> pd.Series:
    items = zip(collected.items["item"], collected.items.hidden, strict=True)
    ranked = {item: hidden for item, hidden in items if hidden.behind}
    trials = rows.loc[rows["item"].isin(list(ranked)), ["item", "seat"]]
    names = [
        ";".join(ranked[item].sides[index] for index in ranked[item].as_shown(item, seat, False))
        for item, seat in trials.itertuples(index=False)
    ]
    return pd.Series(names, trials.index, dtype="str").reindex(rows.index, fill_value="")


def _described(content: Content, hidden: Hidden) -> dict[str, str]:
    a, b, *_ = *content.stimuli, None, None
    condition_a, condition_b = hidden.sides if hidden.sides and not hidden.behind else ("", "")
    ranked = zip(hidden.sides, map(stimulus_cell, content.stimuli), strict=False)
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
        "ranked": json_cell(dict(ranked) if hidden.behind else {}),
    }


def moments(seconds: pd.Series) -> pd.Series:
    milliseconds = (1000 * seconds.astype("float64")).round().astype("int64")
    return pd.to_datetime(milliseconds, unit="ms", utc=True)
