"""A table's cells as scores and labels. What cannot be used is reported with its line."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from core.errors import InputError
from core.files import Table, folded
from study.outside.numbers import number
from study.stats.scores import Codes, Floats

_SUMMARIES = ("total", "grand total", "sum", "mean", "average")


def scores_in(table: Table, name: str, missing: Sequence[str]) -> Floats:
    cells, distinct = pd.factorize(pd.Series(table.column(name), dtype="str"))
    values = []
    for code, text in enumerate(distinct.tolist()):
        try:
            values.append(number(text) if text and text not in missing else math.nan)
        except ValueError as cause:
            raise InputError(
                f'{table.body.place(int(np.argmax(cells == code)))}, column "{name}": {cause}. '
                "Correct it or, if it stands for no score, name it with --missing."
            ) from None
    return np.asarray(np.array(values)[cells])


def refuse_summary_row(table: Table, scores: Floats) -> None:
    last = len(scores) - 1
    if last > 1 and folded(label := table.body.row(last)[0]).rstrip("s:") in _SUMMARIES:
        above = pd.DataFrame(scores[:last])
        if (scores[last] > above.max()).all() or np.allclose(scores[last], above.mean(), atol=0.05):
            raise InputError(f'{table.body.place(last)}: "{label}" sums up the rest. Delete it.')


def labels_in(table: Table, name: str, rows: Codes) -> pd.Series:
    labels = pd.Series(table.column(name), dtype="str").iloc[rows].reset_index(drop=True)
    labels = labels.str.normalize("NFC")
    if (blank := labels == "").any():
        place = table.body.place(int(rows[blank.argmax()]))
        raise InputError(f'{place}: there is a score, but "{name}" is empty. Fill it in.')
    return labels


def empty_notice(table: Table, empty: NDArray[np.bool_]) -> Iterator[str]:
    if count := int(empty.sum()):
        first = table.body.place(int(empty.any(axis=1).argmax()))
        yield f"Empty scores left out: {count:,} of {empty.size:,}. The first is at {first}."
