"""A table's cells as choices between the two conditions that a row names."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from core.errors import InputError
from core.files import Table
from core.spelling import as_it_looks, loosely
from study.analysis.outside.columns import Columns
from study.analysis.stats.scores import Floats

_LEFT_WINS = {
    loosely(word): share
    for share, words in (
        (1.0, ("left", "first", "1", "1.0", "a", "model a", "response a", "system a")),
        (0.0, ("right", "second", "2", "2.0", "b", "model b", "response b", "system b")),
    )
    for word in words
}
_TIES = {
    loosely(word)
    for word in (
        *("tie", "tied", "draw", "equal", "same", "both", "neither", "no preference"),
        *("tie (bothbad)", "both bad", "both good"),
    )
}


def two_named(table: Table, name: str, missing: Sequence[str]) -> list[str]:
    """The conditions of a table that names only the winners. One that never won has no name."""
    given = (as_it_looks(each) for each in dict.fromkeys(table.column(name)) if each not in missing)
    named = list({c.lower(): c for c in given if c and loosely(c) not in _TIES}.values())
    if not 0 < len(named) < 3:
        listed = "".join(f', "{each[:40]}"' for each in named[:3])
        raise InputError(
            f'{table.path}: "{name}" names {len(named):,} conditions{listed}, where it takes two. '
            "Give the columns that hold each row's two as --left and --right, or say with "
            "--missing what stands for no choice."
        )
    return [*named, "the other"][:2]


def choices_in(table: Table, name: str, columns: Columns) -> tuple[Floats, list[str]]:
    """The left condition's share of each win, with NaN for no choice; and notices.

    A column gives the winners' names throughout, or their sides throughout.
    """
    written, sides = table.column(name), columns.between or (columns.left, columns.right)
    offered = ([side] * len(written) if columns.between else table.column(side) for side in sides)
    given, left, right = (pd.Series(map(as_it_looks, c)).str.lower() for c in (written, *offered))
    loose = given.map(loosely)
    is_absent = np.isin(written, ["", *columns.missing]) | ((left == right) & (left != ""))
    is_tie = loose.isin(_TIES)
    by_name = np.select([given == left, given == right, is_tie], [1, 0, 0.5], np.nan)
    words = {} if columns.between else _LEFT_WINS | {loosely(sides[0]): 1, loosely(sides[1]): 0}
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


def in_one_order(choices: pd.DataFrame) -> pd.DataFrame:
    """From `condition` on the left: each pair the same way round, and a column `left`."""
    left, right, left_wins = choices["condition"], choices["rival"], choices["score"]
    kept = (left < right).to_numpy()
    return pd.DataFrame(
        {
            "score": np.where(kept, left_wins, 1 - left_wins),
            "condition": left.where(kept, right),
            "rival": right.where(kept, left),
            "left": np.where(kept, 1, -1),
        }
    )
