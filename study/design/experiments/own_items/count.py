"""Refuses a file that makes too many items, before the slow work of making them."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from core.errors import InputError
from study.design.experiments.own_items.columns import ONE, REFERENCE, A, B
from study.model.items import MAX_ITEMS

_CONTEXT = ("query", "query_id", *REFERENCE)
_MOST_PAIRS_OF_A_ROW = 70
"""Beyond it, a query has more pairs than a choice allows."""


def check_count(
    cells: Mapping[str, Sequence[Any]], conditions: Sequence[str], in_pairs: bool, path: Path
) -> None:
    """Repeated rows count once. With `in_pairs`, every two conditions of a query make an item."""
    rows = max(map(len, cells.values()), default=0)
    if rows * (_MOST_PAIRS_OF_A_ROW if in_pairs else 1) <= MAX_ITEMS:
        return
    shown = [key for key in (*_CONTEXT, *ONE, *A, *B) if key in cells]
    sides = [key for key in cells if key.startswith("condition")]
    table = pa.table({key: _texts(cells[key]) for key in (*shown, *sides)})
    for side in sides if conditions else ():
        table = table.filter(pc.is_in(table[side], pa.array(conditions)))
    if in_pairs and sides:
        # Conditions that gave the same result make no pair, so each result counts for one only.
        context = [key for key in shown if key in _CONTEXT]
        results = table.group_by(shown).aggregate([("condition", "min")])
        sizes = results.group_by(context).aggregate([("condition_min", "count_distinct")])
        rivals = sizes["condition_min_count_distinct"].to_numpy()
        count = int((rivals * (rivals - 1) // 2).sum())
    else:
        count = len(table.group_by(shown).aggregate([]))
    if count > MAX_ITEMS:
        raise InputError(
            f"{path}: it makes {count:,} items or more, and the limit is {MAX_ITEMS:,}. Split it."
        )


def _texts(cells: Sequence[Any]) -> pa.Array:
    try:
        return pc.utf8_trim_whitespace(pa.array(cells, pa.string()))
    except (pa.ArrowException, UnicodeError):  # Trees, or a fault that its row will report.
        return pa.array([str(cell).encode(errors="replace").decode() for cell in cells])
