"""One row of an items file, with every stimulus loaded and every cell checked."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any
from unicodedata import normalize

from core.errors import InputError
from core.text import check_unicode
from study.design.experiments.own_items.columns import ONE, REFERENCE, A, B
from study.design.experiments.own_items.records import json_in_cell
from study.design.sources import Sources
from study.design.stimuli.images import read_image
from study.design.stimuli.reading import read_text_stimulus, read_trees
from study.model.items import Stimulus

MAX_NAME_LENGTH = 2_000

_NEVER_EMPTY = ("query", "query_id", "condition", "condition_a", "condition_b", "rank")


@dataclass(frozen=True)
class Layout:
    """One way for a file to hold a kind's items."""

    stimuli: tuple[tuple[str, ...], ...]
    conditions: tuple[str, ...]
    extras: tuple[str, ...] = ()


SINGLE = Layout((ONE,), ("condition",))
RANKED = Layout((ONE,), ("condition",), ("rank",))
PAIR = Layout((A, B), ("condition",))
RIVALS = Layout((A, B), ("condition_a", "condition_b"))


@dataclass(frozen=True)
class Row:
    place: str
    stimuli: tuple[Stimulus, ...]
    reference: Stimulus | None
    conditions: tuple[str, ...]
    id: str
    query: str
    query_id: str
    rank: int | None
    cells: dict[str, Any]
    """All of them, under the file's own names."""
    gold: Mapping[str, str]
    """The columns of known answers."""


def kept_together(rows: Sequence[Row]) -> dict[str, Any]:
    """The cells that they all share, for an item that is made of several rows."""
    first, *others = (row.cells for row in rows)
    return {name: cell for name, cell in first.items() if all(o[name] == cell for o in others)}


def on_one_line(text: str) -> str:
    return " ".join(text.split())


def is_empty(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


@dataclass(frozen=True)
class Cells:
    cells: Mapping[str, Any]
    columns: Mapping[str, str]
    place: str
    sources: Sources

    def row(self, layout: Layout, kept: dict[str, Any], gold: Mapping[str, str]) -> Row:
        conditions = tuple(self._name(key) for key in layout.conditions if key in self.cells)
        if 0 < len(conditions) < len(layout.conditions):
            raise InputError(f"{self.place}: give both condition_a and condition_b, or neither.")
        return Row(
            self.place,
            tuple(map(self._required, layout.stimuli)),
            self._stimulus(REFERENCE),
            conditions,
            self._name("id"),
            self._query(),
            self._name("query_id"),
            self._rank(),
            kept,
            gold,
        )

    def _required(self, keys: Sequence[str]) -> Stimulus:
        stimulus = self._stimulus(keys)
        if stimulus is None:
            raise self._empty(next((key for key in keys if key in self.columns), keys[0]))
        return stimulus

    def _stimulus(self, keys: Sequence[str]) -> Stimulus | None:
        """A row may fill several of the three, such as an image and the text below it."""
        text, image, tree = keys
        parts: dict[str, Any] = {}
        if written := self._text(text):
            parts["text"] = read_text_stimulus(written, self._at(text)).text
        if written := self._text(image):
            parts["image"] = read_image(written, self.sources, self._at(image)).image
        if not is_empty(cell := self.cells.get(tree)):
            plain = json_in_cell(cell, self._at(tree)) if isinstance(cell, str) else cell
            parts["trees"] = read_trees(plain, self._at(tree)).trees
        return Stimulus(**parts) if parts else None

    def _query(self) -> str:
        """One of several lines keeps them, and their indentation."""
        name, lines = self._name("query"), normalize("NFC", self._text("query")).splitlines()
        return "\n".join(map(str.rstrip, lines)) if len(lines) > 1 else name

    def _rank(self) -> int | None:
        written = self._name("rank")
        whole = re.fullmatch(r"0*([0-9]{1,9})([.,]0+)?", written)
        if written and not whole:
            raise InputError(
                f'{self._at("rank")}: "{written}" is no rank. Count 1, 2, 3 and so on.'
            )
        return int(whole[1]) if whole else None

    def _name(self, key: str) -> str:
        """Names that look alike are equal, however their accents and spaces were typed."""
        name = on_one_line(normalize("NFC", self._text(key)))
        if not name and key in _NEVER_EMPTY and key in self.cells:
            raise self._empty(key)
        if len(name) > MAX_NAME_LENGTH:
            raise InputError(
                f"{self._at(key)}: it has more than {MAX_NAME_LENGTH:,} characters. "
                "Shorten it, or show it as the `reference`."
            )
        check_unicode(name, self._at(key))
        return name

    def _text(self, key: str) -> str:
        cell = self.cells.get(key)
        if not isinstance(cell, str | None):
            advice = ' Trees go under "tree".' if isinstance(cell, list | dict) else ""
            raise InputError(f'{self._at(key)}: it must be text, in "quotes".{advice}')
        return (cell or "").strip()

    def _empty(self, key: str) -> InputError:
        return InputError(f"{self._at(key)}: it is empty. Fill it in, or delete the row.")

    def _at(self, key: str) -> str:
        return f'{self.place}, "{self.columns.get(key) or self.cells.get("condition", key)}"'
