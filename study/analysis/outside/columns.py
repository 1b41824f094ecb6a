"""Which of a table's columns play which part."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from core.errors import InputError
from core.files import Table
from core.files.table import ends_of_range


@dataclass(frozen=True)
class Columns:
    """A long table has `rater`, `query` and either `score` or `choice`.

    A wide one has `rater_columns`, and a survey's has `item_columns`.
    """

    rater: str = ""
    score: str = ""
    query: Sequence[str] = ()
    """Together they name the query. In a wide table without them, each row is a query."""
    condition: str = ""
    item: Sequence[str] = ()
    """They tell apart the things rated within one query and condition."""
    rater_columns: Sequence[str] = ()
    """Each a name, or a range FIRST:LAST."""
    missing: Sequence[str] = ()
    """Texts that stand for no score, such as "NA"."""
    levels: str | Sequence[str] = ()
    """Answers in words, from the lowest to the highest: a list, or "Bad,Fair,Good"."""
    item_columns: Sequence[str] = ()
    """Each a name, or a range. Without `rater`, each row is one."""
    item_names: str = ""
    """How those columns are named, such as "{query}_{condition}"."""
    choice: str = ""
    left: str = ""
    right: str = ""
    """These two hold the conditions that `choice` is between."""
    judge: str = ""
    """A column of a machine's scores or choices, or a file of them."""
    between: Sequence[str] = ()
    """Without `left` and `right`: the two conditions, as they were found in `choice`."""

    @property
    def labelled(self) -> list[str]:
        """Those that say who rated what."""
        names = (self.rater, *self.query, *self.item, self.condition, self.left, self.right)
        return list(filter(None, names))

    @property
    def named(self) -> list[str]:
        ranges = (*self.rater_columns, *self.item_columns)
        ends = (end for written in ranges for pair in ends_of_range(written) for end in pair)
        return list(filter(None, (*self.labelled, self.score, self.choice, *ranges, *ends)))

    def check(self) -> None:
        layout, needed, barred = "", ["rater", "score", "query"], []
        if self.rater_columns:
            layout, needed = "rater_columns", []
            barred = ["rater", "score", "item_columns", "choice", "left", "right"]
        elif self.item_columns or self.item_names:
            layout, needed = "item_columns", ["item_columns"]
            barred = ["score", "choice", "left", "right"]
            barred += ["condition"] * ("{condition}" in self.item_names)
        elif self.choice or self.left or self.right:
            layout, needed = "choice", ["rater", "query", "choice"]
            needed += ["left", "right"] * bool(self.left or self.right)
            barred = ["score", "condition", "levels"]
        if lacking := [name for name in needed if not getattr(self, name)]:
            other = " For a column per rater or per item, give --rater-columns or --item-columns."
            raise InputError(f"Name the columns for {_flags(*lacking)}.{'' if layout else other}")
        if extra := [name for name in barred if getattr(self, name)]:
            raise InputError(f"{_flags(layout)} takes the place of {_flags(*extra)}. Drop one.")

    def scored(self, table: Table) -> list[str]:
        """The columns that hold people's scores or choices."""
        positions: list[int] = []
        for each in self.rater_columns or self.item_columns:
            positions += table.span(each)
        judge = table.position(self.judge) if self.judge and table.has_column(self.judge) else -1
        scored = [table.header[at] for at in dict.fromkeys(positions) if at != judge]
        scored = scored or [self.choice or self.score or self.judge]
        roles = (*scored, self.rater, self.condition, *self.query, self.left, self.right)
        taken = [judge, *(table.position(name) for name in roles if name)]
        if twice := [table.header[at] for at in taken if taken.count(at) > 1]:
            raise InputError(
                f'{table.path}: "{twice[0]}" is named twice. Give each column one role.'
            )
        return scored

    def parts_of_names(self, names: Sequence[str]) -> pd.DataFrame:
        """For each of a survey's columns: its query and, if `item_names` has one, its condition."""
        written = self.item_names or "{query}"
        pieces = re.split(r"(\{query\}|\{condition\}|\*)", written)
        fields = [piece for piece in pieces[1::2] if piece != "*"]
        if not fields or len(set(fields)) < len(fields):
            raise InputError(
                f'--item-names "{written}" must have {{query}}, {{condition}} or both, once each.'
            )
        wild = {"*": ".*", "{query}": "(?P<query>.+?)", "{condition}": "(?P<condition>.+?)"}
        pattern = re.compile("".join(wild.get(each, re.escape(each)) for each in pieces), re.DOTALL)
        parts = []
        for name in names:
            if not (match := pattern.fullmatch(name)):
                raise InputError(
                    f'The column "{name}" does not fit --item-names "{written}". '
                    "Change that, or leave the column out of --item-columns."
                )
            parts.append({"query": ""} | match.groupdict())
        return pd.DataFrame(parts)


def _flags(*names: str) -> str:
    return " and ".join(f"--{name.replace('_', '-')}" for name in names)
