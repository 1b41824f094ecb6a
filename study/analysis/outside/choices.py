"""A table's cells as choices between the two conditions that a row names."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from core.errors import InputError
from core.files import Table
from core.spelling import as_it_looks, loosely
from study.analysis.stats.scores import Floats

_LEFT_WINS = {
    loosely(word): share
    for share, words in (
        (1.0, ("left", "first", "1", "1.0", "a", "model a", "response a", "system a")),
        (0.0, ("right", "second", "2", "2.0", "b", "model b", "response b", "system b")),
    )
    for word in words
}
_TIES = ("tie", "tied", "draw", "equal", "same", "both", "neither", "no preference")


def choices_in(
    table: Table, name: str, sides: tuple[str, str], missing: Sequence[str]
) -> tuple[Floats, list[str]]:
    """The left condition's share of each win, with NaN for no choice; and notices.

    A column gives the winners' names throughout, or their sides throughout.
    """
    written = table.column(name)
    given, left, right = (pd.Series(map(as_it_looks, table.column(c))) for c in (name, *sides))
    given, left, right, loose = (
        given.str.lower(),
        left.str.lower(),
        right.str.lower(),
        given.map(loosely),
    )
    is_absent = np.isin(written, ["", *missing]) | ((left == right) & (left != ""))
    is_tie = loose.isin([*map(loosely, (*_TIES, "tie (bothbad)", "both bad", "both good"))])
    by_name = np.select([given == left, given == right, is_tie], [1, 0, 0.5], np.nan)
    words = _LEFT_WINS | {loosely(sides[0]): 1.0, loosely(sides[1]): 0.0}
    by_side = np.where(is_tie, 0.5, loose.map(words).to_numpy(float))
    unread = [np.isnan(each) & ~is_absent for each in (by_name, by_side)]
    if all(each.any() for each in unread):
        row = int(min(unread, key=np.sum).argmax())
        raise InputError(
            f'{table.body.place(row)}, column "{name}": "{written[row][:40]}" does not say which '
            "was chosen. Write the condition's name throughout, or left and right throughout, "
            "and tie for neither. If it stands for no choice, say so with --missing."
        )
    notices = []
    if not any(map(np.any, unread)) and (by_name != by_side)[~is_absent].any():
        notices.append(f'"{name}" was read as the names of conditions, not as their sides.')
    if alike := int(((left == right) & (left != "")).sum()):
        notices.append(f"Rows that set a condition against itself, left out: {alike:,}.")
    return np.where(is_absent, np.nan, by_side if unread[0].any() else by_name), notices


def in_one_order(left: pd.Series, right: pd.Series, left_wins: Floats) -> pd.DataFrame:
    """condition, rival, score and left, with each pair of conditions the same way round."""
    kept = (left < right).to_numpy()
    return pd.DataFrame(
        {
            "score": np.where(kept, left_wins, 1 - left_wins),
            "condition": left.where(kept, right),
            "rival": right.where(kept, left),
            "left": np.where(kept, 1, -1),
        }
    )
