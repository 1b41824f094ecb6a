"""Experiments that run an algorithm on each of a list of queries."""

from abc import abstractmethod
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path
from random import Random
from typing import Any, Generic, TypeVar

from pydantic import Field, GetJsonSchemaHandler, model_validator

from core.errors import InputError
from core.files import read_grid
from study.design.experiments.experiment import Experiment, Job, Run
from study.design.methods.names import is_own
from study.design.sources import Sources
from study.model.items import Material
from study.model.section import Section


class Terms(Section):
    """A query: a list of words or, to give it keys of its own, a table with `terms`."""

    terms: tuple[str, ...] = Field(min_length=1)
    name: str | None = None

    @classmethod
    def __get_pydantic_json_schema__(cls, core: Any, handler: GetJsonSchemaHandler) -> Any:
        return {
            "anyOf": [{"type": "array", "items": {"type": ["string", "number"]}}, handler(core)]
        }

    @model_validator(mode="before")
    @classmethod
    def _from_a_list(cls, written: Any) -> Any:
        if isinstance(written, str):
            raise ValueError(f'each query is a list of its own: queries = [["{written}", "…"]]')
        return {"terms": written} if isinstance(written, list) else written

    @property
    def heading(self) -> str:
        return ", ".join(self.terms)

    @property
    def label(self) -> str:
        return self.name or self.heading


Q = TypeVar("Q", bound=Terms)


class QueryExperiment(Experiment, Generic[Q]):
    data: str | None = None
    queries: tuple[Q, ...] | str = Field(min_length=1)
    """Or the name of a file with a query on each line."""

    @abstractmethod
    def material(self, query: Q, sources: Sources, random: Random) -> Material: ...

    @abstractmethod
    def load_data(self, sources: Sources) -> None:
        """Ahead of the queries, so that a fault in the data is not blamed on the first of them."""

    def method_names(self) -> Sequence[str]:
        return ()

    def materials(self, sources: Sources, run: Run) -> Iterable[Material]:
        queries = self.queries
        if isinstance(queries, str):
            listed, notices = read_query_list(sources.path(queries))
            sources.notices += notices
            queries = self.model_validate({"kind": self.kind, "queries": listed}).queries
        assert not isinstance(queries, str)
        label, times = Counter(query.label for query in queries).most_common(1)[0]
        if times > 1:
            raise InputError(f'The query "{label}" is there twice. Remove one, or `name` it.')
        for method in filter(is_own, self.method_names()):
            sources.function(method)
        self.load_data(sources)
        return run([Job(query.label, partial(self.material, query)) for query in queries])


def read_query_list(path: Path) -> tuple[list[list[str]], tuple[str, ...]]:
    """The queries and any notices, from a table with no header: a query a row, a term a cell.

    A comment starts with "# ", so that a name such as "#1 Record" is not lost.
    """
    grid = read_grid(path)
    grid.check_calculated(range(grid.widths.max()))
    rows = ([cell for cell in grid.row(index) if cell] for index in range(len(grid)))
    queries = [terms for terms in rows if terms[0].split()[0] != "#"]
    if not queries:
        raise InputError(f"{path} holds no query. Write one on each line: Carter, Depp")
    return queries, grid.notices
