"""A machine judge's file, read as one more set of judgements that stays apart from the people's."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from core.errors import InputError
from core.files import Table, read_table
from core.files.numbers import number
from study.analysis.collected import Collected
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
    return rows.groupby(["item", "question"], as_index=False).mean()


def _judgements(table: Table, key: str, collected: Collected) -> Iterator[tuple[int, int, float]]:
    main, names = collected.items[collected.items["role"] == "main"], table.column(key)
    for experiment in collected.study.experiments.values():
        items = main.loc[main["experiment"] == experiment.name, ["item", "hidden"]].to_numpy()
        known = {str(item) if key == "item" else h.name: (item, h) for item, h in items}
        for index, question in enumerate(experiment.task.judged):
            columns = [question.key, *[_ANY_QUESTION] * (index == 0)]
            column = next(filter(table.has_column, columns), None)
            for row, text in enumerate(table.column(column) if column else ()):
                if text and names[row] and names[row] in known:
                    item, hidden = known[names[row]]
                    try:
                        yield item, index, _value(text, question, hidden)
                    except ValueError as cause:
                        place = f'{table.body.place(row)}, column "{column}"'
                        raise InputError(f"{place}: {cause}. Correct it, or empty it.") from None


def _value(text: str, question: Question, hidden: Hidden) -> float:
    """It is written as in the export. A score may also lie between a scale's points, or off it."""
    values = {question.exported(value, hidden.side_names): value for value in question.values}
    if text in values:
        return question.number(values[text])
    if question.level == "nominal":
        raise ValueError(f'"{text[:40]}" is none of {", ".join(values)}')
    return number(text)
