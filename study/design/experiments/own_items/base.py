"""What the experiments on own items share: from rows to queries, each with its blocks."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import ClassVar
from unicodedata import normalize

from pydantic import Field

from core.errors import InputError, suggest
from study.design.experiments.experiment import Experiment, Run
from study.design.experiments.own_items.columns import Columns
from study.design.experiments.own_items.known import KnownAnswers
from study.design.experiments.own_items.reading import read_rows
from study.design.experiments.own_items.row import Layout, Row, on_one_line
from study.design.experiments.own_items.tasks import neutral_task
from study.design.sources import Sources
from study.model.items import Content, Hidden, Item, Material, OwnRow, Query
from study.model.tasks.task import Task

MAX_CONDITIONS = 100


class OwnItems(Experiment):
    items: str
    columns: Columns = Columns()
    conditions: tuple[str, ...] = Field(default=(), title="Methods to compare")
    """Those to use, the one under test first. Otherwise all, in the file's order."""

    layouts: ClassVar[tuple[Layout, ...]]

    @abstractmethod
    def material(self, name: str, rows: Sequence[Row], conditions: Sequence[str]) -> Material:
        """The blocks of one query."""

    def standard_task(self, sources: Sources) -> Task:
        return neutral_task(self.kind, self.rows_and_notices(sources)[0])

    def condition_names(self, sources: Sources) -> tuple[str, ...]:
        named = (
            condition for row in self.rows_and_notices(sources)[0] for condition in row.conditions
        )
        return tuple(dict.fromkeys(self.conditions or named))

    def materials(self, sources: Sources, run: Run) -> Iterator[Material]:
        rows, notices = self.rows_and_notices(sources)
        conditions = self.condition_names(sources)
        made = [self.material(name, of, conditions) for name, of in _queries(rows).items()]
        if rows and rows[0].gold:
            task = self.reworded(self.standard_task(sources), sources)
            known = KnownAnswers(task, rows, conditions)
            try:
                made, notices = list(map(known.added_to, made)), [*notices, *known.notices()]
            except InputError as error:
                # Beside a standard task, a column "gold" may well hold reference texts.
                if self.questions or "gold" in self.columns.model_fields_set:
                    advice = 'If it holds no known answers, say: columns = { gold = "" }.'
                    raise InputError(f"{error} {advice}") from None
                notices = [*notices, f"No known answers were read. {error}"]
        yield from (*made, Material(Query(""), notices=tuple(notices)))

    def rows_and_notices(self, sources: Sources) -> tuple[list[Row], list[str]]:
        return sources.once(("items", self.label), lambda: self._chosen_rows(sources))

    def _chosen_rows(self, sources: Sources) -> tuple[list[Row], list[str]]:
        rows, notices = read_rows(self.items, sources, self.layouts, self.columns, self.conditions)
        present = {condition: row for row in rows for condition in row.conditions}
        for condition in self.conditions:
            if condition not in present:
                advice = suggest(condition, present) if present else "It has no column of them."
                raise InputError(f'{self.items} has no condition "{condition}". {advice}')
        _check_conditions({c: present[c] for c in self.conditions or present})
        wanted = set(self.conditions or present)
        chosen = [row for row in rows if wanted.issuperset(row.conditions)]
        if len(chosen) < len(rows):
            notices.append(f"Rows of other conditions, left out: {len(rows) - len(chosen):,}.")
        return chosen, notices


def _check_conditions(conditions: dict[str, Row]) -> None:
    if len(conditions) > MAX_CONDITIONS:
        raise InputError(
            f"It has {len(conditions):,} conditions, and the limit is {MAX_CONDITIONS}. "
            "Check that `condition` is the column that names each row's method."
        )
    spellings: dict[str, str] = {}
    for condition, row in conditions.items():
        loosely = normalize("NFKC", condition).casefold().rstrip(".")
        if (other := spellings.setdefault(loosely, condition)) != condition:
            raise InputError(f'{row.place}: "{condition}" is also spelled "{other}". Choose one.')


def _queries(rows: Iterable[Row]) -> dict[str, list[Row]]:
    """Without a query, rows go together by their reference, or else each item stands alone."""
    groups: dict[Hashable, list[Row]] = defaultdict(list)
    for row in rows:
        groups[row.query_id or row.query or row.reference or frozenset(row.stimuli)].append(row)
    names = [
        first.query_id or on_one_line(first.query) or first.id for first, *_ in groups.values()
    ]
    if "" in names or len(set(names)) < len(names):
        names = [f"query {number}" for number in range(1, len(names) + 1)]
    return dict(zip(names, groups.values(), strict=True))


def by_context(rows: Iterable[Row]) -> Iterable[list[Row]]:
    """The rows that are shown under the same heading and beside the same reference."""
    groups = defaultdict(list)
    for row in rows:
        groups[row.query, row.reference].append(row)
    return groups.values()


def item_of(row: Row, hidden: Hidden) -> Item:
    hidden = replace(hidden, name=row.id, rows=(OwnRow(row.id, row.cells),))
    return Item(Content(row.stimuli, row.reference, row.query), hidden)
