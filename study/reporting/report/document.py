"""What a report says, apart from how it looks. Every string is plain text: escape it to show it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from study.reporting.report.cells import Cell, shown

MAX_ROWS_SHOWN = 1_000


@dataclass(frozen=True)
class Text:
    text: str
    tone: Literal["plain", "answer", "finding", "note", "caveat", "warning"] = "plain"
    label: str = ""
    """A word or two to set before it, such as "Planned"."""


@dataclass(frozen=True)
class Table:
    name: str
    """A word or two, for its files."""
    caption: str
    header: tuple[str, ...]
    rows: Sequence[tuple[Cell, ...]]

    @property
    def texts(self) -> list[tuple[str, ...]]:
        """The rows as people read them. Of a very long table, only the first."""
        return [tuple(map(shown, row)) for row in self.rows[:MAX_ROWS_SHOWN]]

    @property
    def legend(self) -> str:
        """The caption that goes with `texts`."""
        if len(self.rows) <= MAX_ROWS_SHOWN:
            return self.caption
        return (
            f"{self.caption} These are the first {MAX_ROWS_SHOWN:,} of {len(self.rows):,} rows; "
            "the table's CSV file has them all."
        )

    @property
    def numeric(self) -> tuple[bool, ...]:
        """For each column, whether it holds only numbers and gaps."""
        columns = zip(*self.rows[:MAX_ROWS_SHOWN], strict=True)
        return tuple(not any(isinstance(cell, str) for cell in cells) for cells in columns)


@dataclass(frozen=True)
class Chart:
    caption: str
    spec: dict[str, Any]
    """Vega-Lite with its data, for `st.vega_lite_chart` or `altair.Chart.from_dict`."""


@dataclass(frozen=True)
class Section:
    title: str
    parts: tuple["Part", ...]
    folded: bool = False
    """Detail, to show on request. A folded section holds no further sections."""
    experiment: str = ""
    """For an experiment's card, its name."""
    printed: bool = False
    """Though folded, it is printed in a terminal, which has no chart to show instead."""


Part = Text | Table | Chart | Section


@dataclass(frozen=True)
class Report:
    title: str
    simulated: bool
    parts: tuple[Part, ...]
    """Some texts and the opening chart, and then the sections."""


def folded(title: str, *parts: Part | None, printed: bool = False) -> Iterator[Section]:
    """A section of detail, unless there is nothing to put in it."""
    if kept := tuple(filter(has_content, filter(None, parts))):
        yield Section(title, kept, folded=True, printed=printed)


def has_content(part: Part) -> bool:
    return not isinstance(part, Table) or bool(part.rows)
