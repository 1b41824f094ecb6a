"""A machine judge's file, read as one more set of judgements that stays apart from the people's."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import get_args

import pandas as pd

from core.errors import InputError
from core.files import Table, read_table
from core.files.numbers import number
from study.analysis.collected import Collected
from study.analysis.findings.scoring import Scoring
from study.analysis.stats import JudgeAgreement, Level, Measure, judge_agreement
from study.model.items import Hidden
from study.model.questions import Question

_KEYS, _ANY_QUESTION = ("item", "id"), "judge"


def read_judge(path: Path, collected: Collected) -> pd.DataFrame:
    """The columns item, question (its index among those scored) and value.

    A row of the file names an item by its number in `item`, or by its own `id`. The answers are in
    columns named after the questions, or in `judge` for the first question.
    """
    table = read_table(path, (*_KEYS, _ANY_QUESTION))
    key = next(filter(table.has_column, _KEYS), None)
    if key is None:
        raise InputError(f'{path}: there is no column "item" or "id" to say what was judged.')
    rows = pd.DataFrame(_judgements(table, key, collected), columns=["item", "question", "value"])
    if rows.empty:
        raise InputError(
            f'{path}: no row has both an "{key}" of this study and an answer. Put the answers in '
            f'a column "{_ANY_QUESTION}", or in columns named after the questions.'
        )
    rows = rows.drop_duplicates()
    if (twice := rows.duplicated(["item", "question"])).any():
        raise InputError(
            f"{path}: item {rows['item'][twice].iloc[0]} has two different answers. Keep one."
        )
    return rows


def judge_agreements(
    scoring: Scoring, people: pd.DataFrame, measures: Sequence[Measure], judge: pd.DataFrame
) -> Iterator[JudgeAgreement]:
    """The judge's answers are scored as a person's are. Any other question stands alone."""
    own = judge.merge(scoring.items[["item", "block"]], on="item").assign(rater=0, query=0)
    found = []
    for measure, judged in zip(measures, scoring.measures(own), strict=True):
        keys = [name for name in ("item", "condition", "rival") if name in measure.rows]
        rows = measure.rows.join(judged.rows.set_index(keys)["score"].rename("judge"), on=keys)
        found.append(judge_agreement(replace(measure, rows=rows)))
    task = scoring.experiment.task
    for index, question in enumerate(task.judged):
        if not measures or not (question.picks_side or question.key in task.measured):
            rows = people[people["question"] == index].rename(columns={"value": "score"})
            scores = own[own["question"] == index].set_index("item")["value"]
            rows = rows.assign(judge=rows["item"].map(scores))
            scale = (question.points[0], question.points[-1]) if question.points else None
            alone = Measure(question.key, (), rows, scale=scale)
            found.append(judge_agreement(alone, "ordinal" if question.has_score else "nominal"))
    return filter(None, found)


def _judgements(table: Table, key: str, collected: Collected) -> Iterator[tuple[int, int, float]]:
    main, names = collected.items[collected.items["role"] == "main"], table.column(key)
    for experiment in collected.study.experiments.values():
        items = main.loc[main["experiment"] == experiment.name, ["item", "hidden"]].to_numpy()
        known = {str(item) if key == "item" else h.name: (item, h) for item, h in items}
        for index, question in enumerate(experiment.task.judged):
            if question.level not in get_args(Level):
                continue  # Its answers have no one number to compare.
            columns = [question.key, *[_ANY_QUESTION] * (index == 0)]
            column = next(filter(table.has_column, columns), None)
            for row, text in enumerate(table.column(column) if column else ()):
                if text and names[row] and names[row] in known:
                    item, hidden = known[names[row]]
                    try:
                        yield item, index, _value(text, question, hidden)
                    except (ValueError, InputError) as cause:
                        place = f'{table.body.place(row)}, column "{column}"'
                        raise InputError(f"{place}: {str(cause).rstrip('.')}.") from None


def _value(text: str, question: Question, hidden: Hidden) -> float:
    """It is written as in the export. A score may also lie between a scale's points, or off it."""
    if question.picks_side:
        sides = {question.exported(value, hidden.side_names): value for value in question.values}
        if text not in sides:
            raise ValueError(f'"{text[:40]}" is none of {", ".join(sides)}')
        return question.number(sides[text])
    if not question.has_score:
        return question.number(question.read(text))
    named = {question.exported(value, ()): value for value in question.values}
    return question.number(named[text]) if text in named else number(text)
